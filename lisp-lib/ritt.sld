;;; All that a script sees beside the standard libraries.
(define-library (ritt)
  (re-export (srfi 1) (srfi 69) (ritt language) (ritt tools) (ritt functions) (ritt basic)
             (ritt numeric) (only (ritt method) explain) (ritt notation) (ritt taylor) (ritt plot)
             (only (ritt notation code) c-code fortran)
             (ritt calculus)
             (ritt integrate interface) (only (ritt integrate) define-integration-method)
             (only (ritt erf) erf-normal-form repeated-erf repeated-erfc erf-polynomial)
             (only (ritt ode) dsolve define-ode-method)
             (ritt frobenius) (ritt ode series) (ritt pade)
             (only (ritt expression) expr infix assuming define-function)
             (rename (only (ritt algebra) expand together factor apart coefficient formula-gcd
                           resultant zero-test)
                     (formula-gcd poly-gcd))
             (only (ritt algebraic) minimal-polynomial real-root-intervals complex-root-discs)
             (only (ritt trigonometry) trig-expand trig-reduce) (ritt simplify)
             (rename (only (ritt linear) determinant formula-null-space)
                     (formula-null-space null-space))
             (only (ritt solve) solve))
  (import (scheme base)
          (only (builtins number) set-arithmetic-fallback!)
          (only (ritt expression) symbolic-arithmetic))
  (begin
    ;; With no image, the first arithmetic on a symbol loads the expressions, which take over.
    (define (first-arithmetic operator a b)
      (symbolic-arithmetic operator a b))

    (set-arithmetic-fallback! first-arithmetic)))
