;;; Exact algebra on expressions, through the native polynomials.
(define-library (ritt algebra)
  (export
   ;; On formulas
   expand together factor apart coefficient formula-gcd resultant zero-test
   ;; On expressions
   multiply-out tidy fraction-parts polynomial-coefficients linear-coefficients on-scalars
   natural-power? invert-linear-fraction
   ;; The zero test
   known-zero? known-nonzero? decide-zero rationally-zero? rationally-derivative?
   constant-divisors divides-by-zero?
   ;; Its normal form and identities
   normal-form reduce-roots positive-factors modulus-factors split-logarithm split-modulus
   cancel-inverse complete-gamma? shift-gammas relate-gammas apply-identities
   ;; Rings of kernels
   make-ring make-field ring-field? kernel-index kernel-variable kernel-at fresh-index relation-of
   outer-kernels adjoin! adjoin-root! generators-under variables-under algebraic? involves?
   fraction-degree ring-reduce ring-normalize ring-inverse
   to-ring to-ring-reduced from-ring from-ring-factored from-ring-compact collect-in
   ;; Polynomials in one variable over a ring of kernels
   monic primitive-in field-divide field-quotient field-remainder field-gcd field-extended-gcd
   inverse-modulo solve-bezout lowest-terms field-squarefree field-factors field-resultant
   norm-over gcd-over-field partial-fractions rational-modulo)
  (re-export (only (ritt numbers) nearby-rational rational-gcd))
  (import (scheme base) (scheme complex) (srfi 1) (srfi 69) (ritt language) (ritt expression)
          (ritt numbers) (builtins poly)
          (only (builtins number) integer-length modular-inverse prime?))
  (include "algebra/ring.scm" "algebra/input.scm" "algebra/output.scm" "algebra/field.scm"
           "algebra/extension.scm" "algebra/factors.scm")
  (include "algebra/expand.scm" "algebra/fraction.scm" "algebra/operations.scm" "algebra/roots.scm")
  (include "algebra/zero.scm" "algebra/normal.scm" "algebra/separation.scm" "algebra/identities.scm"
           "algebra/branches.scm" "algebra/inverses.scm" "algebra/gamma.scm"
           "algebra/logarithms.scm" "algebra/angles.scm"))
