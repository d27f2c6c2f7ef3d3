;;; Special functions of numbers, at any precision.
;;;
;;; The arguments are finite numbers, real or complex, taken as exact values. A result is a bigfloat
;;; of the precision that (ritt float precision) chooses, with a relative error of a few units in
;;; the norm. It is real if the arguments and the true value are. The branches are the principal
;;; ones of the DLMF. A pole is an error of kind division-by-zero. A value that overflows,
;;; underflows, takes too much work or cannot be told from zero is an error of kind limit.
(define-library (ritt float special)
  (export special-float)
  (re-export (only (ritt float precision) current-precision))
  (import (scheme base) (scheme case-lambda) (scheme complex) (scheme inexact) (srfi 1)
          (only (builtins number)
                atanh bigfloat bigfloat-pi binomial cosh double factorial integer-length sinh)
          (builtins numeric)
          (only (ritt language) match raise-error)
          (only (ritt numbers) bernoulli-number nonpositive-integer?)
          (ritt float precision) (ritt float quadrature))
  (include "special/accuracy.scm" "special/elementary.scm" "special/gamma.scm" "special/series.scm"
           "special/confluent.scm" "special/integrals.scm" "special/bessel.scm"
           "special/continuation.scm" "special/legendre.scm" "special/polylog.scm"
           "special/elliptic.scm" "special/interface.scm"))
