;;; What users call.

(define (solve-ode ode conditions)
  (let ((solutions (or (general-solutions ode)
                       (give-up "dsolve: no method applies to" (equation (ode-residual ode) 0)))))
    (cond ((null? conditions) solutions)
          (else (match (fit-conditions solutions conditions ode)
                  (() (raise-error 'range "dsolve: no solution meets the conditions"
                                   (build 'list conditions)))
                  (found found))))))

(define dsolve
  (case-lambda
    ((formula y x)
     "A list of the solutions of a differential equation for y as a function of x, with constants
C1, C2 and so on. A fourth argument lists conditions such as \"y(0) = 1\" and \"y'(inf) = 0\"; if no
solution meets them, that is an error of kind range. An equation to which no method applies is an
error of kind unsolved."
     (dsolve formula y x '()))
    ((formula y x formulas)
     (let* ((x (variable-argument 'dsolve x))
            (ode (read-ode 'dsolve formula (variable-argument 'dsolve y) x))
            (conditions (read-conditions 'dsolve formulas (list (ode-function ode)) x))
            (symbols (variables-of (build 'list (cons* x (ode-residual ode) conditions)))))
       (with-real (remove (lambda (name) (derivative-order name (ode-function ode))) symbols)
         (lambda () (solve-ode ode conditions)))))))
