;;; Limits.
(define-library (ritt limit)
  (export limit limit-at nonexistent-limit? approach-option)
  (import (scheme base) (srfi 1) (srfi 69) (ritt language) (ritt expression) (ritt algebra)
          (ritt series analytic) (ritt series expansion) (ritt limit interval))
  (include "limit/limit.scm" "limit/gruntz.scm" "limit/prepare.scm"))
