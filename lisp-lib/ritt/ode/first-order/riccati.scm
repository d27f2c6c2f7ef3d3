;;; The equations of Riccati and Chini.

(define (riccati-integral f x y)
  "y' = f0 + f1*y + f2*y^2. With y = -u'/(f2*u) it is linear and of second order in u."
  (match (polynomial-coefficients f y)
    ((f0 f1 f2)
     (match (guess-riccati-solution f0 f1 f2 x)
       (#f (riccati-by-linear-equation f0 f1 f2 x y))
       (known (note-step! "the particular solution " known)
              (linear-equation-integral (tidy (formula "-f1 - 2*f2*known")) (- f2) x
                                        (/ (- y known))))))
    (_ #f)))

(define (riccati-by-linear-equation f0 f1 f2 x y)
  (define (defect u)
    (let ((e (without-contiguous (+ (* f2 u y) (derivative u x)))))
      (smallest (list e (factor e)))))
  (let ((basis (solution-basis (list (* f0 f2) (- (+ f1 (/ (derivative f2 x) f2))) 1) x)))
    (and basis (apply / (map defect basis)))))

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
