;;; The rational solutions of z' = a*z^3 + b*z + c. Newton's polygon bounds their order at each
;;; point, which leaves a polynomial to find; that is a Taylor series which ends. The elements are
;;; native, and x is the variable 0.

(define greatest-degree 12)

(define (order-at f q)
  "The exponent of the irreducible polynomial q in f."
  (define (multiplicity p)
    (match (poly-exact-quotient p q) (#f 0) (rest (+ 1 (multiplicity rest)))))
  (- (multiplicity (ratfun-numerator f)) (multiplicity (ratfun-denominator f))))

(define (order-at-infinity f)
  "That of f*dx, in the local variable 1/x."
  (- (poly-degree (ratfun-denominator f) 0) (poly-degree (ratfun-numerator f) 0) 2))

(define (least-order a b c order-of)
  "A bound on the order of a solution at one point: below it, nothing could balance a*z^3."
  (let ((linear (if (eq? b 0) -1 (min -1 (order-of b)))))
    (ceiling (min (/ (- linear (order-of a)) 2) (/ (- (order-of c) (order-of a)) 3)))))

(define (irreducible-factors p)
  (let-values (((_unit factors) (poly-factor p)))
    (filter (lambda (q) (involves? q 0)) (map car factors))))

(define (common-factor a b c)
  "A rational function of which each rational solution is a polynomial multiple."
  (apply * (map (lambda (q) (expt q (least-order a b c (lambda (f) (order-at f q)))))
                (delete-duplicates
                 (append-map irreducible-factors
                             (cons (ratfun-numerator a) (map ratfun-denominator (list a b c))))))))

(define (taylor-coefficients d a b c start count)
  "Those of the solution of d*z' = a*z^3 + b*z + c with this value at 0, the last first. The
coefficients of the equation are polynomials, and d is 1 at 0."
  (define (convolution ascending descending) (poly-sum (map * ascending descending)))
  (define (times p series) (convolution (poly-coefficients p 0) series))
  (let next ((n 0) (series (list start)) (squares '()) (cubes '()) (slopes '()))
    (if (= (+ n 1) count)
        series
        (let* ((squares (cons (convolution (reverse series) series) squares))
               (cubes (cons (convolution (reverse series) squares) cubes))
               (slope (- (+ (times a cubes) (times b series) (poly-coefficient c 0 n))
                         (times d (cons 0 slopes)))))
          (next (+ n 1) (cons (/ slope (+ n 1)) series) squares cubes (cons slope slopes))))))

(define (ending-series ring a b c degree)
  "The Taylor polynomials, at an ordinary point, of the solutions whose next two terms vanish."
  (let* ((d (common-denominator (list a b c)))
         (origin (find (lambda (n) (not (eq? (poly-substitute (* d d a) 0 n) 0))) (iota 100)))
         ;; With this unit of length, no fractions in the parameters arise.
         (unit (poly-substitute d 0 origin))
         (local (lambda (f) (poly-substitute (* d f) 0 (+ origin (* unit (poly-variable 0))))))
         (start (fresh-index ring))
         (k (kernel-at ring start)))
    (match-let (((beyond next . kept)
                 (taylor-coefficients (local (/ unit)) (local a) (local b) (local c)
                                      (poly-variable start) (+ degree 3))))
      (define (with-start value)
        (let ((series (poly-from-coefficients (reverse kept) 0)))
          (ring-reduce ring (poly-substitute (poly-substitute series start (to-ring ring value))
                                             0 (/ (- (poly-variable 0) origin) unit)))))
      (map with-start (simple-roots (from-ring ring (poly-gcd beyond next)) k)))))

(define (with-native-coefficients abel receive)
  "(receive ring a b c), for an equation with rational coefficients and no term in u^2."
  (match-let ((ring (make-ring (list (abel-variable abel)) (abel-coefficients abel)))
              ((c b 0 a) (map (lambda (e) (to-ring ring e)) (abel-coefficients abel))))
    (receive ring a b c)))

(define (without-common-factor abel)
  "The equation for u over its common factor. Its rational solutions are polynomials, and it has
lost the singular points that came of the choice of the unknown."
  (with-native-coefficients abel
    (lambda (ring a b c)
      (let ((scale (common-factor a b c)) (x (abel-variable abel)) (u (abel-unknown abel)))
        (make-abel (map (lambda (f) (from-ring-factored ring f))
                        (list (/ c scale) (- b (/ (poly-derivative scale 0) scale)) 0
                              (* a scale scale)))
                   x u
                   `((,x . ,(restored x abel))
                     (,u . ,(restored (/ u (from-ring-factored ring scale)) abel))))))))

(define (polynomial-solutions abel)
  "Those, up to the greatest degree, whose coefficients need no roots beyond square roots."
  (with-native-coefficients abel
    (lambda (ring a b c)
      (define (solution? z)
        (eq? (ring-reduce ring (- (poly-derivative z 0) (* a z z z) (* b z) c)) 0))
      (let ((degree (- (least-order a b c order-at-infinity))))
        (if (<= 0 degree greatest-degree)
            (map (lambda (z) (from-ring-compact ring z))
                 (filter solution? (ending-series ring a b c degree)))
            '())))))
