;;; The equations of Riccati, Chini and Abel.

(define (particular-riccati-solution f0 f1 f2 x y)
  "A solution at which the right side vanishes, or one term of f0 balances another of the equation;
or #f."
  (define (solution? value)
    (vanishes-everywhere? (- (derivative value x) (formula "f0 + f1*value + f2*value^2"))))
  (define (balances term)
    (let ((root (formal-root (tidy (formula "-term/f2")) 2)))
      (cons* root (- root) (if (eq? f1 0) '() (list (tidy (formula "-term/f1")))))))
  (find solution?
        (append (or (with-budget 20000 (lambda () (isolate (formula "f0 + f1*y + f2*y^2") y))) '())
                (append-map balances (lset-adjoin equal? (terms-of (multiply-out f0)) f0)))))

(define (riccati-integral f x y)
  "y' = f0 + f1*y + f2*y^2. With y = -u'/(f2*u) it is linear and of second order in u."
  (match (polynomial-coefficients f y)
    ((f0 f1 f2)
     (match (attempt (lambda () (particular-riccati-solution f0 f1 f2 x y)))
       (#f (riccati-by-linear-equation f0 f1 f2 x y))
       (known (note-step! "the particular solution " known)
              (linear-equation-integral (tidy (formula "-f1 - 2*f2*known")) (- f2) x
                                        (/ (- y known))))))
    (_ #f)))

(define (riccati-by-linear-equation f0 f1 f2 x y)
  (let ((basis (solution-basis (list (* f0 f2) (- (+ f1 (/ (derivative f2 x) f2))) 1) x)))
    (and basis (apply / (map (lambda (u) (+ (* f2 u y) (derivative u x))) basis)))))

(define (chini-form f x y)
  "The list (n a b c z): with z equal to y plus a function of x, z' = a*z^n + b*z + c. Or #f."
  (match (or (polynomial-coefficients f y) (power-terms f y))
    ((f0 f1 f2 f3)
     (and (not (pair? f0))
          (let ((shift (tidy (formula "f2/(3*f3)"))))
            (list 3 f3 (tidy (formula "f1 - f2*shift"))
                  (tidy (+ (formula "f0 - f1*shift + 2*f3*shift^3") (derivative shift x)))
                  (+ y shift)))))
    (_ (let* ((terms (or (power-terms f y) '()))
              (part (lambda (n) (match (assv n terms) (#f 0) ((_ . c) c)))))
         (match (remove (lambda (term) (memv (car term) '(0 1))) terms)
           (((n . a)) (and (free-of? n x) (list n a (part 1) (part 0) y)))
           (_ #f))))))

(define (chini-integral f x y)
  "z' = a*z^n + b*z + c, which Abel's equation of the first kind becomes. With z = k*u and
k^n = c/a, it is u' = c/k*(u^n + j*u + 1), and separable if the invariant j is constant."
  (match (chini-form f x y)
    (#f #f)
    ((n a b c z)
     (if (known-zero? c)
         (linear-equation-integral (tidy (* (- 1 n) b)) (* (- 1 n) a) x (power z (- 1 n)))
         (let* ((ratio (tidy (/ c a)))
                (k (product (map (lambda (piece)
                                   (power (base-of piece) (tidy (/ (exponent-of piece) n))))
                                 (filter (lambda (piece) (depends-on? piece x))
                                         (taken-apart ratio)))))
                (pace (tidy (/ c k)))
                (leading (function-of (/ (* a (power k (- n 1))) pace) x))
                (j (function-of (/ (- b (/ (derivative k x) k)) pace) x))
                (u (fresh-variable 'u f x y)))
           (and leading j
                (- (replace (quadrature (/ (formula "leading*u^n + j*u + 1")) u) u (/ z k))
                   (quadrature pace x))))))))

(define (second-kind-form f x y)
  "The list (w g0 g1 g2), where w is a Moebius function of y with w*w' = g0 + g1*w + g2*w^2; or #f."
  (define (in-terms-of w y-in-w)
    (let ((t (fresh-variable 't f x y)))
      (match (polynomial-coefficients
              (replace (* w (+ (derivative w x) (* f (derivative w y)))) y (y-in-w t))
              t)
        ((and (_ _ . (or () (_))) coefficients) (cons w (take (append coefficients '(0)) 3)))
        (_ #f))))
  (let-values (((top bottom) (fraction-parts f)))
    (define (roots p)
      (filter-map (lambda (part)
                    (match (linear-coefficients (base-of part) y)
                      ((b a) (tidy (/ (- b) a)))
                      (#f #f)))
                  (factors-of (factor p))))
    (and (rational-in? f y)
         (match (roots bottom)
           (() (any (lambda (root) (in-terms-of (/ (- y root)) (lambda (t) (+ (/ t) root))))
                    (roots top)))
           ((pole) (in-terms-of (- y pole) (lambda (t) (+ t pole))))
           (_ #f)))))

(define (abel-integral f x y)
  "Abel's equation of the second kind, or of the first with a known solution. Once it is
v*v' = h0 + h1*v, the variable t = v - integral(h1) gives dx/dt = (t + integral(h1))/h0, which is
often of a lower class in x or in that integral."
  (match (second-kind-form f x y)
    (#f #f)
    ((w g0 g1 g2)
     (let* ((scale (exponential-of (- (quadrature g2 x)) x))
            (h0 (tidy (* g0 scale scale)))
            (h1 (tidy (* g1 scale)))
            (area (quadrature h1 x))
            (t (fresh-variable 't f x y))
            (v (* w scale)))
       (define (from slope value)
         (let ((integral (nested-integral (tidy slope) t x)))
           (and integral (replace integral t value))))
       (and (not (has-function? area x '(integral)))
            (or (from (formula "(t + area)/h0") (- v area))
                (let ((integral (first-integral (formula "-h0*t^3 - h1*t^2") x t 2)))
                  (and integral (replace integral t (/ v))))))))))

(define (nested-integral f x y)
  "A first integral by the classes below full effort, before or after a substitution."
  (or (first-integral f x y 2) (substitution-integral f x y)))
