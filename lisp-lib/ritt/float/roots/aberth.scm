;;; The simultaneous iteration of Aberth and Ehrlich, arranged as in Bini, Numerical computation of
;;; polynomial zeros by means of Aberth's method. Coefficients come with the highest degree first.

;; The precision of magnitudes and bounds.
(define rough-bits 40)

(define (rough-magnitude z) (magnitude (bigfloat z rough-bits)))

(define (upper-hull points)
  "The upper convex hull of pairs (x . y) with rising x, from right to left."
  (define (slope p q) (/ (- (cdr q) (cdr p)) (- (car q) (car p))))
  (fold (lambda (point hull)
          (let trim ((hull hull))
            (if (and (pair? hull) (pair? (cdr hull))
                     (<= (slope (second hull) (first hull)) (slope (first hull) point)))
                (trim (cdr hull))
                (cons point hull))))
        '()
        points))

(define (starting-points coefficients)
  "Points on the circles that the Newton polygon gives, at angles that respect no symmetry."
  (let ((hull (upper-hull (filter-map (lambda (c degree)
                                        (and (not (zero? c))
                                             (cons degree (log (rough-magnitude c)))))
                                      (reverse coefficients)
                                      (iota (length coefficients))))))
    (append-map (lambda (right left)
                  (let* ((count (- (car right) (car left)))
                         (radius (exp (/ (- (cdr left) (cdr right)) count))))
                    (list-tabulate count
                                   (lambda (k)
                                     (make-polar radius (+ (/ (* 710/113 k) count)
                                                           (* 12/5 (car left)) 7/10))))))
                hull (cdr hull))))

(define (horner coefficients z)
  "The value and the derivative."
  (let next ((rest (cdr coefficients)) (value (car coefficients)) (slope 0))
    (if (null? rest)
        (values value slope)
        (next (cdr rest) (+ (* value z) (car rest)) (+ (* slope z) value)))))

(define (rounding-errors magnitudes z bits)
  "Bounds on the errors of both values of `horner`, given the magnitudes of the coefficients."
  (let-values (((value slope) (horner magnitudes (rough-magnitude z)))
               ((unit) (* 8 (length magnitudes) (expt (bigfloat 1/2 rough-bits) bits))))
    (values (* unit value) (* unit slope))))

(define (improve-roots coefficients points bits)
  "Iterate at that precision until the value at each point is lost in rounding error, or for a
bounded number of sweeps."
  (let ((magnitudes (map rough-magnitude coefficients))
        (coefficients (map (lambda (c) (bigfloat c bits)) coefficients))
        (points (list->vector (map (lambda (z) (bigfloat z bits)) points))))
    (define (repulsion z)
      (do ((k 0 (+ k 1))
           (sum 0 (let ((difference (- z (vector-ref points k))))
                    (if (zero? difference) sum (+ sum (/ difference))))))
          ((= k (vector-length points)) sum)))
    (define (move! k) ; Returns whether the point was still unsettled.
      (let*-values (((z) (vector-ref points k))
                    ((value slope) (horner coefficients z))
                    ((noise _) (rounding-errors magnitudes z bits)))
        (and (> (rough-magnitude value) noise)
             (let ((step (/ value (- slope (* value (repulsion z))))))
               (when (finite? step) (vector-set! points k (- z step)))
               #t))))
    (do ((unsettled (iota (vector-length points)) (filter move! unsettled))
         (sweeps (+ 50 bits) (- sweeps 1)))
        ((or (null? unsettled) (zero? sweeps)) (vector->list points)))))
