;;; The precision at which the libraries under (ritt float) deliver their results.
(define-library (ritt float precision)
  (export current-precision precision-for check-finite)
  (import (scheme base) (scheme inexact) (only (srfi 1) filter-map)
          (only (builtins number) bigfloat float-precision)
          (only (builtins vm) raise-error))
  (include "precision.scm"))
