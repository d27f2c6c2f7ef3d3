;;; The driver of indefinite integration, and what its methods, (ritt integrate ...), call back.
(define-library (ritt integrate)
  (export
   ;; Whole problems
   indefinite-integral decide-integrability define-integration-method
   ;; The search
   antiderivative partial-antiderivative antiderivative-in by-substitution new-variable
   new-variables unevaluated?
   ;; Answers
   antiderivative? elementary? polish prefer presumed-signs presumed-negative? formal-root
   ;; The shape of an integrand
   circular hyperbolic parts-depending-on has-part? has-function? has-any-function?
   has-transcendental? exponential-in? transcendental-in? power-product? homogeneous-degree
   common-measure exponents-of varying-factor split-rational like-terms spread-terms group-by
   unfold-functions)
  (import (scheme base) (scheme complex) (srfi 1) (srfi 69) (ritt language)
          (ritt expression) (ritt algebra) (ritt method) (only (ritt simplify) simplify)
          (only (ritt analytic) cuts-of step?)
          (only (ritt algebraic) denest-square-root))
  (include "integrate/driver/shape.scm" "integrate/driver/applicability.scm"
           "integrate/driver/methods.scm" "integrate/driver/search.scm"
           "integrate/driver/variables.scm" "integrate/driver/whole.scm"
           "integrate/driver/constants.scm" "integrate/driver/check.scm"
           "integrate/driver/logarithms.scm" "integrate/driver/polish.scm"
           "integrate/driver/parameters.scm" "integrate/driver/decision.scm"))
