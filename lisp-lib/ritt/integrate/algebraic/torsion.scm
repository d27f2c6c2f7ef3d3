;;; The order of a divisor, by good reduction (Risch, 1970; Trager, 1984).
;;;
;;; Where a curve has good reduction modulo a prime, the order of a torsion divisor falls by a power
;;; of that prime at most. So two primes leave one possible order, or none. Parameters and algebraic
;;; numbers are given values modulo the prime.

(define (specialized f known prime)
  "The polynomial in x modulo the prime, with the known (index . value) for the constants."
  (define (at p)
    (modular (fold (lambda (entry p) (poly-substitute p (car entry) (cdr entry))) p known) prime))
  (modular (/ (at (ratfun-numerator f)) (at (ratfun-denominator f))) prime))

(define (constant-values ring elements prime)
  "Values for the constants in the native elements that respect the relations. It may give up."
  (define (value-for v known)
    (match (relation-of ring v)
      (#f (modulo (+ (* 1009 v v) (quotient (* v prime) 7) 2) prime))
      (relation (let ((in-x (poly-substitute relation v (poly-variable 0))))
                  (or (modular-root (specialized in-x known prime) prime)
                      (give-up "bad reduction"))))))
  (fold (lambda (v known) (alist-cons v (value-for v known) known))
        '()
        (sort (delete 0 (variables-under ring elements)) <)))

(define (reduction curve twist divisor prime)
  "A procedure that takes polynomials modulo the prime. It gives up unless the branch points stay
finite and distinct there, and apart from the divisor."
  (let* ((ring (curve-ring curve))
         (radicand (ring-reduce ring (* twist (curve-radicand curve))))
         (branches (monic ring (fold * 1 (map branch-factor (curve-branches curve))) 0))
         (residues (map car divisor))
         (factors (map (lambda (q) (monic ring q 0))
                       (delete 'infinity (map residue-factor residues))))
         (elements (append (list radicand branches) factors (map residue-value residues)))
         (known (constant-values ring elements prime))
         (reduced (lambda (f) (specialized f known prime))))
    (for-each reduced elements)
    (unless (and (= (degree-of (reduced radicand)) (degree-of radicand))
                 (every (lambda (q) (coprime? (reduced branches) (reduced q) prime))
                        (cons (slope-of branches) factors)))
      (give-up "bad reduction"))
    (lambda (f) (reduced (ring-reduce ring f)))))

(define (order-modulo curve twist divisor prime)
  "The order of the divisor less its opposite, modulo the prime. It gives up on a bad prime."
  (let* ((reduced (reduction curve twist divisor prime))
         (z (poly-variable 0))
         (p (reduced (* twist (curve-radicand curve))))
         (half (/ (degree-of p) 2))
         (root (and (integer? half) (or (modular-root p prime) (give-up "bad reduction")))))
    ;; For an even degree, x -> root + 1/x sends a branch point to infinity.
    (define (moved f degree)
      (if root (modular (* (expt z degree) (poly-substitute f 0 (+ root (/ z)))) prime) f))
    (define (class-of residue)
      (let ((h (reduced (residue-value residue))))
        (if (eq? (residue-factor residue) 'infinity)
            (cons z h)
            (let* ((q (reduced (monic (curve-ring curve) (residue-factor residue) 0)))
                   (u (modular-monic (moved q (degree-of q)) prime))
                   (excess (if root (max 0 (- (degree-of h) half)) 0)))
              (let-values (((_one inverse _t) (modular-gcd (expt z excess) u prime)))
                (cons u (modular-remainder (* inverse (moved h (+ half excess))) u prime)))))))
    (let ((f (moved p (degree-of p))))
      (class-order (fold (lambda (entry total)
                           (class-sum total
                                      (class-multiple (class-of (car entry)) (* 2 (cdr entry)) f
                                                      prime)
                                      f prime))
                         '(1 . 0)
                         divisor)
                   f prime))))

(define (power-of? k prime)
  (or (= k 1) (and (zero? (remainder k prime)) (power-of? (/ k prime) prime))))

(define (torsion-order curve twist divisor)
  "For a list of (residue . multiplicity) on Y^2 = twist*p: the only finite order that this divisor
less its opposite can have, or the symbol infinite; #f if no good primes are found in time."
  (define (verdict orders)
    (let ((order (fold lcm 1 (map cdr orders))))
      (if (every (lambda (entry) (power-of? (/ order (cdr entry)) (car entry))) orders)
          order
          'infinite)))
  (with-budget 3000000
    (lambda ()
      (let next ((prime 3) (orders '()))
        (let ((found (and (>= (length orders) 2) (verdict orders))))
          (cond ((or (eq? found 'infinite) (> prime 600)) found)
                ((and found (or (<= found 6) (>= (length orders) 4))) found)
                (else
                 (let ((order (and (prime? prime)
                                   (attempt (lambda () (order-modulo curve twist divisor prime))))))
                   (next (+ prime 2) (if order (alist-cons prime order orders) orders))))))))))

;;; Cube roots

(define (point-count p prime)
  "The number of points modulo the prime on the smooth model of Y^3 = p."
  (let* ((cubes (map (lambda (a) (modulo (expt a 3) prime)) (iota prime)))
         (roots (lambda (value) (count (lambda (cube) (= cube (modulo value prime))) cubes))))
    (fold (lambda (a total) (+ total (roots (poly-substitute p 0 a))))
          (if (zero? (modulo (degree-of p) 3)) (roots (leading-of p)) 1)
          (iota prime))))

(define (torsion-bound curve twist divisor)
  "On a curve Y^3 = twist*p of genus 1: a multiple of any finite order that three times the divisor,
less whole fibres, can have. #f for other curves, or if there are too few good primes."
  (define (count-modulo prime)
    (point-count ((reduction curve twist divisor prime) (* twist (curve-radicand curve))) prime))
  (and (= (curve-degree curve) 3)
       (= (fold + (if (integer? (exponent-at-infinity curve)) 0 1)
                (map (lambda (b) (degree-of (branch-factor b))) (curve-branches curve)))
          3)
       (let next ((prime 5) (bound 0) (used 0))
         (if (or (= used 8) (> prime 200))
             (and (>= used 2) bound)
             (match (and (prime? prime) (attempt (lambda () (count-modulo prime))))
               (#f (next (+ prime 2) bound used))
               ;; The factor allows for a power of the prime itself, which the others bound.
               (points (next (+ prime 2) (gcd bound (* points (expt prime 8))) (+ used 1))))))))
