;;; Factors and greatest common divisors over algebraic extensions, after Trager, Algebraic
;;; factoring and rational function integration (1976), and the partial fractions that they give.

(define (norm-over ring p generators)
  "The product of the conjugates of a polynomial over the generators, a list of falling indices
that is closed under generators-under, up to a factor from the relations' denominators."
  (fold (lambda (v p)
          (ratfun-numerator
           (ring-reduce ring (poly-resultant (ratfun-numerator (relation-of ring v)) p v))))
        (ratfun-numerator p)
        generators))

(define (squarefree-in? p v)
  (and (not (eq? p 0)) (not (involves? (poly-gcd p (poly-derivative p v)) v))))

(define (trager-split ring p v generators)
  "The irreducible factors of a squarefree polynomial. After a shift that makes its norm
squarefree, they are its gcds with the factors of that norm."
  (let try ((step (if (algebraic? ring p) 0 1)))
    (when (> step 24) (give-up "no primitive element was found for" (from-ring ring p)))
    (let* ((shift (poly-sum (map (lambda (g k) (* (expt step k) (poly-variable g)))
                                 generators
                                 (iota (length generators) 1))))
           (moved (lambda (p by) (ring-reduce ring (poly-substitute p v (+ (poly-variable v) by)))))
           (shifted (moved p (- shift)))
           (norm (norm-over ring shifted generators)))
      (if (squarefree-in? norm v)
          (let split ((rest shifted)
                      (pieces (sort (map car (factors-involving poly-factor norm v))
                                    (lambda (a b) (< (poly-degree a v) (poly-degree b v))))))
            (if (null? (cdr pieces))
                (list (primitive-in (monic ring (moved rest shift) v) v))
                (let ((factor (field-gcd ring (car pieces) rest v)))
                  (cons (primitive-in (moved factor shift) v)
                        (split (field-quotient ring rest factor v) (cdr pieces))))))
          (try (+ step 1))))))

(define (field-factors ring p v . elements)
  "A list of (factor . multiplicity): the irreducible factors of a nonzero polynomial in v, over
the field of the other kernels in it and in any further elements. They have no denominators."
  (let* ((p (ring-reduce ring p))
         (generators (apply generators-under ring p elements)))
    (define (split entry)
      (append-map (lambda (piece)
                    (map (lambda (factor) (cons factor (cdr entry)))
                         (if (= (poly-degree (car piece) v) 1)
                             (list (car piece))
                             (trager-split ring (car piece) v generators))))
                  (factors-involving poly-factor (car entry) v)))
    (if (null? generators)
        (factors-involving poly-factor p v)
        (append-map split (field-squarefree ring p v)))))

(define (content-over-field ring p variables)
  "The gcd of the coefficients in the first variable, as polynomials in the others."
  (fold (lambda (c content) (gcd-over-field ring content c (cdr variables)))
        0
        (poly-coefficients p (car variables))))

(define (primitive-over-field ring p variables)
  (let ((p (ratfun-numerator p)))
    (ratfun-numerator (ring-normalize ring (/ p (content-over-field ring p variables))))))

(define (gcd-over-field ring p q variables)
  "A gcd of polynomials in the list of variables, over the field of all other kernels."
  (cond ((eq? p 0) q)
        ((eq? q 0) p)
        ((null? variables) 1)
        (else (ring-reduce
               ring
               (* (primitive-over-field ring (field-gcd ring p q (car variables)) variables)
                  (gcd-over-field ring (content-over-field ring p variables)
                                  (content-over-field ring q variables) (cdr variables)))))))

(define (factors-over-field ring p variables elements)
  "Two values: a factor free of the list of variables, and a list of (factor . multiplicity) that
are irreducible polynomials in them over the other kernels of p and of the elements."
  (if (null? variables)
      (values p '())
      (let*-values (((factors)
                     (map (lambda (entry)
                            (cons (primitive-over-field ring (car entry) variables) (cdr entry)))
                          (apply field-factors ring p (car variables) elements)))
                    ((leading) (lambda (p) (poly-leading-coefficient p (car variables))))
                    ((content)
                     (fold (lambda (entry c)
                             (ring-normalize ring (/ c (expt (leading (car entry)) (cdr entry)))))
                           (leading p)
                           factors))
                    ((unit others) (factors-over-field ring content (cdr variables) elements)))
        (values unit (append factors others)))))

(define (partial-fractions ring f v)
  "Two values: the polynomial part in v of f, and a list of (factor numerator ...), one for each
irreducible factor of its denominator, with the numerators over factor, factor^2 and so on."
  (let*-values (((p q) (lowest-terms ring f v))
                ((polynomial rest) (field-divide ring p q v)))
    (define (expansion entry)
      (match-let (((factor . multiplicity) entry)
                  (cofactor (field-quotient ring q (expt factor multiplicity) v))
                  (inverse (inverse-modulo ring cofactor factor v)))
        (let peel ((rest (field-remainder ring rest (expt factor multiplicity) v))
                   (left multiplicity)
                   (numerators '()))
          (if (zero? left)
              (cons factor numerators)
              (let ((top (field-remainder ring (* inverse (field-remainder ring rest factor v))
                                          factor v)))
                (peel (field-quotient ring (- rest (* top cofactor)) factor v)
                      (- left 1)
                      (cons top numerators)))))))
    (values polynomial (map expansion (field-factors ring q v)))))
