;;; Solutions p*exp(integral(w)), with a polynomial p and a rational w, by Beke's method: w is put
;;; together from one local part at each singular point. Polynomial and rational solutions are among
;;; them, and for order 2 this is the first case of Kovacic's algorithm. x is the variable 0.

(define greatest-degree 300)

;; The exponential part of a local solution, as a share of w, and its exponent.
(define-record-type local-part
  (make-local-part pole exponent)
  local-part?
  (pole local-pole)
  (exponent local-exponent))

;; The coefficient of this order is about leading*m^growth, where m is 1/(x - point) at a finite
;; point and x at infinity.
(define-record-type leading-term
  (make-leading-term order growth leading)
  leading-term?
  (order term-order)
  (growth term-growth)
  (leading term-leading))

(define (native-twisted ring operator w)
  (twisted operator w (lambda (a) (poly-derivative a 0)) (lambda (a) (ring-normalize ring a))))

(define (leading-terms ring operator point)
  "Those of the nonzero coefficients. The point #f is infinity."
  (define (in-local-variable a)
    (if point (ring-reduce ring (poly-substitute a 0 (+ point (/ (poly-variable 0))))) a))
  (define (term-of f order)
    (let* ((p (ratfun-numerator f))
           (q (ratfun-denominator f))
           (leading (/ (poly-leading-coefficient p 0) (poly-leading-coefficient q 0))))
      (and (not (eq? f 0))
           (make-leading-term order (- (poly-degree p 0) (poly-degree q 0))
                              (from-ring ring (ring-normalize ring leading))))))
  (filter-map term-of (map in-local-variable operator) (iota (length operator))))

(define (balancing-roots terms k monomial)
  "The roots of the polynomial of the terms that dominate when each derivative multiplies by m^k."
  (let* ((z (apply fresh-variable 'z (map term-leading terms)))
         (weight (lambda (term) (+ (term-growth term) (* k (term-order term)))))
         (top (apply max (map weight terms))))
    (simple-roots (sum (map (lambda (term) (* (term-leading term) (monomial z (term-order term))))
                            (filter (lambda (term) (= (weight term) top)) terms)))
                  z)))

(define (edge-slope term top)
  "The whole part of the slope of Newton's polygon from a term to one of higher order."
  (floor (/ (- (term-growth term) (term-growth top)) (- (term-order top) (term-order term)))))

(define (local-parts ring operator point bound)
  "Those without fractional powers, from the edges of Newton's polygon with slopes below the bound."
  (let* ((terms (leading-terms ring operator point))
         (regular (if point 1 -1))
         (m (if point (/ (- (poly-variable 0) point)) (poly-variable 0)))
         (steepest (apply max regular (map (lambda (term) (edge-slope term (last terms)))
                                           (drop-right terms 1)))))
    (define (along-edge k)
      (append-map (lambda (c)
                    (let ((w (ring-normalize ring (* (to-ring ring c) (expt m k)))))
                      (map (lambda (part)
                             (make-local-part (+ w (local-pole part)) (local-exponent part)))
                           (local-parts ring (native-twisted ring operator w) point k))))
                  (delete 0 (balancing-roots terms k power))))
    (append (map (lambda (root) (make-local-part 0 (ring-normalize ring (to-ring ring root))))
                 (balancing-roots terms regular falling-factorial))
            (append-map along-edge
                        (iota (- (if bound (min steepest (- bound 1)) steepest) regular)
                              (+ regular 1))))))

(define (extreme-parts parts before?)
  "Of the parts whose exponents differ by integers only, one: the polynomial takes up the rest."
  (remove (lambda (part)
            (any (lambda (other)
                   (let ((difference (- (local-exponent other) (local-exponent part))))
                     (and (equal? (local-pole other) (local-pole part))
                          (exact-integer? difference)
                          (before? difference 0))))
                 parts))
          parts))

(define (factor-choices ring operator q x)
  "The pairs (share of w . sum of exponents) that the roots of an irreducible polynomial allow. The
roots of a quadratic may differ; more than two conjugates must all have one exponent."
  (define (choices-at point share count)
    (filter-map (lambda (part)
                  (let ((alpha (local-exponent part)))
                    (and (or (= count 1)
                             (and (eq? (local-pole part) 0) (not (algebraic? ring alpha))))
                         (cons (+ (local-pole part) (* alpha share)) (* count alpha)))))
                (extreme-parts (local-parts ring operator point #f) <)))
  (define (at-root root)
    (let ((point (ring-normalize ring (to-ring ring root))))
      (choices-at point (/ (- (poly-variable 0) point)) 1)))
  (if (<= (poly-degree q 0) 2)
      (all-sums (map (lambda (entry) (at-root (car entry)))
                     (polynomial-roots (from-ring ring q) x)))
      (choices-at (adjoin-root! ring q 0) (/ (poly-derivative q 0) q) (poly-degree q 0))))

(define (all-sums choices)
  "The sums, as pairs of numbers or ring elements, of one pair from each of the lists."
  (fold (lambda (options totals)
          (append-map (lambda (total)
                        (map (lambda (option)
                               (cons (+ (car total) (car option)) (+ (cdr total) (cdr option))))
                             options))
                      totals))
        '((0 . 0))
        choices))

(define (polynomial-solutions ring operator degree x)
  "A basis of those up to the degree, for a native operator."
  (define (image m)
    (apply + (map * operator (iterated (lambda (p) (poly-derivative p 0)) m (length operator)))))
  (polynomial-kernel ring image degree x))

(define (exponential-solutions operator x)
  "A list of pairs of expressions (p . w) for a monic operator with rational coefficients. It is
complete where the local data need no roots beyond square roots."
  (let* ((ring (make-field (list x) operator))
         (native (map (lambda (a) (ring-normalize ring (to-ring ring a))) operator))
         (finite (all-sums (map (lambda (entry) (factor-choices ring native (car entry) x))
                                (field-factors ring (common-denominator native) 0)))))
    (define (solutions-with far near)
      (let ((degree (ring-normalize ring (- (local-exponent far) (cdr near)))))
        (if (and (exact-integer? degree) (<= 0 degree greatest-degree))
            (let ((w (ring-normalize ring (+ (local-pole far) (car near)))))
              (map (lambda (p) (cons (from-ring ring p) (from-ring ring w)))
                   (polynomial-solutions ring (native-twisted ring native w) degree x)))
            '())))
    (append-map (lambda (far) (append-map (lambda (near) (solutions-with far near)) finite))
                (extreme-parts (local-parts ring native #f #f) >))))

(define (solution-expressions solution real? x)
  "p*exp(integral(w)); or, for a complex solution of a real equation, its two parts."
  (define (growth w) (exponential-of (quadrature (tidy w) x) x))
  (define (parts e)
    (let* ((ring (make-ring '() (list e 'i)))
           (v (car (poly-variables (to-ring ring 'i))))
           (f (ring-normalize ring (to-ring ring e))))
      (map (lambda (k) (from-ring-compact ring (poly-coefficient f v k))) '(0 1))))
  (match-let (((p . w) solution))
    (if (and real? (or (depends-on? p 'i) (depends-on? w 'i)))
        (match-let (((a b) (parts p))
                    ((rate frequency) (parts w))
                    (phase (quadrature frequency x)))
          (map (lambda (wave) (merged-powers (* (growth rate) (tidy wave)) x))
               (remove (lambda (wave) (eq? wave 0))
                       (list (formula "a*cos(phase) - b*sin(phase)")
                             (formula "a*sin(phase) + b*cos(phase)")))))
        (list (merged-powers (* (tidy p) (growth w)) x)))))

(define (exponential-basis operator x)
  "Independent exponential solutions of a monic operator with rational coefficients."
  (let ((real? (every (lambda (a) (free-of? a 'i)) operator)))
    (independent-among (sort (append-map (lambda (solution) (solution-expressions solution real? x))
                                         (exponential-solutions operator x))
                             (lambda (a b) (< (expression-size a) (expression-size b))))
                       x)))
