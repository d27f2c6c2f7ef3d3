;;; Bessel and Airy functions, after DLMF chapters 9 and 10.

(define (entire-bessel order w)
  "I(order, w) / (w/2)^order, which is even in w. The order is no negative integer."
  (cond ((negative? (real-part w)) (entire-bessel order (- w)))
        ((and (> (size w) (/ (current-precision) 3)) (asymptotic-bessel-i order w))
         => (lambda (value) (* value (power (/ w 2) (- order)))))
        (else (* (reciprocal-gamma (+ order 1))
                 (hyper-series '() (list (+ order 1)) (square (/ w 2)))))))

(define (asymptotic-bessel-i order w)
  "DLMF 10.40.5 in the right half-plane, or #f if w is too small."
  (let ((a (+ order 1/2)))
    (define (part w) (product (asymptotic-u a (* 2 a) (* -2 w)) (exponential w)))
    (product (accurate-sum (part w) (product (part (- w)) (power -1 (* (side w) a))))
             (/ 1 (sqrt (* 2 (pi))) (root w)))))

(define (first-kind rotation order z)
  "I(order, z) for the rotation 1, and J(order, z) for i."
  (if (nonpositive-integer? (+ order 1))
      (product (expt (square rotation) order) (first-kind rotation (- order) z))
      (product (power (/ z 2) order) (entire-bessel order (* rotation z)))))

(define (bessel-i order z) (first-kind 1 order z))

(define (bessel-j order z) (first-kind +i order z))

(define (bessel-y order z)
  (cond ((exact-integer? (+ order 1/2)) (product (- (sin-pi order)) (bessel-j (- order) z)))
        ((eqv? z 0) (pole))
        (else (limit-if (exact-integer? order)
                        (lambda (shift)
                          (let ((order (+ order shift)))
                            (/ (accurate-sum (* (cos-pi order) (bessel-j order z))
                                             (- (bessel-j (- order) z)))
                               (sin-pi order))))))))

(define (bessel-k order z)
  (cond ((eqv? z 0) (pole))
        ((asymptotic-u (+ order 1/2) (+ (* 2 order) 1) (* 2 z))
         => (lambda (series) (product series (sqrt (/ (pi) 2)) (/ (root z)) (exponential (- z)))))
        (else (limit-if (exact-integer? order)
                        (lambda (shift)
                          (let ((order (+ order shift)))
                            (/ (* (pi) (accurate-sum (bessel-i (- order) z) (- (bessel-i order z))))
                               (* 2 (sin-pi order)))))))))

(define (with-growth-of argument function)
  "Call a function that is as sensitive as exp on the value of a thunk, which is irrational."
  (let ((extra (binary-exponent (argument))))
    (settled (lambda () (function (exact (with-extra-bits extra (argument))))))))

(define (hyper-0f1 b z)
  (if (< (size z) (square (current-precision)))
      (hyper-series '() (list b) z)
      (* (gamma b)
         (with-growth-of (lambda () (* 2 (root z))) (lambda (w) (entire-bessel (- b 1) w))))))

(define (airy-combination sign derivative? z)
  "Ai(z) for the sign -1 and Bi(z)/sqrt(3) for 1, or the derivative, by DLMF 9.4."
  (define (part factor thirds b)
    (product factor (power 3 (- thirds 1)) (reciprocal-gamma (- 1 thirds))
             (hyper-0f1 b (/ (expt z 3) 9))))
  (if derivative?
      (accurate-sum (part (/ (square z) 2) 1/3 5/3) (part sign 2/3 1/3))
      (accurate-sum (part 1 1/3 2/3) (part (* sign z) 2/3 4/3))))

(define (airy-ai derivative? z)
  (if (and (positive? (real-part z)) (> (expt (size z) 1.5) (current-precision)))
      (* (/ (if derivative? (- z) (root z)) (pi) (root 3))
         (with-growth-of (lambda () (* 2/3 z (root z)))
                         (lambda (w) (bessel-k (if derivative? 2/3 1/3) w))))
      (airy-combination -1 derivative? z)))

(define (airy-bi derivative? z) (* (root 3) (airy-combination 1 derivative? z)))
