;;; Continuation-passing style, counters and composed procedures.
(import (scheme base) (scheme write))

(define (tak x y z return)
  (if (not (< y x))
      (return z)
      (tak (- x 1) y z
           (lambda (a)
             (tak (- y 1) z x (lambda (b) (tak (- z 1) x y (lambda (c) (tak a b c return)))))))))

(define (make-counter step)
  (let ((total 0))
    (lambda () (set! total (+ total step)) total)))

(define (compose f g) (lambda (x) (f (g x))))

(define (repeated f n)
  (if (= n 0) (lambda (x) x) (compose f (repeated f (- n 1)))))

(write (tak 26 18 9 values))
(write (do ((i 0 (+ i 1))
            (sum 0 (let ((count (make-counter i)))
                     ((repeated (lambda (x) (+ x (count))) 50) sum))))
           ((= i 40000) sum)))
