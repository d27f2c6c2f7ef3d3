(define-library (scheme eval)
  (export environment eval)
  (import (builtins vm))
  (begin
    (define (eval form environment)
      "Evaluate the expression or definition in the environment."
      ((compile form environment)))))
