;; Operands of millions of digits, with a collection between any two steps.
(import (scheme base) (builtins number) (only (builtins vm) collect-garbage) (tests harness))

(define (collected value) (collect-garbage) value)

(define a (collected (expt 3 4200000)))
(define b (collected (+ (expt 7 1200000) 1)))
(define product (collected (* a b)))

(test 527263591 (modulo product 1000000007)) ; From modular powers in Python.
(let-values (((q r) (floor/ (collected (+ product 5)) b)))
  (test-assert (= a (collected q)))
  (test 5 r))
(test-assert (= (expt 3 2100000) (collected (sqrt a))))
(test-assert (= b (collected (gcd product b))))
(test 1/3 (collected (/ a (* 3 a))))

(define text (collected (number->string b)))
(test 1014118 (string-length text))
(test-assert (= b (collected (string->number text))))

(test-close (* 4200000 (log 3)) (log a) 1e-15)
(test 1.0 (inexact (collected (/ b (+ b 1)))))
(test-assert (= a (exact (collected (bigfloat a 7000000)))))

(test-report)
