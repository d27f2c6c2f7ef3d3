;;; Canonical expressions and the table of functions: what all the mathematics is written with.
;;; Loading it lets + - * / take symbols and expressions.
(define-library (ritt expression)
  (export
   ;; Parts
   compound compound? variable? head-of operands-of argument-of sum? product? power? scalar? call?
   exponential? radical? terms-of flat-terms factors-of base-of exponent-of numeric-factor
   symbolic-factors without-numeric-factor looks-negative? infinity? multiple-of-i expression<?
   integer-power? logarithm? integral? binder? equation? left-side right-side residual
   ;; Constructors
   sum product power square-root exponential call build equation distribute formula
   rational-polynomial with-note note-of
   ;; Formulas and other arguments from users
   expr expr-list parse-formula infix layout with-unknown-functions primed split-primes
   scalar-argument variable-argument natural-argument argument-error list-items
   parse-options option-value
   ;; Walking
   depends-on? free-of? constant? variables-of find-part collect-parts expression-size smallest
   fresh-variable map-operands rewrite rebuild substitute replace split-factors split-terms
   rational-in? polynomial-in? least-by
   ;; Functions
   define-function function-property partial-derivative unfold-definition derivative
   abbreviation? without-abbreviations
   rising-factorial tex-name-of function-signatures
   ;; Signs
   assuming with-signs with-real with-positive-parameters signs-of known-real? known-positive?
   known-negative? known-nonnegative? assumed-signs with-bound-variable
   ;; Numeric values
   sample-points meets-assumptions? approximate refine-ball ball-middle ball-radius ball-accurate?
   ball-holds-zero? valueless?
   ;; Giving up
   with-budget budget-left work-done spend-work! attempt attempt-within give-up error-of-kind?
   naming-failures)
  (re-export (only (ritt numbers) bernoulli-number integer-factors nonpositive-integer?))
  (import (scheme base) (scheme complex) (srfi 1) (srfi 69) (ritt language) (ritt infix)
          (only (scheme inexact) finite? infinite? nan?)
          (prefix (only (builtins number)
                        sqrt exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh)
                  float:)
          (only (builtins number)
                arithmetic-shift bigfloat bigfloat-pi bitwise-and bitwise-ior factorial
                float-precision set-arithmetic-fallback!)
          (only (builtins core)
                make-structural! set-record-printer! set-work-limit! spend-work! symbol<? work-done
                work-limit)
          (ritt numbers) (ritt float special) (ritt float roots) (ritt float quadrature))
  (include "expression/structure.scm" "expression/order.scm" "expression/budget.scm"
           "expression/arithmetic.scm" "expression/power.scm" "expression/radical.scm"
           "expression/infinity.scm" "expression/traverse.scm" "expression/table.scm"
           "expression/convert.scm" "expression/arguments.scm" "expression/layout.scm"
           "expression/names.scm" "expression/derivative.scm" "expression/sign.scm"
           "expression/assumptions.scm")
  (include "expression/ball.scm" "expression/numeric.scm" "expression/numeric-roots.scm"
           "expression/numeric-integrals.scm" "expression/sample.scm")
  ;; The entries of the table.
  (include "expression/functions/elementary.scm" "expression/functions/trigonometric.scm"
           "expression/functions/inverse.scm" "expression/functions/special.scm"
           "expression/functions/hypergeometric.scm" "expression/functions/binders.scm"))
