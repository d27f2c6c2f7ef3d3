;;; Functions of one exponential.
(define-library (ritt integrate exponential)
  (export exponential-method complex-exponential-method as-function-of-exponential)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt integrate))
  (include "exponential.scm"))
