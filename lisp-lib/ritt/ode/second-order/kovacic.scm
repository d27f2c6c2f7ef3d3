;;; Kovacic's algorithm (1986): the Liouvillian solutions of u'' = r*u for a rational r.

(define (first-case-basis r x)
  "u'/u is rational."
  (match (exponential-basis (list (- r) 0 1) x)
    (() #f)
    ((known) (list known (second-solution 0 known x)))
    (basis basis)))

(define (basis-from-product z k-squared x)
  "sqrt(z)*exp(+-integral(k/(2*z))), in real terms if k is imaginary."
  (let* ((waves? (presumed-negative? k-squared))
         (k (formal-root (if waves? (- k-squared) k-squared) 2))
         (phase (distribute (/ k 2) (quadrature (/ z) x))))
    (note-step! "Kovacic's second case, with the product of solutions " z)
    (map (lambda (f) (* (varying-power z 1/2 x) f))
         (if waves?
             (list (call 'cos phase) (call 'sin phase))
             (list (exponential-of phase x) (exponential-of (- phase) x))))))

(define (second-case-basis r x)
  "u'/u is quadratic. The product z of two solutions is then an exponential solution of
z''' = 4*r*z' + 2*r'*z, and their Wronskian k is a constant."
  (match (exponential-solutions (list (tidy (* -2 (derivative r x))) (* -4 r) 0 1) x)
    (() #f)
    (((p . w) . _)
     (let* ((z (merged-powers (* (tidy p) (exponential-of (quadrature (tidy w) x) x)) x))
            (rate (tidy (+ w (/ (derivative p x) p))))
            (k-squared (tidy (* (square z) (- (* 4 r) (* 2 (derivative rate x)) (square rate))))))
       (and (free-of? k-squared x) (not (eq? k-squared 0)) (basis-from-product z k-squared x))))))

(define (invariant-exponents singularity n)
  "Those that a product of n solutions may have there, if its power 12/n is rational: the least of
each class modulo 1, in the local variable."
  (let ((centre (if (at-infinity? singularity) (/ n -2) (/ n 2))))
    (delete-duplicates (filter (lambda (e) (integer? (* e (/ 12 n))))
                               (map (lambda (k)
                                      (+ centre (* k (singularity-difference singularity))))
                                    (iota (+ n 1) (/ n -2))))
                       (lambda (a b) (integer? (- a b))))))

(define (invariant-sequence r theta p n)
  "Kovacic's P(-1), P(0) ... P(n), in the ring, for the product p*exp(integral(theta))."
  (let next ((i n) (sequence (list (- p) 0)))
    (if (negative? i)
        (drop-right sequence 1)
        (next (- i 1)
              (cons (- 0 (poly-derivative (car sequence) 0) (* theta (car sequence))
                       (* (- n i) (+ i 1) r (cadr sequence)))
                    sequence)))))

(define (algebraic-basis ring sequence theta x)
  "Each root w of F = sum(P(i)*w^i/(n - i)!) is u'/u for a solution u. The Wronskians of these are
constant, which makes u^(2 - n) a multiple of F'(w)*exp(integral(theta))."
  (let* ((n (- (length sequence) 2))
         (w (fresh-index ring))
         (t (fresh-variable 't (from-ring ring (cadr sequence)) x))
         (v (kernel-index ring t))
         (terms (map (lambda (a i) (/ a (factorial (- n i)))) (cdr sequence) (iota (+ n 1))))
         (scale (common-denominator terms))
         (f (* scale (poly-from-coefficients terms w)))
         (slopes (poly-resultant f (- (poly-variable v) (poly-derivative f w)) w))
         (unit (* (root-content (monic ring slopes v) v) (root-scale (monic ring slopes v) v)))
         (equation (primitive-in (poly-substitute slopes v (* unit (poly-variable v))) v))
         (weight (* (exponential-of (quadrature (from-ring ring theta) x) x)
                    (from-ring ring (/ unit scale)))))
    (map (lambda (k)
           (* (varying-power weight (/ (- 2 n)) x)
              (power (call 'rootof (collect-in ring equation v
                                               (lambda (c) (from-ring-compact ring c)))
                           t k)
                     (/ (- 2 n)))))
         '(0 1))))

(define (root-scale p v)
  "The product of powers of small primes that best serves as the unit for the roots of a monic p."
  (define (valuation n prime)
    (if (zero? (remainder n prime)) (+ 1 (valuation (/ n prime) prime)) 0))
  (define (share prime)
    (lambda (c k)
      (and (not (eq? c 0))
           (let ((content (/ (poly-content (ratfun-numerator c))
                             (poly-content (ratfun-denominator c)))))
             (floor (/ (- (valuation (numerator content) prime)
                          (valuation (denominator content) prime))
                       k))))))
  (let ((coefficients (cdr (reverse (poly-coefficients p v)))))
    (apply * (map (lambda (prime)
                    (expt prime (apply min (filter-map (share prime) coefficients
                                                       (iota (length coefficients) 1)))))
                  '(2 3 5 7 11 13)))))

(define (root-content p v)
  "The greatest polynomial whose kth power divides the kth coefficient from the top of a monic p."
  (let* ((coefficients (cdr (reverse (poly-coefficients p v))))
         (divides-all? (lambda (g)
                         (every (lambda (c k) (poly-exact-quotient (ratfun-numerator c) (expt g k)))
                                coefficients
                                (iota (length coefficients) 1)))))
    (let-values (((_unit factors) (poly-factor (ratfun-numerator (last coefficients)))))
      (fold (lambda (entry content)
              (let grow ((content content))
                (if (divides-all? (* content (car entry))) (grow (* content (car entry))) content)))
            1
            factors))))

(define (third-case-basis r points x n)
  "u'/u is algebraic of degree n: 4, 6 or 12. All solutions are then algebraic."
  (let*-values (((far near) (partition at-infinity? points))
                ((ring) (make-ring (list x) (list r))))
    (define (choices singularity)
      (let ((q (to-ring ring (place-factor (singularity-place singularity)))))
        (map (lambda (e) (cons (/ (* e (poly-derivative q 0)) q) (* e (poly-degree q 0))))
             (invariant-exponents singularity n))))
    (define (try choice top)
      (match-let (((theta . total) choice)
                  (degree (- top total))
                  (sequence-of (lambda (p) (invariant-sequence (to-ring ring r) theta p n))))
        (and (integer? degree)
             (>= degree 0)
             (match (polynomial-kernel ring (lambda (p) (car (sequence-of p))) degree x)
               (() #f)
               ((p . _) (note-step! "Kovacic's third case, of degree " n)
                        (algebraic-basis ring (sequence-of p) theta x))))))
    (and (every (lambda (point) (number? (singularity-difference point))) points)
         (any (lambda (choice)
                (any (lambda (top) (try choice top))
                     (if (null? far) (list n) (map - (invariant-exponents (car far) n)))))
              (all-sums (map choices near))))))
