;;; Integrands that are a rational function times a product of powers, and their reduction.
(define-library (ritt integrate algebraic curve)
  (export power-terms on-curve native-on-curve reduce-on-curve
          curve-ring curve-x curve-place curve-branches curve-root curve-degree curve-radicand
          curve-y branch-factor branch-exponent exponent-at-infinity order-at-infinity
          curve-expression times-root times-y absorb-powers
          ;; Polynomials in the variable 0
          algebraic-generators factors-over-ring degree-of leading-of slope-of monomials-of
          every-kth shifted mean-root)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt integrate))
  (include "polynomials.scm" "terms.scm" "curve.scm" "reduction.scm"))
