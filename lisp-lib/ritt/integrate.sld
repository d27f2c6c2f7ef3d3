;;; The driver of integration, and what its methods, under (ritt integrate ...), call back.
(define-library (ritt integrate)
  (export integrate integrability define-integration-method
          antiderivative partial-antiderivative by-substitution new-variable unevaluated?
          antiderivative? polish prefer
          presumed-signs presumed-negative? formal-root parts-depending-on has-function?
          has-any-function? power-product?
          circular hyperbolic exponential-in? homogeneous-degree common-measure varying-factor
          spread-terms group-by elementary? has-transcendental?)
  (import (scheme base) (scheme case-lambda) (scheme complex) (srfi 1) (srfi 69) (ritt language)
          (ritt expression) (ritt algebra) (ritt method) (only (ritt simplify) simplify)
          (only (ritt definite) definite-integral)
          (only (ritt algebraic) denest-square-root))
  (include "integrate/driver/shape.scm" "integrate/driver/methods.scm"
           "integrate/driver/logarithms.scm" "integrate/driver/search.scm"
           "integrate/driver/constants.scm"
          
           "integrate/driver/check.scm" "integrate/driver/polish.scm"
           "integrate/driver/parameters.scm" "integrate/driver/interface.scm"))
