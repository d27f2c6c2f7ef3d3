;;; limit: from one side or from both.

(define (limit f x a . options)
  "The limit of the formula f as the real variable x tends to a, which may be inf or -inf. It is
from both sides unless the option 'from is left or right. The result may be inf or -inf. Parameters
are real, and positive where a sign matters, unless assuming says otherwise. A limit that does not
exist is an error of kind range; one that is not found, of kind unsolved."
  (let* ((x (variable-argument 'limit x))
         (a (point-argument 'limit a x))
         (side (approach-option 'limit options)))
    (when (and side (infinity? a) (eq? (eq? a 'inf) (= side 1)))
      (raise-error 'range "limit: the point cannot be approached from this side" a))
    (on-scalars-near "limit: not found: " f x a
      (lambda (e)
        (with-closed-integrals
         (if (or side (infinity? a)) (one-sided-limit e x a side) (two-sided-limit e x a))
         x)))))

(define (two-sided-limit e x a)
  (let* ((right (one-sided-limit e x a 1)) (left (one-sided-limit e x a -1)))
    (cond ((equal? left right) right)
          ((and (not (infinity? left)) (not (infinity? right))
                (with-real (variables-of (- left right)) (lambda () (decide-zero (- left right)))))
           (smallest (list right left)))
          (else (no-limit "the limits from the left and from the right differ" left right)))))

(define closed-form-budget 20000000)

(define (one-sided-limit e x a side)
  "As limit-at, but an integral that has no series may still have a closed form."
  (define (by-closed-forms)
    (let* ((t (fresh-variable '%t e a))
           (closed (with-signs (list t) '(1)
                     (lambda ()
                       (attempt-within closed-form-budget
                         (lambda () (evaluate-integrals (replace e x (nearing a side t)))))))))
      (and closed (not (has-integral-in? closed t)) (limit-at closed t 0 1))))
  (guard (condition ((and (error-of-kind? condition 'unsolved)
                          (has-integral-in? e x)
                          (by-closed-forms))))
    (limit-at e x a side)))
