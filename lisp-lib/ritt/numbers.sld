;;; Facts about exact numbers, which both the floats and the expressions build on.
(define-library (ritt numbers)
  (export nonpositive-integer? rational-gcd nearby-rational integer-factors add-by-key
          bernoulli-number)
  (import (scheme base) (srfi 1) (ritt language)
          (only (builtins number) integer-length perfect-power prime?))
  (include "numbers/rationals.scm" "numbers/factors.scm" "numbers/bernoulli.scm"))
