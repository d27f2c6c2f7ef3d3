(import (scheme base) (srfi 1) (builtins poly) (tests harness) (tests builtins poly support))

(define (sign-at p point)
  (let ((value (value-at p `((0 . ,point)))))
    (cond ((zero? value) 0) ((negative? value) -1) (else 1))))

;; With as many intervals as real roots, disjoint, and a root in each, all are isolated.
(define (isolates? p count)
  (define (holds-root? interval)
    (if (= (car interval) (cdr interval))
        (zero? (sign-at p (car interval)))
        (and (< (car interval) (cdr interval))
             (= -1 (* (sign-at p (car interval)) (sign-at p (cdr interval)))))))
  (let ((intervals (poly-real-root-intervals p)))
    (and (= count (length intervals))
         (every holds-root? intervals)
         (or (null? intervals)
             (every (lambda (a b) (<= (cdr a) (car b))) intervals (cdr intervals))))))

(test '() (poly-real-root-intervals 5))
(test '() (poly-real-root-intervals (+ (* x x) 1)))
(test '((0 . 0)) (poly-real-root-intervals x))
(test '((-1 . -1) (0 . 0) (2/3 . 2/3)) (poly-real-root-intervals (* y (+ y 1) (- 2 (* 3 y)))))
(test-assert (isolates? (- (* x x) 2) 2))
(test-assert (isolates? (- (* x x) x 1) 2))
(test-assert (isolates? (* x (- (* (expt 10 40) x x) 2)) 3))
(test-assert (isolates? (- (expt x 5) (expt 10 101)) 1))
(test-assert (isolates? (* (- (* x x) 2) (- x 665857/470832) (- x 1)) 4))
(test-assert (isolates? (* (- (* x x) 2) (- (* x x) 3) (- (* x x) (expt 10 10001))
                           (- (* x x) (expt 10 -10001)))
                        8))

;; Mignotte's polynomial has two roots within 10^-20 of each other.
(test-assert (isolates? (- (expt x 20) (* 2 (square (- (* 100 x) 1)))) 4))

;; All the roots of a Chebyshev polynomial are real.
(do ((n 1 (+ n 1)) (before 1 p) (p x (- (* 2 x p) before))) ((> n 30))
  (test-assert (isolates? p n)))

;; Products of factors (x - a)^2 - b and x - a, whose roots are known.
(do ((i 0 (+ i 1))) ((= i 100))
  (let* ((bits (+ 1 (random 20)))
         (some-rational (lambda () (/ (random-integer bits) (random-integer bits))))
         (offsets (repeat (random 4) some-rational))
         (points (repeat (random 3) some-rational))
         (p (apply * (append (map (lambda (b) (- (square (- x (some-rational))) b)) offsets)
                             (map (lambda (a) (- x a)) points)))))
    (when (eqv? 1 (poly-gcd p (poly-derivative p 0)))
      (test-assert (isolates? p (+ (length points) (* 2 (count positive? offsets))))))))

(test-error 'type (poly-real-root-intervals 0))
(test-error 'type (poly-real-root-intervals (+ x y)))
(test-error "squarefree" (poly-real-root-intervals (square (- x 1))))

(test-report)
