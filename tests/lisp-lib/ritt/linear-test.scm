(import (scheme base) (srfi 1) (ritt expression) (ritt algebra) (ritt linear) (tests harness)
        (tests lisp-lib ritt support))

(test 1 (determinant "[[cos(x), -sin(x)], [sin(x), cos(x)]]"))
(test 1 (determinant '()))
(test 1/2160 (determinant '((1 1/2 1/3) (1/2 1/3 1/4) (1/3 1/4 1/5))))
(test-same "(b - a)*(c - a)*(c - b)" (determinant '((1 a "a^2") (1 b "b^2") (1 c "c^2"))))

(test '((1 -2 1)) (formula-null-space '((1 2 3) (4 5 6))))
(test '() (formula-null-space '((1 a) (a 1))))

;; These are singular through relations that no ring of kernels holds.
(test 1 (length (formula-null-space "[[sin(x), 1 - cos(x)], [1 + cos(x), sin(x)]]")))
(test '((1 0)) (formula-null-space "[[log(6) - log(2) - log(3), 1]]"))
(test-error 'unsolved
            (formula-null-space "[[polylog(2, 1/3) - polylog(2, 1/9)/6 - pi^2/18 + log(3)^2/6]]"))

(test-error "not square" (determinant '((1 2))))
(test-error "differ in length" (formula-null-space '((1 2) (3))))
(test-error "list of rows" (determinant "x"))
(test-error "list of rows" (determinant '(1 2)))

(define ring (make-ring '(x) '()))
(define (native text) (to-ring ring (expr text)))
(define (product-with rows vector)
  (map (lambda (row) (ring-normalize ring (apply + (map * row vector)))) rows))

(define singular (map (lambda (row) (map native row)) '(("sqrt(2)" 2) (1 "sqrt(2)"))))

(test (list (list (native "-sqrt(2)") 1)) (null-space ring singular 2))
(test #f (solve-linear ring singular '(1 1)))
(test '((1 0) (0 1)) (null-space ring '() 2))

;; A product of a 4 by 2 and a 2 by 4 matrix has a null space of two dimensions at least.
(define random (make-random 7))

(do ((k 0 (+ k 1))) ((= k 8))
  (let* ((leaves (if (even? k) '(x a) (list 'x (expr "sqrt(3)"))))
         (entry (lambda (_) (native (random-polynomial random leaves 2 1))))
         (matrix (lambda (m n) (list-tabulate m (lambda (_) (list-tabulate n entry)))))
         (columns (matrix 4 2))
         (rows (map (lambda (row) (product-with columns row)) (matrix 4 2)))
         (basis (null-space ring rows 4))
         (right-sides (product-with rows (list-tabulate 4 entry))))
    (test-assert (>= (length basis) 2))
    (for-each (lambda (vector) (test '(0 0 0 0) (product-with rows vector))) basis)
    (test right-sides (product-with rows (solve-linear ring rows right-sides)))))

(test-report)
