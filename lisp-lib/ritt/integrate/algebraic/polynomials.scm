;;; Native polynomials in x, the variable 0, over the constants of a ring.

(define (degree-of p) "The degree in x." (poly-degree p 0))
(define (leading-of p) "The leading coefficient in x." (poly-leading-coefficient p 0))
(define (slope-of f) "The derivative in x." (poly-derivative f 0))

(define (monomials-of p)
  "The nonzero terms of a polynomial in x."
  (filter-map (lambda (c k) (and (not (eq? c 0)) (* c (expt (poly-variable 0) k))))
              (poly-coefficients p 0)
              (iota (+ (degree-of p) 1))))

(define (every-kth p start k)
  "The polynomial whose coefficients are those of p at start, start + k and so on."
  (poly-from-coefficients (unfold (lambda (j) (> j (degree-of p)))
                                  (lambda (j) (poly-coefficient p 0 j))
                                  (lambda (j) (+ j k))
                                  start)
                          0))

(define (shifted ring f offset)
  "f(x + offset)."
  (ring-reduce ring (poly-substitute f 0 (+ (poly-variable 0) offset))))

(define (mean-root ring p)
  "The mean of the roots of a polynomial in x."
  (/ (poly-coefficient (monic ring p 0) 0 (- (degree-of p) 1)) (- (degree-of p))))

(define (algebraic-generators ring)
  "All the algebraic kernels of the ring so far, as native variables."
  (filter-map (lambda (v) (and (relation-of ring v) (poly-variable v))) (iota (fresh-index ring))))

(define (factors-over-ring ring p v)
  "The (factor . multiplicity) of a polynomial in v, irreducible over all of the ring's constants."
  (if (involves? p v) (apply field-factors ring p v (algebraic-generators ring)) '()))

(define (multiplicity-in ring p q)
  "How often the polynomial q, of positive degree, divides the nonzero polynomial p."
  (let-values (((quotient remainder) (field-divide ring p q 0)))
    (if (eq? remainder 0) (+ 1 (multiplicity-in ring quotient q)) 0)))
