;;; An expression as one fraction, for the use of other algorithms.

(define (on-scalars transform e)
  "Transform e, or each side of a relation, or each item of a list."
  (cond ((not (scalar? e)) (map-operands (lambda (part) (on-scalars transform part)) e))
        ((infinity? e) e)
        (else (transform e))))

(define (tidy e)
  "The smaller of e and its compact form as one fraction: a quick, rational simplification."
  (on-scalars (lambda (e) (if (monomial? e) e (tidy-compound e))) e))

(define (monomial? e)
  "Whether e is a product of integer powers of symbols and calls, which no ring can shorten."
  (every (lambda (factor)
           (let ((base (base-of factor)))
             (and (exact-integer? (exponent-of factor))
                  (or (symbol? base) (and (call? base) (not (binder? base)))))))
         (symbolic-factors e)))

(define (tidy-compound e)
  (let* ((ring (make-ring '() (list e)))
         (f (to-ring-reduced ring e))
         (rationalized (and (algebraic? ring (ratfun-denominator f))
                            (attempt (lambda () (ring-normalize ring f))))))
    (smallest (list (and rationalized (from-ring-compact ring rationalized))
                    (from-ring-compact ring f)
                    e))))

(define (fraction-parts e)
  "Two values: the numerator and the denominator of e as one fraction."
  (let* ((ring (make-ring '() (list e)))
         (f (to-ring-reduced ring e)))
    (values (from-ring ring (ratfun-numerator f)) (from-ring ring (ratfun-denominator f)))))

(define (invert-linear-fraction e x value)
  "The x at which e has this value, if e is (a*x + b)/(c*x + d) and not constant; else #f."
  (and (rational-in? e x)
       (let-values (((top bottom) (fraction-parts e)))
         (match (map (lambda (p) (polynomial-coefficients p x)) (list top bottom))
           (((b a) (d)) (tidy (formula "(d*value - b)/a")))
           (((b) (d c)) (tidy (formula "(b - d*value)/(c*value)")))
           (((b a) (d c)) (tidy (formula "(d*value - b)/(a - c*value)")))
           (_ #f)))))
