;;; Interval arithmetic on expressions, which proves that one keeps its sign over a range.
(define-library (ritt interval)
  (export interval-of interval-sign range-sign)
  (import (scheme base) (scheme inexact) (srfi 1) (ritt language) (ritt expression)
          (only (builtins number) double))
  (include "interval.scm"))
