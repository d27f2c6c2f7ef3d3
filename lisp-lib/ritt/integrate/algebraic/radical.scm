;;; The elementary integral on a curve.
;;;
;;; Each term r*Z is reduced. What is left is rational after a substitution if the curve, or its
;;; quotient by a rotation, has genus 0. Otherwise its logarithms come from divisors.

;;; Two branch points

(define (has-pole? e x)
  (any (lambda (f) (and (exact-integer? (exponent-of f)) (negative? (exponent-of f))
                        (depends-on? f x)))
       (factors-of e)))

(define (uniformized-integral curve r top bottom)
  "The integral of r/y, where (y/bottom)^n is c*(top/bottom)^m, and both are linear or constant.
With a*m + b*n = 1, the substitution is t = (y/bottom)^a*(top/bottom)^b."
  (let* ((ring (curve-ring curve))
         (n (curve-degree curve))
         (m (* -1 n (branch-exponent (find (lambda (b) (eq? (branch-factor b) top))
                                           (curve-branches curve)))))
         (a (find (lambda (a) (= (modulo (* a m) n) 1)) (iota n (- (quotient (- n 1) 2)))))
         (b (/ (- 1 (* a m)) n))
         (c (ring-normalize ring (/ (leading-of (curve-radicand curve))
                                    (expt (leading-of top) m)
                                    (expt (leading-of bottom) (- n m)))))
         (value (times-y curve (/ (expt (/ top bottom) b) (expt bottom a)) a))
         (flip? (has-pole? value (curve-x curve))))
    (let*-values (((fixed varying) (split-factors (if flip? (/ value) value) (curve-x curve)))
                  ((u) (new-variable (curve-x curve) (curve-y curve) (from-ring ring r)))
                  ((t) (expt (* (to-ring ring fixed) (to-ring ring u)) (if flip? -1 1)))
                  ((line) (ratfun-numerator (- (* (expt t n) bottom) (* (expt c a) top))))
                  ((place) (- (/ (poly-coefficient line 0 0) (poly-coefficient line 0 1))))
                  ((g) (/ (* (poly-substitute (/ r bottom) 0 place)
                             (poly-derivative place (kernel-index ring u)))
                          (expt t m) (expt c b))))
      (by-substitution (from-ring ring (ring-reduce ring g)) u varying))))

(define (genus-zero-integral curve r)
  "The integral of a reduced r/y if there are just two branch points; else #f."
  (let* ((factors (map branch-factor (curve-branches curve)))
         (conic? (and (= (curve-degree curve) 2) (<= (degree-of (curve-radicand curve)) 2)))
         (by-lines (lambda ()
                     (and (every (lambda (q) (= (degree-of q) 1)) factors)
                          (match factors
                            ((q) (uniformized-integral curve r q 1))
                            ((q s) (and (integer? (exponent-at-infinity curve))
                                        (uniformized-integral curve r q s)))
                            (_ #f))))))
    (cond ((not conic?) (by-lines))
          ((and (principal-root? (curve-y curve)) (eq? (curve-place curve) (curve-x curve)))
           (conic-integral curve r))
          (else (let ((other (by-lines)))
                  (prefer (conic-integral curve r) (and other (polish other (curve-x curve)))))))))

;;; Rotations

(define (degrees-in p) (map degree-of (monomials-of p)))

(define (stride-of p)
  "The greatest k such that p is a power of x times a polynomial in x^k; 0 for a monomial."
  (let ((degrees (degrees-in p)))
    (fold gcd 0 (map (lambda (k) (- k (car degrees))) degrees))))

(define (rotated-integral curve r centre)
  "Like rational-substitutions, through w = (x - centre)^k. Each class of exponents modulo k in the
numerator leads to a curve of its own."
  (let* ((ring (curve-ring curve))
         (n (curve-degree curve))
         (moved (lambda (f offset) (shifted ring f offset)))
         (p (moved (curve-radicand curve) centre))
         (a (moved (ratfun-numerator r) centre))
         (d (moved (ratfun-denominator r) centre))
         (k (gcd (stride-of p) (stride-of d)))
         (p-low (car (degrees-in p)))
         (d-low (car (degrees-in d)))
         (offset (- (curve-place curve) (from-ring-compact ring centre))))
    (define (through k i top)
      (let*-values (((w) (poly-variable 0))
                    ((j) (- (+ i 1) d-low))
                    ((exponent) (/ (- j (/ p-low n)) k))
                    ((quotient-curve s)
                     (native-on-curve ring (curve-x curve) (power offset k)
                                      (/ (every-kth top i k) (every-kth d d-low k) k w)
                                      (/ (power offset j) (curve-y curve))
                                      `((,w . ,exponent) (,(every-kth p p-low k) . ,(/ -1 n))))))
        (integral-on-curve quotient-curve s (lambda (_curve _r) #f))))
    ;; A smaller power that brings in no new root may do as well: x^2 for x/sqrt(1 - x^4).
    (define (class-integral i)
      (let ((smaller (gcd k (- (+ i 1) d-low))))
        (smallest (list (and (< 1 smaller k) (= smaller (/ k 2)) (through smaller i (class-of i)))
                        (through k i a)))))
    (define (class-of i)
      (* (expt (poly-variable 0) i)
         (poly-substitute (every-kth a i k) 0 (expt (poly-variable 0) k))))
    (if (< k 2)
        (values 0 r)
        (let* ((classes (delete-duplicates (map (lambda (j) (modulo j k)) (degrees-in a))))
               (results (map class-integral classes))
               (open (filter-map (lambda (i result) (and (not result) (class-of i)))
                                 classes results)))
          (values (sum (filter values results))
                  (let-values (((top bottom)
                                (lowest-terms ring (moved (/ (poly-sum open) d) (- centre)) 0)))
                    (/ top bottom)))))))

(define (centre-of curve)
  "The mean of the branch points."
  (mean-root (curve-ring curve) (fold * 1 (map branch-factor (curve-branches curve)))))

(define (rational-substitutions curve r)
  "Two values: an expression, and the native s such that the integral of a reduced r/y is that
expression plus the integral of s/y. This does what a substitution makes rational."
  (let ((direct (and (not (eq? r 0)) (genus-zero-integral curve r))))
    (cond ((eq? r 0) (values 0 0))
          ((and direct (or (not (involves? (ratfun-denominator r) 0))
                           (< (degree-of (curve-radicand curve)) 2)))
           (values direct 0))
          (else (let-values (((rotated rest) (rotated-integral curve r (centre-of curve))))
                  (cond (direct (values (smallest (list (and (eq? rest 0) rotated) direct)) 0))
                        ((and (eq? rest 0) (sum? rotated) (= (curve-degree curve) 2))
                         (values (prefer rotated (logarithmic-part curve r)) 0))
                        (else (values rotated rest))))))))

;;; The method

(define (without-branches curve r)
  "The integral of r times a root that is locally constant; or #f."
  (let* ((x (curve-x curve))
         (result (antiderivative (from-ring (curve-ring curve) r) x)))
    (and result
         (absorb-powers (* (replace result x (curve-place curve)) (curve-root curve)) x))))

(define (integral-on-curve curve r finish)
  "The integral of a native r times the root, or #f; finish is as for integrate-by-curves."
  (if (null? (curve-branches curve))
      (without-branches curve r)
      (let*-values (((g h) (reduce-on-curve curve r))
                    ((easy rest) (if (curve-degree curve)
                                     (rational-substitutions curve h)
                                     (values 0 h)))
                    ((hard) (if (eq? rest 0) 0 (finish curve rest))))
        (and hard
             (+ (times-root curve g)
                (distribute (if (curve-degree curve) (* (curve-root curve) (curve-y curve)) 1)
                            (+ easy hard)))))))

(define (integrate-by-curves f x finish)
  "The integral of f, if it is a sum of rational functions times products of powers; else #f. For
a reduced r that no substitution makes rational, (finish curve r) is #f or the integral of r/y, or
of r times the root if the curve has symbolic exponents."
  (let next ((terms (power-terms f x)) (total 0))
    (match terms
      (#f #f)
      (() total)
      (((r . root) . others)
       (let ((result (if (eq? root 1)
                         (antiderivative r x)
                         (let-values (((curve s) (on-curve r root x)))
                           (integral-on-curve curve s finish)))))
         (and result (next others (+ total result))))))))

(define (radical-method f x)
  "Elementary integrals of rational functions of x and of powers of rational functions."
  (integrate-by-curves f x
                       (lambda (curve r) (and (curve-degree curve) (logarithmic-part curve r)))))

(define (elementary-on-curve curve r)
  "The elementary integral of a native r times the root of a curve with rational exponents; or #f."
  (integral-on-curve curve r logarithmic-part))

(define (without-poles curve r finish)
  "The integral of a reduced r/y as logarithms, plus (finish curve s) for the polynomial s that they
leave; #f if r has no pole, or its residues are not those of logarithms."
  (let* ((ring (curve-ring curve))
         (polynomial (field-quotient ring (ratfun-numerator r) (ratfun-denominator r) 0))
         (outcome (and (curve-degree curve)
                       (involves? (ratfun-denominator r) 0)
                       (divisor-logarithms curve (- r (high-terms curve polynomial))))))
    (match outcome
      ((logarithms . s)
       (let ((rest (finish curve (+ s (high-terms curve polynomial)))))
         (and rest (+ logarithms rest))))
      (_ #f))))

(define (high-terms curve p)
  "The terms of the polynomial that give p/y a multiple pole at infinity."
  (poly-sum (filter (lambda (term) (> (order-at-infinity curve term) 1)) (monomials-of p))))

(define (logarithmic-part curve r)
  "The integral of a reduced r/y, if it is a sum of logarithms; else #f."
  (match (divisor-logarithms curve r)
    ((logarithms . 0) logarithms)
    (_ #f)))
