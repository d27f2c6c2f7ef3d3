;;; Initial and boundary conditions, which fix the constants of a solution.

(define (linear-parts e constants)
  "The coefficients of the constants in e, and last the rest; #f unless e is linear in them."
  (let ((slopes (map (lambda (constant) (derivative e constant)) constants)))
    (and (every (lambda (slope) (every (lambda (constant) (free-of? slope constant)) constants))
                slopes)
         (append slopes (list (fold (lambda (constant e) (replace e constant 0)) e constants))))))

(define (behaviour-by-limits f x point constants)
  "Like behaviour-at-infinity, at any point. Of the functions that the constants multiply, one at
most may lack a finite limit, since several could cancel."
  (define (finite-limit e)
    (guard (condition ((nonexistent-limit? condition) #f))
      (let ((value (limit-at e x point 1))) (and (not (infinity? value)) value))))
  (let*-values (((parts) (linear-parts f constants))
                ((weights) (if parts (append constants '(1)) '(1)))
                ((bounded unbounded)
                 (partition cdr (map (lambda (weight part) (cons weight (finite-limit part)))
                                     weights
                                     (or parts (list f))))))
    (when (or (> (length unbounded) 1) (and (not parts) (pair? unbounded)))
      (give-up "dsolve: cannot tell for which constants this has a limit" f (equation x point)))
    (cons (sum (map (lambda (entry) (* (car entry) (cdr entry))) bounded)) (map car unbounded))))

(define (behaviour-at f x point constants)
  "A list: the value of f at the point, and then what must vanish for it to have one."
  (or (attempt (lambda ()
                 (if (infinity? point)
                     (behaviour-at-infinity f x point)
                     (list (replace f x point)))))
      (behaviour-by-limits f x point constants)))

(define (explicit-residuals functions condition x constants)
  "What must vanish for the association list of functions and their values to meet the condition."
  (define (behaviours-of entry)
    (map (lambda (part)
           (cons part
                 (behaviour-at (fold (lambda (_ f) (derivative f x))
                                     (cdr entry)
                                     (iota (derivative-order (head-of part) (car entry))))
                               x (argument-of part) constants)))
         (values-in condition (car entry))))
  (match-let ((((calls values . vanishing) ...) (append-map behaviours-of functions)))
    (cons (substitute (residual condition) (map cons calls values)) (concatenate vanishing))))

(define (solution-residuals value conditions ode constants)
  "What must vanish for y = value to meet the conditions."
  (append-map (lambda (condition)
                (explicit-residuals `((,(ode-function ode) . ,value)) condition (ode-variable ode)
                                    constants))
              conditions))

(define (curve-residuals solution conditions ode)
  "What must vanish for an implicit or parametric solution to meet conditions at one finite point.
The value of the function there stays as the symbol y."
  (let* ((y (ode-function ode))
         (calls (values-in (build 'list conditions) y))
         (orders (map (lambda (part) (derivative-order (head-of part) y)) calls))
         (slopes (curve-derivatives (solution->curve solution ode) (+ (apply max orders) 1))))
    (match (delete-duplicates (map argument-of calls))
      (((? (lambda (point) (not (infinity? point))) point))
       (map (lambda (e)
              (replace (substitute (residual e)
                                   (map (lambda (part k) (cons part (list-ref slopes k)))
                                        calls orders))
                       (ode-variable ode) point))
            (append (if (equation? solution) (list solution) (operands-of solution)) conditions)))
      (_ (give-up "dsolve: conditions must be at one finite point for this solution" solution)))))

(define (solve-linear-constants rows constants)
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

(define (gathered value x)
  "The value with like terms together, now that the constants are in it."
  (or (and (has-function? value x '(erf erfc erfi integral))
           (not (has-function? value x '(sin cos sinh cosh)))
           (attempt (lambda () (erf-normal-form value x))))
      (smallest (list (attempt-within 50000 (lambda () (tidy value)))
                      (attempt-within 50000 (lambda () (tidy (with-wronskians value))))
                      value))))

(define (fitted solution conditions ode constants)
  "The members of one family that meet the conditions."
  (let* ((value (explicit-value solution ode))
         (residuals (if value
                        (solution-residuals value conditions ode constants)
                        (curve-residuals solution conditions ode)))
         (auxiliary (if value
                        '()
                        (cons (ode-function ode)
                              (lset-difference eq? (curve-parameters solution ode) constants)))))
    (map (lambda (assignments)
           (let ((known (filter (lambda (entry) (memq (car entry) constants)) assignments)))
             (note-step! "the conditions give "
                         (build 'list (map equation (map car known) (map cdr known))))
             (if value
                 (equation (ode-function ode)
                           (gathered (substitute value known) (ode-variable ode)))
                 (substitute solution known))))
         (solve-constants residuals (append auxiliary constants)))))
