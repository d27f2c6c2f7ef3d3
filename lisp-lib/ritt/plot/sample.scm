;;; From a function to the strokes that picture it. A spot is a pair (x . y) of doubles.

;; The procedure locate gives the spot for a value of the parameter, or #f. The samples are a list
;; of (parameter . spot). Curves with one label are drawn alike.
(define-record-type curve
  (new-curve label locate samples)
  curve?
  (label curve-label)
  (locate curve-locate)
  (samples curve-samples))

(define (make-curve label locate grid)
  (new-curve label locate (map (lambda (t) (cons t (locate t))) grid)))

(define (even-grid from to count)
  (append (list-tabulate count (lambda (k) (+ from (* (- to from) (/ k count))))) (list to)))

(define-record-type range
  (make-range low high)
  range?
  (low range-low)
  (high range-high))

(define (range-span range) (- (range-high range) (range-low range)))

(define (fraction-of range value)
  "Where the value lies: 0 at the low end, and 1 at the high."
  (/ (- value (range-low range)) (range-span range)))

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

(define (strokes curve across up)
  "The curve as lists of spots to be joined, in fractions of the two ranges. Neighbours that stay
far apart however close their parameters come are not joined: so poles and jumps leave gaps."
  (define done '())
  (define stroke '())
  (define budget 0)
  (define (scaled spot)
    (and spot (cons (clamp -1. (fraction-of across (car spot)) 2.)
                    (clamp -1. (fraction-of up (cdr spot)) 2.))))
  (define (lift!)
    (unless (null? stroke) (set! done (cons (reverse stroke) done)))
    (set! stroke '()))
  (define (add! spot) (if spot (set! stroke (cons spot stroke)) (lift!)))
  (define (close? a b)
    (define (gap part) (abs (- (clamp -0.05 (part a) 1.05) (clamp -0.05 (part b) 1.05))))
    (< (+ (gap car) (gap cdr)) 0.025))
  (define (join! s a t b depth)
    (cond ((if (and a b) (or (close? a b) (<= budget 0)) (or (eq? a b) (> depth 10))) (add! b))
          ((> depth 24) (lift!) (add! b))
          (else (let* ((middle (/ (+ s t) 2)) (spot (scaled ((curve-locate curve) middle))))
                  (set! budget (- budget 1))
                  (join! s a middle spot (+ depth 1))
                  (join! middle spot t b (+ depth 1))))))
  (let ((samples (curve-samples curve)))
    (add! (scaled (cdar samples)))
    (for-each (lambda (left right)
                (set! budget 200)
                (join! (car left) (scaled (cdr left)) (car right) (scaled (cdr right)) 0))
              samples (cdr samples)))
  (lift!)
  (reverse done))

;; The layers are a list of (label . strokes).
(define-record-type picture
  (make-picture title axis-label across up layers)
  picture?
  (title picture-title)
  (axis-label picture-axis-label)
  (across picture-across)
  (up picture-up)
  (layers picture-layers))
