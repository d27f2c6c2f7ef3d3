(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support))

(define (test-all pairs)
  (for-each (lambda (pair)
              (test (cons (car pair) (cdr pair)) (cons (car pair) (infix (simplify (car pair))))))
            pairs))

(define (test-unchanged . texts)
  (for-each (lambda (text) (test (expr text) (simplify text))) texts))

(test-all
 '(("(x^2 - 1)/(x - 1)" . "x + 1") ("(x^2 - 2)/(x - sqrt(2))" . "x + sqrt(2)")
   ("(x - 1)/(sqrt(x) - 1)" . "sqrt(x) + 1") ("4^x/2^x" . "2^x")
   ("x/(x + 1) + 1/(x + 1) + sin(y)^2 + cos(y)^2 + 1/(z + 1)" . "2 + 1/(z + 1)")
   ("[a*(a + 1) - a^2, (a^2 - b^2)/(a + b) = 1]" . "[a, a - b = 1]")
   ;; Algebraic numbers
   ("sqrt(5 + 2*sqrt(6))" . "sqrt(2) + sqrt(3)") ("sqrt(3 + 4*i)" . "2 + i")
   ("sqrt(10 + 2*sqrt(6) + 2*sqrt(10) + 2*sqrt(15))" . "sqrt(2) + sqrt(3) + sqrt(5)")
   ("1/(1 + sqrt(2))" . "sqrt(2) - 1") ("1/(2^(1/3) + 1)" . "(2^(2/3) - 2^(1/3) + 1)/3")
   ("(2 + sqrt(5))^(1/3)" . "(sqrt(5) + 1)/2") ("(1 + i)/(1 - i)" . "i")
   ("(7 + 5*sqrt(2))^(1/3) - (5*sqrt(2) - 7)^(1/3)" . "2")
   ("rootof((t^2 - 2)^2*(t - 1), t, 3)" . "sqrt(2)") ("rootsum(t^3 - t - 1, t, t^2)" . "2")
   ("cos(pi/7)*cos(2*pi/7)*cos(4*pi/7)" . "-1/8")
   ;; Elementary functions
   ("log(8)/log(2)" . "3") ("log(2) + log(3)" . "log(6)") ("log(x) + log(2)" . "log(2*x)")
   ("4*atan(1/5) - atan(1/239)" . "pi/4") ("asin(sin(10))" . "3*pi - 10")
   ("asin(x) + acos(x)" . "pi/2") ("(exp(x) - exp(-x))/2" . "sinh(x)")
   ("cosh(x) + sinh(x)" . "exp(x)") ("exp(i*x) + exp(-i*x)" . "2*cos(x)")
   ;; Special functions
   ("gamma(x + 3)/gamma(x + 1)" . "(x + 1)*(x + 2)") ("gamma(x)*gamma(1 - x)" . "pi*csc(pi*x)")
   ("erf(x) + erfc(x)" . "1") ("1 - erf(x)" . "erfc(x)") ("lambertw(2*log(2))" . "log(2)")
   ("lambertw(x)*exp(lambertw(x))" . "x") ("besselj(0, x) + besselj(2, x)" . "2*besselj(1, x)/x")))

;; Each of these has a shorter form that is wrong on some branch, or uglier.
(test-unchanged "sqrt(x^2)" "log(x) + log(y)" "log(exp(x))" "asin(sin(x))" "sqrt(x)*sqrt(1/x)"
                "atan(x) + atan(1/x)" "(x^a)^(1/a)" "x^3 + 2*x^2 + 3*x + 5")

(test-same "x - (x + 1)*log(x)" (simplify "x - (x + 1)*log(x)"))

;; The conjugate of this denominator is zero on half the plane.
(test-same "1/(sqrt(1 - sin(x)^2) + cos(x))" (simplify "1/(sqrt(1 - sin(x)^2) + cos(x))"))

(assuming '("x > -inf" "a > 0" "b > 0" "u > 0" "u < 1")
  (test-all '(("sqrt(x^2)" . "abs(x)") ("sqrt(x^2 + 2*x + 1)" . "abs(x + 1)") ("abs(x)^2" . "x^2")
              ("x*sign(x)" . "abs(x)") ("abs(exp(i*x))" . "1") ("log(a) + log(b)" . "log(a*b)")
              ("log(a*b) - log(a)" . "log(b)") ("atan(a) + atan(1/a)" . "pi/2")
              ("sqrt(1 - sin(x)^2)" . "abs(cos(x))") ("sqrt(1 - sin(u)^2)" . "cos(u)")
              ("asin(sin(u))" . "u") ("log(x^2) - 2*log(abs(x))" . "0"))))

;; Too large to multiply out within the budget.
(test-unchanged "(x + 1)^100 - (x + y + z + w)^200" "exp(10^20*x) + exp(x)" "x^(10^12) + x")

(test-error 'division-by-zero (simplify "1/(sin(x)^2 + cos(x)^2 - 1)"))
(test-error 'type (simplify #t))

;; What is assumed of t says nothing of a bound variable of that name.
(assuming "t > 0"
  (test-same "2 + 17/2" (subst (simplify "sqrt(t^2 + 2*t + 1)
                                          + integral(sqrt(t^2 + 2*t + 1), t, -5, 0)")
                               't 1))
  (test-same "2*sqrt(2)" (simplify "rootsum(t^2 - 2, t, sqrt(t^2))")))

;; The value at a jump is kept.
(assuming "x >= 0"
  (test 0 (subst (simplify "sign(x)") 'x 0))
  (test 'x (simplify "x*sign(x)")))
(assuming "x > -inf"
  (test 0 (subst (simplify "sign(x^2 - 1)^2") 'x 1))
  (test 0 (subst (simplify "abs(sign(x))") 'x 0)))
(assuming "x <= 0" (test-same "pi/2" (subst (simplify "acot(x) + atan(x)") 'x 0)))

(test-report)
