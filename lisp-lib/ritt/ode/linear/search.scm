;;; The search for a basis of solutions. Each class is a procedure of a monic operator and x, which
;;; returns a basis or #f.

(define (of-order n) (lambda (operator _x) (= (operator-order operator) n)))
(define (any-operator? _operator _x) #t)

(define (classes)
  (map (lambda (row) (apply named-method row))
       `((constant-coefficients ,any-operator? 300000 ,constant-coefficients-method)
         (euler ,rational-operator? 300000 ,euler-method)
         (missing-function ,any-operator? 600000 ,missing-function-method)
         (exponential-solutions ,rational-operator? 400000 ,exponential-solutions-method)
         (new-variable ,(of-order 2) 100000 ,new-variable-method)
         (trial-solutions ,any-operator? 300000 ,trial-solutions-method)
         (normal-form ,(of-order 2) 1200000 ,normal-form-method)
         (integrating-factor ,any-operator? 400000 ,integrating-factor-method)
         (symmetric-square ,(of-order 3) 900000 ,symmetric-square-method)
         (hypergeometric ,any-operator? 200000 ,hypergeometric-method)
         (second-order-factors ,(of-order 4) 900000 ,second-order-factors-method))))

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
      (else (any (lambda (class) (and (method-applies? class operator x) (try class)))
                 (classes))))))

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
