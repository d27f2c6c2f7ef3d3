;;; Exact algebra on expressions, through the native polynomials.
(define-library (ritt algebra)
  (export
   ;; On formulas
   expand together factor apart coefficient formula-gcd resultant
   ;; On expressions
   multiply-out tidy fraction-parts polynomial-coefficients linear-coefficients on-scalars
   natural-power? invert-linear-fraction
   zero-test known-zero? known-nonzero? decide-zero normal-form positive-factors
   reduce-roots modulus-factors split-logarithm split-modulus cancel-inverse
   complete-gamma? shift-gammas relate-gammas apply-identities
   rationally-zero? rationally-derivative?
   divides-by-zero?
   ;; Rings of kernels
   make-ring make-field ring-field? to-ring kernel-index kernel-at fresh-index relation-of
   kernel-variable variables-under fraction-degree outer-kernels adjoin!
   adjoin-root! generators-under algebraic? involves? ring-reduce ring-normalize ring-inverse
   from-ring from-ring-factored from-ring-compact collect-in
   ;; Polynomials in one variable over a ring of kernels
   monic primitive-in field-divide field-quotient field-remainder field-gcd field-extended-gcd
   inverse-modulo solve-bezout lowest-terms field-squarefree field-factors field-resultant
   norm-over gcd-over-field partial-fractions)
  (re-export (only (ritt numbers) nearby-rational rational-gcd))
  (import (scheme base) (scheme complex) (srfi 1) (srfi 69) (ritt language) (ritt expression)
          (ritt numbers) (builtins poly) (only (builtins number) integer-length prime?))
  (include "algebra/ring.scm" "algebra/field.scm" "algebra/extension.scm" "algebra/output.scm"
           "algebra/expand.scm" "algebra/operations.scm" "algebra/normal.scm"
           "algebra/roots.scm" "algebra/identities.scm" "algebra/logarithms.scm"
           "algebra/separation.scm" "algebra/zero.scm"))
