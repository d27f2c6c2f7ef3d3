;;; The building blocks for a user's own functions and methods. These names and their contracts
;;; are kept from version to version, while the libraries beneath them are free to change.
(define-library (ritt extend)
  (export
   ;; Parts
   head-of operands-of terms-of factors-of base-of exponent-of left-side right-side variables-of
   find-part collect-parts split-factors fraction-parts polynomial-coefficients
   ;; Tests
   variable? sum? product? power? free-of? polynomial-in? rational-in? known-zero? known-nonzero?
   signs-of
   ;; Building
   formula build equation primed fresh-variable rewrite
   ;; Algorithms
   antiderivative by-substitution hermite-reduce solve-linear
   polynomial-divide extended-gcd squarefree-factors discriminant
   ;; Control
   give-up attempt with-budget note-step!
   ;; Floats
   bigfloat bigfloat-pi float-precision)
  (import (scheme base) (srfi 1) (ritt language)
          (only (builtins number) bigfloat bigfloat-pi float-precision)
          (only (builtins poly)
                poly-degree poly-derivative poly-discriminant poly-leading-coefficient
                ratfun-denominator ratfun-numerator)
          (only (ritt expression)
                argument-error attempt expr give-up natural-argument scalar-argument
                variable-argument variable?)
          (prefix (ritt expression) inner:) (prefix (ritt algebra) inner:)
          (prefix (ritt linear) inner:) (prefix (ritt integrate) inner:)
          (prefix (ritt integrate rational) inner:)
          (only (ritt method) note-step!))
  (include "extend/expressions.scm" "extend/algorithms.scm"))
