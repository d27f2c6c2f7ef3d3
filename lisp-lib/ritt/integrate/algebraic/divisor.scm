;;; From the residues to divisors, and from their orders to logarithms.
;;;
;;; The method is Trager's (Integration of Algebraic Functions, 1984). The residues are written in
;;; a basis over the rationals, which gives a divisor for each element of the basis. If N times the
;;; divisor is that of a function u, the term is the sum of c*log(u(x, c*y))/N over the nth roots c
;;; of the twist. A divisor is a list of (residue . multiplicity), all of one twist: it lies on the
;;; curve Y^n = twist*p, and is known only up to the places that Y -> exp(2*pi*i/n)*Y permutes.

(define (residue-at-infinity curve r)
  "The pure residue of an r/y that has simple poles at infinity."
  (let* ((ring (curve-ring curve))
         (h (ring-normalize ring (- (/ (leading-of (ratfun-numerator r))
                                       (leading-of (ratfun-denominator r))))))
         (twist (/ (expt h (curve-degree curve)) (leading-of (curve-radicand curve)))))
    (make-residue 'infinity h (ring-normalize ring twist))))

(define (all-residues curve r)
  "The pure residues of r/y, at factors that are irreducible over the ring as it is left; or #f."
  (let* ((ring (curve-ring curve))
         (known (length (algebraic-generators ring)))
         (parts (map (lambda (pole) (pure-residues curve (car pole) (cdr pole)))
                     (simple-poles ring r))))
    (cond ((not (every values parts)) #f)
          ((> (length (algebraic-generators ring)) known) (all-residues curve r))
          ((= (order-at-infinity curve r) 1)
           (append (concatenate parts) (list (residue-at-infinity curve r))))
          (else (concatenate parts)))))

(define (power-free c n)
  "The constant c, less the nth powers that it plainly holds."
  (define (kept factors sign)
    (fold (lambda (entry total) (* total (expt (car entry) (modulo (* sign (cdr entry)) n))))
          1 factors))
  (let-values (((unit above) (poly-squarefree (ratfun-numerator c)))
               ((_one below) (poly-squarefree (ratfun-denominator c))))
    (* (if (and (negative? unit) (even? n)) -1 1) (kept above 1) (kept below -1)
       (kept (integer-factors (abs (numerator unit))) 1)
       (kept (integer-factors (denominator unit)) -1))))

(define (root-in-ring ring c n)
  "An nth root of the constant c among the constants of the ring as it is; or #f."
  (let ((z (fresh-index ring)))
    (any (lambda (entry)
           (and (= (poly-degree (car entry) z) 1)
                (- (poly-coefficient (monic ring (car entry) z) z 0))))
         (factors-over-ring ring (- (expt (poly-variable z) n) c) z))))

(define (twist-classes ring n residues)
  "Lists of (residue . weight) with one twist each, whose weighted sum is that of the residues."
  (match residues
    (() '())
    ((first . _)
     (let* ((twist (ring-reduce ring (power-free (residue-twist first) n)))
            (weights (map (lambda (one)
                            (root-in-ring ring (ring-normalize ring (/ (residue-twist one) twist))
                                          n))
                          residues)))
       (unless (car weights) (give-up "the constants do not form a field"))
       (cons (filter-map (lambda (one weight)
                           (and weight
                                (cons (make-residue (residue-factor one)
                                                    (ring-normalize ring
                                                                    (/ (residue-value one) weight))
                                                    twist)
                                      weight)))
                         residues weights)
             (twist-classes ring n (filter-map (lambda (one weight) (and (not weight) one))
                                               residues weights)))))))

(define (rational-basis class)
  "A list of (weight . divisor) whose sum is the class, with weights independent over Q."
  (let*-values (((weights) (map cdr class))
                ((variables) (delete-duplicates (append-map poly-variables weights)))
                ((rows pivots) (matrix-row-reduce (coefficient-rows weights variables))))
    (map (lambda (row pivot)
           (let ((unit (reduce rational-gcd 1 row)))
             (cons (* unit (list-ref weights pivot))
                   (filter-map (lambda (entry m)
                                 (and (not (eq? m 0)) (cons (car entry) (/ m unit))))
                               class row))))
         rows pivots)))

;;; The search for the order

;; Without a bound from reduction modulo primes, these multiples of a divisor are tried.
(define usual-orders '(1 2 3 4 6))

(define (twist-of divisor) (residue-twist (caar divisor)))

(define (scaled divisor k) (map (lambda (entry) (cons (car entry) (* k (cdr entry)))) divisor))

(define (principal-multiple curve divisor v)
  "(k . u), where u is a function whose divisor is k times this one; nontorsion if it is proved
that there is none; else #f."
  (define (try k)
    (let ((u (function-with-divisor curve (twist-of divisor) (scaled divisor k) v)))
      (and u (cons k u))))
  (define (cheaper k)
    (if (< (effective-degree curve (scaled divisor -1)) (effective-degree curve divisor)) (- k) k))
  (define (affordable? k) (<= (effective-degree curve (scaled divisor (cheaper k))) 36))
  (define (first-of orders) (any (lambda (k) (try (cheaper k))) (filter affordable? orders)))
  (cond ((first-of '(1)))
        ((= (curve-degree curve) 2)
         (match (torsion-order curve (twist-of divisor) divisor)
           (#f (first-of (cdr usual-orders)))
           ('infinite 'nontorsion)
           (order (or (try order) (try (* 2 order)) 'nontorsion))))
        (else (match (torsion-bound curve (twist-of divisor) divisor)
                (#f (first-of (cdr usual-orders)))
                (bound (or (first-of (filter (lambda (k) (integer? (/ (* 3 bound) k)))
                                             (iota (- (* 3 bound) 1) 2)))
                           (and (affordable? (* 3 bound))
                                ;; With sqrt(-3) in the field, other divisors might make up for it.
                                (not (root-in-ring (curve-ring curve) -3 2))
                                'nontorsion)))))))

(define (logarithms-for curve residues r)
  "A pair: the logarithms that have these residues, and the native s such that r/y is their
derivative plus s/y. Or what principal-multiple gives for a divisor that it fails on."
  (let* ((ring (curve-ring curve))
         (v (fresh-index ring)))
    (let next ((rest (append-map rational-basis (twist-classes ring (curve-degree curve) residues)))
               (total 0)
               (r r))
      (match rest
        (() (let-values (((top bottom) (lowest-terms ring r 0))) (cons total (/ top bottom))))
        (((weight . divisor) . others)
         (match (principal-multiple curve divisor v)
           ((k . u)
            (let ((twist (twist-of divisor)))
              (note-step! "a divisor of the residues has an order that divides "
                          (* (abs k) (curve-degree curve)))
              (next others
                    (+ total (distribute (from-ring-compact ring (/ weight k))
                                         (logarithms-of curve twist u v)))
                    (ring-reduce ring (- r (* (/ weight k) (differential-of curve twist u v)))))))
           (failure failure)))))))

(define (divisor-logarithms curve r)
  "For a reduced r, a pair of logarithms and a native s, such that r/y is their derivative plus
s/y, and s/y has no pole. Or the symbol second-kind, if r/y has a multiple pole at infinity; or
nontorsion, if a divisor of its residues is proved to have infinite order; or else #f."
  (if (> (order-at-infinity curve r) 1)
      'second-kind
      (let* ((residues (all-residues curve r))
             (outcome (and residues (logarithms-for curve residues r))))
        (match outcome
          ((_ . s) (and (or (eq? s 0)
                            (and (not (involves? (ratfun-denominator s) 0))
                                 (< (order-at-infinity curve s) 1)))
                        outcome))
          (_ outcome)))))

(define (residue-logarithms curve residue)
  "On a curve of genus 0, the integral that has this one pure residue; or #f."
  (match (logarithms-for curve (list residue) 0)
    ((logarithms . _) logarithms)
    (_ #f)))
