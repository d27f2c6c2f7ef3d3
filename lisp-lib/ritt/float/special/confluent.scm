;;; The confluent hypergeometric functions, after DLMF chapter 13.

(define (kummer-m a b z)
  (check-lower-parameters (list a) (list b))
  (cond ((nonpositive-integer? a) (hyper-series (list a) (list b) z))
        ((and (not (nonpositive-integer? (- b a))) (asymptotic-m a b z)))
        ((or (nonpositive-integer? (- b a)) (< (real-part z) -4))
         (product (exponential z) (hyper-series (list (- b a)) (list b) (- z))))
        (else (hyper-series (list a) (list b) z))))

(define (asymptotic-m a b z)
  "DLMF 13.2.41, or #f if z is too small."
  (define (part a z) ; The part that is algebraic in z.
    (let ((series (asymptotic-u a b z)))
      (and series (product series (power (- z) (- a)) (reciprocal-gamma (- b a))))))
  (and (> (size z) (/ (current-precision) 2))
       (product (accurate-sum (part a z) (product (part (- b a) (- z)) (exponential z)))
                (gamma b))))

(define (kummer-u a b z)
  (cond ((eqv? z 0) (kummer-u-at-zero a b))
        ((asymptotic-u a b z) => (lambda (series) (product series (power z (- a)))))
        (else (limit-if (exact-integer? b) (lambda (shift) (u-from-m a (+ b shift) z))))))

(define (u-from-m a b z)
  "DLMF 13.2.42."
  (define (part a b)
    (product (gamma (- 1 b)) (reciprocal-gamma (+ (- a b) 1)) (kummer-m a b z)))
  (accurate-sum (part a b) (product (power z (- 1 b)) (part (+ (- a b) 1) (- 2 b)))))

(define (kummer-u-at-zero a b)
  (cond ((nonpositive-integer? a)
         (if (and (nonpositive-integer? b) (> b a)) 0 (* (expt -1 a) (rising-factorial b (- a)))))
        ((< (real-part b) 1) (product (gamma (- 1 b)) (reciprocal-gamma (+ (- a b) 1))))
        (else (pole))))

(define (whittaker kummer k m z)
  (product (exponential (/ z -2)) (power z (+ m 1/2)) (kummer (+ (- m k) 1/2) (+ (* 2 m) 1) z)))

(define (whittaker-m k m z) (whittaker kummer-m k m z))

(define (whittaker-w k m z)
  (cond ((not (eqv? z 0)) (whittaker kummer-u k m z))
        ((positive? (real-part m)) (whittaker-w k (- m) z))
        ((or (> (real-part m) -1/2) (nonpositive-integer? (- 1/2 m k))) 0)
        (else (whittaker kummer-u k m z))))
