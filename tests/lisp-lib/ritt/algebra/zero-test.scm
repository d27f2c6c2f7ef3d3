(import (scheme base) (ritt) (tests harness))

(define (test-all answer texts)
  (for-each (lambda (text) (test (list text answer) (list text (zero-test text)))) texts))

(test-all 'zero
          '("(x + 1)^2 - x^2 - 2*x - 1" "sin(x)^2 + cos(x)^2 - 1" "sin(2*x) - 2*sin(x)*cos(x)"
            "tan(x/2) - sin(x)/(1 + cos(x))" "cosh(x + y) - cosh(x)*cosh(y) - sinh(x)*sinh(y)"
            "sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3)" "(2 + sqrt(5))^(1/3) - (1 + sqrt(5))/2"
            "cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) - 1/2" "(-1)^(1/3) - (1 + sqrt(3)*i)/2"
            "rootof(t^4 - 10*t^2 + 1, t, 3) - sqrt(2) - sqrt(3)" "4*atan(1/5) - atan(1/239) - pi/4"
            "log(6) - log(2) - log(3)" "log(3 + 2*sqrt(2)) - 2*log(1 + sqrt(2))" "4^x - 2^(2*x)"
            "asinh(x) - log(x + sqrt(x^2 + 1))" "gamma(x + 1) - x*gamma(x)" "erf(x) + erfc(x) = 1"
            "(exp(1/x) + 1)*exp(1/(x + 1)) - exp((2*x + 1)/(x^2 + x)) - exp(1/(x + 1))"
            "1/(sqrt(x + 1) + sqrt(x)) - sqrt(x + 1) + sqrt(x)" "asin(x) + acos(x) - pi/2"))

(test-all 'nonzero
          '("x" "sqrt(x^2) - x" "log(x*y) - log(x) - log(y)" "sqrt(x*y) - sqrt(x)*sqrt(y)"
            "log(exp(x)) - x" "exp(pi*sqrt(163)) - 262537412640768744" "exp(10^-100) - 1"
            "asin(sin(x)) - x" "sqrt(10^200 + 1) - 10^100" "abs(x) - x"
            "sqrt(x^2 - 1) - sqrt(x - 1)*sqrt(x + 1)" "atan(2) + atan(3) + pi/4"))

;; True, but beyond the relations that the test knows.
(test-all 'unknown '("polylog(2, 1/3) - polylog(2, 1/9)/6 - pi^2/18 + log(3)^2/6"))

(test 'zero (assuming '("x > 0" "y > 0") (zero-test "log(x*y) - log(x) - log(y)")))
(test 'zero (assuming "x > 1" (zero-test "sqrt(x^2 - 1) - sqrt(x - 1)*sqrt(x + 1)")))
(test 'nonzero (assuming "x < 0" (zero-test "sqrt(x^2) - x")))

(test-report)
