(import (scheme base) (builtins poly) (tests harness) (tests builtins poly support))

(test 0 (poly-gcd 0 0))
(test 1 (poly-gcd 4 6))
(test 1 (poly-gcd 0 6))
(test (- x 2) (poly-gcd 0 (- 4 (* 2 x))))
(test 1 (poly-gcd (+ x 1) (+ y 1)))
(test (* x y y) (poly-gcd (* 2 x x y y z) (* 4 x y y y (+ t 1))))
(test (+ x 1) (poly-gcd (- (* x x) 1) (+ (* x x x) 1)))
(test (+ y 1) (poly-gcd (* (+ y 1) (+ x z)) (* (+ y 1) (+ t y))))
(test (- (expt x 100000000) 1) (poly-gcd (- (expt x 700000000) 1) (- (expt x 1200000000) 1)))
(let ((g (+ (expt x 3000) (expt y 2000) 1)))
  (test g (poly-gcd (* g (+ x y)) (* g (- x y 1)))))

;; The cofactors u and u*w + 1 are coprime whatever u and w are.
(define (recovers? g u w)
  (let ((a (* g u)) (b (* g (+ (* u w) 1))))
    (and (equal? (primitive g) (poly-gcd a b)) (equal? (primitive g) (poly-gcd b a)))))

(define (planted count variables degree terms bits)
  (define (some-poly)
    (nonzero-poly (list-tail variables (quotient (random (length variables)) 2))
                  (+ 1 (random degree)) (+ 1 (random terms)) (+ 1 (random bits))))
  (do ((i 0 (+ i 1))) ((= i count))
    (test-assert (recovers? (* (some-poly) (if (even? i) 1 (some-poly))) (some-poly) (some-poly)))))

(planted 60 '(0) 12 8 100)
(planted 200 '(0 1) 3 5 2)
(planted 40 '(0 1) 8 30 200)
(planted 200 '(0 1 2) 2 5 2)
(planted 30 '(0 1 2 3) 4 12 150)
(planted 20 '(1 3 4 7 8 9 12 20) 5 8 70)
(planted 5 '(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19) 4 6 10)

;; The first primes of the modular algorithm divide a coefficient, a leading coefficient, or the
;; difference of the cofactors.
(let ((unlucky (* (- (expt 2 62) 57) (- (expt 2 62) 87) (- (expt 2 62) 117))))
  (for-each (lambda (prime)
              (for-each (lambda (g)
                          (test g (poly-gcd (* g (+ (* x x x) (* y y y) z 1))
                                            (* g (+ (* x x x) (* y y y) z 1 prime)))))
                        (list (+ (* x y) (* prime z x) z 1)
                              (+ (* prime x y z) x y z 1)
                              (+ x y z (expt 3 200)))))
            (list unlucky (- (expt 2 62) 57) (- (expt 2 62) 87) (- (expt 2 62) 117))))

;;; Squarefree decomposition.

(test '(0 ()) (results (poly-squarefree 0)))
(test '(-3/2 ()) (results (poly-squarefree -3/2)))
(test `(-2 ((,(* (+ x y) z) . 1) (,(* (+ x 1) (+ z 1)) . 2) (,(- y x) . 5) (,t . 1000000)))
      (results (poly-squarefree (* 2 z (+ x y) (expt (* (+ x 1) (+ z 1)) 2) (expt (- x y) 5)
                                   (expt t 1000000)))))

(define (squarefree? p)
  (eqv? 1 (let loop ((g p) (variables (poly-variables p)))
            (if (null? variables)
                g
                (loop (poly-gcd g (poly-derivative p (car variables))) (cdr variables))))))

(do ((i 0 (+ i 1))) ((= i 60))
  (let ((p (apply * (repeat 3 (lambda ()
                                (expt (nonzero-poly (list (random 3) (random 3)) 2 3 3)
                                      (+ 1 (random 3))))))))
    (let-values (((unit factors) (poly-squarefree p)))
      (test p (apply * unit (map (lambda (entry) (expt (car entry) (cdr entry))) factors)))
      (test-assert (squarefree? (apply * (map car factors)))))))

(test-error 'type (poly-gcd x (/ 1 x)))
(test-error 'type (poly-squarefree "x"))
(test-error 'limit (poly-gcd (+ (expt x 2000000001) x 1) (+ (* x x) 3)))

(test-report)
