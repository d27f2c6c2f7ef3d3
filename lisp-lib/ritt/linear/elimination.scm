;;; Elimination on matrices, which are lists of rows of native rational functions. Without algebraic
;;; kernels it is the native fraction-free elimination.

(define (term-count f)
  (+ (poly-term-count (ratfun-numerator f)) (poly-term-count (ratfun-denominator f))))

(define (pivot-row rows column pivot?)
  "The row with the shortest entry in the column that can be a pivot, or #f."
  (define (weight row) (term-count (list-ref row column)))
  (find (lambda (row) (pivot? (list-ref row column)))
        (sort rows (lambda (a b) (< (weight a) (weight b))))))

(define (gauss-jordan rows normalize pivot?)
  "Like matrix-row-reduce. Each entry goes through normalize, and counts as 0 unless it is a pivot."
  (define (cleared row column) (append (make-list (+ column 1) 0) (drop row (+ column 1))))
  (define (unit-row row column)
    (let ((inverse (normalize (/ (list-ref row column)))))
      (append (make-list column 0) '(1)
              (map (lambda (f) (normalize (* f inverse))) (drop row (+ column 1))))))
  (define (eliminate rows column unit)
    (map (lambda (row)
           (let ((multiple (list-ref row column)))
             (map (lambda (f u) (if (eq? u 0) f (normalize (- f (* multiple u))))) row unit)))
         rows))
  (let next ((rows (map (lambda (row) (map normalize row)) rows)) (done '()) (pivots '())
             (column 0))
    (cond ((or (null? rows) (= column (length (car rows))))
           (values (reverse done) (reverse pivots)))
          ((pivot-row rows column pivot?)
           => (lambda (chosen)
                (let ((unit (unit-row chosen column)))
                  (next (eliminate (delete chosen rows eq?) column unit)
                        (cons unit (eliminate done column unit))
                        (cons column pivots)
                        (+ column 1)))))
          (else (next (map (lambda (row) (cleared row column)) rows) done pivots (+ column 1))))))

(define (row-reduce ring rows)
  "Two values: the nonzero rows of the reduced echelon form modulo the relations of the ring, and
the list of their pivot columns. It gives up if a pivot is a divisor of zero."
  (cond ((null? rows) (values '() '()))
        ((any (lambda (row) (apply algebraic? ring row)) rows)
         (gauss-jordan rows (lambda (f) (ring-normalize ring f)) (lambda (f) (not (eq? f 0)))))
        (else (matrix-row-reduce rows))))

(define (checked-row-reduce ring rows)
  "Like row-reduce, but each pivot is nonzero by the zero test; it gives up if that is unknown."
  (define (normalize f)
    (let* ((f (ring-reduce ring f))
           (g (and (algebraic? ring (ratfun-denominator f))
                   (attempt (lambda () (ring-normalize ring f))))))
      (if (and g (known-nonzero? (from-ring ring (ratfun-denominator g)))) g f)))
  (define (independent? f)
    (every (lambda (v) (and (variable? (kernel-at ring v))
                            (not (equal? (signs-of (kernel-at ring v)) '(0)))))
           (poly-variables f)))
  (if (every (lambda (row) (every independent? row)) rows)
      (row-reduce ring rows)
      (gauss-jordan rows normalize
                    (lambda (f) (not (decide-zero (from-ring ring (ratfun-numerator f))))))))

(define (echelon-null-space rows pivots width)
  (let ((by-pivot (map cons pivots rows)))
    (map (lambda (free)
           (list-tabulate width
                          (lambda (column)
                            (match (assv column by-pivot)
                              ((_ . row) (- (list-ref row free)))
                              (#f (if (= column free) 1 0))))))
         (lset-difference = (iota width) pivots))))

(define (null-space ring rows width)
  "A basis of the vectors, lists of that width, whose product with each row is 0. Each has 1 in a
column of its own, where the others have 0."
  (let-values (((rows pivots) (row-reduce ring rows)))
    (echelon-null-space rows pivots width)))

(define (solve-linear ring rows right-sides)
  "A vector whose product with each row is its right side, with 0 for each free unknown; or #f if
there is none. With no rows it is empty."
  (let*-values (((width) (if (null? rows) 0 (length (car rows))))
                ((rows pivots)
                 (row-reduce ring (map (lambda (row b) (append row (list b))) rows right-sides)))
                ((solved) (map (lambda (pivot row) (cons pivot (last row))) pivots rows)))
    (and (not (memv width pivots))
         (list-tabulate width (lambda (column) (match (assv column solved) (#f 0) ((_ . f) f)))))))

(define (common-denominator elements)
  "The least common multiple of the denominators of a list of rational functions."
  (fold (lambda (f d) (* d (ratfun-denominator (/ d (ratfun-denominator f))))) 1 elements))

(define (coefficient-rows elements variables)
  "The matrix, with a column for each element, whose rows are the coefficients of the products of
the variables once denominators are cleared. Its null space holds the relations among the elements."
  (define (rows-of polynomials variables)
    (cond ((every (lambda (p) (eq? p 0)) polynomials) '())
          ((null? variables) (list polynomials))
          (else (let ((v (car variables)))
                  (append-map (lambda (n)
                                (rows-of (map (lambda (p) (poly-coefficient p v n)) polynomials)
                                         (cdr variables)))
                              (iota (+ 1 (apply max (map (lambda (p) (poly-degree p v))
                                                         polynomials)))))))))
  (let ((d (common-denominator elements)))
    (rows-of (map (lambda (f) (* f d)) elements) variables)))
