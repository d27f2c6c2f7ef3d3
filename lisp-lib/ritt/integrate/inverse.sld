;;; A logarithm or an inverse function as the new variable.
(define-library (ritt integrate inverse)
  (export logarithm-method inverse-function-method lambert-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate)
          (ritt trigonometry) (ritt integrate basic))
  (include "inverse.scm"))
