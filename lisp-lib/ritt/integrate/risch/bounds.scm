;;; Where a solution y of D(y) + f*y = c1*g1 + c2*g2 + ... can have poles, and of what order
;;; (sections 6.1 to 6.3 and 7.1). A bound may be too generous, but never too tight.

(define (normal-part field d)
  "The polynomial d without its special factors and its content."
  (let-values (((rest _count) (remove-factor d (special-polynomial field))))
    (primitive-in rest (field-index field))))

(define (residue-at field a d p)
  "The residue of a/d at the roots of p, a simple normal factor of d, as a polynomial modulo p."
  (let* ((ring (field-ring field))
         (t (field-index field))
         (top (field-remainder ring a p t))
         (bottom (field-remainder ring (derive field d) p t))
         (ratio (ring-reduce ring (/ top bottom))))
    (if (involves? ratio t)
        (field-remainder ring (* top (inverse-modulo ring bottom p t)) p t)
        (normal field ratio))))

(define (weak-normalizer field f)
  "The product of the p^n where f has a simple pole at p whose residue is a positive integer n.
Only there can y have a pole that the right side does not show (section 6.1)."
  (let*-values (((ring) (field-ring field))
                ((t) (field-index field))
                ((a d) (lowest-terms ring f t)))
    (define (normal? p) (not (eq? (field-remainder ring (special-polynomial field) p t) 0)))
    (fold (lambda (entry total)
            (match-let (((p . order) entry)
                        (n (and (= order 1) (normal? p) (residue-at field a d p))))
              (if (and (exact-integer? n) (positive? n))
                  (ring-reduce ring (* total (expt p n)))
                  total)))
          1
          (if (involves? d t) (field-factors ring d t a (monomial-derivative field)) '()))))

(define (normal-denominator field f gs)
  "A polynomial h such that y*h has no normal pole (sections 6.1 and 7.1)."
  (let ((t (field-index field))
        (e (normal-part field (common-denominator gs))))
    (ring-reduce (field-ring field)
                 (* (weak-normalizer field f) (poly-gcd e (poly-derivative e t))))))

;;; From here on the equation is a*D(q) + b*q = c1*g1 + c2*g2 + ..., all in k[t].

(define (greatest-of . bounds)
  "The greatest of those bounds that are integers."
  (apply max (filter exact-integer? bounds)))

(define (primitive-degree-bound field a b gs)
  "The degree of q for a primitive t. If b/a is f0 + f1/t + ..., the two leading terms of the left
side can cancel only at the degree n with f1 + n*D(t) a derivative in k (section 6.3)."
  (let* ((k (field-below field))
         (t (field-index field))
         (d (poly-degree a t)))
    (define (ratio p n) (if (< n 0) 0 (normal k (/ (poly-coefficient p t n)
                                                   (poly-coefficient a t d)))))
    (define (cancelling-degree)
      (let ((f1 (normal k (- (ratio b (- d 1)) (* (ratio b d) (ratio a (- d 1)))))))
        (match (limited-integrate k (- f1) (list (field-slope field)))
          (#f #f)
          ((_ n) n))))
    (cond ((> (poly-degree b t) d) (- (top-degree gs t) (poly-degree b t)))
          ((and (constants? k) (= (poly-degree b t) d)) (- (top-degree gs t) d))
          (else (greatest-of (- (top-degree gs t) d -1) (cancelling-degree))))))

(define (cancelling-exponent field a b n)
  "For an exponential t, the one integer m at which the terms t^n of a and b can annul a term
y*t^m of q; or #f (sections 6.2 and 6.3)."
  (let* ((k (field-below field))
         (t (field-index field))
         (m (and (not (eq? (poly-coefficient a t n) 0))
                 (parametric-logarithmic-derivative
                  k (normal k (- (/ (poly-coefficient b t n) (poly-coefficient a t n))))
                  (field-slope field)))))
    (and (exact-integer? m) m)))

(define (exponent-bounds field a b gs)
  "Three values, for an exponential t: the least and the greatest exponent in q (sections 6.2 and
6.3), and the exponent at which the leading terms can cancel, or #f."
  (let* ((t (field-index field))
         (lowest (lambda (ps) (map (lambda (p) (lowest-degree p t)) (delete 0 ps))))
         (high (top-degree (list a b) t))
         (low (apply min (lowest (list a b))))
         (at-top (cancelling-exponent field a b high))
         (at-bottom (if (= low high) at-top (cancelling-exponent field a b low))))
    (values (apply min 0 (or at-bottom 0) (map (lambda (n) (- n low)) (lowest gs)))
            (greatest-of (- (top-degree gs t) high) at-top)
            at-top)))

(define (tangent-degree-bound field f gs)
  "The degree of y for a tangent t, whose infinity is a normal place (section 6.3)."
  (let ((t (field-index field)))
    (define (leading p) (poly-leading-coefficient p t))
    (apply greatest-of
           0
           (and (not (eq? f 0))
                (= (fraction-degree f t) 1)
                (normal field (/ (leading (ratfun-numerator f)) (leading (ratfun-denominator f))
                                 (- (field-slope field)))))
           (map (lambda (g) (- (fraction-degree g t) 1)) (delete 0 gs)))))
