;;; The numeric value of a formula. It stands above the solvers, whose exact results it may need.
(define-library (ritt numeric)
  (export numeric)
  (import (scheme base) (scheme case-lambda) (scheme complex) (srfi 1) (ritt language)
          (only (builtins number) bigfloat digits->bits double)
          (only (ritt float precision) round-to-digits)
          (ritt expression) (ritt algebra) (ritt simplify)
          (only (ritt definite) evaluate-integrals split-integrals undamped-wave?))
  (include "numeric.scm"))
