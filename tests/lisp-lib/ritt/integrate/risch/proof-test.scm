(import (scheme base) (ritt) (tests harness))

(define (test-verdict verdict . integrands)
  (for-each (lambda (f) (test (list f verdict) (list f (integrability f 'x)))) integrands))

(define (test-unproved . integrands)
  (for-each (lambda (f) (test (list f #f) (list f (eq? (integrability f 'x) 'nonelementary))))
            integrands))

;; Liouville's, which are (20) and (21) in Watanabe's survey, and other classical ones.
(test-verdict 'nonelementary
              "exp(x)/x" "exp(-x^2)" "sin(x)/x" "cos(x)/x" "1/log(x)" "x^x" "exp(exp(x))"
              "log(x)/(x + 1)" "x*tan(x)" "sin(x^2)" "log(sin(x))" "atan(x)/x" "x/(exp(x) + 1)"
              "1/(x + log(x))" "sinh(x)/x" "exp(sin(x))" "exp(i*x)/x")

;; With parameters, and with constants that are known to be independent.
(test-verdict 'nonelementary
              "x^n*exp(x)" "exp(a*x)/(x + b)" "2^x/x" "F^(a + b*x^2)" "exp(x + 1)/x + exp(x)"
              "1/log(c*x^n)" "sin(pi*x^2/2)" "sin(x + a)*sin(x)/x" "log(2)*log(3)*exp(x)/x"
              "(log(2*x) + log(x))/(x + 1)")

;; After a change of variable.
(test-verdict 'nonelementary "exp(x)/sqrt(x)" "sin(sqrt(x))/x" "asin(x)/x" "exp(x)*(x + 1)^(1/3)")

(test-verdict 'elementary
              "x*exp(x^2)" "exp(x)/x - exp(x)/x^2" "x^x*(1 + log(x))" "1/log(x) - 1/log(x)^2"
              "(2*x^2 + 1)*exp(x^2)" "cos(x)/x - sin(x)/x^2" "exp(sqrt(x))" "asin(x)^2"
              "1/(x^5 + a)")

;; Each of these is elementary only by a relation among its constants or its kernels.
(test-unproved
 "(log(4) - 2*log(2))*exp(x)/x" "exp(x) + (log(6) - log(2) - log(3))*exp(x^2)"
 "exp(x)*(log(4)/x - 2*log(2)/x^2)" "(6^x - 2^x*3^x)/x" "(4^x - 2^(2*x))/x"
 "exp(x)*(exp(1/2)^2/x - exp(1)/x^2)" "exp(x)*((exp(1/2) + 1)^2/x - (e + 2*exp(1/2) + 1)/x^2)"
 "exp(x)*((sin(1)^2 + cos(1)^2)/x - 1/x^2)" "exp(x)*((sin(a)^2 + cos(a)^2)/x - 1/x^2)"
 "exp(x)*(log(a*b)/x - (log(a) + log(b))/x^2)" "exp(x)*(4*atan(1/2)/x + (4*atan(1/3) - pi)/x^2)"
 "exp(x)*(sqrt(3 + 2*sqrt(2))/x - (1 + sqrt(2))/x^2)" "exp(x)*(sqrt(a^2 + 2*a + 1)/x - (a + 1)/x^2)"
 "exp(x)*x^(log(8)/log(2))" "exp(x)*x^(cosh(a)^2 - sinh(a)^2)"
 "exp(x)*(2*cos(pi/5)/x - (1 + sqrt(5))/(2*x^2))"
 "(sin(2*x) - 2*sin(x)*cos(x))/x" "(sin(x + 1) - sin(x)*cos(1) - cos(x)*sin(1))/x"
 "(log(2*x) - log(x) - log(2))*exp(x^2)" "(exp(i*x) - cos(x) - i*sin(x))/x"
 "(tan(2*atan(x))*(1 - x^2) - 2*x)*exp(x^2)/x^2" "exp(x + log(x^2)/2)"
 "(cosh(x) + sinh(x) - exp(x))/x"
 "(atan(x) + atan(1/x) - pi/2)*exp(x^2)" "(sqrt(x^2) - x)*exp(x)/x^2"
 "exp(x)*(gamma(a + 1)/x - a*gamma(a)/x^2)")

;; Here a constant is imaginary without showing i, and so cosh is a cosine.
(test-unproved "(cosh(sqrt(1 - sqrt(2))*x) - cos(sqrt(sqrt(2) - 1)*x))/x"
               "(cosh((2*rootof(t^2 + t + 1, t, 1) + 1)*x) - cos(sqrt(3)*x))/x"
               "(cosh(sqrt(3 - pi)*x) - cos(sqrt(pi - 3)*x))/x")

;; These are 0 wherever they are real, for positive parameters.
(test-unproved "(log(x^2) - 2*log(-x))*exp(x^2)" "(sqrt(a*b) - sqrt(a)*sqrt(b))*exp(x^2)")

;; A function that is not elementary itself is outside the theory.
(test-verdict 'undecided "erf(x)/x")

(test-report)
