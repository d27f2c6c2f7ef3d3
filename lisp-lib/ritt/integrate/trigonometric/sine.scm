;;; Roots of functions of one sine or one cosine, through u = sin(phi) and dphi = du/sqrt(1 - u^2).
;;; This leads to elliptic integrals of the amplitude phi, and to hypergeometric functions.

(define (in-amplitude result u phi)
  "The result with cos(phi) for sqrt(1 - u^2), and phi for asin(u). It still holds u."
  (let ((square (- 1 (* (angle-unit phi) u u))))
    (rewrite (lambda (part)
               (cond ((and (power? part) (not (exact-integer? (exponent-of part)))
                           (eq? (tidy (- (base-of part) square)) 0))
                      (power (of-angle 'cos phi) (distribute 2 (exponent-of part))))
                     (else (and (equal? part (call (if (circular-angle? phi) 'asin 'asinh) u))
                                (angle-value phi)))))
             result)))

(define (by-sine f x g u phi u-squared)
  "The integral of f, which is g at u = sin(phi). Under roots, u^2 becomes u-squared."
  (let* ((root (square-root (- 1 (* (angle-unit phi) u u))))
         (result (antiderivative-in (/ g root (derivative (angle-value phi) x))
                                    u (of-angle 'sin phi) '(-1 0 1))))
    (define (even-radical part)
      (let ((base (and (radical? part) (without-root (base-of part) u u-squared))))
        (and base (power base (exponent-of part)))))
    (define (restored e) (replace (rewrite even-radical e) u (of-angle 'sin phi)))
    (and result
         (find (lambda (candidate) (antiderivative? candidate f x))
               (list (restored (in-amplitude result u phi))
                     (restored (* result (/ root (of-angle 'cos phi)))))))))

(define (without-other g other square)
  "Like without-root, but a power of the other function may be a factor of g, with any exponent."
  (let-values (((powers rest) (partition (lambda (e) (eq? (base-of e) other)) (factors-of g))))
    (let ((even (without-root (product rest) other square)))
      (and even (* even (power square (distribute 1/2 (sum (map exponent-of powers)))))))))

(define (by-whole-or-half f x g u value phi half)
  "The integral of f, which is g at u = value. The value is sin(phi), and also the cosine of twice
the angle half; either angle may be #f. The second is tried unless the first gives an elementary
answer."
  (define (by-half)
    (let ((unit (angle-unit half)))
      (by-sine f x (replace g u (- 1 (* 2 unit u u))) u half (/ (- 1 value) 2 unit))))
  (let ((whole (and phi (by-sine f x g u phi (square value)))))
    (if (and whole (elementary? whole x)) whole (smallest (list whole (and half (by-half)))))))

(define (by-sine-or-cosine f x angle)
  (let* ((u (new-variable f x))
         (other (new-variable f x u))
         (theta (angle-value angle))
         (in-sine (in-sine-and-cosine f x angle u other))
         (cosine-squared (- 1 (* (angle-unit angle) u u)))
         (sine-squared (* (angle-unit angle) (- 1 (* u u)))))
    (define (if-circular value) (and (circular-angle? angle) (make-angle value 1)))
    (define (of-sine g)
      (by-whole-or-half f x g u (of-angle 'sin angle)
                        angle (if-circular (- (distribute 1/2 theta) (/ 'pi 4)))))
    (define (of-cosine g)
      (by-whole-or-half f x g u (of-angle 'cos angle)
                        (if-circular (- (/ 'pi 2) theta)) (half-of angle)))
    (cond ((without-root in-sine other cosine-squared) => of-sine)
          ((without-root (in-sine-and-cosine f x angle other u) other sine-squared) => of-cosine)
          ((without-other in-sine other cosine-squared) => of-sine)
          (else #f))))

(define (sine-substitution-method f x)
  "A function of the sine alone, or of the cosine alone, of one angle."
  (let ((angle (common-angle f x)))
    (and angle (by-sine-or-cosine f x angle))))
