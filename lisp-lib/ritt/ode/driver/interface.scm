;;; What users call.

(define (out-of-reach equations)
  (give-up "dsolve: no method applies; series-solve and taylor-solve may serve for" equations))

(define (unmet conditions)
  (raise-error 'range "dsolve: no solution meets the conditions" (build 'list conditions)))

(define (all-solutions ode)
  (let ((solutions (or (general-solutions ode) (out-of-reach (equation (ode-residual ode) 0)))))
    (if (ode-coefficients ode) solutions (polished-families solutions ode))))

(define (past-all-jumps solutions ode)
  "The solutions that conditions have fixed, unless they would need new constants at each of
infinitely many jumps."
  (define (varying head accept?)
    (lambda (part)
      (and (eq? (head-of part) head) (depends-on? part (ode-variable ode)) (accept? part))))
  (define (of-wave? part) (find-part circular? part))
  (when (or (find-part (varying 'floor values) (ode-residual ode))
            (find-part (varying 'sign of-wave?) (build 'list solutions)))
    (give-up "dsolve: no closed form is found past the jumps; taylor-solve may serve for"
             (equation (ode-residual ode) 0)))
  solutions)

(define (solve-ode ode conditions)
  "The solutions that meet a list of conditions, perhaps an empty one. To find none is an error."
  (define (search)
    (cond ((null? conditions) (all-solutions ode))
          ((ode-coefficients ode)
           (match (fit-linear (car (all-solutions ode)) conditions ode)
             (() (unmet conditions))
             (found (past-all-jumps found ode))))
          (else (match (fit-nonlinear conditions ode)
                  ;; The families of a nonlinear equation need not hold all its solutions.
                  (() (give-up "dsolve: no solution meets the conditions, of those found"
                               (build 'list conditions)))
                  (found (past-all-jumps found ode))))))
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

(define (with-problem residuals formulas functions x solve)
  "(solve residuals conditions), once the conditions are read, with every symbol real but those of
the unknown functions."
  (define (unknown? name) (derivative-of-any? name functions))
  (let ((conditions (read-conditions 'dsolve formulas functions x))
        (whole (build 'list residuals)))
    (with-real (remove unknown? (variables-of (build 'list (cons* x whole conditions))))
      (lambda ()
        (solve (operands-of
                (with-related-constants whole (lambda (name) (or (eq? name x) (unknown? name)))))
               conditions)))))

(define dsolve
  (case-lambda
    ((equations y x)
     "A list of the solutions of a differential equation for y as a function of x. The derivatives
are written y', y'' and so on. First come the families, with constants C1, C2 and so on, and then
any singular solutions. Each is y = F(x), or a relation such as G(x, y) = C1, or a curve
[x = X(t), y = Y(t)]; it may hold on a region only. A fourth argument lists conditions such as
\"y(0) = 1\" and \"y'(inf) = 0\". If no solution meets them, that is an error: of kind range for a
linear equation, which then has none, and else of kind unsolved. An equation to which no method
applies is an error of kind unsolved. For a linear system with constant coefficients, give lists of
equations and of functions; a solution is then [u = F(x), v = G(x), ...]."
     (dsolve equations y x '()))
    ((equations y x conditions)
     (let ((x (variable-argument 'dsolve x)) (y (list-items y)))
       (if (list? y)
           (let* ((system (read-system 'dsolve equations y x))
                  (functions (system-functions system)))
             (with-problem (system-residuals system) conditions functions x
                           (lambda (residuals conditions)
                             (solve-system (read-system 'dsolve residuals functions x)
                                           conditions))))
           (let* ((y (variable-argument 'dsolve y)) (ode (read-ode 'dsolve equations y x)))
             (with-problem (list (ode-residual ode)) conditions (list y) x
                           (lambda (residuals conditions)
                             (solve-ode (if (equal? residuals (list (ode-residual ode)))
                                            ode
                                            (make-ode (car residuals) y x))
                                        conditions)))))))))
