;;; Substitution and differentiation, as users call them.
(define-library (ritt basic)
  (export subst diff)
  (import (scheme base) (scheme case-lambda) (srfi 1) (ritt expression))
  (include "basic.scm"))
