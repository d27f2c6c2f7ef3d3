;;; Laurent coefficients, from formulas and back: what the series solvers and pade share.
(define-library (ritt series laurent)
  (export point-argument degree-argument local-variable laurent-terms
          coefficient-reduce coefficient-inverse coefficient-zero? algebraic-number-in?
          coefficient->expression coefficients->expression
          truncated truncation-of truncation-point truncation-degree)
  (import (scheme base) (srfi 1) (ritt language) (ritt expression) (ritt algebra) (builtins poly)
          (ritt analytic) (ritt series expansion))
  (include "arguments.scm" "laurent.scm" "coefficients.scm" "truncation.scm"))
