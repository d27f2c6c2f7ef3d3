;;; The normal form, and its singular points.
;;;
;;; The procedures that solve u'' = r*u return a list of bases, or #f. The bases are alternatives:
;;; which is shortest shows only when all changes of variable have been undone.

(define-record-type singularity
  (make-singularity place points difference)
  singularity?
  (place singularity-place)
  ;; All the conjugate points, or (inf).
  (points singularity-points)
  ;; The difference of the two exponents; #f at an irregular point.
  (difference singularity-difference))

(define (normal-ode r x)
  (let ((u (fresh-variable 'u r x)))
    (make-ode (- (primed u 2) (* r u)) u x)))

(define (exponent-difference place)
  "The difference of the two exponents, of either sign; #f at an irregular place."
  (and (eqv? (place-rank place) 0)
       (let ((difference (tidy (apply - (place-exponents place)))))
         (unsigned (smallest (list (formal-root (tidy (square difference)) 2) difference))))))

(define (singularities r x)
  "Those of a rational r, from the Frobenius analysis. Infinity does not count if a Moebius map
would make it an ordinary point."
  (remove (lambda (singularity)
            (and (at-infinity? singularity)
                 (eqv? (singularity-difference singularity) 1)
                 (not (place-logarithms? (singularity-place singularity)))))
          (map (lambda (place)
                 (make-singularity place (place-points place) (exponent-difference place)))
               (singular-places (normal-ode r x)))))

(define (point-count singularities) (length (append-map singularity-points singularities)))
(define (irregular? singularity) (not (singularity-difference singularity)))
(define (at-infinity? singularity) (equal? (singularity-points singularity) '(inf)))

(define (finite-points singularities)
  (remove (lambda (point)
            (or (infinity? point) (find-part (lambda (e) (eq? (head-of e) 'rootof)) point)))
          (append-map singularity-points singularities)))

(define (special-bases r points x depth)
  "Watanabe's method: solutions in the classical special functions. The points are the
singularities of r, and the depth counts the changes of variable made so far."
  (define (by-pullback) (and (< depth 2) (rational-pullback-bases r points x depth)))
  (if (any (lambda (singularity) (> (point-count (list singularity)) 2)) points)
      ;; A power of x may spare the roots of a cubic.
      (or (by-pullback) (riemann-bases points x) (bases-without-apparent-points r points x))
      (or (riemann-bases points x)
          (confluent-bases r points x)
          (bases-without-apparent-points r points x)
          (by-pullback))))

(define (single basis) (and basis (list basis)))

(define (may-be-dihedral? singularities)
  "Kovacic's second case needs a point where the two solutions change places, unless they are
exponential solutions that the first case has missed, at points of higher degree."
  (any (lambda (singularity)
         (or (> (point-count (list singularity)) 1)
             (if (irregular? singularity)
                 (not (integer? (place-rank (singularity-place singularity))))
                 (half-odd? (singularity-difference singularity)))))
       singularities))

(define (half-odd? e) (and (number? e) (= (denominator e) 2)))

(define (rational-bases r x exponential?)
  "Kovacic's first case is tried only if exponential solutions may still be found."
  (or (and exponential? (single (first-case-basis r x)))
      (let ((points (singularities r x)))
        (or (and (may-be-dihedral? points) (single (second-case-basis r x)))
            (single (schwarz-basis r points x))
            (special-bases r points x 0)
            (single (any (lambda (degree) (third-case-basis r points x degree)) '(4 6 12)))))))

(define (normal-form-method operator x)
  "With y = u*exp(-integral(p)/2), the equation y'' + p*y' + q*y = 0 is u'' = r*u."
  (match-let (((q p _) operator)
              (r (simplified (+ (/ (derivative p x) 2) (formula "p^2/4 - q"))))
              (_ (note-step! "the normal form is u'' = r*u with r = " r))
              (bases (if (rational-in? r x)
                         (rational-bases r x (not (rational-operator? operator x)))
                         (or (power-sum-bases r x) (transcendental-pullback-bases r x)))))
    (and bases
         (let ((multiplier (exponential-of (distribute -1/2 (quadrature p x)) x)))
           (operands-of (smallest (map (lambda (basis)
                                         (build 'list (map (lambda (u)
                                                             (merged-powers (* multiplier u) x))
                                                           basis)))
                                       bases)))))))

(define (new-variable-method operator x)
  "In t = integral(sqrt(q)), the coefficients are constant if (q' + 2*p*q)/q^(3/2) is."
  (match-let (((q p _) operator)
              (rate (+ (derivative q x) (* 2 p q)))
              (pace (and (not (eq? q 0))
                         (vanishes-everywhere? (- (* 2 q (derivative rate x))
                                                  (* 3 rate (derivative q x))))
                         (varying-power q 1/2 x)))
              (damping (and pace
                            (simplified (/ (+ (derivative pace x) (* p pace)) (square pace)))))
              (stiffness (and pace (simplified (/ q (square pace))))))
    (and pace
         (free-of? damping x)
         (free-of? stiffness x)
         (let ((t (fresh-variable 't p q x)) (value (quadrature pace x)))
           (note-step! "the coefficients are constant in " value)
           (map (lambda (f) (replace f t value))
                (constant-coefficient-basis (list stiffness damping 1) t))))))
