;;; What users call.

(define (out-of-reach equations)
  (give-up "dsolve: no method applies; series-solve and taylor-solve may serve for" equations))

(define (unmet conditions)
  (raise-error 'range "dsolve: no solution meets the conditions" (build 'list conditions)))

(define (all-solutions ode)
  (let ((solutions (or (general-solutions ode) (out-of-reach (equation (ode-residual ode) 0)))))
    (if (ode-coefficients ode) solutions (polished-families solutions ode))))

(define (solve-ode ode conditions)
  "The solutions that meet a list of conditions, perhaps an empty one. To find none is an error."
  (define (search)
    (cond ((null? conditions) (all-solutions ode))
          ((ode-coefficients ode)
           (match (fit-linear (car (all-solutions ode)) conditions ode)
             (() (unmet conditions))
             (found found)))
          (else (match (fit-nonlinear conditions ode)
                  ;; The families of a nonlinear equation need not hold all its solutions.
                  (() (give-up "dsolve: no solution meets the conditions, of those found"
                               (build 'list conditions)))
                  (found found)))))
  (parameterize ((conditions-given? (pair? conditions))) (remembering-failures search)))

(define (solve-system system conditions)
  (let* ((functions (system-functions system))
         (x (system-variable system))
         (constants (constants-beside (length (system-states system))
                                      (append (system-residuals system) conditions)))
         (general (or (attempt-within ample-budget
                                      (lambda () (constant-system-solution system constants)))
                      (out-of-reach (build 'list (system-residuals system))))))
    (map (lambda (found) (build 'list (map equation functions found)))
         (if (null? conditions)
             (list general)
             (match (solve-constants
                     (append-map (lambda (e)
                                   (explicit-residuals (map cons functions general) e x constants))
                                 conditions)
                     constants)
               (() (unmet conditions))
               (fits (map (lambda (known)
                            (map (lambda (f) (gathered (substitute f known) x)) general))
                          fits)))))))

(define (with-real-symbols expressions functions x thunk)
  (with-real (remove (lambda (name) (any (lambda (y) (derivative-order name y)) functions))
                     (variables-of (build 'list (cons x expressions))))
    thunk))

(define dsolve
  (case-lambda
    ((formula y x)
     "A list of the solutions of a differential equation for y as a function of x, with constants
C1, C2 and so on. A fourth argument lists conditions such as \"y(0) = 1\" and \"y'(inf) = 0\"; if no
solution meets them, that is an error of kind range. An equation to which no method applies is an
error of kind unsolved. For a linear system, give lists of equations and of functions."
     (dsolve formula y x '()))
    ((formula y x formulas)
     (let ((x (variable-argument 'dsolve x)))
       (if (list? y)
           (let* ((system (read-system 'dsolve formula y x))
                  (functions (system-functions system))
                  (conditions (read-conditions 'dsolve formulas functions x)))
             (with-real-symbols (append (system-residuals system) conditions) functions x
                                (lambda () (solve-system system conditions))))
           (let* ((ode (read-ode 'dsolve formula (variable-argument 'dsolve y) x))
                  (functions (list (ode-function ode)))
                  (conditions (read-conditions 'dsolve formulas functions x)))
             (with-real-symbols (cons (ode-residual ode) conditions) functions x
                                (lambda () (solve-ode ode conditions)))))))))
