(define-library (scheme case-lambda)
  (export case-lambda)
  (import (builtins vm) (only (builtins core) make-case-lambda))
  (begin
    (define-syntax case-lambda
      (syntax-rules ()
        ((_ (formals . body) ...) (make-case-lambda (lambda formals . body) ...))))))
