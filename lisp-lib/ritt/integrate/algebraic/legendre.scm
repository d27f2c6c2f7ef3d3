;;; Legendre's curve. With z = sin(phi)^2 and Z = 1/sqrt(z*(1 - z)*(1 - m*z)), dphi/sqrt(1 - m*z) is
;;; Z*dz/2. There a rational function reduces to multiples of 1, 1 - m*z and 1/(1 - n*z), which give
;;; the elliptic integrals of the three kinds (DLMF 19.2). z is the native variable 0.

;; The weight and the integrand are native. The integral, an expression, is that of the integrand
;; over sqrt(1 - m*z) with respect to phi.
(define-record-type legendre-term
  (make-legendre-term weight integrand integral)
  legendre-term?
  (weight term-weight)
  (integrand term-integrand)
  (integral term-integral))

(define (reduce-on-legendre-curve ring r m)
  "Three values: the curve, and native g and h with r*Z = (g*Z)' + h*Z and h reduced."
  (let*-values (((z) (variable))
                ((name) (kernel-at ring 0))
                ((curve s)
                 (native-on-curve ring name name r 1
                                  (map (lambda (q) (cons q -1/2)) (list z (- 1 z) (- 1 (* m z))))))
                ((g h) (reduce-on-curve curve s)))
    (values curve g h)))

(define (pole-places ring q)
  "The roots of an irreducible polynomial, real or not. It gives up beyond the second degree."
  (let ((q (monic ring q 0)))
    (case (degree-of q)
      ((1) (list (- (poly-coefficient q 0 0))))
      ((2) (let* ((middle (/ (poly-coefficient q 0 1) -2))
                  (square (ring-reduce ring (- (* middle middle) (poly-coefficient q 0 0))))
                  (width (to-ring ring (formal-root (from-ring ring square) 2))))
             (list (+ middle width) (- middle width))))
      (else (give-up "the characteristics are roots of" (from-ring ring q))))))

(define (legendre-terms curve h m phi)
  "The terms whose weighted integrands add up to the reduced h."
  (let* ((ring (curve-ring curve))
         (z (variable))
         (line (field-quotient ring (ratfun-numerator h) (ratfun-denominator h) 0))
         (slope (/ (poly-coefficient line 0 1) m))
         (parameter (constant-expression curve m)))
    (define (third-kind pole)
      (map (lambda (place)
             (let ((n (ring-inverse ring place)))
               (make-legendre-term (* -1 n (poly-substitute (cdr pole) 0 place)) (/ (- 1 (* n z)))
                                   (call 'ellipticpi (constant-expression curve n) phi parameter))))
           (pole-places ring (car pole))))
    (cons* (make-legendre-term (+ (poly-coefficient line 0 0) slope) 1
                               (call 'ellipticf phi parameter))
           (make-legendre-term (- slope) (- 1 (* m z)) (call 'elliptice phi parameter))
           (append-map third-kind (simple-poles ring h)))))

(define (terms->expression curve terms)
  (sum (map (lambda (term) (* (constant-expression curve (term-weight term)) (term-integral term)))
            terms)))

(define (legendre-reduce r z m phi)
  "For an expression r that is rational in the symbol z = sin(phi)^2, and m neither 0 nor 1: a pair
(g . e), such that the integral of r/sqrt(1 - m*z) in phi is g*sin(phi)*cos(phi)/sqrt(1 - m*z) + e,
where g is rational in z and e is a sum of elliptic integrals. #f if they add up to logarithms."
  (let*-values (((ring) (make-field (list z) (list r m)))
                ((m) (ring-normalize ring (to-ring ring m)))
                ((curve g h) (reduce-on-legendre-curve ring (to-ring-reduced ring r) m)))
    (and (not (and (involves? (ratfun-denominator h) 0)
                   (attempt-within 100000 (lambda () (logarithmic-part curve h)))))
         (cons (from-ring-compact ring (ring-reduce ring (/ g 2 (variable) (- 1 (variable)))))
               (terms->expression curve (legendre-terms curve h m phi))))))
