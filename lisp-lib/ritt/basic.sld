;;; The basic operations on formulas, as users call them.
(define-library (ritt basic)
  (export subst diff numeric)
  (import (scheme base) (scheme case-lambda) (scheme complex) (srfi 1) (ritt language)
          (only (builtins number) bigfloat digits->bits double)
          (only (ritt float precision) round-to-digits)
          (ritt expression) (ritt algebra) (ritt simplify)
          (only (ritt definite) evaluate-integrals split-integrals undamped-wave?))
  (include "basic.scm"))
