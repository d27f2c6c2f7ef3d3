;;; Equations that a translation, a scaling or a rotation leaves as they are.

(define (parametrizations f z p t)
  "Pairs (z(t) . p(t)) for the curve f(z, p) = 0, from the pencil of lines or parabolas that cuts it
most simply."
  (define (cut-by pencil)
    (let ((values (append-map (lambda (part) (branches part z))
                              (filter (lambda (part) (depends-on? part t))
                                      (factors-holding (replace f p pencil) z)))))
      (and (pair? values)
           (build 'list (map (lambda (value) (equation value (tidy (replace pencil z value))))
                             values)))))
  (match (smallest (map cut-by (list t (* t z) (+ t z) (* t z z) (/ t z))))
    (#f '())
    (best (map (lambda (e) (cons (left-side e) (right-side e))) (operands-of best)))))

(define (by-parametrization ode)
  "If a translation or a scaling leaves the equation as it is, one section of it is a plane curve,
along which the coordinate of the symmetry is a quadrature."
  (match-let ((f (ode-residual ode)) (x (ode-variable ode)) (y (ode-function ode))
              (p (ode-derivative ode 1)) (t (new-parameter ode)) ((constant) (ode-constants ode)))
    (define (along section z rate make-curve)
      (note-step! "a parametrization of the curve " (equation section 0))
      (valid (map (lambda (point)
                    (match-let (((value . slope) point))
                      (make-curve value
                                  (quadrature (tidy (* (derivative value t) (rate value slope)))
                                              t))))
                  (parametrizations section z p t))
             ode))
    (cond ((free-of? f y)
           (along f x (lambda (_ slope) slope) (lambda (u s) (curve ode u (+ s constant)))))
          ((free-of? f x)
           (along f y (lambda (_ slope) (/ slope)) (lambda (u s) (curve ode (+ s constant) u))))
          (else (match (similarity-of ode)
                  ((k 0) (along (replace f x 1) y (lambda (u slope) (formula "1/(slope - k*u)"))
                                (lambda (u s)
                                  (let ((across (* constant (exponential-of s t))))
                                    (curve ode across (* u (power across k)))))))
                  (_ #f))))))

(define (by-rotation ode)
  "In polar coordinates r and a, the equation may give q = r*da/dr as a function of r. On the x axis
that is the slope."
  (let* ((f (ode-residual ode)) (x (ode-variable ode)) (y (ode-function ode))
         (p (ode-derivative ode 1))
         (radius (formula "sqrt(x^2 + y^2)")))
    (define (family rate)
      (let ((q (replace rate x radius)))
        (and (vanishes? (replace f p (formula "(y + q*x)/(x - q*y)")))
             (let ((angle (replace (quadrature (tidy (/ rate x)) x) x radius)))
               (note-step! "in polar coordinates the angle is " angle)
               (equation (formula "atan(y/x) - angle") (car (ode-constants ode)))))))
    (and (depends-on? f x)
         (depends-on? f y)
         (valid (filter-map family (branches (without-inverse-pairs (replace f y 0)) p)) ode))))
