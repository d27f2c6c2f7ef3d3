(import (scheme base) (ritt) (only (ritt expression) with-budget)
        (tests harness) (tests lisp-lib ritt support))

(define (integral f) (integrate f 'x))
(define (closed? e) (not (string-contains (infix e) "integral(")))

;; The paper's examples, with the standard erf.
(test-infix "x*exp(-2*x^2)*erf(x) + exp(-3*x^2)/(3*sqrt(pi))"
            (integral "(1 - 4*x^2)*exp(-2*x^2)*erf(x)"))
(test (expr "x^3*erf(x)*erf(sqrt(2)*x)/3 + (x^2 + 1)*exp(-x^2)*erf(sqrt(2)*x)/(3*sqrt(pi))
             + sqrt(2)*(2*x^2 + 1)*exp(-2*x^2)*erf(x)/(12*sqrt(pi)) + sqrt(2)*x*exp(-3*x^2)/(6*pi)
             - sqrt(6)*erf(sqrt(3)*x)/(6*sqrt(pi))")
      (integral "x^2*erf(x)*erf(sqrt(2)*x)"))
(test-assert (not (closed? (integral "x^2*erf(x)^2*erf(sqrt(2)*x)"))))
(test-infix "integral(exp(-2*x^2)*erf(x), x)" (integral "exp(-2*x^2)*erf(x)"))

;; What is not expressible has one form, so it cancels between separate answers and within a sum.
(test-assert (closed? (expand (+ (integral "exp(-2*x^2)*erf(x)")
                                 (integral "-4*x^2*exp(-2*x^2)*erf(x)")))))
(test-same "sqrt(pi)*erf(x)*erf(2*x)/2"
           (expand (+ (integral "exp(-x^2)*erf(2*x)") (integral "2*exp(-4*x^2)*erf(x)"))))
(test-same "sqrt(pi)*erf(a*x)*erf(b*x)/2"
           (integral "a*exp(-a^2*x^2)*erf(b*x) + b*exp(-b^2*x^2)*erf(a*x)"))
(test-infix "x*exp(-2*x^2)*erf(x) + exp(-3*x^2)/(3*sqrt(pi)) + integral(exp(-3*x^2)*erf(x), x)"
            (integral "exp(-2*x^2)*erf(x) - 4*x^2*exp(-2*x^2)*erf(x) + exp(-3*x^2)*erf(x)"))

;; Theorem 1: its trivial exception, a factor with an integral in K, and one without.
(define int "integral(exp(-2*x^2)*erf(x), x)")
(test (/ (expt (expr int) 3) 3) (integral `(* "exp(-2*x^2)*erf(x)" (^ ,int 2))))
(test 'zero (zero-test (- (integral int) (* 'x (expr int))
                          (expr "exp(-2*x^2)*erf(x)/4 - sqrt(3)*erf(sqrt(3)*x)/12"))))
(test-assert (string-contains (infix (integral `(* "exp(-3*x^2)*erf(x)" ,int)))
                              "integral(exp(-3*x^2)*erf(x)*integral("))
(test (expr "x*integral(exp(-2*t^2)*erf(t), t, 0, x) + exp(-2*x^2)*erf(x)/4
             - sqrt(3)*erf(sqrt(3)*x)/12")
      (integral "integral(exp(-2*t^2)*erf(t), t, 0, x)"))

;; An integral that is not in the normal form is known only up to a constant.
(test 'zero (zero-test (- (integral "2*x*integral(x^2*exp(-2*x^2)*erf(x), x)")
                          (expr "x^2*integral(x^2*exp(-2*x^2)*erf(x), x)")
                          (integral "-x^4*exp(-2*x^2)*erf(x)"))))

;; The calculus reads the hypergeometric functions that it writes.
(for-each (lambda (f) (test-antiderivative (integral f) (integral (integral f))))
          '("erf(2*x)/x" "exp(x^2)*erf(x)" "exp(-x^2)*erfi(x)/x" "exp((x + 1)^2)*erf(x + 1)"))

;; Answers keep the functions of the integrand, and are real.
(test-infix "x*erfc(x) - exp(-x^2)/sqrt(pi)" (integral "erfc(x)"))
(test-infix "sqrt(2)*sqrt(pi)*exp(b)*erf(sqrt(2)*sqrt(a)*x/2)/(2*sqrt(a))"
            (integral "exp(b - a*x^2/2)"))
(test-infix "sqrt(pi)*erfi(a*x)/(2*a)" (integral "exp(a^2*x^2)"))
(test-assert (not (string-contains (infix (integral "x*F^(a + b*x + c*x^2)")) "exp")))

;; The sum of the two rates is 0, though the ring of coefficients does not see it.
(test-antiderivative "x*exp((log(4) - 2*log(2) + 1)*x^2)*erf(x)"
                     (integral "x*exp((log(4) - 2*log(2) + 1)*x^2)*erf(x)"))

(for-each (lambda (f) (test-antiderivative f (integral f)))
          '("x^5*erf(b*x)^2" "x*exp(x)*erf(x)" "erf(x)*erfc(2*x)"
            "(c + d*x)^2*erf(a + b*x)" "x^3*exp(d*x^2 + c)*erfi(b*x)" "x^2*erf(a*x)*erf(b*x)"
            "erf(b*x)/x^4" "erfi(x)^2/x^5" "erf(x + 1)/(x + 1)^2" "erfc(x)/x" "log(x)*erf(x)"
            "exp(x^2)*erfc(x)/x^3" "exp(-(x - 1)^2)*erfi(x - 1)" "cosh(c + x^2)*erf(x)"
            "x^2*F^(a + b*x + c*x^2)" "x^m*erf(a + log(c*x^n))" "exp(-log(x)^2)"))

(test 0 (erf-normal-form "erfc(x)^2 - (1 - erf(x))*erfc(x) + erf(2*(x + 1)) - erf(2*x + 2)" 'x))
(test 0 (erf-normal-form "integral(exp(-2*t^2), t, 0, x) - sqrt(pi/8)*erf(sqrt(2)*x)" 'x))
(test-error "outside the calculus" (erf-normal-form "erf(x^2)" 'x))

;; An irreducible part ends the search, which leaves the other methods' budgets unspent.
(test #t (and (with-budget 20000 (lambda () (integral "x^2*erf(x)^2*erf(sqrt(2)*x)"))) #t))

(test-report)
