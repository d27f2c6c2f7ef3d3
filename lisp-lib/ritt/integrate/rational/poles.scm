;;; Sums over the poles of a fraction, for methods that integrate one pole at a time.

(define (sum-over-two-poles top bottom term)
  "The sum of (term root residue) for a fraction over a quadratic, given by its coefficients."
  (match-let (((n0 n1) top)
              ((c b a) bottom)
              (discriminant (formula "b^2 - 4*a*c"))
              (root (if (and (constant? discriminant) (presumed-negative? discriminant))
                        (* 'i (formal-root (- discriminant) 2))
                        (formal-root discriminant 2))))
    ;; At the two poles the slope of the quadratic is either root of the discriminant.
    (define (at slope)
      (let ((pole (tidy (formula "(slope - b)/(2*a)"))))
        (term pole (tidy (formula "(n1*pole + n0)/slope")))))
    (sum (map at (list root (- root))))))

(define (sum-over-poles ring f x term)
  "The sum of (term root residue) over the poles of f, a proper fraction in x, the variable 0, with
simple poles. The roots of a factor of degree above 2 are left to rootsum."
  (define (coefficients p count)
    (list-tabulate count (lambda (n) (from-ring-compact ring (poly-coefficient p 0 n)))))
  (define (over-factor part)
    (match-let (((q a) part))
      (case (poly-degree q 0)
        ((1) (match-let (((top) (coefficients a 1)) ((b slope) (coefficients q 2)))
               (term (tidy (/ (- b) slope)) (tidy (/ top slope)))))
        ((2) (sum-over-two-poles (coefficients a 2) (coefficients q 3) term))
        (else (let ((residue (from-ring-compact ring (/ a (slope-of q)))))
                (sum-over-roots ring q 0 (lambda (t) (term t (replace residue x t)))))))))
  (let-values (((polynomial parts) (partial-fractions ring f 0)))
    (unless (and (eq? polynomial 0) (every (lambda (part) (= (length part) 2)) parts))
      (give-up "expected simple poles in" (from-ring ring f)))
    (sum (map over-factor parts))))

(define (deflate f v)
  "Two values g and k with f = g(v^k), for the greatest such k; k is 1 if f is free of v."
  (let* ((parts (map (lambda (p) (poly-coefficients p v))
                     (list (ratfun-numerator f) (ratfun-denominator f))))
         (degrees (append-map (lambda (coefficients)
                                (filter-map (lambda (c degree) (and (not (eq? c 0)) degree))
                                            coefficients
                                            (iota (length coefficients))))
                              parts))
         (k (max 1 (apply gcd degrees))))
    (define (thinned coefficients)
      (poly-from-coefficients (filter-map (lambda (c degree) (and (zero? (remainder degree k)) c))
                                          coefficients
                                          (iota (length coefficients)))
                              v))
    (values (apply / (map thinned parts)) k)))
