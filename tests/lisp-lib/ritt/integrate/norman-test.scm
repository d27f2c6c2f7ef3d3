;;; The parallel method on its own.
(import (scheme base) (ritt) (ritt expression) (only (ritt integrate) polish)
        (ritt integrate norman) (tests harness) (tests lisp-lib ritt support))

(define (norman text)
  (let ((f (expr text)))
    (with-real (variables-of f)
      (lambda ()
        (let ((result (norman-method (rebuild f) 'x)))
          (and result (polish result 'x)))))))

(define (test-integrates . texts)
  (for-each (lambda (text) (test-antiderivative text (norman text))) texts))

;; Classical formulas.
(test-infix "-besselj(0, x)" (norman "besselj(1, x)"))
(test-infix "x^(n + 1)*besselj(n + 1, x)" (norman "x^(n + 1)*besselj(n, x)"))
(test-infix "-x*besselk(1, x)" (norman "x*besselk(0, x)"))
(test-infix "x*airyai(x)^2 - airyaiprime(x)^2" (norman "airyai(x)^2"))
(test-same "x*(lambertw(x) - 1 + 1/lambertw(x))" (norman "lambertw(x)"))

(test-integrates "x*besselj(0, a*x)*besselj(0, b*x)" "besselj(2, x)/x" "x*besseli(1, x)^2"
                 "x*lambertw(x)" "sin(lambertw(x))" "x*airyai(x)*airybi(x)" "x*Si(x)" "x*Ei(a*x)"
                 "x*polylog(2, x)" "fresnels(x)")

;; What is left once the special functions are matched goes to the other methods.
(test-integrates "Si(x)^2" "erf(x)^2")

;; Radicals, and sines with cosines.
(test-integrates "asin(x)^3" "exp(asin(x))*x^3/sqrt(1 - x^2)" "asin(x)/(1 + sqrt(1 - x^2))"
                 "x*atan(x)*log(x + sqrt(1 + x^2))/sqrt(1 + x^2)" "x^2/(x*cos(x) - sin(x))^2"
                 "sqrt(sin(x)) + x*cos(x)/(2*sqrt(sin(x)))"
                 "(5*x^2 + 3*(exp(x) + x)^(1/3) + exp(x)*(3*x + 2*x^2))/(x*(exp(x) + x)^(1/3))")

;; Logarithms and arctangents.
(test-integrates "(x - airyai(x)*airyaiprime(x))/(x^2 - airyai(x)^2)"
                 "besselj(1, x)/(1 + besselj(0, x)^2)")

;; A user's functions, with a derivative and without one.
(define-function 'dawson '(z) 'derivative "1 - 2*z*dawson(z)")
(test-infix "x/2 - dawson(x)/2" (expand (integrate "x*dawson(x)" 'x)))
(define-function 'f '(z))
(test-infix "x*f'(x) - f(x)" (integrate "x*f''(x)" 'x))
(test-infix "exp(x)*f(x)" (integrate "exp(x)*(f(x) + f'(x))" 'x))

(test #f (norman "airyai(x)"))
(test #f (norman "exp(x)/x"))

;; The derivative of a random polynomial in kernels.
(define random (make-random 3))
(for-each (lambda (kernels)
            (do ((n 0 (+ n 1))) ((= n 3))
              (test-integrates
               (infix (derivative (random-polynomial random (map expr kernels) 3 2) 'x)))))
          '(("x" "asin(x)" "sqrt(1 - x^2)") ("x" "sin(x)" "sqrt(x + exp(x))")
            ("x" "erf(x)" "log(x)") ("x" "lambertw(x)")))

(test-report)
