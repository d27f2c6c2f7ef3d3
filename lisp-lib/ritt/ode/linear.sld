;;; Linear equations of any order. An operator is the list of the coefficients of y, y' and so on.
(define-library (ritt ode linear)
  (export linear-method solution-basis exponential-solutions exponential-basis
          constant-coefficient-basis second-solution wronskian all-sums particular-solution
          simple-roots symmetric-square-method hypergeometric-method
          constant-coefficients-method euler-method missing-function-method
          exponential-solutions-method trial-solutions-method integrating-factor-method)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly) (ritt expression) (ritt algebra)
          (ritt method) (ritt ode) (ritt ode ansatz) (ritt ode formal) (ritt ode quadrature)
          (only (ritt ode contiguous) with-wronskians) (ritt ode riccati)
          (only (ritt integrate) circular hyperbolic formal-root group-by has-function?
                parts-depending-on presumed-negative? spread-terms varying-factor)
          (only (ritt linear) common-denominator determinant)
          (only (ritt solve) solve)
          (only (ritt analytic) real-and-imaginary-parts)
          (only (ritt trigonometry) trig-reduce trig-simplify))
  (include "linear/operator.scm" "linear/search.scm" "linear/constant.scm" "linear/exponential.scm"
           "linear/reduction.scm" "linear/forcing.scm" "linear/higher.scm"))
