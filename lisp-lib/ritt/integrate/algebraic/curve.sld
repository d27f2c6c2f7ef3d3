;;; Integrands that are a rational function times a product of powers, and their reduction.
(define-library (ritt integrate algebraic curve)
  (export power-terms on-curve native-on-curve curve-ring curve-x curve-place curve-expression
          curve-branches curve-root curve-degree
          curve-radicand curve-y branch-factor branch-exponent exponent-at-infinity
          order-at-infinity reduce-on-curve times-root times-y absorb-powers algebraic-generators factors-over-ring
          degree-of leading-of slope-of monomials-of every-kth)
  (import (scheme base) (srfi 1) (ritt language) (builtins poly)
          (ritt expression) (ritt algebra) (ritt integrate))
  (include "curve.scm" "reduction.scm"))
