;;; Error functions and exponential integrals, after DLMF chapters 6 to 8.

(define (erf z)
  (cond ((eqv? z 0) 0)
        ((real? z) (real-erf z (current-precision)))
        (else (/ (* 2 z (kummer-m 1/2 3/2 (- (square z)))) (sqrt (pi))))))

(define (erfi z) (product -i (erf (* +i z))))

(define (erfc z)
  (cond ((real? z) (real-erfc z (current-precision)))
        ((and (positive? (real-part z)) (asymptotic-u 1/2 1/2 (square z)))
         => (lambda (series) (/ (* series (exponential (- (square z)))) z (sqrt (pi)))))
        (else (accurate-sum 1 (- (erf z))))))

(define (fresnel sign z)
  "C(z) for the sign 1 and iS(z) for -1, from C(z) + iS(z) = z M(1/2, 3/2, i pi z^2/2)."
  (define (part direction)
    (let ((phase (with-extra-bits (* 2 (binary-exponent z)) (exact (pi)))))
      (kummer-m 1/2 3/2 (* direction 1/2 phase (square z)))))
  (product z 1/2 (accurate-sum (part +i) (* sign (part -i)))))

(define (fresnel-c z) (fresnel 1 z))

(define (fresnel-s z)
  (if (< (size z) 1)
      (product (pi) (/ (expt z 3) 6)
               (hyper-series '(3/4) '(3/2 7/4) (- (square (* (exact (pi)) (square (/ z 2)))))))
      (* -i (fresnel -1 z))))

(define (euler) (bigfloat-euler (current-precision)))

(define (i-pi-times q) (product q +i (pi)))

(define (e1 z)
  "The exponential integral E1."
  (cond ((eqv? z 0) (pole))
        ((asymptotic-u 1 1 z) => (lambda (series) (/ (* series (exponential (- z))) z)))
        (else (accurate-sum (- (euler)) (- (logarithm z))
                            (* z (hyper-series '(1 1) '(2 2) (- z)))))))

(define (ei z)
  (if (and (real? z) (negative? z))
      (- (e1 (- z)))
      (accurate-sum (- (e1 (- z))) (i-pi-times (side z)))))

(define (li z)
  (if (eqv? z 0) 0 (settled (lambda () (ei (exact (logarithm z)))))))

(define (gamma-upper a z)
  (cond ((eqv? z 0) (if (positive? (real-part a)) (gamma a) (pole)))
        ((eqv? a 0) (e1 z))
        ((asymptotic-u (- 1 a) (- 1 a) z)
         => (lambda (series) (product series (power z (- a 1)) (exponential (- z)))))
        (else
         (limit-if (exact-integer? a)
                   (lambda (shift)
                     (let ((a (+ a shift)))
                       (accurate-sum (gamma a)
                                     (product (/ -1 a) (power z a) (exponential (- z))
                                              (kummer-m 1 (+ a 1) z)))))))))

(define (expint n z)
  (cond ((not (eqv? z 0)) (product (power z (- n 1)) (gamma-upper (- 1 n) z)))
        ((> (real-part n) 1) (/ (- n 1)))
        (else (pole))))

(define (moderate? z) (< (size z) (current-precision)))

(define (shi z)
  (if (moderate? z)
      (product z (hyper-series '(1/2) '(3/2 3/2) (square (/ z 2))))
      (accurate-sum (/ (e1 z) 2) (/ (e1 (- z)) -2) (i-pi-times (/ (side z) 2)))))

(define (si z) (product -i (shi (* +i z))))

(define (cosine-integral z w)
  "Chi(w) - log(w) + log(z), where w is z for Chi(z) and iz for Ci(z)."
  (cond ((eqv? z 0) (pole))
        ((moderate? z)
         (accurate-sum (euler) (logarithm z)
                       (* (square (/ w 2)) (hyper-series '(1 1) '(2 2 3/2) (square (/ w 2))))))
        (else
         ;; The constant is log(z) - (log(w) + log(-w))/2.
         (accurate-sum (/ (e1 w) -2) (/ (e1 (- w)) -2)
                       (i-pi-times (cond ((eqv? w z) (/ (side z) 2))
                                         ((negative? (real-part z)) (side z))
                                         ((and (zero? (real-part z)) (= (side z) -1)) -1)
                                         (else 0)))))))

(define (chi z) (cosine-integral z z))

(define (ci z) (cosine-integral z (* +i z)))
