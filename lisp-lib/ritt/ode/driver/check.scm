;;; The check by substitution that every solution passes before it is returned.

(define (explicit-value solution ode)
  "F if the solution is y = F(x); else #f."
  (and (equation? solution)
       (eq? (left-side solution) (ode-function ode))
       (free-of? (right-side solution) (ode-function ode))
       (right-side solution)))

;; A solution as a curve: x and y as expressions, and how to differentiate one along it.
(define-record-type curve
  (make-curve abscissa ordinate differentiate)
  curve?
  (abscissa curve-abscissa)
  (ordinate curve-ordinate)
  (differentiate curve-differentiate))

(define (implicit-curve relation x y)
  (let ((slope (- (/ (derivative relation x) (derivative relation y)))))
    (make-curve x y (lambda (e) (+ (derivative e x) (* slope (derivative e y)))))))

(define (curve-parameters solution ode)
  (lset-difference eq? (variables-of solution) (variables-of (ode-residual ode)) (ode-constants ode)
                   (list (ode-variable ode) (ode-function ode))))

(define (solution->curve solution ode)
  "The curve, or #f if the solution has none of the three forms."
  (let ((x (ode-variable ode)) (y (ode-function ode)))
    (match solution
      ((= (lambda (solution) (explicit-value solution ode)) (? values value))
       (make-curve x value (lambda (e) (derivative e x))))
      ((? equation?) (implicit-curve (residual solution) x y))
      (($ compound 'list ((? equation? across) (? equation? up)))
       (match (and (eq? (left-side across) x) (eq? (left-side up) y)
                   (curve-parameters solution ode))
         ((t) (make-curve (right-side across) (right-side up)
                          (lambda (e) (/ (derivative e t) (derivative (right-side across) t)))))
         (_ #f)))
      (_ #f))))

(define (curve-derivatives curve count)
  "The list of y, y' and so on along the curve."
  (unfold (lambda (state) (= (car state) count))
          cdr
          (lambda (state)
            (cons (+ (car state) 1)
                  (and (< (+ (car state) 1) count) ((curve-differentiate curve) (cdr state)))))
          (cons 0 (curve-ordinate curve))))

(define (residual-along curve ode)
  (let ((count (+ (ode-order ode) 1)))
    (substitute (ode-residual ode)
                (alist-cons (ode-variable ode) (curve-abscissa curve)
                            (map (lambda (k value) (cons (ode-derivative ode k) value))
                                 (iota count)
                                 (curve-derivatives curve count))))))

(define (rationally-zero? e)
  (let* ((e (rewrite (lambda (part)
                       (and (exponential? part) (exponential (multiply-out (exponent-of part)))))
                     e))
         (ring (make-ring '() (list e))))
    (eq? (ring-reduce ring (to-ring ring e)) 0)))

(define (vanishes-on-a-region? e)
  "Whether e is 0 at two sample points. Where roots are taken, a solution holds on a region only."
  (>= (count (lambda (point) (eq? (approximate e point 64) 0))
             (sample-points (variables-of e) 12 'moderate))
      2))

(define (solves? solution ode)
  "Whether the solution satisfies the equation: identically, or on a region."
  (define (passes? test e)
    (with-budget (+ 2000000 (* 200 (expression-size e))) (lambda () (attempt (lambda () (test e))))))
  (let* ((curve (attempt (lambda () (solution->curve solution ode))))
         (e (and curve (attempt (lambda () (residual-along curve ode))))))
    (and e (any (lambda (test) (passes? test e))
                (list rationally-zero? known-zero? vanishes-on-a-region?)))))

(define (general? solution ode)
  "Whether the solution has all the constants, and, if it is explicit, has them independently: the
Jacobian of y, y' and so on with respect to them is not zero."
  (let ((constants (ode-constants ode))
        (value (explicit-value solution ode)))
    (define (jacobian-row constant)
      (curve-derivatives (solution->curve (equation (ode-function ode) (derivative value constant))
                                          ode)
                         (length constants)))
    (define (singular?)
      (let* ((rows (map jacobian-row constants))
             (ring (make-ring '() (concatenate rows))))
        (known-zero? (from-ring ring (matrix-determinant
                                      (map (lambda (row) (map (lambda (e) (to-ring ring e)) row))
                                           rows))))))
    (and (every (lambda (constant) (depends-on? solution constant)) constants)
         (not (and value (with-budget large-budget (lambda () (attempt singular?))))))))
