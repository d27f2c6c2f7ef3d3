(define-library (scheme load)
  (export load)
  (import (builtins vm) (only (scheme base) car for-each null?))
  (begin
    (define (load path . environment)
      "Evaluate the file's forms in the given environment, or else in the interaction environment."
      (let ((forms (read-source path))
            (target (if (null? environment) (interaction-environment) (car environment))))
        (declare-definitions! forms target)
        (for-each (lambda (form) ((compile form target))) forms)))))
