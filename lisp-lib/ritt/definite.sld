;;; Definite and improper integrals: the driver, and what its methods call back.
(define-library (ritt definite)
  (export definite-integral evaluate-integrals split-integrals undamped-wave? integral?
          integral-value diverge unless-divergent converges-at? absolutely-convergent? polished
          rectangular)
  (import (scheme base) (scheme complex) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (ritt method) (ritt analytic) (ritt limit) (ritt definite range)
          (only (ritt simplify) simplify) (only (builtins number) factorial)
          (ritt float quadrature))
  (include "definite/methods.scm" "definite/driver.scm" "definite/convergence.scm"
           "definite/check.scm" "definite/polylog.scm"))
