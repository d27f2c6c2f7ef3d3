;;; Equations of first order. Those of the form y' = f(x, y) are solved by a first integral: a
;;; function of x and y that is constant along the solutions.
(define-library (ritt ode first-order)
  (export first-order-method first-integral integral->solutions plain-integral slope-solutions
          polynomial-factor-integral symmetry-of-degree darboux-integral linear-symmetry-integral)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt method) (ritt ode check) (ritt ode equation)
          (ritt ode families) (ritt ode quadrature) (ritt ode search)
          (only (ritt integrate)
                has-function? parts-depending-on common-measure varying-factor)
          (ritt ode abel) (ritt ode ansatz) (ritt ode formal) (ritt ode riccati)
          (only (ritt ode contiguous) classical? without-contiguous)
          (only (ritt ode linear) solution-basis)
          (only (ritt solve) isolate)
          (only (ritt trigonometry) circular? trig-expand trig-simplify))
  (include "first-order/search.scm" "first-order/solutions.scm" "first-order/classes.scm"
           "first-order/exact.scm" "first-order/symmetry.scm" "first-order/riccati.scm"
           "first-order/substitution.scm" "first-order/jacobi.scm" "first-order/darboux.scm"))
