;;; Initial and boundary conditions, as equations for the constants of a solution.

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
    (match-let (((y . value) entry))
      (map (lambda (part)
             (let ((f (last (derivatives-of value x (+ (derivative-order (head-of part) y) 1)))))
               (cons part (behaviour-at f x (argument-of part) constants))))
           (values-in condition y))))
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
