(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt solve support))

(test-roots "exp(x) = 0")
(test-roots "exp(2*x) - 3*exp(x) + 2" 0 "log(2)")
(test-roots "4^x = 2^(x + 1) + 8" 2 "1 + i*pi/log(2)")
(test-roots "2^x = 3^(x - 1)" "log(3)/log(3/2)")
(test-roots "a*exp(b*x) = c" "log(c/a)/b")
(test-roots "exp(2*x) - exp(x + 1) = 2*exp(2)" "1 + log(2)" "1 + i*pi")
(test-roots "x^a = b" "b^(1/a)")
(test-roots "cosh(x) = 2" "acosh(2)" "-acosh(2)")
(test-roots "sinh(x) = cosh(x)")
(test-roots "log(x) + log(x - 1) = log(6)" 3)
(test-roots "log(x)^2 + log(x^2) = 3" "e" "exp(-3)")
(test-roots "log(x) = 4*i")
(test-roots "x*log(x)" 1)

(test-roots "sin(x) = 1/2" "pi/6" "5*pi/6")
(test-roots "sin(x) = a" "asin(a)" "pi - asin(a)")
(test-roots "cos(2*x) = 0" "pi/4" "-pi/4")
(test-roots "sin(x) = cos(x)" "pi/4" "-3*pi/4")
(test-roots "sin(x) + cos(x) = 1" 0 "pi/2")
(test-roots "sin(2*x) = sin(x)" 0 "pi" "pi/3" "-pi/3")
(test-roots "2*cos(x)^2 + 3*sin(x) = 3" "pi/6" "pi/2" "5*pi/6")
(test-roots "tan(x) + cot(x) = 4" "pi/12" "5*pi/12")
(test-roots "sin(3*x)/sin(x)" "pi/3" "-pi/3" "2*pi/3" "-2*pi/3")
(test-roots "sqrt(1 - cos(x)) = sin(x)" 0 "pi/2")
(test-roots "exp(-x)*(sin(x) - cos(x))" "pi/4" "-3*pi/4")
(test-roots "cos(x)*tan(x) = 1")
(test-roots "sin(x)^2 + cos(x)^2 = 2")
(test '(()) (solve "sin(x)^2 + cos(x)^2 = 1" 'x))
(test-roots "asin(x) = 2")
(test-roots "asin(x) = acos(x)" "1/sqrt(2)")
(test-roots "atan(x) + atan(2*x) = pi/4" "(sqrt(17) - 3)/4")

;; The principal value fails here, but there are solutions.
(test-roots "(exp(x) - 1)/x" "2*i*pi")
(test (map (lambda (text) (list (expr text))) '("x = pi/4" "x = 5*pi/4"))
      (assuming '("x > 0" "x < 2*pi") (solve "sin(x) = cos(x)" 'x)))

(test-roots "x*exp(x) = 1" "lambertw(1)")
(test-roots "x + log(x) = 2" "lambertw(exp(2))")
(test-roots "x^x = 4" 2)
(test-roots "x^2 = 2^x" 2 4 "-2*lambertw(log(2)/2)/log(2)")
(test-roots "lambertw(x) = 1" "e")

(test-error "lower branch" (solve "exp(x) = x + 2" 'x))
(test-error 'unsolved (solve "cos(x) = x" 'x))
(test-error 'unsolved (solve "erf(x) = 1/2" 'x))

;; Raising an equation to a power, to bring it to Lambert's form, must add no roots. The values are
;; from mpmath's findroot.
(define (values-of equation)
  (map (lambda (solution) (numeric (subst 'x solution) 8)) (solve equation 'x)))

(test '("0.65291864") (map number->string (values-of "x*exp(x^2) = 1")))
(test 1 (length (solve "x*exp(x^3) = 2" 'x)))
(test 1 (length (solve "x*exp(x^2) = a" 'x)))
(test (list (list (expr "x = -1"))) (solve "x*exp(x^2) = -e" 'x))

;; Of a family along a slanting period, the real member is given.
(test (list (list (expr "x = 2"))) (solve "(-2)^x = 4" 'x))
(test (list (list (expr "x = 3"))) (solve "(-2)^x = -8" 'x))

(test-report)
