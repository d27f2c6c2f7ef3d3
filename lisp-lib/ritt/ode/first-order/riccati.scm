;;; The equations of Riccati, Chini and Abel.

(define (riccati-integral f x y)
  "y' = f0 + f1*y + f2*y^2. With y = -u'/(f2*u) it is linear and of second order in u."
  (match (polynomial-coefficients f y)
    ((f0 f1 f2)
     (match (guess-riccati-solution f0 f1 f2 x)
       (#f (riccati-by-linear-equation f0 f1 f2 x y))
       (known (note-step! "the particular solution " known)
              (if (and (depends-on? known 'i) (free-of? f 'i))
                  (riccati-by-conjugates known f2 x y)
                  (linear-equation-integral (tidy (formula "-f1 - 2*f2*known")) (- f2) x
                                            (/ (- y known)))))))
    (_ #f)))

(define (riccati-by-conjugates known f2 x y)
  "With the solutions a + i*b and a - i*b, t = (y - a)/b satisfies t' = f2*b*(1 + t^2)."
  (let* ((a (tidy (/ (+ known (replace known 'i (- 'i))) 2)))
         (b (tidy (/ (- known a) 'i))))
    (- (call 'atan (tidy (formula "(y - a)/b"))) (quadrature (tidy (* f2 b)) x))))

(define (riccati-by-linear-equation f0 f1 f2 x y)
  "The quotient of f2*y*u + u' for two solutions u of the linear equation; or #f."
  (define (defect u) (without-contiguous (+ (* f2 u y) (derivative u x))))
  (define (compact-defect u)
    "The elementary factor of u stays outside."
    (let* ((outside (product (remove (lambda (part) (find-part classical? part)) (factors-of u))))
           (rate (tidy (/ (derivative outside x) outside)))
           (inside (/ u outside)))
      (smallest (list (* outside (tidy (+ (* rate inside) (defect inside))))
                      (defect u)
                      (factor (defect u))))))
  (let ((basis (solution-basis (list (* f0 f2) (- (+ f1 (/ (derivative f2 x) f2))) 1) x)))
    (and basis (apply / (map compact-defect basis)))))

(define (chini-form f x y)
  "The list (n a b c z): with z equal to y plus a function of x, z' = a*z^n + b*z + c. Or #f."
  (match (polynomial-coefficients f y)
    ((and (_ _ _ _) cubic)
     (match-let (((a b c shift) (reduced-cubic cubic x))) (list 3 a b c (+ y shift))))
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

(define (abel-integral f x y)
  "Abel's equation, if it is equivalent to one of the known integrable classes."
  (abel-class-integral f x y
                       (lambda (f x y)
                         (or (linear-integral f x y) (riccati-integral f x y)
                             (chini-integral f x y)))))
