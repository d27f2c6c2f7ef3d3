;;; The polylogarithm, after DLMF 25.12.

(define (polylog s z)
  (cond ((eqv? z 0) 0)
        ((eqv? z 1) (if (> (real-part s) 1) (zeta s) (pole)))
        ((eqv? s 1) (- (logarithm (- 1 z))))
        ((nonpositive-integer? s) (rational-polylog (- s) z))
        ((or (< (size z) (if (exact-integer? s) 0.6 0.75))
             (and (<= (size z) 1) (> (real-part s) (/ (current-precision) 4))))
         (polylog-series s z))
        ((not (exact-integer? s)) (polylog-from-zeta s z))
        ((> (size z) 1.7) (polylog-by-inversion s z))
        (else (polylog-near-circle s z))))

(define (rational-polylog n z)
  "The order -n, exactly: a polynomial in w = z/(1-z), on which z d/dz acts as w(1+w) d/dw."
  (let ((w (/ z (- 1 z))))
    (spend! (square n))
    (do ((k 0 (+ k 1))
         (coefficients '(1) (let ((scaled (map * coefficients (iota (+ k 1) 1))))
                              (map + (append scaled '(0)) (cons 0 scaled)))))
        ((= k n) (fold-right (lambda (c sum) (* w (+ c sum))) 0 coefficients)))))

(define (polylog-series s z)
  (accurate-sum-of
   (let ((x (float z))
         (falling (* -8 (real-part s)))) ; From there on the terms fall geometrically.
     (let add ((k 2) (x-power (square x)) (terms (list x)))
       (spend! (if (exact-integer? s) 4 40))
       (let ((term (* x-power (power k (- s)))))
         (if (and (> k falling) (negligible? (* 8 term) x))
             terms
             (add (+ k 1) (* x-power x) (cons term terms))))))))

(define (polylog-by-inversion n z)
  "The Bernoulli polynomial of the inversion formula, written with values of zeta."
  (spend! (* 100 n))
  (accurate-sum-of
   (let ((log-z (logarithm (- z))))
     (define (term k) (product (power (exact log-z) k) (reciprocal-gamma (+ k 1))))
     (cons (* (expt -1 (+ n 1)) (polylog n (/ z)))
           (map (lambda (even) (* (- (expt 2 (- 2 even)) 2) (zeta even) (term (- n even))))
                (iota (+ (quotient n 2) 1) 0 2))))))

(define (polylog-near-circle n z)
  "The series in log(z), DLMF 25.12.12, in its limit for a positive integer order."
  (define (coefficient k)
    (let ((s (- n k)))
      (cond ((= s 1) (- (fold + 0 (map / (iota k 1))) (log-of-minus-log z)))
            ((>= s 0) (zeta s))
            ((even? s) 0)
            (else (/ (even-bernoulli (/ (- 1 s) 2)) (- s 1))))))
  (accurate-sum-of
   (let ((log-z (logarithm z)))
     (let add ((k 0) (weight (float 1)) (terms '()))
       (spend! 2)
       (let ((term (product weight (coefficient k))))
         (if (and (> k n) (odd? (- k n)) (negligible? term 1))
             terms
             (add (+ k 1) (/ (* weight log-z) (+ k 1)) (cons term terms))))))))

(define (log-of-minus-log z) (logarithm (- (exact (logarithm z)))))

(define (polylog-from-zeta s z)
  "Jonquiere's relation to Hurwitz's zeta function."
  (settled
   (lambda ()
     ;; a is 1/2 + log(-z)/(2 pi i), or 1 less that, whichever is small when z is near 1.
     (let* ((two-pi (exact (* 2 (pi))))
            (direction (if (and (real? z) (< 0 z 1)) 1 (side z)))
            (a (exact (/ (* direction (logarithm z)) (* +i two-pi))))
            (t (- 1 s)))
       (* (gamma t) (power two-pi (- t))
          (accurate-sum (* (power (* direction +i) t) (hurwitz-zeta t a))
                        (* (power (* direction -i) t) (hurwitz-zeta t (- 1 a)))))))))
