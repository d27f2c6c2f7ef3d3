;;; F(x, y, p) = 0, where p is y'.

(define (valid families ode)
  "The list, if it is one of families that satisfy the equation; else #f."
  (and (pair? families)
       (every (lambda (family) (and (has-constants? family ode) (solves? family ode))) families)
       families))

(define (relation->solutions relation ode)
  "The solutions on the curves relation = 0, which holds x, y and the constant."
  (let ((constant (car (ode-constants ode))))
    (or (explicit-solutions relation ode)
        (valid (map (lambda (level) (equation level constant)) (branches relation constant)) ode))))

(define (by-slopes ode effort)
  "Solve for p, and then each of the equations of first degree."
  (all-of (lambda (f) (slope-solutions f ode effort))
          (branches (ode-residual ode) (ode-derivative ode 1))))

(define (clairaut-relation f x y p constant)
  "If F depends on x and y through y - x*p alone, its solutions are the lines F(x, y, C) = 0."
  (and (depends-on? f y)
       (let* ((intercept (fresh-variable 'b f))
              (g (factor (replace f y (+ intercept (* x p)))))
              (varying (filter (lambda (part) (depends-on? part intercept)) (factors-of g))))
         (and (pair? varying)
              (every (lambda (part) (free-of? (multiply-out (tidy (expand part))) x)) varying)
              (begin (note-step! "Clairaut's equation")
                     (substitute (tidy (expand (product varying)))
                                 `((,intercept . ,(- y (* constant x))) (,p . ,constant))))))))

(define (by-clairaut ode)
  (let ((relation (clairaut-relation (ode-residual ode) (ode-variable ode) (ode-function ode)
                                     (ode-derivative ode 1) (car (ode-constants ode)))))
    (and relation (relation->solutions relation ode))))

(define (clairaut-in across up ode)
  "The solutions, if they are straight lines in the coordinates across and up."
  (let* ((x (ode-variable ode))
         (y (ode-function ode))
         (intercept (fresh-variable 'b (ode-residual ode)))
         (line (- up (* (car (ode-constants ode)) across)))
         (along (numerator-of (replace (ode-residual ode) (ode-derivative ode 1)
                                       (- (/ (derivative line x) (derivative line y))))))
         (level (if (polynomial-in? along y)
                    (resultant along (numerator-of (- line intercept)) y)
                    1))
         (pieces (factors-holding level intercept)))
    (and (pair? pieces)
         (every (lambda (part) (and (free-of? part x) (free-of? part y))) pieces)
         (begin (note-step! "Clairaut's equation in " across " and " up)
                (relation->solutions (replace (product pieces) intercept line) ode)))))

(define (factors-holding e z)
  "The irreducible factors of the numerator of e that depend on z."
  (filter-map (lambda (part)
                (and (depends-on? (base-of part) z) (not (looks-negative? (exponent-of part)))
                     (base-of part)))
              (factors-of (factor e))))

(define (by-curved-clairaut ode)
  "Clairaut's equation in low powers of x and y, or in their simplest combinations."
  (let ((x (ode-variable ode)) (y (ode-function ode)))
    (any (lambda (pair) (attempt (lambda () (clairaut-in (first pair) (second pair) ode))))
         (append (map (lambda (exponents) (map power (list x y) exponents))
                      '((1 2) (2 2) (2 1) (-1 1) (1 -1) (-1 -1) (-1 2) (3 3) (2 3) (3 2) (1 3) (3 1)
                        (-2 -2)))
                 (append-map (lambda (up) (list (list x up) (list y up) (list (+ x y) up)))
                             (list (* x y) (formula "x^2 + y^2")))))))

(define (curve ode across up)
  (build 'list (list (equation (ode-variable ode) across) (equation (ode-function ode) up))))

(define (differentiated-solutions ode solved other g t effort)
  "The solutions of solved = g(other, t), where t is p and the other two are x and y. Its derivative
is an equation of first degree for the other as a function of t."
  (let* ((for-y? (eq? solved (ode-function ode)))
         (slope (tidy (/ (derivative g t) (tidy (- (if for-y? t (/ t)) (derivative g other))))))
         (integral (first-integral slope t other effort))
         (slopes (and integral
                      (branches (- (plain-integral integral other t) (car (ode-constants ode)))
                                t))))
    (define (eliminated values)
      (all-of (lambda (value) (relation->solutions (- solved (tidy (replace g t value))) ode))
              values))
    (define (curve-for solution)
      (and (eq? (left-side solution) other)
           (let* ((value (right-side solution)) (mate (tidy (replace g other value))))
             (if for-y? (curve ode value mate) (curve ode mate value)))))
    (note-step! "by differentiating " (equation solved g))
    (and integral
         (or (eliminated (filter (lambda (value) (rational-in? value other)) slopes))
             (valid (filter-map curve-for
                                (integral->solutions integral
                                                     (make-ode (- (primed other 1) slope) other t)))
                    ode)
             (eliminated slopes)))))

(define (new-parameter ode)
  (fresh-variable 't (ode-residual ode) (ode-function ode) (ode-variable ode)))

(define (by-differentiation ode solved other effort)
  "Solve for one of x and y, and differentiate. This covers d'Alembert's equation."
  (let* ((t (new-parameter ode))
         (f (replace (ode-residual ode) (ode-derivative ode 1) t)))
    (and (depends-on? f solved)
         (all-of (lambda (g)
                   (attempt (lambda () (differentiated-solutions ode solved other g t effort))))
                 (branches f solved)))))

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

(define (singular-solutions ode)
  "Those among the real curves where two values of p meet that are solutions."
  (let* ((f (ode-residual ode)) (y (ode-function ode)) (p (ode-derivative ode 1))
         (loci (if (polynomial-in? f p)
                   (list (resultant f (derivative f p) p))
                   (map (lambda (value) (replace f p value)) (branches (derivative f p) p)))))
    (define (proper? value)
      (and (or (free-of? value 'i) (depends-on? f 'i))
           (not (find-part (lambda (e) (and (power? e) (eq? (base-of e) 0))) value))))
    (filter (lambda (solution) (solves-widely? solution ode))
            (map (lambda (value) (equation y value))
                 (filter proper?
                         (append-map (lambda (part) (branches part y))
                                     (append-map (lambda (locus) (factors-holding locus y))
                                                 loci)))))))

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
                            (first-success easy-ways (make-ode new u x)))))
        (and families
             (begin (note-step! "with " u " = " value)
                    (all-of (lambda (solution) (restored solution value)) families)))))
    (any try
         (list (* y y) (* x y) (/ y x))
         (list (square-root u) (/ u x) (* u x)))))

(define (slopes-at effort) (lambda (ode) (by-slopes ode effort)))

(define (differentiating solved other effort)
  "The way for two accessors of the symbols x and y. At effort 1 the equation must be linear in the
one solved for."
  (lambda (ode)
    (and (or (> effort 1) (linear-coefficients (ode-residual ode) (solved ode)))
         (by-differentiation ode (solved ode) (other ode) (max effort 2)))))

(define (by-quadrature ode)
  "The slopes may be separable. The formulas for cubics and quartics are not worth trying."
  (match (polynomial-coefficients (ode-residual ode) (ode-derivative ode 1))
    ((or #f (_ _ _) (_ 0 ... _)) (by-slopes ode 0))
    (_ #f)))

(define easy-ways
  (list by-clairaut by-curved-clairaut by-quadrature
        (differentiating ode-function ode-variable 1) (differentiating ode-variable ode-function 1)
        by-rotation (slopes-at 1)))

(define hard-ways
  (list by-new-unknown (slopes-at 2) by-parametrization
        (differentiating ode-function ode-variable 2) (differentiating ode-variable ode-function 2)
        (slopes-at 3)
        (differentiating ode-function ode-variable 3)
        (differentiating ode-variable ode-function 3)))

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
                                 (first-success (append easy-ways hard-ways) piece)))
                           pieces)))
    (and families
         (append families
                 (or (with-budget 100000 (lambda () (attempt (lambda () (singular-solutions ode)))))
                     '())))))
