;;; Lazy series in one variable t, with native rational functions as coefficients.
(define-library (ritt series arithmetic)
  (export make-domain rational-domain compare-exponents count-operations! operation-count
          make-term term-exponent term-coefficient
          make-series terms->series power-series series-cons series-drop series-map
          series-term series-coefficient series-through
          series-sum series-flatten series* series-scale series-expt series-quotient
          series-derivative series-integral series-euler series-inverse-euler
          series-binomial series-exp series-log series-compose)
  (import (scheme base) (srfi 1) (only (ritt language) raise-error)
          (only (builtins core) spend-work!) (only (builtins poly) poly-sum))
  (include "arithmetic.scm"))
