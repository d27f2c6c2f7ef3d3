;;; Where a polynomial first turns negative in [0, 1], by subdivision in the Bernstein basis.

(define (bernstein-coefficients row)
  (let* ((b (vector-copy row))
         (degree (- (vector-length b) 1)))
    (do ((last degree (- last 1)) (binomial 1 (/ (* binomial last) (- degree last -1))))
        ((= last 0) (vector->list b))
      (do ((k 1 (+ k 1))) ((> k last))
        (vector-set! b k (+ (vector-ref b k) (vector-ref b (- k 1)))))
      (vector-set! b last (/ (vector-ref b last) binomial)))))

(define (halves b)
  "Two values: the coefficients on each half of the interval, by de Casteljau's algorithm."
  (let average ((b b) (left '()) (right '()))
    (if (null? b)
        (values (reverse left) right)
        (average (map (lambda (u v) (/ (+ u v) 2)) b (cdr b))
                 (cons (car b) left) (cons (last b) right)))))

(define (root-between row low high)
  "The one root, by Newton's method within a bracket. The row is positive at low, negative at high."
  (let improve ((t (/ (+ low high) 2)) (low low) (high high) (tries 0))
    (let* ((value (horner row t))
           (low (if (positive? value) t low))
           (high (if (negative? value) t high))
           (guess (- t (/ value (horner-slope row t))))
           (next (if (< low guess high) guess (/ (+ low high) 2))))
      (if (or (zero? value) (= guess t) (not (< low next high)) (> tries 200))
          t
          (improve next low high (+ tries 1))))))

(define deepest-subdivision 60)

(define (first-crossing row)
  "The least t in [0, 1] after which the polynomial is negative, or #f. A negative constant term
that is small beside the others is what rounding left of a zero, and counts as zero."
  (let* ((start (vector-ref row 0))
         (zero (- start start))
         (row (vector-copy row)))
    (when (< (* -1e-7 (horner (vector-map abs row) 1)) start 0) (vector-set! row 0 zero))
    (let search ((b (bernstein-coefficients row)) (low zero) (high (+ zero 1)) (depth 0))
      (cond ((not (any negative? b)) #f)
            ((negative? (find (lambda (c) (not (zero? c))) b)) low)
            ((and (positive? (car b)) (every negative? (drop-while positive? b)))
             (root-between row low high))
            ((= depth deepest-subdivision) (and (negative? (last b)) high))
            (else (let-values (((left right) (halves b))
                               ((middle) (/ (+ low high) 2)))
                    (or (search left low middle (+ depth 1))
                        (search right middle high (+ depth 1)))))))))
