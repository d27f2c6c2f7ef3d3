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
      (($ compound
          '= ((? (lambda (side) (eq? side x))) (? (lambda (side) (free-of? side x)) value)))
       (make-curve value y (lambda (e) (/ (derivative e y) (derivative value y)))))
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
  (iterated (curve-differentiate curve) (curve-ordinate curve) count))

(define (residual-along curve ode)
  (let ((count (+ (ode-order ode) 1)))
    (substitute (ode-residual ode)
                (alist-cons (ode-variable ode) (curve-abscissa curve)
                            (map (lambda (k value) (cons (ode-derivative ode k) value))
                                 (iota count)
                                 (curve-derivatives curve count))))))

(define (as-symbols arbitrary? e)
  (fold (lambda (part e) (replace e part (fresh-variable 'k e)))
        e
        (reverse (collect-parts arbitrary? e))))

(define (with-integrals-as-symbols e)
  "The value of an indefinite integral at a point is arbitrary."
  (as-symbols (lambda (part) (and (integral? part) (= (length (operands-of part)) 3))) e))

(define (vanishing-quickly? e needed misses)
  "Like vanishing?, but first without evaluating the classical special functions: once the
relations among them are used, their values seldom matter."
  (or (and (find-part classical? e)
           (attempt (lambda ()
                      (vanishing? (as-symbols classical?
                                              (with-wronskians (with-integrals-as-symbols e)))
                                  needed misses))))
      (vanishing? e needed misses)))

(define (residue-at e point)
  "0 if e is lost in its rounding error at the point, another number if not, #f if it has no value."
  (let ((ball (attempt (lambda () (refine-ball e point 48 80)))))
    (cond ((not ball) #f)
          ((not (ball-holds-zero? ball)) (ball-middle ball))
          ((< (ball-radius ball) (expt 2 -40)) 0)
          (else (approximate e point 40)))))

(define (nonzero-at-sample? e)
  (any (lambda (point) (not (memv (residue-at e point) '(0 #f))))
       (sample-points (variables-of e) 2 'moderate)))

(define (zero-at-samples? e needed misses-allowed)
  "Whether e is 0 at that many sample points before it has missed at too many."
  (let ((e (with-integrals-as-symbols e)))
    (let next ((points (sample-points (variables-of e) 16 'moderate))
               (needed (if (constant? e) 1 needed))
               (misses misses-allowed))
      (cond ((zero? needed) #t)
            ((or (null? points) (negative? misses)) #f)
            (else (match (with-budget (+ 30000 (* 200 (expression-size e)))
                                      (lambda () (residue-at e (car points))))
                    (0 (next (cdr points) (- needed 1) misses))
                    (#f (next (cdr points) needed misses))
                    (_ (next (cdr points) needed (- misses 1)))))))))

(define (vanishing? e needed misses)
  (define (within budget test) (with-budget budget (lambda () (attempt test))))
  (define (without-value? part)
    (and (call? part)
         (not (any (lambda (key) (function-property part key)) '(numeric definition binds)))))
  (or (within (* 50 (expression-size e)) (lambda () (rationally-zero? e)))
      (if (find-part without-value? e)
          (within large-budget (lambda () (known-zero? e)))
          (zero-at-samples? e needed misses))))

(define (vanishes? e)
  "Whether e is 0 on some region. Where roots are taken, a solution holds on a region only."
  (vanishing-quickly? e 2 10))

(define (vanishes-everywhere? e)
  "Whether e is 0 where its symbols are positive and of moderate size, by the evidence of samples.
It serves to recognize a class of equations; the solutions that come of it are checked."
  (vanishing? e 3 0))

(define (satisfies? solution ode test)
  (attempt (lambda ()
             (let ((curve (solution->curve solution ode)))
               (and curve
                    (not (divides-by-zero? solution (list (ode-variable ode) (ode-function ode))))
                    (test (residual-along curve ode)))))))

(define (solves? solution ode)
  "Whether the solution satisfies the equation: identically, or on a region."
  (satisfies? solution ode vanishes?))

(define (solves-widely? solution ode)
  "Whether the solution satisfies the equation at most sample points."
  (satisfies? solution ode (lambda (e) (vanishing-quickly? e 4 2))))

(define (fails-beside? solution ode point)
  "Whether the solution plainly fails the equation on all sides of a point, which is an association
list for x, or for x and y."
  (define (fails-at? e neighbour)
    (let ((near (as-symbols integral? (substitute e neighbour))))
      (every (lambda (sample) (not (memv (residue-at near sample) '(0 #f))))
             (sample-points (variables-of near) 3 'moderate))))
  (let ((neighbours
         (fold (lambda (entry gap found)
                 (append-map (lambda (step)
                               (map (lambda (rest)
                                      (alist-cons (car entry) (+ (cdr entry) step) rest))
                                    found))
                             (list gap (- gap))))
               '(()) point '(1/997 1/613))))
    (satisfies? solution ode
                (lambda (e) (every (lambda (neighbour) (fails-at? e neighbour)) neighbours)))))

(define (has-constants? solution ode)
  "Whether the solution holds all the constants, which a singular one does not."
  (every (lambda (constant) (depends-on? solution constant)) (ode-constants ode)))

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
    (and (has-constants? solution ode)
         (not (and value (with-budget large-budget (lambda () (attempt singular?))))))))
