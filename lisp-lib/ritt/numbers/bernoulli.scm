;;; Bernoulli numbers, from the tangent numbers by the recurrence of Brent and Harvey, Fast
;;; computation of Bernoulli, tangent and secant numbers.

(define (even-bernoulli-numbers n)
  "The vector of B(0), B(2), ..., B(2n)."
  (let ((table (make-vector (+ n 1) 1)))
    (do ((k 2 (+ k 1))) ((> k n))
      (vector-set! table k (* (- k 1) (vector-ref table (- k 1)))))
    (do ((k 2 (+ k 1))) ((> k n))
      (do ((j k (+ j 1))) ((> j n))
        (vector-set! table j (+ (* (- j k) (vector-ref table (- j 1)))
                                (* (+ (- j k) 2) (vector-ref table j))))))
    (do ((k 1 (+ k 1))) ((> k n) table)
      (vector-set! table k (/ (* 2 k (vector-ref table k)) (- (expt -4 k)) (- (expt 4 k) 1))))))

(define known-bernoulli (vector))

(define (bernoulli-number n)
  "The Bernoulli number B(n) of a natural n, where B(1) is 1/2."
  (cond ((odd? n) (if (= n 1) 1/2 0))
        (else (when (>= (/ n 2) (vector-length known-bernoulli))
                (set! known-bernoulli (even-bernoulli-numbers (+ 32 (quotient (* 3 n) 4)))))
              (vector-ref known-bernoulli (/ n 2)))))
