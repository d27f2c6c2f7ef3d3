;;; Functions with given zeros on the curve Y^n = twist*p, by linear algebra: a function that is
;;; finite for finite x, and grows no faster than x^d, has n*d zeros, those at infinity included.
;;; Y is the native variable v.

(define (fibres-of curve divisor)
  "The divisor as a list of (factor (value . multiplicity) ...). For an even degree, a negative
multiplicity becomes a positive one at the opposite value."
  (map (lambda (q)
         (cons q (filter-map (lambda (entry)
                               (match-let (((residue . m) entry) (h (residue-value residue)))
                                 (and (equal? (residue-factor residue) q)
                                      (if (and (negative? m) (even? (curve-degree curve)))
                                          (cons (- h) (- m))
                                          (cons h m)))))
                             divisor)))
       (delete-duplicates (map (lambda (entry) (residue-factor (car entry))) divisor))))

(define (lift-of fibre)
  "How many times the whole fibre must be added for no multiplicity to be negative."
  (- (fold min 0 (map cdr (cdr fibre)))))

(define (effective-degree curve divisor)
  "The number of zeros that the divisor asks for, once whole fibres have made it effective."
  (fold + 0 (map (lambda (fibre)
                   (* (if (eq? (car fibre) 'infinity) 1 (degree-of (car fibre)))
                      (fold + (* (curve-degree curve) (lift-of fibre)) (map cdr (cdr fibre)))))
                 (fibres-of curve divisor))))

(define (lifted-root ring p n q h precision)
  "The root of Y^n = p modulo q^precision that is h modulo q, by Hensel's lemma."
  (let ((inverse (inverse-modulo ring (* n (expt h (- n 1))) q 0)))
    (do ((k 2 (+ k 1))
         (s h (- s (field-remainder ring (* (- (expt s n) p) inverse) (expt q k) 0))))
        ((> k precision) s))))

(define (reversed f degree)
  "x^degree*f(1/x)."
  (* (expt (poly-variable 0) degree) (poly-substitute f 0 (/ (poly-variable 0)))))

(define (fibre-conditions ring p n fibre v)
  "A list of (g . modulus): a function has the fibre's zeros if each g, a polynomial in Y, divides
it modulo that power of the fibre's factor. At infinity these are in 1/x."
  (let* ((infinite? (eq? (car fibre) 'infinity))
         (q (if infinite? (poly-variable 0) (car fibre)))
         (p (if infinite? (reversed p (degree-of p)) p))
         (lift (lift-of fibre))
         (lines (map (lambda (entry)
                       (- (poly-variable v)
                          (lifted-root ring p n q (car entry) (+ lift (max (cdr entry) 0)))))
                     (cdr fibre)))
         (others (field-quotient ring (- (expt (poly-variable v) n) p) (fold * 1 lines) v)))
    (filter-map (lambda (g m) (and (> m 0) (cons g (expt q m))))
                (cons others lines)
                (cons lift (map (lambda (entry) (+ lift (cdr entry))) (cdr fibre))))))

(define (branch-orders curve)
  "The ways to give a function zeros at the branches as well: lists of fractions, one for each
branch. A factor Y changes nothing, so one branch can be left out."
  (let* ((orders (map (lambda (b) (denominator (branch-exponent b))) (curve-branches curve)))
         (fixed (list-index (lambda (order) (= order (curve-degree curve))) orders)))
    (if (> (fold * 1 orders) 81)
        (list (map (lambda (_) 0) orders))
        (fold-right (lambda (order index tails)
                      (append-map (lambda (j) (map (lambda (tail) (cons (/ j order) tail)) tails))
                                  (iota (if (eqv? index fixed) 1 order))))
                    '(())
                    orders
                    (iota (length orders))))))

(define (branch-degree curve orders)
  (fold + 0 (map (lambda (b order) (* order (degree-of (branch-factor b))))
                 (curve-branches curve) orders)))

(define (clearing-exponents curve)
  "The powers of the branches' factors that make each integral function a polynomial in x and Y."
  (map (lambda (b) (- (ceiling (* (- (curve-degree curve) 1) (branch-exponent b)))))
       (curve-branches curve)))

(define (function-basis curve orders growth v)
  "A basis of the functions with those zeros at the branches and that growth, each times a fixed
product of the branches' factors that makes it a polynomial."
  (append-map
   (lambda (k)
     (let* ((exponents (map (lambda (b order) (ceiling (+ order (* k (branch-exponent b)))))
                            (curve-branches curve) orders))
            (room (- growth (branch-degree curve exponents) (* -1 k (exponent-at-infinity curve))))
            (w (fold * (expt (poly-variable v) k)
                     (map expt (map branch-factor (curve-branches curve))
                          (map + exponents (clearing-exponents curve))))))
       (list-tabulate (max 0 (+ (floor room) 1)) (lambda (i) (* w (expt (poly-variable 0) i))))))
   (iota (curve-degree curve))))

(define (condition-rows ring basis condition v)
  "The linear equations on the weights of the basis for one pair from fibre-conditions."
  (match-let (((g . modulus) condition)
              (remainders (map (lambda (w)
                                 (field-remainder ring (field-remainder ring w g v) modulus 0))
                               basis)))
    (append-map (lambda (k)
                  (list-tabulate (degree-of modulus)
                                 (lambda (i)
                                   (map (lambda (w) (poly-coefficient (poly-coefficient w v k) 0 i))
                                        remainders))))
                (iota (poly-degree g v)))))

(define (primitive-function ring u v)
  "The polynomial in x and Y, without a factor that is free of Y."
  (let* ((common (reduce (lambda (a b) (field-gcd ring a b 0)) 1
                         (delete 0 (poly-coefficients u v))))
         (u (field-quotient ring u common 0)))
    (primitive-in (ring-normalize ring (/ u (leading-of (poly-leading-coefficient u v)))) v)))

(define (equivalent-functions curve twist u v)
  "The functions u*Y^k, which all give the same logarithms."
  (let* ((ring (curve-ring curve))
         (n (curve-degree curve))
         (relation (- (expt (poly-variable v) n) (* twist (curve-radicand curve)))))
    (list-tabulate n
                   (lambda (k)
                     (primitive-function ring
                                         (field-remainder ring (* u (expt (poly-variable v) k))
                                                          relation v)
                                         v)))))

(define (function-with-divisor curve twist divisor v)
  "A polynomial in x and Y that has this divisor, up to branch points and whole fibres; or #f."
  (let* ((ring (curve-ring curve))
         (n (curve-degree curve))
         (p (ring-reduce ring (* twist (curve-radicand curve))))
         (fibres (fibres-of curve divisor))
         (conditions (map (lambda (fibre) (delay (fibre-conditions ring p n fibre v))) fibres)))
    (define (at-infinity w growth)
      (reversed (poly-substitute w v (* (poly-variable v)
                                        (expt (poly-variable 0) (/ (degree-of p) n))))
                (+ growth (branch-degree curve (clearing-exponents curve)))))
    (define (solve orders)
      (let* ((growth (+ (/ (effective-degree curve divisor) n) (branch-degree curve orders)))
             (basis (if (integer? (* growth (denominator (exponent-at-infinity curve))))
                        (function-basis curve orders growth v)
                        '())))
        (define (rows fibre conditions)
          (let ((basis (if (eq? (car fibre) 'infinity)
                           (map (lambda (w) (at-infinity w growth)) basis)
                           basis)))
            (append-map (lambda (one) (condition-rows ring basis one v)) (force conditions))))
        (match (if (null? basis)
                   '()
                   (null-space ring (append-map rows fibres conditions) (length basis)))
          (() #f)
          ((weights . _)
           (primitive-function ring (ring-reduce ring (poly-sum (map * weights basis))) v)))))
    (any solve (branch-orders curve))))
