;;; The search for the families. Each way is a procedure of the equation, which returns them or #f.

(define (slopes-of ode)
  "The values of p. Where the equation is periodic in an angle that holds p, they have floor(n) in
them for any integer. The list is empty if p is in circular functions in any other way."
  (let* ((f (ode-residual ode))
         (p (ode-derivative ode 1))
         (angles (map argument-of (parts-depending-on p circular? f)))
         (w (fresh-variable 'w f))
         (turns (call 'floor (fresh-variable 'n f (ode-variable ode) (ode-function ode)))))
    (define (through angle)
      (let* ((hidden (rewrite (lambda (part)
                                (and (circular? part)
                                     (depends-on? part p)
                                     (call (head-of part)
                                           (* (tidy (/ (argument-of part) angle)) w))))
                              f))
             (period (and (free-of? hidden p) (period-in hidden w))))
        (append-map (lambda (value) (branches (- angle value (* period turns)) p))
                    (if period (map right-side (map car (solve hidden w))) '()))))
    (cond ((null? angles) (branches f p))
          ((common-measure angles) => through)
          (else '()))))

(define (by-slopes ode effort)
  "Solve for p, and then each of the equations of first degree."
  (all-of (lambda (f) (slope-solutions f ode effort)) (slopes-of ode)))

(define (by-new-unknown ode)
  "The equation may be shorter in y^2, x*y or y/x, and then easy."
  (let* ((x (ode-variable ode)) (y (ode-function ode)) (p (ode-derivative ode 1))
         (u (fresh-variable 'u (ode-residual ode) x y)))
    (define (restored solution value)
      (if (equation? solution)
          (relation->solutions (replace (residual solution) u value) ode)
          (match-let (((across up) (map right-side (operands-of solution))))
            (valid (map (lambda (height) (curve ode across height))
                        (branches (- (replace value x across) up) y))
                   ode))))
    (define (try value height)
      (let* ((slope (/ (- (primed u 1) (derivative value x)) (derivative value y)))
             (new (product (factors-holding (replace (tidy (replace (ode-residual ode) p slope))
                                                     y height)
                                            (primed u 1))))
             (families (and (rational-in? new u)
                            (< (expression-size (tidy new)) (expression-size (ode-residual ode)))
                            (first-success (easy-ways) (make-ode new u x)))))
        (and families
             (begin (note-step! "with " u " = " value)
                    (all-of (lambda (solution) (restored solution value)) families)))))
    (any try
         (list (* y y) (* x y) (/ y x))
         (list (square-root u) (/ u x) (* u x)))))

(define (by-quadrature ode)
  "The slopes may be separable. The formulas for cubics and quartics are not worth trying, and where
p is in an angle, one curve is better than a family for each turn."
  (let ((f (ode-residual ode)) (p (ode-derivative ode 1)))
    (match (polynomial-coefficients f p)
      (#f (and (null? (parts-depending-on p circular? f)) (by-slopes ode 0)))
      ((or (_ _ _) (_ 0 ... _)) (by-slopes ode 0))
      (_ #f))))

(define (slopes-at effort) (lambda (ode) (by-slopes ode effort)))

(define (y-differentiated effort)
  (lambda (ode) (by-differentiation ode (ode-function ode) (ode-variable ode) effort)))

(define (x-differentiated effort)
  (lambda (ode) (by-differentiation ode (ode-variable ode) (ode-function ode) effort)))

(define (if-linear-in symbol-of way)
  (lambda (ode) (and (linear-coefficients (ode-residual ode) (symbol-of ode)) (way ode))))

(define (easy-ways)
  (list by-clairaut by-curved-clairaut by-quadrature
        (if-linear-in ode-function (y-differentiated 2))
        (if-linear-in ode-variable (x-differentiated 2))
        by-rotation (slopes-at 1)))

(define (hard-ways)
  (list by-new-unknown (slopes-at 2) by-parametrization (y-differentiated 2) (x-differentiated 2)
        (slopes-at 3) (y-differentiated 3) (x-differentiated 3)))

(define (first-success ways ode)
  (define (try way)
    (with-step (lambda (_) (list "the families of " (equation (ode-residual ode) 0)))
      (lambda () (attempt-within (quotient (budget-left) 3) (lambda () (way ode))))))
  (any try ways))

(define (higher-degree-method ode)
  "Each factor that holds y' is solved by itself. All their families come first, and then the
singular solutions."
  (let* ((p (ode-derivative ode 1))
         (pieces (map (lambda (part) (make-ode part (ode-function ode) (ode-variable ode)))
                      (factors-holding (ode-residual ode) p)))
         (families (all-of (lambda (piece)
                             (if (linear-coefficients (ode-residual piece) p)
                                 (first-order-method piece)
                                 (first-success (append (easy-ways) (hard-ways)) piece)))
                           pieces)))
    (and families
         (append families
                 (or (attempt-within 100000 (lambda () (singular-solutions ode))) '())))))
