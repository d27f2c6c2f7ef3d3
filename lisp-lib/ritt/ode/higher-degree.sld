;;; Equations F(x, y, p) = 0 of first order that are not linear in p, which stands for y'.
(define-library (ritt ode higher-degree)
  (export higher-degree-method)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (ritt method)
          (ritt ode check) (ritt ode equation) (ritt ode families) (ritt ode first-order)
          (ritt ode formal) (ritt ode quadrature) (ritt ode search)
          (only (ritt ode ansatz) similarity-of)
          (only (ritt integrate) common-measure parts-depending-on)
          (only (ritt solve) period-in solve) (only (ritt trigonometry) circular?))
  (include "higher-degree/search.scm" "higher-degree/solutions.scm" "higher-degree/clairaut.scm"
           "higher-degree/differentiation.scm" "higher-degree/symmetry.scm"))
