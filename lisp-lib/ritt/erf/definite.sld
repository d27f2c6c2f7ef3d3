;;; Definite integrals in the calculus of the error function.
(define-library (ritt erf definite)
  (export error-function-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt erf)
          (only (ritt limit) limit-at) (only (ritt definite) diverge))
  (include "definite.scm"))
