;;; Sparse elimination. A vector is a list of (key . coefficient), by falling integer keys.
;;;
;;; A key of 0 or more packs the exponents of a product of kernels. The derivatives of distinct
;;; products seldom share their leading term, so the system is nearly triangular as it stands. A
;;; negative key names an unknown, and so a vector records what it was combined from.

(define key-base 1024)

(define (product-key exponents)
  "The key for a list of exponents, the most significant first."
  (fold (lambda (n key)
          (unless (< n (/ key-base 2)) (give-up "the degree is too high" n))
          (+ (* key key-base) n))
        0
        exponents))

(define (polynomial->vector p variables)
  "The coefficients of p in the list of variables, of which its denominator is free."
  (let walk ((p p) (variables variables) (exponents '()) (lower '()))
    (cond ((eq? p 0) lower)
          ((null? variables) (alist-cons (product-key (reverse exponents)) p lower))
          (else (let ((coefficients (poly-coefficients p (car variables))))
                  (fold (lambda (c n lower) (walk c (cdr variables) (cons n exponents) lower))
                        lower
                        coefficients
                        (iota (length coefficients))))))))

(define (shift-vector vector offset)
  (map (lambda (entry) (cons (+ (car entry) offset) (cdr entry))) vector))

(define (add-multiple u c v normalize)
  "The vector u + c*v."
  (spend-work! (+ 1 (quotient (+ (length u) (* 3 (length v))) 12)))
  (let merge ((u u) (v v) (done '()))
    (cond ((null? v) (append-reverse done u))
          ((and (pair? u) (> (caar u) (caar v))) (merge (cdr u) v (cons (car u) done)))
          (else (let* ((shared? (and (pair? u) (= (caar u) (caar v))))
                       (total (normalize (+ (if shared? (cdar u) 0) (* c (cdar v))))))
                  (merge (if shared? (cdr u) u) (cdr v)
                         (if (eq? total 0) done (alist-cons (caar v) total done))))))))

(define (reduce-vector u pivots least normalize)
  "u less multiples of the pivots, until its leading key is below least or has no pivot."
  (match (and (pair? u) (>= (caar u) least) (hash-table-ref/default pivots (caar u) #f))
    (#f u)
    (pivot (reduce-vector (add-multiple u (normalize (- (/ (cdar u) (cdar pivot)))) pivot normalize)
                          pivots least normalize))))

(define (solve-sparse columns target thresholds normalize)
  "A list of (position . weight) such that the combination of the columns agrees with the target at
every key from a threshold up, for the least of the falling thresholds that allows it; or #f."
  (let ((pivots (make-hash-table eqv?)))
    (for-each (lambda (column position)
                (let ((u (reduce-vector (append column (list (cons (- -1 position) 1)))
                                        pivots 0 normalize)))
                  (when (>= (caar u) 0) (hash-table-set! pivots (caar u) u))))
              columns
              (iota (length columns)))
    (let descend ((u target) (thresholds thresholds) (best #f))
      (let ((u (and (pair? thresholds) (reduce-vector u pivots (car thresholds) normalize))))
        (if (and u (or (null? u) (< (caar u) (car thresholds))))
            (descend u (cdr thresholds)
                     (filter-map (lambda (entry)
                                   (and (negative? (car entry))
                                        (cons (- -1 (car entry)) (- (cdr entry)))))
                                 u))
            best)))))

;;; Most systems have no solution, and a solution uses few columns. An image modulo a prime, with
;;; numbers for the parameters, shows both at a small cost.

(define prime 536870909)

(define (modulo-prime r) (rational-modulo r prime))

(define (vector-image vector)
  (define (image c)
    (modulo-prime (fold (lambda (v c) (poly-substitute c v (+ 1009 (* 7919 v v v)))) c
                        (poly-variables c))))
  (remove (lambda (entry) (eq? (cdr entry) 0))
          (map (lambda (entry) (cons (car entry) (image (cdr entry)))) vector)))

(define (solve-columns ring columns target thresholds)
  "Like solve-sparse, for coefficients that are constants of the ring."
  (define (solve-exactly columns)
    (solve-sparse columns target thresholds
                  (lambda (c) (if (number? c) c (ring-normalize ring c)))))
  (define (algebraic-vector? vector) (apply algebraic? ring (remove number? (map cdr vector))))
  (if (any algebraic-vector? (cons target columns))
      (solve-exactly columns)
      (let* ((support (map car (or (solve-sparse (map vector-image columns) (vector-image target)
                                                 thresholds modulo-prime)
                                   '())))
             (table (list->vector columns))
             (weights (solve-exactly (map (lambda (n) (vector-ref table n)) support))))
        (and weights
             (map (lambda (entry) (cons (list-ref support (car entry)) (cdr entry))) weights)))))
