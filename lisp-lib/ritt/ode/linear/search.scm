;;; The search for a basis of solutions. Each class is a procedure of a monic operator and x.

(define (of-second-order? operator _x) (= (operator-order operator) 2))
(define (of-third-order? operator _x) (= (operator-order operator) 3))
(define (rational-operator? operator x) (every (lambda (a) (rational-in? a x)) operator))
(define (any-operator? _operator _x) #t)

(define classes
  (map (lambda (row) (apply built-in-method row))
       `((constant-coefficients (ritt ode linear) ,any-operator? 300000)
         (euler (ritt ode linear) ,rational-operator? 300000)
         (missing-function (ritt ode linear) ,any-operator? 600000)
         (exponential-solutions (ritt ode linear) ,rational-operator? 400000)
         (new-variable (ritt ode second-order) ,of-second-order? 100000)
         (trial-solutions (ritt ode linear) ,any-operator? 300000)
         (normal-form (ritt ode second-order) ,of-second-order? 1200000)
         (integrating-factor (ritt ode linear) ,any-operator? 400000)
         (symmetric-square (ritt ode linear) ,of-third-order? 900000)
         (hypergeometric (ritt ode linear) ,any-operator? 200000))))

(define (first-order-basis operator x)
  (list (merged-powers (exponential-of (- (quadrature (car operator) x)) x) x)))

(define (solution-basis operator x)
  "As many independent solutions as the order of the operator, or #f."
  (let ((operator (monic-operator operator)))
    (define (try class)
      (with-step (lambda (basis) (list (method-name class) ": the solutions " (build 'list basis)))
        (lambda ()
          (let ((basis (run-method class operator x)))
            (and basis (= (length basis) (operator-order operator)) basis)))))
    (case (operator-order operator)
      ((0) '())
      ((1) (first-order-basis operator x))
      (else (any (lambda (class) (and (method-applies? class operator x) (try class))) classes)))))

(define (primitive-form f x)
  "A multiple of f without a constant factor, be that common to the terms of a sum."
  (define (primitive part)
    (if (sum? part)
        (smallest (list part (with-budget 5000 (lambda () (varying-factor (factor part) x)))))
        part))
  (product (map primitive (factors-of (varying-factor f x)))))

(define (with-constants basis constants x)
  "The combination in which the constants are printed in their order."
  (let* ((marker (car constants))
         (terms (terms-of (sum (map (lambda (f) (* marker (primitive-form f x))) basis)))))
    (sum (map (lambda (term constant) (replace term marker constant)) terms constants))))

(define (linear-method ode)
  "A basis for the homogeneous equation, and a particular solution for the right side."
  (let* ((x (ode-variable ode))
         (basis (solution-basis (ode-coefficients ode) x)))
    (and basis
         (list (equation (ode-function ode)
                         (+ (with-constants basis (ode-constants ode) x)
                            (particular-solution (ode-coefficients ode) (ode-forcing ode) basis
                                                 x)))))))
