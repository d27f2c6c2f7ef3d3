;;; Where a curve has good reduction modulo a prime, the order of a torsion divisor falls by a power
;;; of that prime at most. So two primes leave one possible order, or none. Parameters and algebraic
;;; numbers are given values modulo the prime. Polynomials modulo it are kept as native ones in x.

(define (residue-of a prime)
  "The rational a modulo the prime. It gives up if the prime divides the denominator."
  (let euclid ((r prime) (s 0) (next-r (modulo (denominator a) prime)) (next-s 1))
    (cond ((= next-r 1) (modulo (* (numerator a) next-s) prime))
          ((= next-r 0) (give-up "bad reduction"))
          (else (let ((q (quotient r next-r)))
                  (euclid next-r next-s (- r (* q next-r)) (- s (* q next-s))))))))

(define (modular f prime)
  (poly-from-coefficients (map (lambda (c) (residue-of c prime)) (poly-coefficients f 0)) 0))

(define (modular-monic f prime) (modular (/ f (leading-of f)) prime))

(define (modular-divide f g prime)
  (let-values (((quotient remainder) (poly-divide f g 0)))
    (values (modular quotient prime) (modular remainder prime))))

(define (modular-quotient f g prime) (let-values (((q _r) (modular-divide f g prime))) q))
(define (modular-remainder f g prime) (let-values (((_q r) (modular-divide f g prime))) r))

(define (modular-gcd f g prime)
  "Three values d, s and t, with s*f + t*g = d the monic gcd; f is not 0."
  (let euclid ((a f) (s 1) (t 0) (b g) (next-s 0) (next-t 1))
    (if (eq? b 0)
        (apply values (map (lambda (p) (modular (/ p (leading-of a)) prime)) (list a s t)))
        (let-values (((q r) (modular-divide a b prime)))
          (euclid b next-s next-t r
                  (modular (- s (* q next-s)) prime) (modular (- t (* q next-t)) prime))))))

(define (coprime? f g prime) (let-values (((d _s _t) (modular-gcd f g prime))) (eq? d 1)))

(define (modular-root f prime)
  (find (lambda (a) (zero? (modulo (poly-substitute f 0 a) prime))) (iota prime)))

;;; Cantor's arithmetic on y^2 = f, of odd degree. A class is a pair (u . v), with v^2 = f modulo u.

(define (reduced-class u v f prime)
  (if (> (* 2 (degree-of u)) (degree-of f))
      (let ((u (modular-monic (modular-quotient (- f (* v v)) u prime) prime)))
        (reduced-class u (modular-remainder (- v) u prime) f prime))
      (cons u v)))

(define (class-sum a b f prime)
  (spend-work! 200)
  (match-let (((u1 . v1) a) ((u2 . v2) b))
    (let*-values (((d1 e1 e2) (modular-gcd u1 u2 prime))
                  ((d c1 c2) (modular-gcd d1 (modular (+ v1 v2) prime) prime))
                  ((u) (modular-quotient (* u1 u2) (* d d) prime))
                  ((v)
                   (modular-quotient (+ (* c1 (+ (* e1 u1 v2) (* e2 u2 v1))) (* c2 (+ (* v1 v2) f)))
                                     d prime)))
      (reduced-class u (modular-remainder v u prime) f prime))))

(define (class-multiple class k f prime)
  (cond ((zero? k) '(1 . 0))
        ((negative? k) (class-multiple (cons (car class) (- (cdr class))) (- k) f prime))
        ((odd? k) (class-sum class (class-multiple class (- k 1) f prime) f prime))
        (else (class-multiple (class-sum class class f prime) (/ k 2) f prime))))

(define (class-order class f prime)
  (let count-up ((multiple class) (order 1))
    (if (eq? (car multiple) 1) order (count-up (class-sum multiple class f prime) (+ order 1)))))

;;; Reduction

(define (specialized f values prime)
  "The polynomial in x modulo the prime, with the values of an association list for the constants."
  (define (at p)
    (modular (fold (lambda (entry p) (poly-substitute p (car entry) (cdr entry))) p values) prime))
  (modular (/ (at (ratfun-numerator f)) (at (ratfun-denominator f))) prime))

(define (constant-values ring elements prime)
  "Values for the constants in the native elements that respect the relations. It may give up."
  (let ((indices (delete 0 (variables-under ring elements))))
    (fold (lambda (v known)
            (alist-cons v
                        (match (relation-of ring v)
                          (#f (modulo (+ (* 1009 v v) (quotient (* v prime) 7) 2) prime))
                          (relation
                           (or (modular-root (specialized (poly-substitute relation v
                                                                           (poly-variable 0))
                                                          known prime)
                                             prime)
                               (give-up "bad reduction"))))
                        known))
          '()
          (sort indices <))))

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
