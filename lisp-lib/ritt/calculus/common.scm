;;; What series and limit have in common.

(define (approach-option who options)
  "The side that the option 'from names: 1 for right, -1 for left, and #f if it is not given."
  (match (option-value (parse-options who options '(from)) 'from #f)
    (#f #f)
    ('right 1)
    ('left -1)
    (other (argument-error who "the option from must be left or right" other))))

(define (on-scalars-near prefix formula x a transform)
  "Read the formula, in which x is bound, and transform each of its scalars. An error of kind
unsolved gets the prefix, and names the scalar and the point a."
  (define (on-scalar e)
    (guard (condition ((error-of-kind? condition 'unsolved)
                       (give-up (string-append prefix (error-object-message condition))
                                e (equation x a))))
      (transform e)))
  (with-bound-variable x (lambda () (on-scalars on-scalar (expr formula)))))

(define (with-closed-integrals e x)
  "e with closed forms for the definite integrals that are free of x."
  (if (find-part integral? e) (evaluate-integrals e (lambda (part) (free-of? part x))) e))
