;;; Tapes: the recurrences for the Taylor coefficients of a flow, and the ways to run them.
(define-library (ritt taylor tape)
  (export make-tape tape-inputs tape-row-count tape-literals tape-constants tape-series tape-slopes
          tape-guards tape-limiters tape-input-row recurrence tape-function? real-constant
          make-engine engine-order engine-tolerance engine-bits engine-float engine-expand
          engine-advance point-x point-step with-step point-after natural-fraction first-crossing)
  (import (except (scheme base) expt) (scheme complex) (srfi 1) (srfi 69) (ritt language)
          (only (builtins number) bigfloat double exp expt finite? log)
          (only (rename (builtins numeric) (tape-series native-series))
                binary-exponent convolution native-series tape-advance)
          (ritt expression) (ritt taylor flow))
  (include "tape/record.scm" "tape/compile.scm" "tape/point.scm" "tape/crossing.scm"
           "tape/precise.scm" "tape/step.scm" "tape/engine.scm"))
