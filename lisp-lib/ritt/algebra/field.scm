;;; Arithmetic modulo the relations of a ring, and polynomials in one variable over it.
;;;
;;; A polynomial in v is a rational function whose denominator is free of v. The relations must be
;;; free of v too. Where no algebraic kernel occurs, these are the native operations.

(define (involves? f v)
  "Whether the variable of this index occurs in the rational function."
  (and (memv v (poly-variables f)) #t))

(define (fraction-degree f v)
  "The degree in v of a nonzero rational function: its numerator's less its denominator's."
  (- (poly-degree (ratfun-numerator f) v) (poly-degree (ratfun-denominator f) v)))

(define (algebraic? ring . elements)
  "Whether an algebraic kernel occurs in one of the rational functions."
  (and (pair? (ring-relations ring))
       (any (lambda (f) (any (lambda (v) (assv v (ring-relations ring))) (poly-variables f)))
            elements)
       #t))

(define (native-remainder p q v)
  (if (< (poly-degree p v) (poly-degree q v))
      p
      (let-values (((_quotient remainder) (poly-divide p q v))) remainder)))

(define (reduce-by f v relation)
  (if (involves? (ratfun-denominator f) v)
      (/ (native-remainder (ratfun-numerator f) relation v)
         (native-remainder (ratfun-denominator f) relation v))
      (native-remainder f relation v)))

(define (ring-reduce ring f)
  "f with each algebraic kernel below the degree of its relation, in numerator and denominator."
  (fold (lambda (entry f) (reduce-by f (car entry) (cdr entry))) f (ring-relations ring)))

(define (to-ring-reduced ring e)
  "The native rational function for an expression, reduced by the relations."
  (ring-reduce ring (to-ring ring e)))

(define (ring-normalize ring f)
  "f reduced, and with no algebraic kernel in its denominator: in a field, a canonical form. It
gives up on a divisor of zero, which a reducible relation such as that of sqrt(x^2) makes possible."
  (define (rationalize-by entry f)
    (match-let (((v . relation) entry))
      (if (involves? (ratfun-denominator f) v)
          (let-values (((divisor inverse _) (poly-extended-gcd (ratfun-denominator f) relation v)))
            (unless (eq? divisor 1)
              (give-up "this may be zero on some branch" (from-ring ring (ratfun-denominator f))))
            (ring-reduce ring (* (ratfun-numerator f) inverse)))
          f)))
  (fold rationalize-by (ring-reduce ring f) (ring-relations ring)))

(define (ring-inverse ring f)
  "The normal form of 1/f."
  (ring-normalize ring (/ f)))

(define (monic ring p v)
  "The polynomial in v divided by its leading coefficient; 0 for 0."
  (let ((p (ring-normalize ring p)))
    (if (eq? p 0) 0 (ring-reduce ring (* p (ring-inverse ring (poly-leading-coefficient p v)))))))

(define (field-divide ring p q v)
  "Two values: the quotient and the remainder of polynomials in v."
  (if (algebraic? ring p q)
      (let*-values (((q) (ring-normalize ring q))
                    ((inverse) (ring-inverse ring (poly-leading-coefficient q v)))
                    ((quotient remainder) (poly-divide p (ring-reduce ring (* q inverse)) v)))
        (values (ring-normalize ring (* quotient inverse)) (ring-normalize ring remainder)))
      (poly-divide p q v)))

(define (field-quotient ring p q v)
  "The quotient of polynomials in v."
  (let-values (((quotient _remainder) (field-divide ring p q v))) quotient))

(define (field-remainder ring p q v)
  "The remainder of polynomials in v."
  (let-values (((_quotient remainder) (field-divide ring p q v))) remainder))

(define (field-gcd ring p q v)
  "The monic greatest common divisor of polynomials in v."
  (if (algebraic? ring p q)
      (let euclid ((p (monic ring p v)) (q (monic ring q v)))
        (if (eq? q 0) p (euclid q (monic ring (native-remainder p q v) v))))
      (monic ring (poly-gcd (ratfun-numerator p) (ratfun-numerator q)) v)))

(define (field-extended-gcd ring p q v)
  "Three values d, s and t, with s*p + t*q = d the monic gcd of nonzero polynomials in v."
  (if (algebraic? ring p q)
      (let euclid ((a (ring-normalize ring p)) (s 1) (b (ring-normalize ring q)) (next-s 0))
        (if (eq? b 0)
            (let* ((inverse (ring-inverse ring (poly-leading-coefficient a v)))
                   (d (ring-reduce ring (* a inverse)))
                   (s (ring-reduce ring (* s inverse))))
              (values d s (field-quotient ring (- d (* s p)) q v)))
            (let-values (((quotient remainder) (field-divide ring a b v)))
              (euclid b next-s remainder (ring-reduce ring (- s (* quotient next-s)))))))
      (poly-extended-gcd p q v)))

(define (inverse-modulo ring p modulus v)
  "The polynomial s of least degree with s*p = 1 modulo a polynomial in v that is prime to p."
  (let-values (((d s _t) (field-extended-gcd ring (field-remainder ring p modulus v) modulus v)))
    (unless (eq? d 1) (give-up "a polynomial has no inverse modulo" (from-ring ring modulus)))
    s))

(define (rational-modulo r prime)
  "The residue of the rational r. It gives up if the prime divides the denominator."
  (modulo (* (numerator r)
             (or (modular-inverse (denominator r) prime)
                 (give-up "the prime divides the denominator of" r)))
          prime))

(define (solve-bezout ring a b c v)
  "Two values s and t with s*a + t*b = c, for coprime a and b, where s is of lower degree than b."
  (let ((s (if (< (poly-degree b v) 1)
               0
               (field-remainder ring (* (inverse-modulo ring a b v) (field-remainder ring c b v))
                                b v))))
    (values s (field-quotient ring (- c (* s a)) b v))))

(define (lowest-terms ring f v)
  "Two values: polynomials in v, coprime over the field, whose quotient is f."
  (let* ((f (ring-reduce ring f))
         (p (ratfun-numerator f))
         (q (ratfun-denominator f))
         (common (if (and (algebraic? ring f) (involves? q v)) (field-gcd ring p q v) 1)))
    (if (eq? common 1)
        (values p q)
        (values (field-quotient ring p common v) (field-quotient ring q common v)))))

(define (factors-involving factorize p v)
  (let-values (((_unit factors) (factorize (ratfun-numerator p))))
    (filter (lambda (entry) (involves? (car entry) v)) factors)))

(define (field-squarefree ring p v)
  "A list of (factor . multiplicity), squarefree and coprime, whose product is the nonzero
polynomial in v up to a factor free of v. Over algebraic kernels this is Yun's algorithm."
  (if (algebraic? ring p)
      (let* ((slope (poly-derivative p v))
             (common (field-gcd ring p slope v)))
        (let next ((c (field-quotient ring p common v))
                   (d (field-quotient ring slope common v))
                   (multiplicity 1))
          (if (involves? c v)
              (let* ((d (- d (poly-derivative c v)))
                     (factor (field-gcd ring c d v))
                     (rest (next (field-quotient ring c factor v) (field-quotient ring d factor v)
                                 (+ multiplicity 1))))
                (if (eq? factor 1) rest (alist-cons (primitive-in factor v) multiplicity rest)))
              '())))
      (map (lambda (entry) (cons (primitive-in (car entry) v) (cdr entry)))
           (factors-involving poly-squarefree p v))))

(define (primitive-in p v)
  "The numerator of a nonzero polynomial in v, without its content."
  (let ((p (ratfun-numerator p)))
    (/ p (poly-content p v))))

(define (field-resultant ring p q v)
  "The resultant of reduced polynomials in v."
  (if (or (eq? p 0) (eq? q 0))
      0
      (ring-reduce ring (/ (poly-resultant (ratfun-numerator p) (ratfun-numerator q) v)
                           (expt (ratfun-denominator p) (poly-degree q v))
                           (expt (ratfun-denominator q) (poly-degree p v))))))
