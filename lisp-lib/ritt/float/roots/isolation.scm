;;; Discs that provably hold one root each, and their order.

(define-record-type disc
  (make-disc centre radius)
  disc?
  (centre disc-centre)
  (radius disc-radius))

(define (disc-x disc) (real-part (disc-centre disc)))

(define (disc-y disc) (imag-part (disc-centre disc)))

;; A factor that outweighs the rounding errors in a bound.
(define safety 65/64)

(define (newton-discs coefficients points bits)
  "Around each z the disc of radius n|p(z)/p'(z)|, which holds a root, or #f if p'(z) may be zero."
  (let ((magnitudes (map rough-magnitude coefficients))
        (coefficients (map (lambda (c) (bigfloat c bits)) coefficients)))
    (map (lambda (z)
           (let-values (((value slope) (horner coefficients z))
                        ((value-error slope-error) (rounding-errors magnitudes z bits)))
             (and (> (rough-magnitude slope) (* 2 slope-error))
                  (snap-to-axes z (/ (* safety (length points)
                                        (+ (rough-magnitude value) value-error))
                                     (- (rough-magnitude slope) slope-error))))))
         points)))

(define (snap-to-axes z radius)
  "A disc that contains the given one, with its centre on each axis that the given one meets."
  (define (snap part) (if (<= (abs part) radius) 0 part))
  (let ((centre (make-rectangular (snap (real-part z)) (snap (imag-part z)))))
    (make-disc centre (* safety (+ radius (rough-magnitude (- z centre)))))))

(define (mirror disc)
  (make-disc (make-rectangular (disc-x disc) (- (disc-y disc))) (disc-radius disc)))

(define (symmetrize discs)
  "Replace the discs below the real axis by the images of those above it. A disc on the axis that
holds just one root of a real polynomial holds a real one."
  (append (remove (lambda (disc) (negative? (disc-y disc))) discs)
          (map mirror (filter (lambda (disc) (positive? (disc-y disc))) discs))))

(define (combined-radius a b) (* safety (+ (disc-radius a) (disc-radius b))))

(define (pairwise? related? items)
  (or (null? items)
      (and (every (lambda (other) (related? (car items) other)) (cdr items))
           (pairwise? related? (cdr items)))))

(define (disjoint? a b)
  (> (rough-magnitude (- (disc-centre a) (disc-centre b))) (combined-radius a b)))

(define (level? a b)
  "Whether the real parts agree to within the error."
  (<= (abs (- (disc-x a) (disc-x b))) (combined-radius a b)))

(define (sort-discs discs)
  "By real part, and by imaginary part where those are level."
  (let group ((rest (sort discs (lambda (a b) (< (disc-x a) (disc-x b))))) (column '()))
    (if (and (pair? rest) (or (null? column) (level? (car rest) (car column))))
        (group (cdr rest) (cons (car rest) column))
        (append (sort column (lambda (a b) (< (disc-y a) (disc-y b))))
                (if (null? rest) '() (group rest '()))))))

(define (squarefree? coefficients)
  "By Euclid's algorithm on the polynomial and its derivative."
  (define (monic p) (map (lambda (c) (/ c (car p))) p))
  (define (remainder-by divisor p)
    (if (< (length p) (length divisor))
        (drop-while zero? p)
        (remainder-by divisor (append (map (lambda (c d) (- c (* (car p) d))) (cdr p) (cdr divisor))
                                      (drop p (length divisor))))))
  (let ((degree (- (length coefficients) 1)))
    (let euclid ((p coefficients) (q (map * coefficients (iota degree degree -1))))
      (if (null? q) (= (length p) 1) (euclid q (remainder-by (monic q) p))))))

(define (repeated-root) (raise-error 'range "roots: the polynomial is not squarefree"))

(define (height-bits coefficients)
  (define (bits q) (+ (integer-length (numerator q)) (integer-length (denominator q))))
  (fold (lambda (c most) (max most (bits (real-part c)) (bits (imag-part c)))) 0 coefficients))

(define (isolating-discs coefficients zero-root? accuracy)
  "Sorted disjoint discs of relative radius below 2^-accuracy, one for each root and, if asked, for
zero, which is none. Real parts are level only if they agree to far more bits than the coefficients
have, so that the order does not depend on the accuracy in practice."
  (let ((real-coefficients? (every real? coefficients))
        (tie-accuracy (+ 128 (* 2 (height-bits coefficients))))
        (extra (if zero-root? (list (make-disc 0 0)) '())))
    (define (small? discs accuracy)
      (every (lambda (disc)
               (<= (* (disc-radius disc) (expt 2 accuracy)) (rough-magnitude (disc-centre disc))))
             discs))
    (define (plainly-ordered? a b)
      (or (not (level? a b))
          (and real-coefficients? (= (disc-centre a) (disc-centre (mirror b))))))
    (let refine ((bits 64) (points (starting-points coefficients)))
      (let* ((points (improve-roots coefficients points bits))
             (found (newton-discs coefficients points bits))
             (discs (and (every values found)
                         (append extra (if real-coefficients? (symmetrize found) found))))
             (isolated? (and discs (= (length discs) (+ (length extra) (length points)))
                             (pairwise? disjoint? discs))))
        (cond ((and isolated? (small? discs accuracy)
                    (or (small? discs tie-accuracy) (pairwise? plainly-ordered? discs)))
               (sort-discs discs))
              ((and (not isolated?) (= bits 512) (not (squarefree? coefficients))) (repeated-root))
              ((and (not isolated?) (> bits 30000))
               (raise-error 'limit "roots: the roots are too close to separate"))
              (else (refine (* 2 bits) (if isolated? points (shake points bits)))))))))

(define (shake points bits)
  "Move each point by a few last bits in a direction of its own: the iteration can neither separate
equal points nor break a symmetry."
  (map (lambda (z k) (* z (+ 1 (* (expt 1/2 (- bits 8)) (exact (make-polar 1. k))))))
       points (iota (length points) 1)))

(define (root-discs coefficients accuracy)
  "The isolating discs of a polynomial that is given from the lowest degree."
  (let* ((descending (drop-while zero? (reverse (map exact coefficients))))
         (zeros (length (take-while zero? (reverse descending)))))
    (cond ((null? descending) (raise-error 'range "roots: the polynomial is zero"))
          ((> zeros 1) (repeated-root))
          (else (isolating-discs (drop-right descending zeros) (= zeros 1) accuracy)))))

(define (check-coefficients coefficients)
  (unless (list? coefficients)
    (raise-error 'type "roots: the coefficients must be a list" coefficients))
  (for-each (lambda (c) (check-finite "roots" c)) coefficients))

(define (polynomial-roots coefficients)
  "The roots of a squarefree polynomial, given from the lowest degree by numbers taken as exact, as
bigfloats of the current precision in the norm. They are sorted by real and then imaginary part, and
real parts that agree to within the error count as equal. With real coefficients, the real roots are
real numbers and the others come in exact conjugate pairs."
  (check-coefficients coefficients)
  (let ((bits (precision-for coefficients)))
    (map (lambda (disc) (bigfloat (disc-centre disc) bits)) (root-discs coefficients (+ bits 1)))))

(define (isolate-roots coefficients)
  "For each root, in the order of `polynomial-roots`, a pair (centre . radius) of exact numbers: a
closed disc that holds that root and meets no other disc. With real coefficients, the centre is real
just when the root is."
  (check-coefficients coefficients)
  (map (lambda (disc) (cons (exact (disc-centre disc)) (exact (disc-radius disc))))
       (root-discs coefficients 8)))

(define (sort-roots roots centre-of radius-of)
  "The roots, of which the procedures give discs, in the order of `polynomial-roots`."
  (let ((entries (map (lambda (root) (cons (make-disc (centre-of root) (radius-of root)) root))
                      roots)))
    (map (lambda (disc) (cdr (assq disc entries))) (sort-discs (map car entries)))))
