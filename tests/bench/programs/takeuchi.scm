;;; Takeuchi's function on numbers and on lists, and Ackermann's.
(import (scheme base) (scheme write))

(define (tak x y z)
  (if (not (< y x)) z (tak (tak (- x 1) y z) (tak (- y 1) z x) (tak (- z 1) x y))))

(define (shorter? a b)
  (cond ((null? b) #f) ((null? a) #t) (else (shorter? (cdr a) (cdr b)))))

(define (list-tak x y z)
  (if (shorter? y x)
      (list-tak (list-tak (cdr x) y z) (list-tak (cdr y) z x) (list-tak (cdr z) x y))
      z))

(define (ackermann m n)
  (cond ((= m 0) (+ n 1))
        ((= n 0) (ackermann (- m 1) 1))
        (else (ackermann (- m 1) (ackermann m (- n 1))))))

(write (list (tak 27 18 9)
             (length (list-tak (make-list 24 0) (make-list 16 0) (make-list 8 0)))
             (ackermann 3 9)))
