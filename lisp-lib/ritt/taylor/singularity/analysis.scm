;;; The singularity that governs the last coefficients of a series: the three-term and six-term
;;; analyses of Corliss and Chang.

;; The precision and the order of the series, and the error allowed in a step between them.
(define bits 192)
(define order 40)
(define tolerance 1e-34)

;; Near the position, a function behaves as (position - x)^-order.
(define-record-type singularity
  (make-singularity position order)
  singularity?
  (position singularity-position)
  (order singularity-order))

(define (three-term-analysis row k)
  "The singularity R of (1 - t/R)^-s, for which k*c[k]/c[k - 1] is (k - 1 + s)/R; or #f."
  (define (ratio k) (/ (* k (vector-ref row k)) (vector-ref row (- k 1))))
  (and (not (any (lambda (j) (zero? (vector-ref row (- k j)))) '(0 1 2)))
       (let ((position (/ (- (ratio k) (ratio (- k 1))))))
         (make-singularity position (- (* position (ratio k)) (- k 1))))))

(define (solve-in-floats rows)
  "The solution for an augmented matrix, by elimination with partial pivoting."
  (if (null? rows)
      '()
      (let* ((pivot (reduce (lambda (a b) (if (> (abs (car a)) (abs (car b))) a b)) #f rows))
             (scaled (map (lambda (entry) (/ entry (car pivot))) (cdr pivot)))
             (others (solve-in-floats
                      (map (lambda (row)
                             (map (lambda (a b) (- a (* (car row) b))) (cdr row) scaled))
                           (delete pivot rows eq?)))))
        (cons (- (last scaled) (apply + (map * scaled others))) others))))

(define (six-term-analysis row k)
  "The upper of the conjugate singularities of (1 - b*t + q*t^2)^-s, or #f. Its coefficients satisfy
k*c[k] = b*(k - 1 + s)*c[k - 1] - q*(k - 2 + 2*s)*c[k - 2], which is linear in b, b*s, q and q*s."
  (define (condition k)
    (let ((previous (vector-ref row (- k 1))) (earlier (vector-ref row (- k 2))))
      (map (lambda (entry) (bigfloat entry bits))
           (list (* (- k 1) previous) previous (* (- 2 k) earlier) (* -2 earlier)
                 (* k (vector-ref row k))))))
  (match-let (((b _ q q*s) (solve-in-floats (map condition (iota 4 k -1)))))
    (and (< (square b) (* 4 q))
         (make-singularity (/ (make-rectangular b (sqrt (- (* 4 q) (square b)))) (* 2 q))
                           (/ q*s q)))))

(define (estimate analysis row point)
  "What the analysis finds from the series at a point, if a lower order finds the same; or #f."
  (let ((high (analysis row order)) (low (analysis row (- order 7))))
    (and high low
         (< (magnitude (- (/ (singularity-position low) (singularity-position high)) 1)) 1/50)
         (< (magnitude (- (singularity-order low) (singularity-order high))) 1/2)
         ;; An entire function gives a far position with an order to match.
         (< (magnitude (singularity-order high)) 100)
         (make-singularity (+ (point-x point) (* (singularity-position high) (point-step point)))
                           (singularity-order high)))))
