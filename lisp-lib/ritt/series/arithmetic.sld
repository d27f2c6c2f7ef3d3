;;; Lazy series in one variable t, with native rational functions as coefficients.
(define-library (ritt series arithmetic)
  (export make-domain rational-domain compare-exponents count-operations! operation-count
          make-term term-exponent term-coefficient
          terms->series series-constant power-series series-cons
          series-term series-coefficient series-through series-drop series-small-part series-map
          series-sum series-flatten series* series-scale series-expt series-quotient
          series-derivative series-integral series-euler series-from-euler
          series-binomial series-exp series-log series-horner series-compose)
  (import (scheme base) (srfi 1) (only (ritt language) raise-error)
          (only (builtins core) spend-work!) (only (builtins poly) poly-sum))
  (include "arithmetic.scm"))
