(import (scheme base) (srfi 1) (builtins poly) (tests harness) (tests builtins poly support))

(define (factors-of p)
  (let-values (((_unit factors) (poly-factor p)))
    factors))

(define (multiplies-back? p)
  (let-values (((unit factors) (poly-factor p)))
    (equal? p (apply * unit (map (lambda (entry) (expt (car entry) (cdr entry))) factors)))))

(define (finds? irreducibles)
  "Whether the factors of a product are just these, which may repeat."
  (let ((expected (map primitive irreducibles)) (factors (factors-of (apply * irreducibles))))
    (and (= (length expected) (total (map cdr factors)))
         (every (lambda (entry)
                  (= (cdr entry) (count (lambda (p) (equal? p (car entry))) expected)))
                factors))))

(test '(0 ()) (results (poly-factor 0)))
(test '(-3/2 ()) (results (poly-factor -3/2)))
(test `(1/2 ((,x . 1000000))) (results (poly-factor (/ (expt x 1000000) 2))))
(test `(-1/3 ((,(- x 1) . 1) (,(+ x 1) . 1))) (results (poly-factor (/ (- 1 (* x x)) 3))))
(test `(1 ((,(+ x y) . 3) (,(+ (* x x) 1) . 2)))
      (results (poly-factor (* (square (+ (* x x) 1)) (expt (+ x y) 3)))))
(test-assert (finds? (list (+ (* x x) (* 2 x y) (* 2 y y)) (+ (* x x) (* -2 x y) (* 2 y y)))))
(test-assert (finds? (list (+ x y z) (- (+ (* x x) (* y y) (* z z)) (* x y) (* y z) (* z x)))))

;; There is a cyclotomic factor for each divisor of n.
(do ((n 1 (+ n 1))) ((> n 120))
  (test-assert (multiplies-back? (- (expt x n) 1)))
  (test (count (lambda (d) (zero? (remainder n d))) (iota n 1))
        (length (factors-of (- (expt x n) 1)))))

(define (swinnerton-dyer primes)
  "The minimal polynomial of the sum of the square roots, which has many factors modulo any prime."
  (fold (lambda (prime p) (poly-resultant (poly-substitute p 0 (+ x y)) (- (* y y) prime) 1))
        x primes))

(test-assert (finds? (list (swinnerton-dyer '(2 3 5 7 11 13)))))
(test-assert (finds? (list (swinnerton-dyer '(2 3 5 7)) (swinnerton-dyer '(2 3 5 11))
                           (poly-substitute (swinnerton-dyer '(3 5 7)) 0 (+ (* 3 x) 1)))))

(define (irreducible variables degree terms bits)
  "A random polynomial that has no content in a variable and meets Eisenstein's criterion at 3."
  (let* ((v (list-ref variables (random (length variables))))
         (others (delete v variables))
         (n (+ 1 (random degree)))
         (some (lambda (variables degree) (random-poly variables degree (random terms) bits)))
         (unit (lambda () (+ 1 (* 3 (some others degree)))))
         (middle (poly-from-coefficients
                  (cons 0 (repeat (- n 1) (lambda () (* (random 2) (some others degree))))) v))
         (p (+ (* (unit) (expt (poly-variable v) n)) (* 3 (+ middle (unit))))))
    (/ p (poly-content p v))))

(define (planted cases most variables degree terms bits)
  (do ((i 0 (+ i 1))) ((= i cases))
    (let ((parts (repeat (+ 1 (random most))
                         (lambda () (irreducible variables degree terms (+ 1 (random bits)))))))
      (test-assert (finds? (if (zero? (random 4)) (cons (car parts) parts) parts))))))

(planted 100 6 '(0) 8 3 4)
(planted 20 15 '(0) 8 3 150)
(planted 100 4 '(0 1) 3 4 2)
(planted 10 3 '(0 1) 8 8 150)
(planted 100 3 '(0 1 2) 2 3 2)
(planted 20 3 '(0 1 2 3) 4 4 80)
(planted 10 2 '(1 3 4 7 8 9 12 20) 4 4 10)

(test-error 'type (poly-factor (/ 1 x)))
(test-error 'limit (poly-factor (+ (expt x 2000000001) x 1)))

(test-report)
