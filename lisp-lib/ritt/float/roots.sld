;;; All the complex roots of a polynomial with numbers as coefficients.
(define-library (ritt float roots)
  (export polynomial-roots isolate-roots sort-roots)
  (re-export (only (ritt float precision) current-precision))
  (import (scheme base) (scheme complex) (scheme inexact) (srfi 1)
          (only (builtins number) bigfloat integer-length)
          (only (ritt language) raise-error sort)
          (ritt float precision))
  (include "roots/aberth.scm" "roots/isolation.scm"))
