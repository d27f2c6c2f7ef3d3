;;; The roots of a polynomial in one variable: radicals where they are short, else rootof.

(define (some-root ring f n)
  "One of the nth roots of a native rational function, with the nth powers in it taken out."
  (let* ((e (from-ring-factored ring (ring-reduce ring f)))
         (factors (factors-of (if (find-part call? e) (factor (simplify e)) e)))
         (outside (product (map (lambda (part)
                                  (let ((k (exponent-of part)))
                                    (if (and (number? k) (not (number? (base-of part))))
                                        (power (base-of part) (truncate (/ k n)))
                                        1)))
                                factors)))
         (inside (/ (product factors) (power outside n)))
         (inside (smallest (list inside (attempt (lambda () (together inside)))))))
    (* outside
       (cond ((not (or (known-negative? inside) (and (odd? n) (looks-negative? inside))))
              (power inside (/ n)))
             ((odd? n) (- (power (- inside) (/ n))))
             (else (* (root-of-unity (/ 1 2 n)) (power (- inside) (/ n))))))))

(define (root-of-unity turn)
  "exp(2*pi*i*turn), as a + b*i where those are short."
  (let ((rectangular (+ (call 'cos (* 2 turn 'pi)) (* 'i (call 'sin (* 2 turn 'pi))))))
    (if (find-part call? rectangular) (power -1 (* 2 turn)) rectangular)))

(define (all-roots ring f n)
  "The n roots of degree n of a native rational function."
  (let ((root (some-root ring f n)))
    (list-tabulate n (lambda (k) (* root (root-of-unity (/ k n)))))))

(define (quadratic-roots ring p v)
  (match-let (((c b a) (poly-coefficients (primitive-in p v) v))
              (root (some-root ring (- (square b) (* 4 a c)) 2)))
    (map (lambda (root) (/ (- root (from-ring ring b)) (from-ring ring (* 2 a))))
         (list (- root) root))))

(define (binomial-factor-roots ring p v)
  "The roots of p if it divides some v^n - c of not much higher degree, as cyclotomic ones do."
  (let ((degree (poly-degree p v)))
    (define (those-of c n)
      (let* ((t (fresh-index ring))
             (e (from-ring ring (poly-substitute p v (poly-variable t))))
             (roots (remove (lambda (root) (known-nonzero? (replace e (kernel-at ring t) root)))
                            (all-roots ring c n))))
        (and (= (length roots) degree) roots)))
    ;; The coefficient of v^k in such a factor is a number times c^((degree - k)/n).
    (and (every (lambda (c) (= (poly-term-count (ratfun-numerator c)) 1))
                (delete 0 (poly-coefficients p v)))
         (not (algebraic? ring p))
         (let next ((n degree) (rest (- (expt (poly-variable v) degree) p)))
           (cond ((not (involves? rest v)) (those-of rest n))
                 ((> n (* 5 degree)) #f)
                 (else (next (+ n 1) (field-remainder ring (* rest (poly-variable v)) p v))))))))

(define (decomposition ring p v inner-degree)
  "(g . h) with p = g(h) for the monic p and a monic h of that degree without constant term; or #f.
The top coefficients of p settle h (Kozen and Landau, 1989)."
  (let* ((degree (poly-degree p v))
         (outer-degree (/ degree inner-degree))
         (h (fold (lambda (k h)
                    (let ((excess (poly-coefficient (- p (expt h outer-degree)) v (- degree k))))
                      (ring-reduce ring (+ h (* (/ excess outer-degree)
                                                (expt (poly-variable v) (- inner-degree k)))))))
                  (expt (poly-variable v) inner-degree)
                  (iota (- inner-degree 1) 1))))
    (let digits ((p p) (found '()))
      (if (eq? p 0)
          (cons (poly-from-coefficients (reverse found) v) h)
          (let-values (((quotient digit) (field-divide ring p h v)))
            (and (not (involves? digit v)) (digits quotient (cons digit found))))))))

(define (composite-roots ring p v inner-degree)
  "The roots of p = g(h) in radicals, from those of g and then of each h - root; or #f."
  (match (decomposition ring p v inner-degree)
    (#f #f)
    ((g . h)
     (let* ((inner-roots
             (lambda (value)
               (let* ((e (- (from-ring ring h) value))
                      (inner (make-ring (list (kernel-at ring v)) (list e))))
                 (radical-roots inner (monic inner (to-ring inner e) 0) 0))))
            (outer (radical-roots ring g v))
            (roots (and outer (map inner-roots outer))))
       (and roots (every values roots) (concatenate roots))))))

(define (reciprocal-roots ring p v)
  "The roots of a quartic in v + k/v, or #f."
  (match (poly-coefficients p v)
    ((c0 c1 c2 (? (lambda (c) (not (eq? c 0))) c3) 1)
     (let ((k (ring-normalize ring (/ c1 c3))))
       (and (eq? (ring-normalize ring (- c0 (square k))) 0)
            (append-map (lambda (w)
                          (let ((root (square-root (tidy (- (square w) (* 4 (from-ring ring k)))))))
                            (list (/ (- w root) 2) (/ (+ w root) 2))))
                        (quadratic-roots ring (poly-from-coefficients (list (- c2 (* 2 k)) c3 1) v)
                                         v)))))
    (_ #f)))

(define (radical-roots ring p v)
  "The roots of a monic squarefree polynomial in radicals, or #f if they have no short form."
  (let* ((degree (poly-degree p v))
         (shift (/ (poly-coefficient p v (- degree 1)) degree))
         (rest (and (> degree 2)
                    (ring-normalize ring (- (expt (+ (poly-variable v) shift) degree) p)))))
    (cond ((= degree 1) (list (from-ring-compact ring (- shift))))
          ((= degree 2) (quadratic-roots ring p v))
          ((not (involves? rest v))
           (map (lambda (root) (- root (from-ring ring shift))) (all-roots ring rest degree)))
          (else (or (binomial-factor-roots ring p v)
                    (any (lambda (d)
                           (and (zero? (remainder degree d)) (composite-roots ring p v d)))
                         (iota (- degree 2) 2))
                    (reciprocal-roots ring p v))))))

(define greatest-degree 2000)

(define (irreducible-roots ring p v)
  "The roots of a squarefree p, in radicals or else as rootof."
  (or (radical-roots ring (monic ring p v) v)
      (let* ((coefficients (map (lambda (c) (from-ring ring c)) (poly-coefficients p v)))
             (t (if (every (lambda (c) (free-of? c 't)) coefficients)
                    't
                    (apply fresh-variable 't coefficients)))
             (e (sum (map (lambda (c k) (distribute (power t k) c))
                          coefficients (iota (length coefficients))))))
        (list-tabulate (poly-degree p v) (lambda (k) (call 'rootof e t k))))))

(define (without-hidden-zeros ring p v)
  "p without the coefficients that the zero test finds to be zero. The leading one is then nonzero."
  (fold (lambda (c k p)
          (if (or (number? c) (not (decide-zero (from-ring ring c))))
              p
              (- p (* c (expt (poly-variable v) k)))))
        p
        (poly-coefficients p v)
        (iota (+ (poly-degree p v) 1))))

(define (polynomial-solutions e x)
  "The distinct roots of the numerator of e, which is rational in the symbol x."
  (let* ((ring (make-field (list x) (list e)))
         (p (ratfun-numerator (to-ring-reduced ring e))))
    (when (> (poly-degree p 0) greatest-degree)
      (raise-error 'limit "solve: the degree is too high" (poly-degree p 0)))
    (let ((p (without-hidden-zeros ring p 0)))
      (case (poly-degree p 0)
        ((-1) (everywhere))
        ((0) '())
        ((1)
         (list (from-ring-compact ring (/ (- (poly-coefficient p 0 0)) (poly-coefficient p 0 1)))))
        (else (append-map (lambda (entry) (irreducible-roots ring (car entry) 0))
                          (or (attempt-within factoring-budget (lambda () (field-factors ring p 0)))
                              (field-squarefree ring p 0))))))))

(define factoring-budget 3000000)

(define (everywhere) (give-up "a whole range of values may be solutions"))
