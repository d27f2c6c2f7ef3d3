;;; The list of methods, in the order in which they are tried.
;;;
;;; A method is a procedure of an ode record. It returns #f, or a list of solutions: the families,
;;; in the constants that ode-constants names, and then any singular ones.

(define (first-order? ode) (= (ode-order ode) 1))
(define (linear-higher-order? ode) (and (> (ode-order ode) 1) (ode-coefficients ode)))
(define (nonlinear-higher-order? ode) (and (> (ode-order ode) 1) (not (ode-coefficients ode))))

(define large-budget 2000000)
(define ample-budget 30000000)

(define methods
  (list (named-method 'first-order first-order? large-budget first-order-method)
        (named-method 'higher-degree higher-degree? large-budget higher-degree-method)
        (named-method 'repeated-erf linear-higher-order? ample-budget repeated-erf-method)
        (named-method 'linear linear-higher-order? large-budget linear-method)
        (named-method 'reduction nonlinear-higher-order? large-budget
                      (lambda (ode) (reduction-method ode general-solutions)))
        (named-method 'exchange nonlinear-higher-order? large-budget exchange-method)))

(define (define-ode-method name procedure . options)
  "Add a method to dsolve under a name, a symbol; it replaces any method of that name.
(procedure f y x) gets the equation f = 0, in the symbols y, y' and so on. It returns #f, or a list
of solutions such as \"y = C1*exp(x)\", of which the first is general. They are used only if all
pass the check.
  'after   the name of the method that it follows, or all; by default it is tried first
  'budget  the most units of work for one call, by default 1000000"
  (define (on-record ode)
    (let ((solutions (procedure (ode-residual ode) (ode-function ode) (ode-variable ode))))
      (and solutions (map expr (if (list? solutions) solutions (list solutions))))))
  (set! methods (insert-method 'define-ode-method methods name
                               (if (procedure? procedure) on-record procedure) options)))

(define (try-method method ode)
  (with-step (lambda (solutions)
               (list (method-name method) ": " (equation (ode-residual ode) 0) " gives "
                     (build 'list solutions)))
    (lambda ()
      (let ((solutions (run-method method ode)))
        (and (pair? solutions)
             (general? (car solutions) ode)
             (every (lambda (solution) (solves? solution ode)) solutions)
             solutions)))))

(define (general-solutions ode)
  "The checked solutions from the first method that finds any, or #f."
  (any (lambda (method) (and (method-applies? method ode) (try-method method ode))) methods))
