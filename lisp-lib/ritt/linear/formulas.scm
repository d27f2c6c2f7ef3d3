;;; Matrices as users give them: a list of rows of formulas, or the formula [[a, b], [c, d]].

(define (matrix-argument who matrix)
  (define (row-of row)
    (cond ((list? row) row)
          ((eq? (head-of (expr row)) 'list) (operands-of (expr row)))
          (else (argument-error who "a matrix is a list of rows, each a list" matrix))))
  (let ((rows (map (lambda (row) (map (lambda (f) (scalar-argument who f)) (row-of row)))
                   (row-of matrix))))
    (unless (every (lambda (row) (= (length row) (length (car rows)))) rows)
      (argument-error who "the rows differ in length" matrix))
    rows))

(define (native-rows ring rows)
  (map (lambda (row) (map (lambda (e) (to-ring ring e)) row)) rows))

(define (determinant matrix)
  "The determinant, simplified, of a square matrix: a list of rows, each a list of formulas, or a
formula such as [[a, b], [c, d]]."
  (let* ((rows (matrix-argument 'determinant matrix))
         (ring (make-ring '() (concatenate rows))))
    (unless (or (null? rows) (= (length rows) (length (car rows))))
      (argument-error 'determinant "the matrix is not square" matrix))
    (let ((value (ring-reduce ring (matrix-determinant (native-rows ring rows)))))
      (simplify (smallest (list (from-ring ring value) (from-ring-factored ring value)))))))

(define (formula-null-space matrix)
  "A basis of the null space of a matrix of formulas, for generic values of its symbols: a list of
vectors, each a list of expressions."
  (let*-values (((rows) (matrix-argument 'null-space matrix))
                ((ring) (make-ring '() (concatenate rows)))
                ((reduced pivots) (checked-row-reduce ring (native-rows ring rows))))
    (map (lambda (vector) (map (lambda (f) (simplify (from-ring ring f))) vector))
         (echelon-null-space reduced pivots (if (null? rows) 0 (length (car rows)))))))
