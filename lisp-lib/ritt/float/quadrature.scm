;;; The double-exponential rules of Takahasi and Mori, on pieces that are bisected where they stall.
;;;
;;; The ends of a piece are exact, but for an upper end of +inf.0.

(define (fail reason . irritants)
  (apply raise-error 'unsolved (string-append "quadrature: " reason) irritants))

(define-record-type piece
  (make-piece low high step value error mass peak oscillating?)
  piece?
  (low piece-low)
  (high piece-high)
  (step piece-step)
  (value piece-value)
  (error piece-error) ; #f if the terms do not die out toward infinity.
  (mass piece-mass) ; The integral of the magnitude, roughly.
  (peak piece-peak) ; The abscissa of the greatest term.
  (oscillating? piece-oscillating?)) ; Whether it still changes sign far toward infinity.

(define (norm z) (bigfloat (+ (abs (real-part z)) (abs (imag-part z))) 30))

(define (below? small large bits)
  "Whether small is below 2^-bits of large, to within a factor of 2."
  (or (zero? small) (<= (binary-exponent small) (- (binary-exponent large) bits))))

(define (sample f x bits)
  "f(x), with x and the current precision at that many bits."
  (let ((value (parameterize ((current-precision bits)) (f (bigfloat x bits)))))
    (cond ((not (number? value))
           (raise-error 'type "quadrature: the integrand returned no number" value))
          ((not (finite? value)) (fail "the integrand is not finite at" x))
          ((and (inexact? value) (not (zero? value))
                (< (float-precision value) (current-precision)))
           (fail "the integrand returned too few digits" value))
          (else (bigfloat value (current-precision))))))

(define (node-ratio t)
  "The ratio r(t) of the distances from a node to the two ends, and r'(t)/r(t). The offset keeps the
nodes off the midpoint, and poles that lie symmetrically from cancelling."
  (let* ((growth (exp (bigfloat t (+ (current-precision) 16))))
         (decay (/ growth)))
    (values (exp (+ (* 3/2 (- growth decay)) 1/8)) (* 3/2 (+ growth decay)))))

(define (rule-term f low high t)
  "The term of the rule at t, its abscissa, and the binary exponent of its ratio. The abscissa gains
a bit with each halving of its distance from an end, so that the integrand can tell that distance."
  (let*-values (((ratio rate) (node-ratio t))
                ((depth) (binary-exponent ratio)))
    (define (term end distance weight)
      (let* ((scale (max (abs low) (if (finite? high) (abs high) 1)))
             (extra (- (binary-exponent scale) (binary-exponent distance)))
             (bits (+ (current-precision) 8 (max extra (min (- extra) (current-precision)))))
             (x (+ end (bigfloat distance bits))))
        (values (* weight rate (sample f x bits)) x depth)))
    (if (finite? high)
        (let* ((small (if (negative? t) ratio (/ ratio)))
               (distance (/ (* (- high low) small) (+ 1 small))))
          (if (negative? t)
              (term low distance (/ distance (+ 1 small)))
              (term high (- distance) (/ distance (+ 1 small)))))
        (let ((distance (* ratio (max 1 (abs low)))))
          (term low distance distance)))))

;; What the terms of a rule have come to so far.
(define-record-type tally
  (make-tally sum mass peak peak-norm far-sign-changes)
  tally?
  (sum tally-sum set-tally-sum!)
  (mass tally-mass set-tally-mass!)
  (peak tally-peak set-tally-peak!)
  (peak-norm tally-peak-norm set-tally-peak-norm!)
  (far-sign-changes tally-far-sign-changes set-tally-far-sign-changes!))

(define (add-term! tally term x)
  (set-tally-sum! tally (+ (tally-sum tally) term))
  (set-tally-mass! tally (+ (tally-mass tally) (norm term)))
  (when (> (norm term) (tally-peak-norm tally))
    (set-tally-peak! tally x)
    (set-tally-peak-norm! tally (norm term))))

(define (opposed? a b)
  (negative? (+ (* (real-part a) (real-part b)) (* (imag-part a) (imag-part b)))))

(define (sweep! tally f low high bits start stride reach)
  "Add the terms at start, start + stride and so on until, beyond reach, they are negligible and
falling. The result is the new reach, or #f if toward infinity they are not."
  (let ((unbounded? (and (positive? stride) (infinite? high))))
    (let next ((t start) (reach reach) (previous 0) (small-terms 0))
      (let-values (((term x depth) (rule-term f low high t)))
        (add-term! tally term x)
        (when (and unbounded? (> depth 10) (opposed? term previous))
          (set-tally-far-sign-changes! tally (+ (tally-far-sign-changes tally) 1)))
        (cond ((below? term (tally-mass tally) (+ bits 10))
               (if (and (>= (abs t) reach) (> small-terms 0) (<= (norm term) (norm previous))
                        (> (abs depth) (if unbounded? 12 bits)))
                   reach
                   (next (+ t stride) reach term (+ small-terms 1))))
              ((< (abs depth) (* 128 bits)) (next (+ t stride) (max reach (abs t)) term 0))
              (unbounded? #f)
              (else (fail "the integral diverges, or converges too slowly, at"
                          (if (positive? stride) high low))))))))

(define (integrate-piece f low high bits floor-mass greatest-step)
  "Halve the step until two sums agree to that many bits of the mass, or of floor-mass if that is
greater, or until their difference stops falling as it does for an analytic integrand."
  (let ((tally (make-tally 0 (norm 0) #f 0 0)))
    (let refine ((step 1/4) (left 0) (right 0) (previous #f) (previous-error #f))
      (let* ((stride (if previous (* 2 step) step))
             (left (sweep! tally f low high bits (- step) (- stride) left))
             (right (sweep! tally f low high bits (if previous step 0) stride right))
             (value (* step (tally-sum tally)))
             (mass (* step (tally-mass tally)))
             (error (and right previous (norm (- value previous)))))
        (if (or (not right)
                (and error (below? error (max floor-mass mass) bits)
                     (<= step (if (zero? (max floor-mass mass)) 1/128 greatest-step)))
                (and previous-error (positive? error)
                     (stalled? step bits error previous-error mass)))
            (make-piece low high step value error mass (tally-peak tally)
                        (> (tally-far-sign-changes tally) 4))
            (refine (/ step 2) left right value error))))))

(define (stalled? step bits error previous-error mass)
  (and (not (below? error previous-error 7))
       (or (<= step (/ (max 128 (quotient bits 4))))
           (and (<= step 1/16) (below? error mass 4) (not (below? error previous-error 4))))))

(define (split-point low high)
  (cond ((< low 0 high) 0)
        ((finite? high) (/ (+ low high) 2))
        (else (+ low (max 1 (abs low))))))

(define (total part pieces) (fold + 0 (map part pieces)))

(define (bisect-until-converged f pieces bits)
  "The value and the mass, with the piece of greatest error split until the errors are small."
  (let* ((mass (total piece-mass pieces))
         (worst (reduce (lambda (a b) (if (> (piece-error a) (piece-error b)) a b)) #f pieces)))
    (if (below? (total piece-error pieces) mass bits)
        (values (total piece-value pieces) mass)
        (bisect-until-converged f (append (split f worst bits mass) (delete worst pieces eq?))
                                bits))))

(define (split f piece bits mass)
  "Two pieces that keep sight of what this one saw: they are sampled as densely, and if they still
miss most of its mass, they meet at its peak, where their nodes crowd."
  (define (part low high)
    (checked (integrate-piece f low high (+ bits 10) mass (min 1/16 (* 2 (piece-step piece))))))
  (define (parts-at x) (list (part (piece-low piece) x) (part x (piece-high piece))))
  (let ((halves (parts-at (split-point (piece-low piece) (piece-high piece)))))
    (if (< (* 4 (total piece-mass halves)) (piece-mass piece))
        (parts-at (exact (piece-peak piece)))
        halves)))

(define (checked piece)
  (if (piece-error piece)
      piece
      (fail "the integral diverges, or converges too slowly, at infinity")))

(define (integrate-range f low high bits)
  "The value and the mass."
  (let ((whole (integrate-piece f low high (+ bits 2) 0 1/16)))
    (if (and (piece-oscillating? whole)
             (not (and (piece-error whole) (below? (piece-error whole) (piece-mass whole) bits))))
        (integrate-oscillation f low bits)
        (bisect-until-converged f (list (checked whole)) bits))))

(define (integrate-oscillation f low bits)
  "The integral to infinity, cut off by ever wider windows of the shape of erfc. At a frequency w,
one of width s errs by about exp(-(ws/2)^2), and a tail that does not oscillate never settles."
  (let ((half-length (+ 1 (exact (ceiling (sqrt (* 0.7 bits))))))) ; In widths.
    (let widen ((width 1/2) (previous #f))
      (define (windowed x)
        (* 1/2 (f x) (- 1 (real-erf (- (/ (- x low) width) half-length) (current-precision)))))
      (let-values (((value mass)
                    (integrate-range windowed low (+ low (* 2 half-length width)) (+ bits 2))))
        (cond ((not (and previous (positive? mass) (below? (- value previous) mass bits)))
               (widen (* 2 width) value))
              ((dies-out? f mass bits) (values value mass))
              (else (fail "the integrand oscillates without dying out at infinity")))))))

(define (dies-out? f mass bits)
  "Windows give a value even to the integral of sin(x), so the amplitude must be seen to vanish."
  (every (lambda (k) (below? (sample f (* k (expt 2 (* 16 bits))) (current-precision)) mass bits))
         '(3 5 7 11)))

(define (integrate-line f low high bits)
  "The value and the mass, for any low < high."
  (define (mirrored x) (f (- x)))
  (cond ((finite? low) (integrate-range f low high bits))
        ((finite? high) (integrate-range mirrored (- high) +inf.0 bits))
        (else (let-values (((left left-mass) (integrate-range mirrored 0 +inf.0 bits))
                           ((right right-mass) (integrate-range f 0 +inf.0 bits)))
                (values (+ left right) (+ left-mass right-mass))))))

(define (with-call-limit f calls)
  (lambda (x)
    (set! calls (- calls 1))
    (if (negative? calls) (fail "the integral does not converge") (f x))))

(define (quadrature f a b . tolerance)
  "The integral of f from a to b, as a bigfloat of the current precision. The ends are real, perhaps
infinite, and taken as exact; f may be singular there. It gets a bigfloat, with the current
precision set to match, and must return a number good to about as many bits, which rules out
doubles. An error of kind unsolved means no convergence, or a value that cannot be told from zero;
the optional tolerance is an absolute error that is acceptable, and avoids the latter. As with any
rule, a spike that no sample touches is missed."
  (unless (and (procedure? f)
               (every (lambda (x) (and (real? x) (not (nan? x)))) (cons* a b tolerance)))
    (raise-error 'type "quadrature: expected a procedure and real numbers" f a b))
  (let* ((bits (precision-for (filter finite? (list a b))))
         (ends (map (lambda (x) (if (finite? x) (exact x) (double x)))
                    (if (< a b) (list a b) (list b a))))
         (f (with-call-limit f (* 1500 (max bits 100)))))
    (if (= a b)
        (bigfloat 0 bits)
        (let retry ((working (+ bits 8)))
          (let*-values (((value mass) (parameterize ((current-precision (+ working 24)))
                                        (integrate-line f (first ends) (second ends) working)))
                        ((loss) (- (binary-exponent mass) (binary-exponent value))))
            (cond ((or (zero? mass) (<= (+ bits loss) working)
                       (and (pair? tolerance) (<= mass (* (car tolerance) (expt 2 (- working 2))))))
                   (bigfloat (if (< a b) value (- value)) bits))
                  ((< loss working) (retry (+ bits loss 8)))
                  ((< working (+ bits 200)) (retry (+ working (max bits 100))))
                  (else (fail "the integral cannot be told from zero"))))))))
