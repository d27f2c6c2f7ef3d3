(import (scheme base) (srfi 1) (ritt numbers) (tests harness))

(test '(1 1/2 1/6 0 -1/30 -691/2730) (map bernoulli-number '(0 1 2 3 4 12)))
;; By the theorem of von Staudt and Clausen, the product of the primes p with p - 1 dividing 100.
(test (* 2 3 5 11 101) (denominator (bernoulli-number 100)))

(test '() (integer-factors 1))
(test '((2 . 10) (1009 . 3) (1000003 . 1)) (integer-factors (* 1024 (expt 1009 3) 1000003)))
(let ((random (make-random 3)))
  (do ((k 0 (+ k 1))) ((= k 20))
    (let ((n (* (+ 1 (random 100000)) (square (+ 1 (random 100000))))))
      (test n (apply * (map (lambda (f) (expt (car f) (cdr f))) (integer-factors n)))))))

(test 1/12 (rational-gcd 1/4 -5/6))
(test -22/7 (nearby-rational (- (expt 2 -95) 22/7)))
(test #f (nearby-rational (+ 1/3 (expt 2 -70))))

(test-report)
