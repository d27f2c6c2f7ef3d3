;;; The three forms of a solution, as curves along which one can differentiate.

(define (value-given e name)
  "F if e is the equation name = F, with F free of the name; else #f."
  (and (equation? e) (eq? (left-side e) name) (free-of? (right-side e) name) (right-side e)))

(define (explicit-value solution ode)
  "F if the solution is y = F(x); else #f."
  (value-given solution (ode-function ode)))

;; A solution as a curve: x and y as expressions, and how to differentiate one along it.
(define-record-type curve
  (make-curve abscissa ordinate differentiate)
  curve?
  (abscissa curve-abscissa)
  (ordinate curve-ordinate)
  (differentiate curve-differentiate))

(define (parametric-curve abscissa ordinate t)
  (let ((speed (derivative abscissa t)))
    (make-curve abscissa ordinate (lambda (e) (/ (derivative e t) speed)))))

(define (implicit-curve relation x y)
  (let ((slope (- (/ (derivative relation x) (derivative relation y)))))
    (make-curve x y (lambda (e) (+ (derivative e x) (* slope (derivative e y)))))))

(define (curve-parameters solution ode)
  "The symbols that the solution brings in beside its constants, such as the t of a curve."
  (lset-difference eq? (variables-of solution) (variables-of (ode-residual ode)) (ode-constants ode)
                   (list (ode-variable ode) (ode-function ode))))

(define (solution->curve solution ode)
  "The curve, or #f if the solution has none of the three forms."
  (let ((x (ode-variable ode)) (y (ode-function ode)))
    (cond ((explicit-value solution ode) => (lambda (value) (parametric-curve x value x)))
          ((value-given solution x) => (lambda (value) (parametric-curve value y y)))
          ((equation? solution) (implicit-curve (residual solution) x y))
          (else (match (list solution (curve-parameters solution ode))
                  ((($ compound 'list (across up)) (t))
                   (let ((abscissa (value-given across x)) (ordinate (value-given up y)))
                     (and abscissa ordinate (parametric-curve abscissa ordinate t))))
                  (_ #f))))))

(define (curve-derivatives curve count)
  "The list of y, y' and so on along the curve."
  (iterated (curve-differentiate curve) (curve-ordinate curve) count))

(define (residual-along curve ode)
  (let ((unknowns (ode-unknowns ode)))
    (substitute (ode-residual ode)
                (alist-cons (ode-variable ode) (curve-abscissa curve)
                            (map cons unknowns (curve-derivatives curve (length unknowns)))))))
