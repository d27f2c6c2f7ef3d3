;; Integer roots, factorials, modular arithmetic and primes. Large values are from SymPy.
(import (scheme base) (builtins number) (tests harness))

(define random (make-random 5))
(define-syntax both
  (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))

(test '((0 0) (2 0) (2 1) (316227766016837933199 562477137586013626399))
      (map (lambda (n) (both (exact-integer-sqrt n))) (list 0 4 5 (expt 10 41))))
(test-error 'range (exact-integer-sqrt -1))
(test-error 'type (exact-integer-sqrt 4.0))

(test '((0 1) (1 1) (-1 1) (2 1) (2 2) (2 6) (-4 3) (-4 1) (72 1) (12 35) (3 10007))
      (map (lambda (n) (both (perfect-power n)))
           (list 0 1 -1 2 4 64 -64 -4 72 (expt 12 35) (expt 3 10007))))

(test '(1 1 120 15511210043330985984000000) (map factorial '(0 1 5 25)))
(test '(10 1 0 0 -10 1 0 100891344545564193334812497256)
      (map binomial '(5 0 5 5 -3 -3 -3 100) '(2 0 6 -1 3 0 -1 50)))
(test (/ (* (expt 10 30) (- (expt 10 30) 1)) 2) (binomial (expt 10 30) (- (expt 10 30) 2)))
(test-error 'range (factorial -1))
(test-error 'limit (factorial (expt 10 10)))
(test-error 'limit (factorial (expt 10 400)))
(test-error 'limit (binomial (expt 10 12) (expt 10 11)))

(test '(5 2 #f #f 0) (map modular-inverse '(3 -3 6 0 5) '(7 7 9 7 1)))
(test-error 'range (modular-inverse 2 -7))

;; The last composite passes the strong test to every prime base up to 37.
(test '(#f #f #f #t #f #t #f)
      (map prime? (list -7 0 1 2 561 (- (expt 2 127) 1) 318665857834031151167461)))
(test 1229 (do ((n 0 (+ n 1)) (count 0 (if (prime? n) (+ count 1) count))) ((> n 10000) count)))

(do ((i 0 (+ i 1))) ((= i 200))
  (let*-values (((n) (random (expt 2 (random 300))))
                ((root rest) (exact-integer-sqrt n)))
    (test-assert (and (= n (+ (square root) rest)) (<= 0 rest (* 2 root))))))

(test-report)
