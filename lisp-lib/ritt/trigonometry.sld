;;; Rewritings of the circular and hyperbolic functions, each exact for all complex values.
(define-library (ritt trigonometry)
  (export trig-expand trig-reduce trig-simplify exponentials->trig trig->exponentials
          circular? hyperbolic? trigonometric? to-sines-and-cosines to-common-angles)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (builtins poly))
  (include "trigonometry/angles.scm" "trigonometry/shorten.scm" "trigonometry/euler.scm"))
