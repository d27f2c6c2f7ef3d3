;;; The Risch algorithm on its own, without the cheaper methods that the driver tries first.
(import (scheme base) (srfi 1) (ritt) (ritt expression) (only (ritt integrate) polish)
        (ritt integrate risch) (tests harness) (tests lisp-lib ritt support))

(define (risch text)
  (let ((f (expr text)))
    (with-real (variables-of f)
      (lambda ()
        (let ((result (risch-method (rebuild f) 'x)))
          (and result (polish result 'x)))))))

(define (test-integrates . texts)
  (for-each (lambda (text) (test-antiderivative text (risch text))) texts))

;; Watanabe's example (30), and the forms of answers.
(test-same "log(x)*log(log(x)) - log(x)" (risch "log(log(x))/x"))
(test-infix "x^x" (risch "x^x*(1 + log(x))"))
(test-infix "x*tan(x) + log(cos(x))" (risch "x*sec(x)^2"))
(test-infix "x*tanh(x) - log(cosh(x))" (risch "x*sech(x)^2"))
(test-infix "atan(x*sin(x))" (risch "(sin(x) + x*cos(x))/(1 + x^2*sin(x)^2)"))
(test-infix "-log(x*cos(x) - sin(x))" (risch "x*sin(x)/(x*cos(x) - sin(x))"))
(test-infix "atan(log(x)/(x^2 + 1))"
            (risch "(1 + x^2 - 2*x^2*log(x))/(x*((1 + x^2)^2 + log(x)^2))"))

;; Integrands after the examples in Bronstein's chapter 5.
(test-same "-x/tan(x) - x^2/2" (risch "(x - tan(x))/tan(x)^2"))
(test-same "x*log(x) - x" (risch "log(x)"))
(test-integrates
 "(2*log(x)^2 - log(x) - x^2)/(log(x)^3 - x^2*log(x))"
 "log(x) + 1/log(x) - 1/log(x)^2"
 "(tan(x)^3 + (x + 1)*tan(x)^2 + tan(x) + x + 2)*exp(tan(x)) + 1/(x^2 + 1)")
(test-same "exp(-x + (x^2 - 1)/x + 1/(exp(x) + x))"
           (risch "(exp(x) - x^2 + 2*x)*exp((x^2 - 1)/x + 1/(exp(x) + x))/(x^2*(exp(x) + x)^2)"))

;; Primitives, exponentials, tangents, and towers of them.
(test-integrates
 "x*atan(x)^2*log(1 + x^2)" "x^n*log(x)^2" "exp(x + 1/log(x))*(-1 + (1 + x)*log(x)^2)/log(x)^2"
 "x^2*sin(x)/exp(3*x)" "exp(x)*(1 - sin(x))/(1 - cos(x))" "log(sin(x))/(1 + sin(x))"
 "x^2/(x*cos(x) - sin(x))^2" "x*sec(x)*tan(x)" "x^2*cosh(a + b*x)" "sin(log(x))"
 "(-1 + i*a*sinh(x))/(i*b - x + i*a*cosh(x))")

;; Residues that are algebraic.
(test-integrates "(x - 1)*exp(x)/(x^2 - 2*exp(2*x))" "(x - 1)*x*exp(x)/(x^3 - 2*exp(3*x))"
                 "1/(a*x + b*x*log(c*x^n)^3)")

;; Kernels that depend on one another.
(test-integrates "exp(x/2)/(1 + exp(x/3))" "4^x/(a - b/2^x)" "log(x)*log(c*x^n)/x"
                 "cos(x)*sin(a + x)" "x*sin(2*x)*cos(3*x)" "sin(2*atan(x))"
                 "(atan(x) + atan(1/x))*exp(x)"
                 "log(x^2 - 1)*(log(x - 1) + log(x + 1))*x/(x^2 - 1)")

(test-integrates "4^(2*x)*x + 4^(-x)" "sin(2*atan(x))*log(x^2 + 1)")
(test #f (depends-on? (risch "exp(x)*(sin(2*atan(x)) + 2*cos(2*atan(x))/(1 + x^2))") 'i))

(test-infix "cos(acot(x))" (risch "sin(acot(x))/(x^2 + 1)"))

;; log(x^2) - 2*log(x) is 0 for positive x, and must not be divided by.
(test-infix "-1/(2*log(x))" (risch "1/(x*log(x)*log(x^2))"))

;; Radicals and other primitives are attempted.
(test-integrates "exp(x)*(1 - x - x^2)/sqrt(1 - x^2)" "asin(x)^2" "x*erf(x)")

;; Terms in Ei, li and erf.
(test-same "li(x) + log(log(x)) - log(x + log(x))" (risch "(1 + x)/(log(x)*(x + log(x)))"))
(test-infix "Ei(x + log(x))" (risch "exp(x)*(x + 1)/(x + log(x))"))
(test-integrates "exp(1/x)/(x + 1)" "exp(x + exp(x))/(exp(x) + 1)" "x^2*exp(log(x)^2)"
                 "exp(-x^2 - 1/x^2)" "x/log(c*x^n)")

;; A part that has no closed form stays only if it is simpler than the whole.
(test #f (risch "1/(x + log(x))"))
(test #f (risch "1/(x + log(x))^2"))
(test-infix "x^2/2 + integral(x/(x + 2*log(x)), x)" (risch "x*(1 + x + 2*log(x))/(x + 2*log(x))"))

(test-report)
