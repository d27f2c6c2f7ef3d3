;;; Linear differential operators, and their exponential solutions. An operator is the list of the
;;; coefficients of y, y' and so on.
(define-library (ritt ode operator)
  (export operator-order rational-operator? apply-operator monic-operator adjoint wronskian
          independent-among second-solution times-integral
          simple-roots all-roots falling-factorial
          constant-coefficient-basis constant-coefficients-method euler-method
          exponential-solutions exponential-basis all-sums)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly) (ritt expression) (ritt algebra)
          (ritt ode ansatz) (ritt ode check) (ritt ode formal) (ritt ode quadrature)
          (ritt ode search) (only (ritt integrate) varying-factor)
          (only (ritt linear) common-denominator determinant) (only (ritt solve) solve)
          (only (ritt analytic) real-and-imaginary-parts))
  (include "operator/algebra.scm" "operator/roots.scm" "operator/constant.scm"
           "operator/exponential.scm"))
