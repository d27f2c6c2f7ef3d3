;;; The precision at which the libraries under (ritt float) deliver their results.
(define-library (ritt float precision)
  (export current-precision precision-for check-finite round-to-digits)
  (import (scheme base) (scheme complex) (scheme inexact) (only (srfi 1) filter-map)
          (only (builtins number) bigfloat float-precision)
          (only (builtins vm) raise-error))
  (include "precision.scm"))
