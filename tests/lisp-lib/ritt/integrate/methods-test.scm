;;; The methods for transcendental integrands that come before the general algorithms.
(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt support)
        (only (ritt expression) depends-on?))

(define (integral f) (integrate f 'x))

;; Answers as a table of integrals prints them.
(for-each (lambda (row) (test (expr (cadr row)) (integral (car row))))
          '(("(2*x + 1)^n" "(2*x + 1)^(n + 1)/(2*(n + 1))") ("a^x" "a^x/log(a)")
            ("x*(x^2 + 1)^100" "(x^2 + 1)^101/202") ("exp(sin(x))*cos(x)" "exp(sin(x))")
            ("log(log(x))/x" "log(x)*log(log(x)) - log(x)") ("log(x)" "x*log(x) - x")
            ("atan(x)" "x*atan(x) - log(x^2 + 1)/2") ("asin(x)" "x*asin(x) + sqrt(1 - x^2)")
            ("tan(x)" "-log(cos(x))") ("sec(x)" "atanh(sin(x))") ("sin(x)^2" "x/2 - sin(2*x)/4")
            ("sin(x)^3" "cos(x)^3/3 - cos(x)") ("tan(x)^2" "tan(x) - x") ("tanh(x)" "log(cosh(x))")
            ("1/(1 - cos(x))" "-cot(x/2)") ("1/(1 + exp(x))" "x - log(exp(x) + 1)")
            ("x*cos(x)" "x*sin(x) + cos(x)") ("exp(x)/x" "Ei(x)") ("sin(x)/x" "Si(x)")
            ("cos(x)/x" "Ci(x)") ("sinh(2*x)/x" "Shi(2*x)") ("1/log(x)" "li(x)")
            ("cos(pi*x^2/2)" "fresnelc(x)") ("log(1 + x)/x" "-polylog(2, -x)")
            ("exp(x)*x/(x + 1)^2" "exp(x)/(x + 1)")))

(define (test-real-antiderivative f)
  (let ((answer (integral f)))
    (test-antiderivative f answer)
    (test (list f #f) (list f (depends-on? answer 'i)))))

(for-each test-real-antiderivative
          '("x^3*exp(a*x)*sin(b*x)" "sin(x)*sin(2*x)*cos(a*x)" "x*sinh(x)*cos(x)"
            "cos(x)^6*sin(x)^4"
            "1/(a + b*cos(x))" "sin(x)/(1 + cos(x) + sin(x))" "cos(5*x)/cos(x)^5" "sec(2*x + 1)^5"
            "1/(cos(x)^4*sin(x)^2)" "1/(1 + cosh(x))^2" "sin(x)/sin(x + a)" "sqrt(1 - sin(x))"
            "1/(cos(x)^3*sqrt(sin(2*x)))" "exp(4*x)/(1 - 2*exp(2*x) + 3*exp(4*x))" "2^x/(4^x + 1)"
            "x^3*asin(x)^2" "exp(asin(x))" "x*atan(x)^2" "sin(log(x))" "x^m*log(c*x^n)^2"
            "sin(sqrt(x + 1))" "x*sec(x)^2" "(f^(2*x))^n" "2^(a + log(x))"
            ;; In special functions
            "exp(2*x)/(x^2 - 3*x + 2)" "cos(a + b*x)^2/x^3" "x^m*exp(-x^n)" "exp(x^3)" "sin(x^3)"
            "exp(1/x)*x^2" "x^2*sin(x^2 + 1)" "sin(x^2 + x)" "exp((x + 1)/(x - 2))" "exp(x)*log(x)"
            "lambertw(2*x)/x^2"
            "x/log(x)^2" "log(x)^2/(x + 2)" "log(x^2 - 2)/(x + 1)" "atanh(x)^2/x"
            "x^2/(exp(x) + 3)^2" "log(cosh(x))" "exp(x)/(x^3 + x + 1)"))

(for-each (lambda (f) (test-antiderivative f (integral f)))
          '("x*tan(x)" "log(sin(x))" "atan(x)/x" "x/(2 + cos(x))"))

;; The logarithms are real where the integrand is.
(test-assert (real? (numeric (subst (integral "cos(x)/(sin(x) - 2)") 'x 1))))

;; A wave may be constant in secret.
(test-infix "x^2*cos(1)/2" (integral "x*cos((a - b)*x - a*x + b*x + 1)"))

;; What cannot be done stays, and the rest is done.
(test-infix "x^2/2 + 3*integral(x^x, x)" (integral "x + 3*x^x"))
(test-infix "integral(sin(sin(x)), x)" (integral "sin(sin(x))"))
(test-error "must be a symbol" (integrate "x" 2))
(test-error "not a list" (integrate "x = 1" 'x))

(define (steps-of thunk)
  (let ((port (open-output-string)))
    (parameterize ((current-output-port port)) (explain (thunk)))
    (get-output-string port)))

(test "derivative-divides: integral(x*cos(x^2), x) = sin(x^2)/2"
      (car (string-split (steps-of (lambda () (integral "x*cos(x^2)"))) #\newline)))

;; A method of the user's own is used, and its mistakes are caught.
(define-function 'bump '(z) 'derivative "z^z")
(define-integration-method 'bump (lambda (f x) (and (equal? f (expt x x)) (expr `(bump ,x)))))
(test-infix "bump(2*x)/2" (integral "(2*x)^(2*x)"))
(define-integration-method 'careless (lambda (f _x) f))
(test-infix "-cos(x)" (integral "sin(x)"))
(test-error "no method" (define-integration-method 'late (lambda (f _x) f) 'after 'nothing))

(test-report)
