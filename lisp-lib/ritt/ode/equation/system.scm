;;; Systems: as many equations as unknown functions, each of any order.

(define-record-type system
  (make-system residuals functions variable orders)
  system?
  (residuals system-residuals)
  (functions system-functions)
  (variable system-variable)
  ;; For each function, the order of its highest derivative.
  (orders system-orders))

(define (read-system who formulas functions x)
  "The system for one formula or a list of them. The functions are a symbol or a list of symbols, or
#f for all the names that have a prime. Errors name the procedure who."
  (let* ((functions (map (lambda (y) (variable-argument who y))
                         (cond ((not functions) (primed-names formulas))
                               ((list? functions) functions)
                               (else (expr-list functions)))))
         (equations (with-unknown-functions functions (lambda () (expr-list formulas))))
         (residuals (map (lambda (e) (equation-residual who e functions x)) equations))
         (whole (if (= (length equations) 1) (car equations) (build 'list equations))))
    (define (order-of y)
      (match (fold max 0 (map (lambda (e) (ode-order (make-ode e y x))) residuals))
        (0 (no-derivative-error who y whole))
        (order order)))
    (define (without-cancelled e orders)
      (fold (lambda (y order e)
              (if (any (lambda (name) (> (or (derivative-order name y) 0) order)) (variables-of e))
                  (ode-residual (make-ode e y x))
                  e))
            e functions orders))
    (when (null? functions) (argument-error who "expected an equation with a derivative" whole))
    (unless (equal? functions (delete-duplicates functions))
      (argument-error who "a function is listed twice" (build 'list functions)))
    (unless (= (length residuals) (length functions))
      (argument-error who "there must be as many equations as unknown functions"
                      (build 'list functions)))
    (let ((orders (map order-of functions)))
      (make-system (map (lambda (e) (without-cancelled e orders)) residuals) functions x orders))))

(define (system-states system)
  "The symbols that need initial values: each function with its derivatives below the highest."
  (append-map (lambda (y order) (list-tabulate order (lambda (k) (primed y k))))
              (system-functions system)
              (system-orders system)))

(define (system-highest system)
  "The symbol for the highest derivative of each function."
  (map primed (system-functions system) (system-orders system)))

(define (system-right-sides system)
  "For each function, its highest derivative as an expression in the variable and the states; or #f
unless the equations are linear in the highest derivatives and determine them."
  (let* ((highest (system-highest system))
         (lower? (lambda (e) (every (lambda (u) (free-of? e u)) highest))))
    (define (row-of e)
      (let ((slopes (map (lambda (u) (and (polynomial-in? e u) (derivative e u))) highest)))
        (and (every (lambda (slope) (and slope (lower? slope))) slopes)
             (append slopes (list (- (substitute e (map (lambda (u) (cons u 0)) highest))))))))
    (define (sole-column row)
      (and (= (count (lambda (e) (not (eq? e 0))) (drop-right row 1)) 1)
           (list-index (lambda (e) (not (eq? e 0))) row)))
    (let* ((rows (map row-of (system-residuals system)))
           (columns (and (every values rows) (map sole-column rows))))
      (cond ((not columns) #f)
            ((lset= eqv? columns (iota (length rows)))
             (list-tabulate (length rows)
                            (lambda (k)
                              (let ((row (list-ref rows (list-index (lambda (j) (= j k)) columns))))
                                (/ (last row) (list-ref row k))))))
            (else (solve-square-system rows))))))

(define (solve-square-system rows)
  (let*-values (((ring) (make-ring '() (concatenate rows)))
                ((reduced pivots)
                 (checked-row-reduce
                  ring (map (lambda (row) (map (lambda (e) (to-ring ring e)) row)) rows))))
    (and (equal? pivots (iota (length rows)))
         (map (lambda (row) (from-ring-compact ring (last row))) reduced))))

(define (system-derivative system)
  "The system of the total derivatives of the equations, which is linear in the highest."
  (define (total e)
    (total-derivative e (system-variable system)
                      (append (system-states system) (system-highest system))))
  (make-system (map total (system-residuals system)) (system-functions system)
               (system-variable system) (map (lambda (k) (+ k 1)) (system-orders system))))
