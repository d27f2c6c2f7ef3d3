;;; The gamma and zeta functions, by the Euler-Maclaurin formula.

(define (even-bernoulli k)
  "The Bernoulli number of index 2k, for k > 0: exact, or from zeta(2k) where that takes few terms."
  (let ((n (* 2 k)))
    (cond ((> k (max 100 (quotient (current-precision) 10)))
           (let ((count (exact (ceiling (expt 2. (/ (current-precision) (- n 1)))))))
             (spend! (* 10 count))
             (with-extra-bits (integer-length n)
               (/ (* -2 (factorial n) (fold + 0 (map (lambda (j) (power j (- n))) (iota count 1))))
                  (expt (* -4 (square (pi))) k)))))
          (else (spend! (quotient k 4))
                (bernoulli-number n)))))

(define (gamma z)
  (spend! (current-precision))
  (cond ((nonpositive-integer? z) (pole))
        ;; Near 0 the time of MPFR grows with the exponent.
        ((< (size z) 1/1000000) (/ (gamma (float (+ z 1))) z))
        ;; MPFR is faster at low precision, and much slower at high.
        ((and (real? z) (or (exact-integer? z) (< (current-precision) 600)))
         (real-gamma z (current-precision)))
        ((negative? (real-part z)) (/ (pi) (sin-pi z) (gamma (- 1 z))))
        (else (stirling-gamma z))))

(define (reciprocal-gamma z)
  (if (nonpositive-integer? z) 0 (/ (gamma z))))

(define (stirling-gamma z)
  "Stirling's series (DLMF 5.11.1), after a shift to where its terms fall fast enough."
  (let* ((far (+ 8 (quotient (current-precision) 3)))
         (shift (if (> (size z) (* 2 far)) 0 (max 0 (- far (floor (real-part z)))))))
    (with-extra-bits (+ guard-bits (max 0 (binary-exponent z)))
      (let* ((x (float (+ z shift)))
             (step (/ (square x))))
        (let add ((k 1) (x-power (/ x)) (sum (- (* (- x 1/2) (log x)) x)))
          (let ((term (* x-power (/ (even-bernoulli k) (* 2 k (- (* 2 k) 1))))))
            (if (negligible? term 1)
                (/ (* (float-exp sum) (sqrt (* 2 (pi)))) (rising-factorial z shift))
                (add (+ k 1) (* x-power step) (+ sum term)))))))))

(define (rising-factorial z n)
  (spend! n)
  (do ((k 0 (+ k 1)) (result (float 1) (* result (float (+ z k))))) ((= k n) result)))

(define (hurwitz-zeta s a)
  "The sum of (a+k)^-s over k >= 0, continued in s; for s = 1 its finite part, -digamma(a)."
  (accurate-sum-of
   (let* ((far (+ 4 (/ (+ (current-precision) (abs (real-part s)) (abs (imag-part s))) 3)))
          (count (max 0 (ceiling (- far (real-part a))))))
     (spend! (* count (if (exact-integer? s) 2 20)))
     (append (list-tabulate count (lambda (k) (power (+ a k) (- s))))
             (zeta-tail s (+ a count))))))

(define (zeta-tail s x)
  "The terms of DLMF 25.11.43."
  (let ((first-power (power x (- s)))
        (step (/ (square (float x)))))
    (let add ((k 1)
              (factor (* first-power (/ s 2 x)))
              (terms (list (/ first-power 2)
                           (if (eqv? s 1) (- (logarithm x)) (* first-power (/ x (- s 1)))))))
      (let ((term (* factor (even-bernoulli k)))
            (n (* 2 k)))
        (if (negligible? term first-power)
            terms
            (add (+ k 1) (* factor step (float (/ (* (+ s n -1) (+ s n)) (* (+ n 1) (+ n 2)))))
                 (cons term terms)))))))

(define (zeta s)
  (cond ((eqv? s 1) (pole))
        ((eqv? s 0) -1/2)
        ((and (nonpositive-integer? s) (even? s)) 0)
        ((real? s) (real-zeta s (current-precision)))
        ((> (real-part s) (current-precision)) 1)
        ((negative? (real-part s))
         (let ((two-pi (with-extra-bits (binary-exponent s) (exact (* 2 (pi))))))
           (* 2 (power two-pi (- s 1)) (sin-pi (/ s 2)) (gamma (- 1 s)) (zeta (- 1 s)))))
        (else (hurwitz-zeta s 1))))

(define (polygamma n z)
  (cond ((not (and (exact-integer? n) (>= n 0)))
         (raise-error 'range "polygamma: the order must be a natural number" n))
        ((nonpositive-integer? z) (pole))
        ((negative? (real-part z))
         ;; By the reflection formula, f(z) - (-1)^n f(1-z) has the period 1.
         (let ((near (- z (floor (real-part z))))
               (sign (expt -1 n)))
           (if (and (eqv? near 1/2) (even? n))
               (polygamma n (- 1 z))
               (accurate-sum (polygamma n near)
                             (* sign (polygamma n (- 1 z)))
                             (* -1 sign (polygamma n (- 1 near)))))))
        (else (* (expt -1 (+ n 1)) (gamma (+ n 1)) (hurwitz-zeta (+ n 1) z)))))
