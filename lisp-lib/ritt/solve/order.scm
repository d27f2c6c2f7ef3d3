;;; The order of solutions, and the removal of those that others include.

(define (covers? general special)
  "Whether the equations of the general solution hold at the special one."
  (and (<= (length general) (length special))
       (every (lambda (entry)
                (let ((value (value-at (- (car entry) (cdr entry)) special)))
                  (and value (known-zero? value))))
              general)))

(define (numeric-key solution)
  "A list of floats that orders solutions: real ones first, then by real and imaginary parts."
  (append-map (lambda (entry)
                (match (and (constant? (cdr entry)) (approximate (cdr entry) '() 60))
                  (#f '(2 0 0))
                  (z (list (if (real? z) 0 1) (inexact (real-part z)) (inexact (imag-part z))))))
              solution))

(define (key-order as bs)
  "-1, 0 or 1. Floats that nearly agree count as equal."
  (cond ((or (null? as) (null? bs)) 0)
        ((<= (abs (- (car as) (car bs))) (* 1e-13 (abs (car as)))) (key-order (cdr as) (cdr bs)))
        ((< (car as) (car bs)) -1)
        (else 1)))

(define (distinct-solutions solutions)
  "The solutions in order, without those that another covers."
  (define (may-cover? a b)
    (or (< (length (cdr a)) (length (cdr b)))
        (memv 2 (car a))
        (zero? (key-order (car a) (car b)))))
  (let ((keyed (sort (map (lambda (solution) (cons (numeric-key solution) solution)) solutions)
                     (lambda (a b)
                       (if (= (length (cdr a)) (length (cdr b)))
                           (negative? (key-order (car a) (car b)))
                           (< (length (cdr a)) (length (cdr b))))))))
    (map cdr (delete-duplicates keyed
                                (lambda (a b) (and (may-cover? a b) (covers? (cdr a) (cdr b))))))))
