;;; The range of an axis, and the one that fits some curves.

(define-record-type range
  (make-range low high)
  range?
  (low range-low)
  (high range-high))

(define (range-span range) (- (range-high range) (range-low range)))

(define (fraction-of range value)
  "Where the value lies: 0 at the low end, and 1 at the high."
  (/ (- value (range-low range)) (range-span range)))

(define (value-at range fraction)
  "The inverse of fraction-of."
  (+ (range-low range) (* fraction (range-span range))))

(define (clamp low value high) (max low (min value high)))

(define (has-pole? curve height)
  "Whether the height of a spot grows without bound near the sample at which it is greatest."
  (let* ((samples (curve-samples curve))
         (ends (sort (list (caar samples) (car (last samples))) <))
         (spacing (/ (- (cadr ends) (car ends)) (length samples))))
    (define (height-at t)
      (let ((spot (and (<= (car ends) t (cadr ends)) ((curve-locate curve) t))))
        (if spot (height spot) -inf.0)))
    (define (highest places measure)
      (cdr (reduce (lambda (a b) (if (> (car a) (car b)) a b)) #f
                   (map (lambda (place) (cons (measure place) place)) places))))
    (define (climb t step)
      (if (< step (* spacing 1e-12))
          t
          (climb (highest (list t (- t step) (+ t step)) height-at) (* step 0.6))))
    (and (any cdr samples)
         (let* ((start (car (highest (filter cdr samples) (lambda (s) (height (cdr s))))))
                (peak (climb start spacing))
                (beside (max (height-at (- peak (* spacing 1e-5)))
                             (height-at (+ peak (* spacing 1e-5))))))
           (and (positive? beside)
                (> (height-at peak) (min (* 20 beside) (* 1e6 (abs (height-at start))))))))))

(define (decimal-place size) (expt 10 (exact (floor (log size 10)))))

(define (fitting-range curves coordinate)
  "A range with round ends for that coordinate of all the spots, but for those near a pole."
  (let* ((spots (filter-map cdr (append-map curve-samples curves)))
         (sorted (sort (map coordinate spots) <))
         (quantile (lambda (part) (list-ref sorted (floor (* part (- (length sorted) 1))))))
         (margin (/ (- (quantile 9/10) (quantile 1/10)) 2)))
    (define (end sign near far)
      (if (and (< 0 margin (* sign (- far near)))
               (any (lambda (curve) (has-pole? curve (lambda (spot) (* sign (coordinate spot)))))
                    curves))
          (+ near (* sign margin))
          far))
    (let* ((low (end -1 (quantile 1/10) (quantile 0)))
           (high (end 1 (quantile 9/10) (quantile 1)))
           (size (max (abs low) (abs high))))
      (if (<= (- high low) (+ (* 1e-12 size) 1e-300))
          (let ((room (if (< size 1e-300) 1. (/ size 2)))) (make-range (- low room) (+ high room)))
          (let ((unit (decimal-place (/ (- high low) 5))))
            (make-range (double (* unit (exact (floor (+ (/ low unit) 1e-9)))))
                        (double (* unit (exact (ceiling (- (/ high unit) 1e-9)))))))))))

(define (real-argument formula)
  (let* ((e (scalar-argument 'plot formula))
         (value (and (constant? e) (not (infinity? e)) (approximate e '() 53))))
    (if (and (real? value) (< (abs value) 1e300))
        (double value)
        (argument-error 'plot "the end of a range must be a finite real number" e))))

(define (range-argument ends)
  (match (sort (map real-argument (expr-list ends)) <)
    ((low high) (if (> (- high low) (+ (* 1e-13 (abs high)) 1e-300))
                    (make-range low high)
                    (raise-error 'range "plot: the range is empty" ends)))
    (_ (argument-error 'plot "a range is a list of two numbers" ends))))
