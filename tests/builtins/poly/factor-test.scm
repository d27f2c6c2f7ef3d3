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

;; Shifted, it is no polynomial in x^2, and the lattice meets all 64 modular factors at once.
(test-assert (finds? (list (poly-substitute (swinnerton-dyer '(2 3 5 7 11 13 17)) 0 (+ x 1)))))
(test-assert (finds? (map (lambda (i) (- x i)) (iota 60 -30))))
(test-assert (finds? (map (lambda (i) (+ (square (+ x 1)) i)) (iota 25 1))))

;; Polynomials in a power of x, which split only by Capelli's exceptions.
(test-assert (finds? (list (+ (expt x 1000) 2))))
(test-assert (finds? (list (+ (expt x 6) (* 2 (expt x 3)) 2) (+ (expt x 6) (* -2 (expt x 3)) 2))))
(test-assert (finds? (list (+ (* 3 x x) x 3) (+ (* 3 x x) (- x) 3))))
(test 12 (length (factors-of (- (expt (* 2 x) 60) (expt (* 3 y z) 60)))))

(test `((,(+ x 1) . 300) (,(+ x 2) . 299)) (factors-of (* (expt (+ x 1) 300) (expt (+ x 2) 299))))
(test-assert (finds? (append (make-list 20 (+ x y 1)) (make-list 7 (- (* x y) 2)) (list (+ y 1)))))
(test-assert (finds? (list (+ (expt x 100000) (* y y (+ x 1)) 1))))
(let ((sum (total (map poly-variable (iota 40)))))
  (test-assert (finds? (list (+ sum 1) (- sum 1)))))

;; Leading coefficients that share factors, or always have a common divisor at integers, or vanish
;; at the small primes, or are multiples of the primes of the lifting. Degree one in z with coprime
;; coefficients makes each factor irreducible.
(let ((leadings (list 6 y (+ y 1) (* y (+ y 1)) (square (- y t)) (- (* y y) (* t t))
                      (+ (* y y) y 2) (apply * (map (lambda (p) (- y p)) '(3 5 7 11 13 17 19 23)))
                      (- (expt 2 62) 57) (* y (- (expt 2 62) 57) (- (expt 2 62) 87)))))
  (define (some-leading)
    (list-ref leadings (random (length leadings))))
  (define (some-factor)
    (let ((p (+ (* (some-leading) z (expt x (+ 1 (random 2)))) (* (some-leading) (+ x 1)) 1)))
      (/ p (poly-content p 2))))
  (do ((i 0 (+ i 1))) ((= i 40))
    (test-assert (finds? (repeat (+ 2 (random 2)) some-factor)))))

;; Trager's norms. Over the field of a root t of m, a factor x - r(t) of f gives a factor of the
;; norm of f(x - 2t) that is the minimal polynomial of r(t) + 2t.
(define (norm p m)
  (poly-resultant (poly-substitute p 0 (- x (* 2 t))) m 3))
(define (factor-degrees p)
  (map (lambda (entry) (poly-degree (car entry) 0)) (factors-of p)))
(test '(4 4 4 4) (factor-degrees (norm (+ (expt x 4) 1) (+ (expt t 4) 1))))
(test '(5 20) (factor-degrees (norm (- (expt x 5) x 1) (- (expt t 5) t 1))))
(test '(3 6) (factor-degrees (norm (- (expt x 3) (* y z) 1) (- (expt t 3) (* y z) 1))))
(let ((m (swinnerton-dyer '(2 3 5))))
  (test (make-list 8 8)
        (factor-degrees (poly-resultant (poly-substitute m 0 (- x (* 10 t)))
                                        (poly-substitute m 0 t) 3))))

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
(test-error 'limit (poly-factor (+ (expt x 2000000001) (* y y) 1)))
(test-error 'limit (poly-factor (+ (expt x 2000000001) x 1)))

(test-report)
