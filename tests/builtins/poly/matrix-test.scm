(import (scheme base) (builtins poly) (tests harness) (tests builtins poly support))

(define (product a b)
  (map (lambda (row) (apply map (lambda column (total (map * row column))) b)) a))

(define (tabulate count procedure)
  (do ((i (- count 1) (- i 1)) (items '() (cons (procedure i) items))) ((< i 0) items)))

(define (make-matrix height width entry)
  (tabulate height (lambda (i) (tabulate width (lambda (j) (entry i j))))))

;;; Determinants.

(test 1 (matrix-determinant '()))
(test -1 (matrix-determinant '((0 1) (1 0))))
(test 0 (matrix-determinant '((1 2) (2 4))))
(test 0 (matrix-determinant '((0 0) (2 4))))
(test 1/266716800000 (matrix-determinant (make-matrix 5 5 (lambda (i j) (/ (+ i j 1))))))
(test (- (/ t x) (/ y z)) (matrix-determinant `((,(/ x) ,y) (,(/ z) ,t))))
(test (* (- y x) (- z x) (- t x) (- z y) (- t y) (- t z))
      (matrix-determinant (make-matrix 4 4 (lambda (i j) (expt (poly-variable i) j)))))
(test 120 (poly-term-count
           (matrix-determinant (make-matrix 5 5 (lambda (i j) (poly-variable (+ (* 5 i) j)))))))

(define (random-entry . _place)
  (case (random 5)
    ((0 1) 0)
    ((2) (/ (random-integer 3) (random-integer 2)))
    ((3) (random-poly '(0 1) 1 2 2))
    (else (/ (random-integer 2) (nonzero-poly '(0) 1 2 1)))))

(do ((i 0 (+ i 1))) ((= i 30))
  (let* ((n (+ 1 (random 4))) (a (make-matrix n n random-entry)) (b (make-matrix n n random-entry)))
    (test (* (matrix-determinant a) (matrix-determinant b)) (matrix-determinant (product a b)))))

;;; Echelon forms.

(test '(() ()) (results (matrix-row-reduce '())))
(test '(() ()) (results (matrix-row-reduce '(() ()))))
(test '(() ()) (results (matrix-row-reduce '((0 0) (0 0)))))
(test '(((0 1 2 0) (0 0 0 1)) (1 3))
      (results (matrix-row-reduce '((0 2 4 1) (0 1 2 1/3) (0 3 6 0)))))
(let ((d (- (* x x) 1)))
  (test `(((1 0 ,(/ (- (* x y) z) d)) (0 1 ,(/ (- (* x z) y) d))) (0 1))
        (results (matrix-row-reduce `((,x 1 ,y) (1 ,x ,z))))))

;; Mixing the rows of a reduced form, by a matrix of full column rank, does not change it.
(do ((i 0 (+ i 1))) ((= i 40))
  (let* ((rank (+ 1 (random 3)))
         (pivots (tabulate rank (lambda (k) (+ (* 2 k) (random 2)))))
         (reduced (make-matrix rank 7 (lambda (row column)
                                        (cond ((= column (list-ref pivots row)) 1)
                                              ((< column (list-ref pivots row)) 0)
                                              ((memv column pivots) 0)
                                              (else (random-entry))))))
         (mixer (make-matrix (+ rank 2) rank (lambda (row column)
                                               (if (= row (+ column 1)) z (random-entry))))))
    (test (list reduced pivots) (results (matrix-row-reduce (product mixer reduced))))))

;; A large sparse system with a planted solution, regular because its diagonal dominates.
(let* ((n 150)
       (solution (tabulate n (lambda (_) (/ (random-integer 5) (random-integer 3)))))
       (a (make-matrix n n (lambda (i j)
                             (cond ((= i j) 1000)
                                   ((zero? (random 50)) (random-integer 3))
                                   (else 0)))))
       (system (map (lambda (row) (append row (list (total (map * row solution))))) a)))
  (let-values (((rows pivots) (matrix-row-reduce system)))
    (test (tabulate n values) pivots)
    (test solution (map (lambda (row) (list-ref row n)) rows))))

;; Dense integer matrices take the modular method. The last mixer is singular modulo its first
;; prime.
(for-each
 (lambda (rank bits diagonal)
   (let* ((pivots (tabulate rank (lambda (k) (+ k (quotient k 7)))))
          (reduced (make-matrix rank (+ rank 6)
                                (lambda (row column)
                                  (cond ((= column (list-ref pivots row)) 1)
                                        ((or (< column (list-ref pivots row)) (memv column pivots))
                                         0)
                                        (else (/ (random-integer bits) (random-integer 3)))))))
          (upper (make-matrix rank rank (lambda (i j)
                                          (cond ((> i j) 0)
                                                ((= i j 5) diagonal)
                                                (else (random-integer 70))))))
          (mixer (make-matrix (+ rank 3) rank (lambda (_i _j) (random-integer 8)))))
     (test (list reduced pivots)
           (results (matrix-row-reduce (product (product mixer upper) reduced))))))
 '(16 25 20 20) '(2 300 40 40) (list 1 1 (- (expt 2 62) 87) (- (expt 2 62) 57)))

(test-error "square" (matrix-determinant '((1 2))))
(test-error "same length" (matrix-row-reduce '((1 2) (3))))
(test-error 'type (matrix-row-reduce '((1 2.0))))
(test-error 'type (matrix-row-reduce '(1)))
(test-error 'type (matrix-determinant 'm))

(test-report)
