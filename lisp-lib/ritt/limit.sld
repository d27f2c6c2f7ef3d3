;;; Limits.
(define-library (ritt limit)
  (export limit limit-at nonexistent-limit? approach-option on-scalars-near)
  (import (scheme base) (srfi 1) (srfi 69) (ritt language) (ritt expression) (ritt algebra)
          (ritt series analytic) (ritt series expansion) (ritt limit interval)
          (only (ritt method) built-in-method method-applies? run-method))
  (include "limit/limit.scm" "limit/gruntz.scm" "limit/prepare.scm"))
