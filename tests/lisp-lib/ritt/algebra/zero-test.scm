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

(test-all 'zero
          '("sqrt(1 - x^2) - sqrt(1 - x)*sqrt(1 + x)" "log(1 + x^2) - log(1 + i*x) - log(1 - i*x)"
            "sec((-1)^(1/4)*sqrt(2)) - sec(1 + i)"
            "log(sqrt(x)) - log(x)/2" "abs(x*y) - abs(x)*abs(y)" "sign(x)*abs(x) - x"
            "tan(3*pi/11) + 4*sin(2*pi/11) - sqrt(11)" "asin(3/5) + asin(4/5) - pi/2"
            "atan(1/2)^2 - (pi/4 - atan(1/3))^2" "log(3 + 2*sqrt(2))^2 - 4*asinh(1)^2"
            "sin(atan(x)/2)^2 - (1 - 1/sqrt(1 + x^2))/2" "(2^(-i))^i - 2"
            "gamma(x)*gamma(1 - x)*sin(pi*x) - pi" "gamma(1/6) - sqrt(3/pi)*gamma(1/3)^2/2^(1/3)"
            "gamma(x/2)*gamma(x/2 + 1/2) - 2^(1 - x)*sqrt(pi)*gamma(x)"
            "polygamma(0, x + 1) - polygamma(0, x) - 1/x" "lambertw(x)*exp(lambertw(x)) - x"
            "log(lambertw(-3)) + lambertw(-3) - log(3) - i*pi" "floor(x + 1) - floor(x) - 1"
            "besselk(n + 1, x) - besselk(n - 1, x) - 2*n*besselk(n, x)/x"
            "besselj(1/2, x)^2 + besselj(-1/2, x)^2 - 2/(pi*x)"
            "rootsum(t^3 - t - 1, t, 1/(x - t)) - (3*x^2 - 1)/(x^3 - x - 1)"
            "rootof(t^3 + a*t + b, t, 0)*rootof(t^3 + a*t + b, t, 1)*rootof(t^3 + a*t + b, t, 2)
             + b"))

(assuming '("x > -inf" "a > 0" "b > 0" "u > 0" "u < 1")
  (test-all 'zero
            '("atan(a) + atan(1/a) - pi/2" "2*atan(u) - atan(2*u/(1 - u^2))"
              "atan(x) - asin(x/sqrt(1 + x^2))" "log(x + sqrt(x^2 + 1)) + log(sqrt(x^2 + 1) - x)"
              "log(exp(x) + 1) - x - log(exp(-x) + 1)" "sqrt(1 - cos(x)^2) - abs(sin(x))"
              "sqrt(1 + tan(u)^2) - sec(u)" "sqrt(a + b + 2*sqrt(a*b)) - sqrt(a) - sqrt(b)"))
  (test-all 'nonzero '("atan(x) + atan(1/x) - pi/2" "2*atan(a) - atan(2*a/(1 - a^2))")))

;; Gauss's value for the polygon of 17 sides lies in a field too large to build.
(let ((e (expr "16*cos(2*pi/17) + 1 - sqrt(17) - sqrt(34 - 2*sqrt(17))
                - 2*sqrt(17 + 3*sqrt(17) - sqrt(34 - 2*sqrt(17)) - 2*sqrt(34 + 2*sqrt(17)))")))
  (test 'zero (zero-test e))
  (test 'nonzero (zero-test (+ e (expt 10 -60)))))

;; This is built before the assumption.
(let ((e (expr "x^(1/4)*(sqrt(x^2) - x)"))) (test 'zero (assuming "x > 0" (zero-test e))))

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
