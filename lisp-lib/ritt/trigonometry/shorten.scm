;;; The search for a short form of a rational function of sines and cosines.

;; The native variables of the sine and the cosine of an angle, and the relation between them.
(define-record-type circle
  (make-circle sine cosine relation)
  circle?
  (sine circle-sine)
  (cosine circle-cosine)
  (relation circle-relation))

(define (circles-of ring f)
  (define (circle-for kernel)
    (let* ((family (family-of kernel))
           (sine (kernel-index ring (sine-of family (argument-of kernel))))
           (cosine (kernel-index ring (cosine-of family (argument-of kernel)))))
      (make-circle sine cosine (+ (square (poly-variable cosine))
                                  (* (family-sign family) (square (poly-variable sine)))
                                  -1))))
  (delete-duplicates (map circle-for (filter sine-or-cosine? (map (lambda (v) (kernel-at ring v))
                                                                  (poly-variables f))))
                     (lambda (a b) (= (circle-sine a) (circle-sine b)))))

(define (circle-variables circle) (list (circle-sine circle) (circle-cosine circle)))

(define (on-circle p circle v)
  "The polynomial, linear in v, which is the sine or the cosine."
  (let-values (((_quotient remainder) (poly-divide p (circle-relation circle) v))) remainder))

(define (fraction-weight f)
  (+ (poly-term-count (ratfun-numerator f)) (poly-term-count (ratfun-denominator f))))

(define (homogeneous-form p circle)
  "p with each term raised by powers of 1 to the top degree in the circle, or to one below it."
  (define (degree term)
    (apply + (filter-map (lambda (entry) (and (memv (car entry) (circle-variables circle))
                                              (cdr entry)))
                         (cdr term))))
  (let* ((terms (poly-terms p))
         (top (fold max 0 (map degree terms))))
    (poly-sum (map (lambda (term)
                     (* (poly-from-terms (list term))
                        (expt (+ (circle-relation circle) 1) (quotient (- top (degree term)) 2))))
                   terms))))

(define (short-polynomial p circle)
  "p on the circle, with all powers of the sine and the cosine that divide it there in plain view."
  (define (without v other p)
    (let ((lowered (and (not (eq? p 0))
                        (poly-exact-quotient (on-circle p circle other) (poly-variable v)))))
      (and lowered (* (poly-variable v) (short-polynomial lowered circle)))))
  (match-let (((s c) (circle-variables circle)))
    (or (without s c p)
        (without c s p)
        (least-by fraction-weight
                  (list p (on-circle p circle s) (on-circle p circle c)
                        (homogeneous-form p circle))))))

(define (short-fraction f circle)
  "The lightest form of f on a circle. Freeing one side of the sine or of the cosine, by its
conjugate, lets the common factors of both sides cancel."
  (define (shortened p q) (/ (short-polynomial p circle) (short-polynomial q circle)))
  (define (freed p q v)
    (let* ((q (on-circle q circle v))
           (conjugate (poly-substitute q v (- (poly-variable v))))
           (g (/ (on-circle (* p conjugate) circle v) (on-circle (* q conjugate) circle v))))
      (shortened (ratfun-numerator g) (ratfun-denominator g))))
  (let* ((g (shortened (ratfun-numerator f) (ratfun-denominator f)))
         (p (ratfun-numerator g))
         (q (ratfun-denominator g)))
    (if (or (= (poly-term-count q) 1) (eq? p 0))
        g
        (least-by fraction-weight
                  (cons g (append-map (lambda (v) (list (freed p q v) (/ (freed q p v))))
                                      (circle-variables circle)))))))

(define (short-monomial family angle m n)
  "A short form of sine^m*cosine^n."
  (define (of name k) (power (call (name family) angle) k))
  (define (signed name reciprocal k) (if (negative? k) (of reciprocal (- k)) (of name k)))
  (define (form tangents)
    (* (signed family-tangent family-cotangent tangents)
       (signed family-sine family-cosecant (- m tangents))
       (signed family-cosine family-secant (+ n tangents))))
  (smallest (list (form 0)
                  (and (negative? (* m n)) (form (if (< (abs m) (abs n)) m (- n))))
                  (and (= m n) (* (expt 2 (- m)) (short-monomial family (* 2 angle) m 0))))))

(define (with-ratios e)
  "e with tan, sec and so on wherever they are shorter than powers of sines and cosines."
  (define (shorten factors)
    (define (wave-power? f) (and (sine-or-cosine? (base-of f)) (exact-integer? (exponent-of f))))
    (match (find wave-power? factors)
      (#f (map (lambda (f) (if (sine-or-cosine? f) f (map-operands with-ratios f))) factors))
      (first
       (let* ((family (family-of (base-of first)))
              (angle (argument-of (base-of first)))
              (like (map (lambda (base)
                           (or (find (lambda (f) (and (wave-power? f) (equal? (base-of f) base)))
                                     factors)
                               1))
                         (list (sine-of family angle) (cosine-of family angle)))))
         (cons (apply short-monomial family (with-ratios angle)
                      (map (lambda (f) (if (eq? f 1) 0 (exponent-of f))) like))
               (shorten (lset-difference eq? factors (cons first like))))))))
  (if (and (compound? e) (scalar? e))
      (product (shorten (factors-of e)))
      (map-operands with-ratios e)))

(define (with-multiple-angles e)
  "e with each sum, from the inside out, in multiple angles if that is shorter."
  (rewrite (lambda (part) (and (sum? part) (smallest (list part (trig-reduce part))))) e))

(define (short-forms e)
  (let* ((ring (make-ring '() (list e)))
         (f (to-ring-reduced ring e))
         (f (fold (lambda (circle f) (short-fraction f circle)) f (circles-of ring f)))
         (compact (from-ring-compact ring f))
         (above (from-ring ring (ratfun-numerator f)))
         (below (from-ring ring (ratfun-denominator f))))
    (map with-ratios
         (filter values
                 (list compact
                       (and (not (sum? below)) (distribute (/ below) above))
                       (with-budget reducing-budget (lambda () (with-multiple-angles compact)))
                       (with-budget reducing-budget
                         (lambda () (tidy (/ (trig-reduce above) (trig-reduce below))))))))))

(define reducing-budget 30000)
(define form-budget 150000)

(define (trig-simplify e)
  "The smallest of several forms of e modulo the relations among the circular functions, and among
the hyperbolic ones. It is no larger than e."
  (define (forms rewritten)
    (or (attempt-within form-budget (lambda () (short-forms (rewritten)))) '()))
  (cond ((not (find-part family-of e)) e)
        ((not (scalar? e)) (map-operands trig-simplify e))
        (else
         (let* ((plain (to-sines-and-cosines e))
                (angles (delete-duplicates (map argument-of (collect-parts family-of e))))
                (fraction? (find-part (lambda (part)
                                        (and (looks-negative? (exponent-of part))
                                             (find-part family-of (base-of part))))
                                      plain)))
           (define (in-half-angles)
             (let ((unit-of (common-unit e)))
               (expand-angles e (lambda (term) (/ (unit-of term) 2)))))
           (smallest
            (cons* (with-ratios plain) e
                   (append (forms (lambda () plain))
                           (if (null? (cdr angles)) '() (forms (lambda () (to-common-angles e))))
                           (if (and fraction? (null? (cdr angles)) (find-part sum? plain))
                               (forms in-half-angles)
                               '()))))))))
