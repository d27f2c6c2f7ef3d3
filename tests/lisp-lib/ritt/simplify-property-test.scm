;;; simplify keeps the value of random formulas, at complex points and on the cuts.
(import (scheme base) (scheme complex) (srfi 1) (ritt expression) (ritt simplify) (tests harness)
        (tests lisp-lib ritt support))

(define random (make-random 3))

(define (random-real) (/ (- (* 2 (random 400)) 399) 101))
(define (random-complex) (make-rectangular (random-real) (random-real)))
(define (random-imaginary) (make-rectangular 0 (random-real)))

(define (disagreements e draws)
  "The points, one for each way to draw a number, at which e and its simple form differ."
  (let ((simple (attempt (lambda () (simplify e)))))
    (filter-map (lambda (draw)
                  (let* ((point `((x . ,(draw)) (y . ,(draw))))
                         (a (approximate e point 64))
                         (b (and a simple (approximate simple point 64))))
                    (and a (not (and b (<= (magnitude (- a b)) (* 1e-15 (magnitude a)))))
                         (list (infix e) point))))
                draws)))

(for-each
 (lambda (functions)
   (do ((k 0 (+ k 1))) ((= k 12))
     (let ((e (random-formula random 3 '(x x y 1 2 -1 1/2 i) functions)))
       (test '() (disagreements e (list random-complex random-real random-real random-imaginary)))
       (test '() (with-real '(x y) (lambda () (disagreements e (list random-real random-real))))))))
 '((sin cos tan sec) (sinh cosh exp log) (sqrt abs sign log) (asin acos atan sin tan)
   (asinh acosh atanh cosh)))

(test-report)
