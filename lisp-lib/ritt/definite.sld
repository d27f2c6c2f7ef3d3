;;; Definite and improper integrals: the driver, and what its methods call back.
(define-library (ritt definite)
  (export
   ;; For integrate, series, limit and numeric
   definite-integral evaluate-integrals split-integrals undamped-wave?
   ;; For the methods
   integral-value diverge unless-divergent converges-at? absolutely-convergent? polished
   rectangular sum-of)
  (import (scheme base) (scheme complex) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (ritt method) (ritt analytic) (ritt limit) (ritt definite range) (ritt float quadrature)
          (only (ritt integrate) has-function? has-part?) (only (ritt trigonometry) circular?)
          (only (ritt simplify) simplify) (only (builtins number) factorial))
  (include "definite/methods.scm" "definite/driver.scm" "definite/convergence.scm"
           "definite/check.scm" "definite/polish.scm" "definite/polylog.scm"
           "definite/numeric.scm"))
