;;; Solving for the constants of a solution.

(define (linear-parts e constants)
  "The coefficients of the constants in e, and last the rest; #f unless e is linear in them."
  (let ((slopes (map (lambda (constant) (derivative e constant)) constants)))
    (and (every (lambda (slope) (every (lambda (constant) (free-of? slope constant)) constants))
                slopes)
         (append slopes (list (fold (lambda (constant e) (replace e constant 0)) e constants))))))

(define (solve-linear-constants rows constants)
  "Like solve-constants, for the rows of linear-parts."
  (let*-values (((ring) (make-field '() (concatenate rows)))
                ((native-row) (lambda (row) (map (lambda (e) (to-ring ring e)) row)))
                ((reduced pivots) (checked-row-reduce ring (map native-row rows))))
    (define (assignment pivot row)
      (let ((constant (list-ref constants pivot)))
        (cons constant
              (- constant (sum (map (lambda (c weight) (* (from-ring-compact ring c) weight))
                                    row
                                    (append constants '(1))))))))
    (if (memv (length constants) pivots) '() (list (map assignment pivots reduced)))))

(define (plain-determinant rows)
  "By minors, with no algebra on the entries."
  (if (null? rows)
      1
      (sum (map (lambda (row k)
                  (* (expt -1 k) (car row)
                     (plain-determinant (map cdr (append (take rows k) (drop rows (+ k 1)))))))
                rows
                (iota (length rows))))))

(define (solve-by-cramer rows constants)
  "Like solve-linear-constants, for a small regular system in whose field it is too hard to work."
  (define (with-column k)
    (map (lambda (row) (map (lambda (e j) (if (= j k) (- (last row)) e)) row (iota (length rows))))
         rows))
  (let ((divisor (and (= (length rows) (length constants))
                      (<= (length rows) 4)
                      (plain-determinant (with-column -1)))))
    (and divisor
         (nonzero-at-sample? divisor)
         (list (map (lambda (constant k)
                      (cons constant (/ (plain-determinant (with-column k)) divisor)))
                    constants
                    (iota (length constants)))))))

(define (solve-constants residuals unknowns)
  "A list of association lists of values, in which the free unknowns do not occur as keys."
  (let ((rows (map (lambda (e) (linear-parts e unknowns)) residuals)))
    (if (every values rows)
        (or (with-budget 100000 (lambda () (solve-linear-constants rows unknowns)))
            (solve-by-cramer rows unknowns)
            (with-budget large-budget (lambda () (solve-linear-constants rows unknowns)))
            (give-up "dsolve: the equations for the constants are too hard"
                     (build 'list residuals)))
        (map (lambda (equations) (map (lambda (e) (cons (left-side e) (right-side e))) equations))
             (solve (build 'list residuals) unknowns)))))
