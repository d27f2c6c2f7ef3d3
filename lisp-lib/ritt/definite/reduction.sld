;;; Definite integrals that a symmetry, a substitution or a parameter makes simpler.
(define-library (ritt definite reduction)
  (export geometric-method reflection-method linearity-method semicircle-method parameter-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (ritt analytic) (ritt limit) (ritt definite) (ritt definite range)
          (only (ritt integrate) parts-depending-on varying-factor) (only (ritt simplify) simplify))
  (include "reduction.scm"))
