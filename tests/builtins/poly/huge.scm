;;; Huge coefficients, for which GMP chains its temporaries.
(import (scheme base) (builtins poly) (tests harness) (tests builtins poly support))

(define (factors? expected p)
  (equal? (list 1 (map (lambda (factor) (cons factor 1)) expected)) (results (poly-factor p))))

(let* ((n (+ (expt 10 2000000) 7))
       (p (+ (* x y) (* n x) 1))
       (q (- (* n y) x 1))
       (product (* p q)))
  (test-assert (= (- (* n n) 1) (poly-coefficient (poly-coefficient product 0 1) 1 1)))
  (test-assert (equal? q (poly-exact-quotient product p)))
  (test-assert (equal? (+ x y 1) (poly-gcd (* p (+ x y 1)) (* q (+ x y 1)))))
  (test-assert (equal? (+ x n) (poly-gcd (* (+ x n) (+ x 1)) (* (+ x n) (+ x 2)))))
  (test-assert (equal? (+ (* n n) y) (poly-resultant (+ x n) (+ (* x x) y) 0)))
  (test-assert (factors? (list (- x n) (+ x n)) (- (* x x) (* n n))))
  (test-assert (factors? (list (+ x n) (+ y 1)) (* (+ x n) (+ y 1)))))

;; Long enough for the gcd to turn from primes to evaluation, and for many steps of lifting.
(let ((n (+ (expt 3 40000) 2)))
  (for-each (lambda (g)
              (test-assert (equal? g (poly-gcd (* g (+ x (* n y) 1)) (* g (- x y n))))))
            (list (+ x y n) (+ (* n x y) (- x) 1) (+ (* x y) (* n y) (* (- n) x))))
  (test-assert (equal? (+ x n) (poly-gcd (* (+ x n) (+ (* n x) 1)) (* (+ x n) (- x n)))))
  (test-assert (factors? (list (+ x n) (+ (* x x) x n)) (* (+ x n) (+ (* x x) x n))))
  (test-assert (factors? (list (+ x y n) (+ (* y y) x n)) (* (+ x y n) (+ (* y y) x n)))))

(test-report)
