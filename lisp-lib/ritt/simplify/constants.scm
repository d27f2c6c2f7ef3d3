;;; Constants in disguise. A numeric value suggests one, and the zero test must confirm it.

(define (worth-evaluating? e)
  "Whether e may be a constant in disguise, and is quick to evaluate. A rational function is not
disguised, nor is one of a single rootof."
  (and (or (constant? e) (find-part sum? e) (product? e))
       (not (find-part (lambda (part) (memq (head-of part) '(integral rootsum))) e))
       (match (collect-parts (lambda (part)
                               (or (call? part) (not (exact-integer? (exponent-of part)))))
                             e)
         (() #f)
         ((($ compound 'rootof _)) #f)
         (_ #t))))

(define (simple-constant z)
  "A rational, its multiple of pi, or its square root, that the real float is close to; or #f."
  (define (multiple unit)
    (let ((q (nearby-rational (/ z (approximate unit '() 100)))))
      (and q (* q unit))))
  (or (nearby-rational z)
      (multiple 'pi)
      (let ((q (nearby-rational (square z))))
        (and q (* (if (negative? z) -1 1) (square-root q))))))

(define (steady-value e)
  "The value of e, if that is the same at two sample points."
  (match (map (lambda (point) (approximate e point 100)) (sample-points (variables-of e) 2))
    ((z) z)
    (((? number? z) (? number? w)) (and (<= (magnitude (- z w)) (* 1e-25 (magnitude z))) z))
    (_ #f)))

(define (simplest-constant e)
  "A cheaper constant that e is proved to equal, or #f."
  (and (> (expression-size e) (if (call? e) 1 4))
       (worth-evaluating? e)
       (let* ((z (steady-value e))
              (a (and z (simple-constant (real-part z))))
              (b (and a (simple-constant (imag-part z))))
              (guess (and b (+ a (* 'i b)))))
         (cond ((and guess (< (cost guess) (cost e)) (known-zero? (- e guess))) guess)
               ((and z (not guess) (real? z) (constant? e)) (simpler-irrational e z))
               (else #f)))))

(define (simpler-irrational e z)
  "The constant e, of value z, as a quadratic irrational, or #f."
  (let ((guess (and (find-part (lambda (part) (or (> (blemish part) 0) (circular? part))) e)
                    (< 1e-9 (abs z) 1e9)
                    (quadratic-near z))))
    (and guess (< (cost guess) (cost e)) (known-zero? (- e guess)) guess)))

(define (quadratic-near z)
  "A root of a small quadratic that the real float is close to, or #f. The continued fraction of
such a number repeats, and a complete quotient that recurs is a fixed point of a known map."
  ;; Each state is (quotient p q r s), with quotient = (p*z + q)/(r*z + s).
  (let next ((state (list (exact z) 1 0 0 1)) (earlier '()))
    (match-let (((w p q r s) state))
      (match (find (lambda (old) (< (abs (- (car old) w)) 1e-12)) earlier)
        ((_ t u v x)
         (let* ((a (- (* p v) (* t r)))
                (b (- (+ (* p x) (* q v)) (* t s) (* u r)))
                (c (- (* q x) (* u s)))
                (middle (and (not (zero? a)) (/ b a -2))))
           (and middle
                (+ middle (* (if (< z middle) -1 1) (square-root (- (square middle) (/ c a))))))))
        (#f (let ((whole (floor w)))
              (and (not (= w whole))
                   (< (abs r) 100000000)
                   (next (list (/ (- w whole)) r s (- p (* whole r)) (- q (* whole s)))
                         (cons state earlier)))))))))
