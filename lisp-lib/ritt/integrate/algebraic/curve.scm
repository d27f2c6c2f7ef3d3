;;; The curve of a product of powers.
;;;
;;; A curve stands for a function Z, its root, whose logarithmic derivative is the sum of e*q'/q
;;; over its branches: irreducible polynomials q, with exponents e that are not integers.
;;;
;;; Where the exponents are rational they lie between -1 and 0, and Z is a locally constant multiple
;;; of 1/y, where y^degree is exactly the radicand, a polynomial. Both Z and y are made of the
;;; integrand's own radicals: y is sqrt(x^3 + x^2)/x, never sqrt(x + 1). So whatever follows from
;;; these equations holds on every branch. The ring's variable 0 stands for the curve's place, which
;;; is x itself until a substitution is made.

(define-record-type curve
  (make-curve ring x place branches root degree radicand y)
  curve?
  (ring curve-ring)
  (x curve-x)
  (place curve-place)
  (branches curve-branches)
  (root curve-root)
  ;; These three are #f if an exponent is symbolic.
  (degree curve-degree)
  (radicand curve-radicand)
  (y curve-y))

(define-record-type branch
  (make-branch factor exponent)
  branch?
  (factor branch-factor)
  (exponent branch-exponent))

(define (exponent-at-infinity curve)
  "The k such that the root grows like x^k."
  (poly-sum (map (lambda (b) (* (branch-exponent b) (degree-of (branch-factor b))))
                 (curve-branches curve))))

(define (order-at-infinity curve r)
  "The k such that r times the root grows like x^(k - 2): 1 if its integral has a logarithm there."
  (+ (fraction-degree r 0) (exponent-at-infinity curve) 2))

;;; From a term to its curve

(define (add-branch ring q exponent branches)
  "The branches with the exponent of the irreducible q raised by so much."
  (let-values (((same others)
                (partition (lambda (b) (eq? (field-remainder ring (branch-factor b) q 0) 0))
                           branches)))
    (cons (match same
            (() (make-branch q exponent))
            ((b) (make-branch (branch-factor b) (+ exponent (branch-exponent b)))))
          others)))

(define (branches-of ring powers)
  "The irreducible factors of a list of native (base . exponent). An irreducible base stays as is."
  (define (add-factors p exponent branches)
    (fold (lambda (entry branches)
            (add-branch ring (if (= (degree-of (car entry)) (degree-of p)) p (car entry))
                        (* exponent (cdr entry)) branches))
          branches
          (factors-over-ring ring p 0)))
  (fold (lambda (entry branches)
          (match-let (((base . exponent) entry)
                      (below (ratfun-denominator base)))
            (if (involves? below 0)
                (add-factors (ratfun-numerator base) exponent
                             (add-factors below (- exponent) branches))
                (add-factors base exponent branches))))
        '()
        powers))

(define (root-degree branches) (apply lcm (map denominator (map branch-exponent branches))))

(define (whole-shift ring r branch)
  "The power of a branch's factor that is moved from the root to the rational function r."
  (let ((exponent (branch-exponent branch)))
    (if (number? exponent)
        (ceiling exponent)
        (multiplicity-in ring (ratfun-denominator r) (branch-factor branch)))))

(define (radicand-of ring branches powers shift)
  "Two values: the polynomial y^n, and whether the root, a product of the powers divided by the
shift, is exactly 1/y. It is not where, as in (x^2 + 2*x + 1)^(1/4), the order of the root drops."
  (let*-values (((n) (root-degree branches))
                ((exact?) (every (lambda (entry) (exact-integer? (* n (cdr entry)))) powers))
                ((raised) (lambda (base exponent) (expt base (* -1 n exponent))))
                ((top bottom)
                 (lowest-terms ring
                               (if exact?
                                   (fold * (expt shift n)
                                         (map raised (map car powers) (map cdr powers)))
                                   (fold * 1 (map raised (map branch-factor branches)
                                                  (map branch-exponent branches))))
                               0)))
    (values (ring-normalize ring (/ top bottom)) exact?)))

(define (native-on-curve ring x place r root powers)
  "Two values: a curve, and the native rational function whose product with its root is r*root.
The expression root is some branch of the product of a list of native (base . exponent)."
  (let* ((written (lambda (f) (replace (from-ring ring f) x place)))
         (all (branches-of ring powers))
         (shifts (map (lambda (b) (whole-shift ring r b)) all))
         (shift (fold * 1 (map expt (map branch-factor all) shifts)))
         (branches (filter-map (lambda (b k)
                                 (let ((exponent (- (branch-exponent b) k)))
                                   (and (not (eq? exponent 0))
                                        (make-branch (branch-factor b) exponent))))
                               all shifts))
         (root (/ root (product (map power (map written (map branch-factor all)) shifts)))))
    (values (if (every number? (map branch-exponent branches))
                (let-values (((n) (root-degree branches))
                             ((p exact?) (radicand-of ring branches powers shift)))
                  (make-curve ring x place branches root n p
                              (if exact? (/ root) (power (written p) (/ n)))))
                (make-curve ring x place branches root #f #f #f))
            (ring-reduce ring (* r shift)))))

(define (on-curve r root x)
  "Like native-on-curve, for expressions: the root is a product of powers of rational functions."
  (let* ((bases (map base-of (factors-of root)))
         (exponents (map exponent-of (factors-of root)))
         (ring (make-field (list x) (cons r (append bases exponents))))
         (native (lambda (e) (to-ring-reduced ring e)))
         (wholes (map (lambda (e) (if (number? e) (ceiling e) 0)) exponents))
         (whole (product (map power bases wholes))))
    (native-on-curve ring x x (native (* r whole)) (/ root whole)
                     (map (lambda (base exponent k) (cons (native base) (native (- exponent k))))
                          bases exponents wholes))))

;;; The way back

(define (absorb-powers e x)
  "The product e, with its factors that are rational in x made compact, and merged with the bases
of its other factors where that is shorter."
  (let*-values (((rational others) (partition (lambda (f) (rational-in? f x)) (factors-of e)))
                ((ring) (make-ring (list x) rational)))
    (define (written r others)
      (let ((content (if (eq? r 0) 1 (poly-content (ratfun-numerator r)))))
        (product (cons* content (from-ring-compact ring (/ r content)) others))))
    (let next ((r (ring-reduce ring (to-ring ring (product rational)))) (rest others) (done '()))
      (match (if (eq? r 0) '() rest)
        (() (written r done))
        ((f . rest)
         (let* ((base (and (simple-power? f x) (ring-reduce ring (to-ring ring (base-of f)))))
                (top (and base (ratfun-numerator base)))
                (k (if (and top (involves? top 0))
                       (- (multiplicity-in ring (ratfun-numerator r) top)
                          (multiplicity-in ring (ratfun-denominator r) top))
                       0)))
           (if (or (zero? k) (involves? (ratfun-denominator base) 0))
               (next r rest (cons f done))
               (let-values (((above below) (lowest-terms ring (/ r (expt base k)) 0)))
                 (next (/ above below) rest
                       (cons (power (base-of f) (+ (exponent-of f) k)) done))))))))))

(define (curve-expression curve f)
  "The expression in x for a native rational function."
  (replace (from-ring (curve-ring curve) f) (curve-x curve) (curve-place curve)))

(define (times-root curve r)
  "The expression for a native rational function times the root."
  (absorb-powers (* (curve-expression curve r) (curve-root curve)) (curve-x curve)))

(define (times-y curve r k)
  "The expression for a native rational function times y^k."
  (absorb-powers (* (curve-expression curve r) (power (curve-y curve) k)) (curve-x curve)))
