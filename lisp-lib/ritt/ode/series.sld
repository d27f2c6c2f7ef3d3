;;; Taylor series of the solutions of initial value problems, linear or not.
(define-library (ritt ode series)
  (export series-solve)
  (import (scheme base) (srfi 1) (srfi 69) (ritt language) (ritt expression) (ritt algebra)
          (ritt method) (ritt ode equation) (ritt series arithmetic) (ritt series laurent)
          (only (builtins number) factorial)
          (only (ritt analytic) constant-sign imaginary-sign-by step?)
          (only (ritt linear) determinant) (only (ritt solve) solve))
  (include "series/compose.scm" "series/interface.scm"))
