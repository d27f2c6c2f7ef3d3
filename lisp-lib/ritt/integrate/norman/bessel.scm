;;; The recurrences of the Bessel functions, which leave two kernels for each family of orders.

;; For each family of Bessel functions, p and q with f(n + 1, z) = p*2*n/z*f(n, z) + q*f(n - 1, z).
(define recurrences '((besselj 1 -1) (bessely 1 -1) (besseli -1 1) (besselk 1 1)))

(define (recurrent? e) (assq (head-of e) recurrences))
(define (order-of e) (car (operands-of e)))

(define (lowest-orders e)
  "Of the Bessel functions in e that a recurrence connects, those of least order."
  (let ((calls (collect-parts recurrent? e)))
    (remove (lambda (f) (any (lambda (g) (positive? (or (order-above f g) 0))) calls)) calls)))

(define (order-above f g)
  "The integer by which the order of f exceeds that of g, if that is all they differ in; or #f."
  (let ((difference (- (order-of f) (order-of g))))
    (and (eq? (head-of f) (head-of g)) (equal? (argument-of f) (argument-of g))
         (exact-integer? difference) (< (abs difference) 40)
         difference)))

(define (by-recurrence base steps)
  "The function that many orders above the base, from the base and the one above it."
  (match-let (((name p q) (recurrent? base)) ((n z) (operands-of base)))
    (let walk ((k 0) (here base) (next (call name (+ n 1) z)))
      (cond ((= k steps) here)
            ((< k steps) (walk (+ k 1) next (tidy (+ (/ (* p 2 (+ n k 1) next) z) (* q here)))))
            (else (walk (- k 1) (tidy (* q (- next (/ (* p 2 (+ n k) here) z)))) here))))))

(define (in-orders bases e)
  "e with each Bessel function written in one of the bases and the function one order above it."
  (substitute e (filter-map (lambda (f)
                              (let ((base (find (lambda (base) (order-above f base)) bases)))
                                (and base (cons f (by-recurrence base (order-above f base))))))
                            (collect-parts recurrent? e))))
