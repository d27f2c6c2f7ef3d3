;;; series-solve: from the equations and conditions to an explicit system, and back to expressions.

(define (contradiction given)
  (raise-error 'range "series-solve: the conditions contradict the equation"
               (build 'list (map (lambda (entry) (equation (car entry) (cdr entry))) given))))

(define (undetermined system point)
  (raise-error 'range
               "series-solve: the initial point is singular; a highest derivative is not fixed at"
               (equation (system-variable system) point)))

(define (highest-values system point given)
  "The given values, and those of the highest derivatives, for an implicit system."
  (let* ((there (alist-cons (system-variable system) point given))
         (residuals (map (lambda (e) (or (value-at e there) (singular-point e)))
                         (system-residuals system)))
         (unknowns (remove (lambda (name) (assq name given)) (system-highest system))))
    (define (entry e) (cons (left-side e) (right-side e)))
    (match (cond ((pair? unknowns) (solve (build 'list residuals) unknowns))
                 ((every decide-zero residuals) '(()))
                 (else '()))
      (() (contradiction given))
      ((solution)
       (unless (= (length solution) (length unknowns)) (undetermined system point))
       (append given (map entry solution)))
      (solutions
       (raise-error 'range
                    "series-solve: a condition is missing that chooses among the initial values"
                    (build 'list (concatenate solutions)))))))

(define (check-unique system point given)
  "Where the Jacobian by the highest derivatives vanishes with the states, as for y*y' = y at y = 0,
several solutions may meet, though the singularity cancels from the explicit form."
  (let* ((names (append (system-states system) (system-highest system)))
         (rows (map (lambda (e) (map (lambda (u) (derivative e u)) (system-highest system)))
                    (system-residuals system)))
         (on-states? (lambda (e) (any (lambda (name) (depends-on? e name)) names))))
    (when (any on-states? (concatenate rows))
      (let* ((jacobian (product (filter on-states? (factors-of (factor (determinant rows))))))
             (value (value-at jacobian (alist-cons (system-variable system) point given))))
        (when (and value (decide-zero value)) (undetermined system point))))))

(define (gathered-by-states e states)
  "e as a sum of functions of the variable, each times another product in the states, so that poles
which cancel, as in (y*sin(x) + x)/x, meet."
  (let ((groups (make-hash-table)))
    (for-each (lambda (term)
                (let-values (((key others)
                              (partition (lambda (u) (any (lambda (y) (depends-on? u y)) states))
                                         (factors-of term))))
                  (hash-table-update!/default groups (product key)
                                              (lambda (total) (+ total (product others))) 0)))
              (terms-of (multiply-out e)))
    (sum (map (lambda (group) (* (car group) (tidy (cdr group)))) (hash-table->alist groups)))))

(define (system-flow system point given degree)
  "The flow of a system. One that is implicit is differentiated first."
  (define (explicit-flow system sides given)
    (let* ((states (system-states system))
           (x (system-variable system))
           (sides (map (lambda (e)
                         (if (value-at e `((,x . ,point))) e (gathered-by-states e states)))
                       sides))
           (highest (map cons (system-highest system) sides))
           (flow (make-flow x point degree
                            (map (lambda (state) (assq state given)) states)
                            (map (lambda (state) (substitute (primed state 1) highest)) states))))
      ;; A singular point is an error even if few terms are asked for.
      (for-each (lambda (side) (series-along flow side)) sides)
      flow))
  (match (system-right-sides system)
    (#f (let ((given (highest-values system point given)) (next (system-derivative system)))
          (check-unique system point given)
          (explicit-flow next (or (system-right-sides next) (undetermined system point)) given)))
    (sides (check-unique system point given) (explicit-flow system sides given))))

(define (check-further-conditions flow given)
  "Conditions on derivatives that the equations fix must agree with them."
  (define (check entry)
    (let*-values (((y order) (split-primes (car entry)))
                  ((value) (* (factorial order) (series-coefficient (series-along flow y) order))))
      (unless (coefficient-zero? (flow-ring flow) (- value (native flow (cdr entry))))
        (contradiction (list entry)))))
  (for-each check given))

(define (solution-expression flow y n)
  (let ((coefficients (make-vector (+ n 1) 0)) (x (flow-variable flow)) (point (flow-point flow)))
    (for-each (lambda (term)
                (vector-set! coefficients (term-exponent term)
                             (coefficient->expression (flow-ring flow) (term-coefficient term))))
              (series-through (series-along flow y) n))
    (truncated (coefficients->expression (vector->list coefficients) x point 0) x point n)))

(define (series-solve equations functions x conditions n)
  "The Taylor series in x, through degree n, of the solution of a differential equation with initial
conditions such as \"y(0) = 1\" and \"y'(0) = a\", about their point. The equation may be of any
order, nonlinear or implicit. For lists of equations and of functions the result is a list. Missing
or contradictory conditions, and a singular point, are errors of kind range."
  (degree-argument 'series-solve n)
  (let ((x (variable-argument 'series-solve x)))
    (with-bound-variable x (lambda () (initial-value-series equations functions x conditions n)))))

(define (initial-value-series formulas functions x conditions n)
  (let*-values (((system) (read-system 'series-solve formulas (or functions '()) x))
                ((point given) (read-initial-values 'series-solve conditions system)))
    (define (order-of entry) (let-values (((_y order) (split-primes (car entry)))) order))
    (define (solutions)
      (let ((flow (system-flow system point given (fold max n (map order-of given)))))
        (check-further-conditions flow given)
        (map (lambda (y) (solution-expression flow y n)) (system-functions system))))
    (note-step! "series-solve: Taylor arithmetic at " (equation x point) " for "
                (build 'list (system-states system)))
    (let ((all (naming-failures 'series-solve solutions)))
      (if (or (list? functions) (not (symbol? (expr functions)))) all (car all)))))
