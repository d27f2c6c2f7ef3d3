;;; Equations and systems of equations.
(define-library (ritt solve)
  (export solve isolate period-in)
  (import (scheme base) (scheme complex) (srfi 1) (ritt language) (ritt expression) (ritt algebra)
          (ritt trigonometry) (ritt simplify) (ritt linear) (ritt algebraic) (builtins poly)
          (only (ritt analytic) real-and-imaginary-parts)
          (prefix (only (scheme inexact) log) float:))
  (include "solve/polynomial.scm" "solve/inverse.scm" "solve/equation.scm" "solve/circular.scm"
           "solve/exponential.scm" "solve/lambert.scm" "solve/period.scm" "solve/triangular.scm"
           "solve/system.scm" "solve/check.scm" "solve/order.scm" "solve/interface.scm"))
