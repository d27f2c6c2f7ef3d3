;;; One-sided limits of expressions.
(define-library (ritt limit)
  (export limit-at no-limit nonexistent-limit? has-integral-in?)
  (import (scheme base) (srfi 1) (srfi 69) (ritt language) (ritt expression) (ritt algebra)
          (ritt analytic) (ritt series expansion) (ritt interval)
          (only (ritt method) built-in-method method-applies? run-method))
  (include "limit/limit.scm" "limit/gruntz.scm" "limit/prepare.scm"))
