;;; Rational functions and powers times exponentials, sines and cosines.
(define-library (ritt integrate wave)
  (export wave-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate)
          (builtins poly) (ritt trigonometry) (ritt integrate rational))
  (include "wave/wave.scm" "wave/linear.scm" "wave/monomial.scm"))
