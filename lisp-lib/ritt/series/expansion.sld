;;; The expansion of an expression in powers of a small positive quantity: the engine of series and
;;; limit.
(define-library (ritt series expansion)
  (export make-scale with-small-variable with-real-parameters nearing leading-term principal-term
          expansion-blocks block-key block-wave block-terms dropping-small-parts
          exponential-form auxiliary? no-series unknown-sign)
  (import (scheme base) (scheme complex) (srfi 1) (srfi 69) (ritt language) (ritt expression)
          (ritt algebra) (ritt series arithmetic) (ritt analytic) (ritt interval)
          (only (builtins poly) poly-sum poly-variable poly-variables)
          (only (builtins number) factorial))
  (include "scale.scm" "leading.scm" "expansion.scm" "taylor.scm" "integration.scm" "binders.scm"
           "local.scm" "asymptotic.scm" "terms.scm"))
