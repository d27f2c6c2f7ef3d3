(import (scheme base) (srfi 1) (ritt expression) (ritt ode equation) (ritt frobenius local)
        (tests harness) (tests lisp-lib ritt support))

(define (ode text) (read-ode 'test text 'y 'x))
(define (rank text point) (place-rank (place-at (ode text) point)))

;; Airy, Bessel, Hermite and Euler.
(test '(3/2 1 2 0)
      (map (lambda (text) (rank text 'inf))
           '("y'' = x*y" "x*y'' + y' + x*y" "y'' - 2*x*y' + a*y" "x^2*y'' + y")))
(test 1/2 (rank "x^3*y'' + y" 0))
(test #f (rank "y'' + exp(x)*y" 'inf))

;; At an irregular point the exponents bound the degrees of polynomial solutions.
(test '(-5) (place-exponents (place-at (ode "y'' - 2*x*y' + 10*y") 'inf)))

;; At a root w of x^2 + 1 the exponents are 0 and 1 - 1/(2*w).
(let* ((places (singular-places (ode "(x^2 + 1)*y'' + y' + y"))) (place (car places)))
  (test '(regular regular) (map place-kind places))
  (test-infix "x^2 + 1" (place-factor place))
  (test-assert (lset= equal? (list 'i (expr "-i")) (place-points place)))
  (test-same "1 + i/2" (replace (sum (place-exponents place)) (place-point place) 'i))
  (test #f (place-logarithms? place))
  (test 'inf (place-point (cadr places))))

(test-report)
