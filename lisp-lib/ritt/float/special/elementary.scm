;;; Elementary functions of exact numbers, good to the current precision however large those are.

(define (pi) (bigfloat-pi (current-precision)))

(define (size z) (magnitude (double z)))

(define (side z)
  "1 above the real axis and on its negative half, where the logarithm takes +pi; else -1."
  (if (if (real? z) (negative? z) (positive? (imag-part z))) 1 -1))

(define (float-exp z)
  (if (real? z) (exp z) (make-polar (exp (real-part z)) (imag-part z))))

(define (exponential z)
  (if (eqv? z 0) 1 (float-exp (with-extra-bits (binary-exponent z) (float z)))))

(define (logarithm z)
  (if (eqv? z 1) 0 (log (with-extra-bits (- (binary-exponent (- z 1))) (float z)))))

(define (root z) (if (eqv? z 0) 0 (sqrt (float z))))

(define (power z a)
  (cond ((eqv? a 0) 1)
        ((eqv? z 0) (if (positive? (real-part a)) 0 (pole)))
        (else
         (with-extra-bits (+ (max 0 (binary-exponent a)) (integer-length (binary-exponent z)) 2)
           (cond ((exact-integer? a) (expt (float z) a))
                 ((exact-integer? (* 2 a)) (expt (root z) (* 2 a)))
                 (else (float-exp (* a (log (float z))))))))))

(define (sin-pi z)
  (let* ((n (round (real-part z)))
         (rest (if (even? n) (- z n) (- n z))))
    (cond ((eqv? rest 0) 0)
          ((memv rest '(1/2 -1/2)) (* 2 rest))
          (else (with-extra-bits (binary-exponent rest) (float-sin (* (pi) rest)))))))

(define (float-sin z)
  (if (real? z)
      (sin z)
      (let ((x (real-part z)) (y (imag-part z)))
        (make-rectangular (* (sin x) (cosh y)) (* (cos x) (sinh y))))))

(define (cos-pi z) (sin-pi (+ z 1/2)))

(define (lambert-w z)
  "Newton's method on w = log(z/w), with bits to spare near the branch point -1/e."
  (if (eqv? z 0)
      0
      (let* ((distance (accurate-sum 1 (* z (exponential 1))))
             (bits (current-precision)))
        (with-extra-bits (- guard-bits (min 0 (binary-exponent distance)))
          (let improve ((w (lambert-w-estimate z distance)))
            (spend! bits)
            (let ((step (/ (* w (- (polar-log (/ z w)) w)) (+ 1 w))))
              (if (< (binary-exponent step) (- (binary-exponent w) bits))
                  (+ w step)
                  (improve (+ w step)))))))))

(define (polar-log z)
  "The logarithm, accurate in the norm only. Rounding each part is slow near the unit circle."
  (if (real? z) (log z) (make-rectangular (log (magnitude z)) (angle z))))

(define (lambert-w-estimate z distance)
  "The first terms at 0 or at the branch point, and elsewhere Winitzki's uniform approximation."
  (let ((y (sqrt (* 2 (float distance)))))
    (cond ((< (size z) 0.1) (float z))
          ((< (size y) 0.5) (- y 1 (/ (square y) 3)))
          (else (let ((main (* 2 (log (+ 1 (* #e0.8842 y)))))
                      (correction (log (+ 1 (* #e0.9294 (log (+ 1 (* #e0.5106 y))))))))
                  (/ (- main correction #e1.213) (+ 1 (/ (+ main #e4.688)))))))))
