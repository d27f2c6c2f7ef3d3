;;; Sums and multiples of angles, to products of sines and cosines and back.

;; The circular or the hyperbolic functions. In each family cosine^2 + sign*sine^2 = 1.
(define-record-type family
  (make-family sign sine cosine tangent cotangent secant cosecant)
  family?
  (sign family-sign)
  (sine family-sine)
  (cosine family-cosine)
  (tangent family-tangent)
  (cotangent family-cotangent)
  (secant family-secant)
  (cosecant family-cosecant))

(define circular (make-family 1 'sin 'cos 'tan 'cot 'sec 'csc))
(define hyperbolic (make-family -1 'sinh 'cosh 'tanh 'coth 'sech 'csch))

(define (family-of e)
  (case (head-of e)
    ((sin cos tan cot sec csc) circular)
    ((sinh cosh tanh coth sech csch) hyperbolic)
    (else #f)))

(define (circular? e) "Whether e applies sin, cos or a ratio of them." (eq? (family-of e) circular))
(define (hyperbolic? e) "Whether e applies sinh, cosh or a ratio." (eq? (family-of e) hyperbolic))
(define (trigonometric? e) "Whether e is circular or hyperbolic." (and (family-of e) #t))

(define (sine-of family angle) (call (family-sine family) angle))
(define (cosine-of family angle) (call (family-cosine family) angle))
(define (sine? e) (and (memq (head-of e) '(sin sinh)) #t))
(define (sine-or-cosine? e) (and (memq (head-of e) '(sin cos sinh cosh)) #t))

(define (to-sines-and-cosines e)
  "e with tan, cot, sec, csc and their h forms written as ratios."
  (rewrite (lambda (part)
             (and (family-of part) (not (sine-or-cosine? part)) (unfold-definition part)))
           e))

(define greatest-multiple 1000)

(define (multiple-angle family n angle)
  "The pair of the sine and the cosine of n*angle, for a natural n, by de Moivre's formula."
  (let ((sine (sine-of family angle)) (cosine (cosine-of family angle)))
    (let next ((k 0) (binomial 1) (odd '()) (even '()))
      (if (> k n)
          (cons (sum odd) (sum even))
          (let ((term (* binomial (expt (- (family-sign family)) (quotient k 2))
                         (power sine k) (power cosine (- n k))))
                (binomial (/ (* binomial (- n k)) (+ k 1))))
            (if (odd? k)
                (next (+ k 1) binomial (cons term odd) even)
                (next (+ k 1) binomial odd (cons term even))))))))

(define (angle-terms e) (flat-terms (multiply-out (argument-of e))))
(define (plain-angle? term) (member (symbolic-factors term) '(() (pi))))

(define (expand-angles e unit-of)
  "e in sines and cosines of single terms. (unit-of term) is a positive rational that divides the
coefficient of the term: the multiple that is kept."
  (define (of-term family term)
    (let ((n (if (plain-angle? term) 1 (/ (numeric-factor term) (unit-of term)))))
      (if (and (integer? n) (<= (abs n) greatest-multiple))
          (match-let (((sine . cosine) (multiple-angle family (abs n) (/ term n))))
            (cons (if (negative? n) (- sine) sine) cosine))
          (multiple-angle family 1 term))))
  (define (expansion part)
    (let ((family (family-of part)))
      (define (add term total)
        (match-let (((s1 . c1) (of-term family term)) ((s2 . c2) total))
          (cons (+ (* s1 c2) (* c1 s2)) (- (* c1 c2) (* (family-sign family) s1 s2)))))
      (multiply-out ((if (sine? part) car cdr) (fold add '(0 . 1) (angle-terms part))))))
  (rewrite (lambda (part) (and (sine-or-cosine? part) (expansion part))) (to-sines-and-cosines e)))

(define (trig-expand f)
  "The formula in sin and cos, or sinh and cosh, of angles that are no sums and no integer
multiples: 3*x/2 is three times x/2. Numbers, multiples of pi and multiples above 1000 stay whole."
  (on-scalars multiply-out
              (expand-angles (expr f) (lambda (term) (/ (denominator (numeric-factor term)))))))

(define (common-unit e)
  (let ((terms (append-map angle-terms (collect-parts family-of e))))
    (lambda (term)
      (fold (lambda (other unit)
              (if (equal? (symbolic-factors other) (symbolic-factors term))
                  (rational-gcd unit (numeric-factor other))
                  unit))
            (abs (numeric-factor term))
            terms))))

(define (to-common-angles e)
  "Like trig-expand, but to the greatest angles of which those in e are integer multiples: sin(4*x)
beside tan(6*x) is written in 2*x, and sin(x) beside cos(x/2) in x/2. It is not multiplied out."
  (expand-angles e (common-unit e)))

(define (reduce-product family factors)
  "The sum for a product of natural powers of sines and cosines of a family. Each is (z - 1/z)/2 or
(z + 1/z)/2, and the product is even or odd under the inversion of all z."
  (let* ((bases (map base-of factors))
         (angles (delete-duplicates (map argument-of bases)))
         (indices (map (lambda (base)
                         (list-index (lambda (u) (equal? u (argument-of base))) angles))
                       bases))
         (sines (apply + (map exponent-of (filter (lambda (f) (sine? (base-of f))) factors))))
         (offset (sum (map (lambda (f) (* (exponent-of f) (argument-of (base-of f)))) factors)))
         (p (fold (lambda (f v p)
                    (* p (expt (/ (+ (poly-variable v) (if (sine? (base-of f)) -1 1)) 2)
                               (exponent-of f))))
                  (expt (- (family-sign family)) (quotient sines 2))
                  factors indices)))
    (define (angle powers)
      (- (sum (map (lambda (entry) (* 2 (cdr entry) (list-ref angles (car entry)))) powers))
         offset))
    (sum (map (lambda (term)
                (* (car term) ((if (odd? sines) sine-of cosine-of) family (angle (cdr term)))))
              (poly-terms p)))))

(define (reduce-term term)
  (define (reducible? family)
    (lambda (f)
      (and (sine-or-cosine? (base-of f)) (eq? (family-of (base-of f)) family)
           (exact-integer? (exponent-of f)) (positive? (exponent-of f)))))
  (let*-values (((circulars rest) (partition (reducible? circular) (factors-of term)))
                ((hyperbolics rest) (partition (reducible? hyperbolic) rest)))
    (define (reduced family factors) (if (null? factors) 1 (reduce-product family factors)))
    (multiply-out (product (cons* (reduced circular circulars) (reduced hyperbolic hyperbolics)
                                  rest)))))

(define (trig-reduce f)
  "The formula with the products and natural powers of sin and cos, and of sinh and cosh, as sums
over multiple angles; denominators and arguments likewise."
  (define (inside e)
    (if (or (sum? e) (product? e) (natural-power? e))
        (map-operands inside e)
        (map-operands trig-reduce e)))
  (on-scalars (lambda (e)
                (if (find-part sine-or-cosine? e)
                    (sum (map reduce-term (terms-of (multiply-out (inside e)))))
                    e))
              (expr f)))
