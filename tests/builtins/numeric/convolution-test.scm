;; Sums of products, against the same sums taken term by term.
(import (scheme base) (srfi 1) (builtins numeric) (only (builtins number) bigfloat) (tests harness))

(test-close 28 (convolution #(1 2 3) #(4 5 6) 0 3 2 100))
(test-close -5+10i (convolution (vector 7 (bigfloat 1+2i 100)) #(3+4i 9) 1 2 1 100))
(test-error 'type (convolution #(1) #(4 5 6) 0 3 2 100))
(test-error 'type (convolution #(a) #(4) 0 1 0 100))

(test '(4 13 28) (map (lambda (k) (integer-convolution '(1 2 3) #(4 5 6) k)) '(0 1 2)))
(test 0 (integer-convolution '() #(4 5 6) 2))
(test 0 (integer-convolution (list (expt 10 30) -1) (vector (expt 10 60) (expt 10 30)) 1))
(test-error 'range (integer-convolution '(1) #(4 5 6) 3))
(test-error 'type (integer-convolution '(1/2) #(4) 0))
(test-error 'type (integer-convolution '(1) #(4.) 0))
(test-error 'type (integer-convolution '(1 . 2) #(4) 0))

(define random (make-random 17))
(define (random-integers count)
  (list-tabulate count (lambda (_) (expt (- (random 2001) 1000) (random 30)))))

(do ((trial 0 (+ trial 1))) ((= trial 50))
  (let* ((a (random-integers (random 12))) (b (random-integers 10)) (k (random 10)))
    (test (fold + 0 (map * a (reverse (take b (+ k 1)))))
          (integer-convolution a (list->vector b) k))))

(test-report)
