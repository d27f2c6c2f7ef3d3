;;; Sums of logarithms over the roots of a polynomial, in real form.

(define (logarithm-of ring p v)
  "The logarithm of a polynomial in v, up to a constant."
  (let ((argument (if (involves? p v) (from-ring-compact ring (primitive-in p v)) 1)))
    (call 'log (if (looks-negative? argument) (- argument) argument))))

(define (scaled-quotient ring p q root)
  "The expression p/(q*root)."
  (tidy (/ (from-ring-compact ring (ring-normalize ring (/ p q))) root)))

(define (continuous-arctangents ring a b square root v)
  "Arctangents of polynomials whose sum has the derivative of i*log((a + i*k*b)/(a - i*k*b))/2.
The expression root is k, and square is k^2 in the ring. This is Rioboo's algorithm."
  (define (arctangent p q) (call 'atan (scaled-quotient ring p q root)))
  (cond ((eq? (field-remainder ring a b v) 0) (arctangent (field-quotient ring a b v) 1))
        ((< (poly-degree a v) (poly-degree b v))
         (continuous-arctangents ring (ring-reduce ring (- (* square b))) a square root v))
        (else (let-values (((g d c) (field-extended-gcd ring b (- a) v)))
                (+ (arctangent (field-quotient ring (+ (* a d) (* square b c)) g v) 1)
                   (continuous-arctangents ring d c square root v))))))

(define (conjugate-logarithms ring m z s v)
  "The sum for a monic quadratic m, whose roots are u + w and u - w, where s is a + w*b."
  (let* ((u (/ (poly-coefficient m z 1) -2))
         (w-squared (ring-reduce ring (- (* u u) (poly-coefficient m z 0))))
         (b (poly-coefficient s z 1))
         (a (ring-reduce ring (+ (poly-coefficient s z 0) (* u b))))
         (imaginary? (presumed-negative? (from-ring ring w-squared)))
         (root (formal-root (from-ring ring (if imaginary? (- w-squared) w-squared)) 2)))
    (+ (* (from-ring-compact ring u)
          (logarithm-of ring (ring-reduce ring (- (* a a) (* w-squared b b))) v))
       (* 2 root
          (cond ((eq? b 0) 0)
                (imaginary? (continuous-arctangents ring a b (- w-squared) root v))
                ((> (poly-degree a v) (poly-degree b v))
                 (call 'atanh (scaled-quotient ring a b root)))
                (else (call 'atanh (scaled-quotient ring (* w-squared b) a root))))))))

(define (sum-over-roots ring p z summand)
  "rootsum of the polynomial p in the variable z. (summand root) is the term for a symbol root."
  (let* ((root (kernel-at ring (fresh-index ring)))
         (polynomial (collect-in ring (primitive-in p z) z (lambda (c) (from-ring-compact ring c))))
         (term (summand root))
         (t (fresh-variable 't polynomial term)))
    (call 'rootsum (replace polynomial (kernel-at ring z) t) t (replace term root t))))

(define (logarithms-over-roots ring m z s v)
  "An expression with the derivative of the sum of z*log(s) over the roots z of m. Here m is
irreducible in the variable z, and s is a polynomial in z and v."
  (let* ((m (monic ring m z))
         (s (field-remainder ring s m z)))
    (case (poly-degree m z)
      ((1) (* (from-ring-compact ring (- (poly-coefficient m z 0))) (logarithm-of ring s v)))
      ((2) (conjugate-logarithms ring m z s v))
      (else (sum-over-roots ring m z
                            (lambda (t)
                              (* t (replace (call 'log (from-ring ring (ratfun-numerator s)))
                                            (kernel-at ring z) t))))))))
