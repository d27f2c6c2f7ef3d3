;;; Small facts about rationals.

(define (nonpositive-integer? object)
  "Whether the object is one of the exact integers 0, -1, -2 and so on."
  (and (exact-integer? object) (<= object 0)))

(define (rational-gcd a b)
  "The greatest rational of which both rationals are integer multiples."
  (/ (gcd (numerator a) (numerator b)) (lcm (denominator a) (denominator b))))

(define (nearby-rational z)
  "The rational of small height that a real number of 100 bits agrees with, or #f."
  (and (or (zero? z) (< 1e-9 (abs z) 1e9))
       (let ((q (rationalize (exact z) (* (abs (exact z)) (expt 2 -85)))))
         (and (< (abs (* (numerator q) (denominator q))) (expt 2 50)) q))))
