;;; Escapes, generators that re-enter, and exceptions.
(import (scheme base) (scheme write))

(define (tak x y z)
  (call/cc (lambda (return)
             (if (not (< y x))
                 (return z)
                 (return (tak (tak (- x 1) y z) (tak (- y 1) z x) (tak (- z 1) x y)))))))

(define (make-generator tree)
  (define return #f)
  (define (walk tree)
    (if (pair? tree)
        (for-each walk tree)
        (call/cc (lambda (resume) (set! next (lambda () (resume #f))) (return tree)))))
  (define (next) (walk tree) (return #f))
  (lambda () (call/cc (lambda (caller) (set! return caller) (next)))))

(define (make-tree depth)
  (if (= depth 0) 1 (list (make-tree (- depth 1)) (make-tree (- depth 1)))))

(write (tak 18 12 6))
(write (let ((generate (make-generator (make-tree 15))))
         (do ((leaf (generate) (generate)) (sum 0 (+ sum leaf))) ((not leaf) sum))))
(write (do ((i 0 (+ i 1))
            (sum 0 (+ sum (guard (thrown ((number? thrown) thrown)) (if (odd? i) (raise i) 0)))))
           ((= i 200000) sum)))
