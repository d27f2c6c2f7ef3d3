;;; The list of methods, in the order in which they are tried.
;;;
;;; A method is a procedure of an ode record. It returns #f, or a list of solutions: the families,
;;; in the constants that ode-constants names, and then any singular ones. A solution is y = F(x),
;;; or G(x, y) = C1, or the curve [x = X(t), y = Y(t)] in one new symbol.

(define (linear-from-order n)
  (lambda (ode) (and (ode-coefficients ode) (>= (ode-order ode) n))))

(define (first-order? ode) (= (ode-order ode) 1))

(define (higher-degree? ode)
  (and (first-order? ode) (not (linear-coefficients (ode-residual ode) (ode-derivative ode 1)))))

(define (nonlinear-higher-order? ode) (and (> (ode-order ode) 1) (not (ode-coefficients ode))))

(define large-budget 2000000)
(define ample-budget 30000000)

(define methods
  (map (lambda (row) (apply built-in-method row))
       `((first-order (ritt ode first-order) ,first-order? ,large-budget)
         (higher-degree (ritt ode higher-degree) ,higher-degree? ,large-budget)
         (repeated-erf (ritt ode repeated-erf) ,(linear-from-order 2) ,ample-budget)
         (linear (ritt ode linear) ,(linear-from-order 2) ,large-budget)
         (reduction (ritt ode reducible) ,nonlinear-higher-order? ,large-budget)
         (exchange (ritt ode reducible) ,nonlinear-higher-order? ,large-budget))))

(define stage-method
  (built-in-method 'initial-stage '(ritt ode reducible) (lambda _ #t) large-budget))

(define system-method
  (built-in-method 'constant-system '(ritt ode system) (lambda _ #t) ample-budget))

(define (define-ode-method name procedure . options)
  "Add a method to dsolve. (procedure f y x) gets the equation f = 0, in the symbols y, y' and so
on, and returns #f or a list of solutions such as \"y = C1*exp(x)\". It is tried first, unless the
option 'after names the method that it follows. The option 'budget limits its work. Its solutions
are checked."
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
  "The checked solutions from the first method that finds any, or #f. A method may call this on an
equation to which it has reduced its own."
  (any (lambda (method) (and (method-applies? method ode) (try-method method ode))) methods))

(define (iterated step start count)
  "The list of start, (step start) and so on, of this length."
  (if (zero? count) '() (cons start (if (= count 1) '() (iterated step (step start) (- count 1))))))

(define (all-of procedure items)
  "The lists that the procedure gives for the items, appended; #f unless each item gives one."
  (and (pair? items)
       (let next ((items items) (found '()))
         (cond ((null? items) (delete-duplicates found))
               ((procedure (car items)) => (lambda (more) (next (cdr items) (append found more))))
               (else #f)))))

;; A box for the keys of the searches that have failed in this call of dsolve.
(define failed-searches (make-parameter #f))

(define (once-only key search)
  "The value of the thunk; but #f at once if that was its value before for an equal key."
  (let ((failed (failed-searches)))
    (cond ((not failed) (search))
          ((member key (car failed)) #f)
          ((search))
          (else (set-car! failed (cons key (car failed))) #f))))
