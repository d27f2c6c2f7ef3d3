;;; The check, the polish, and integrands of high degree.
(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support)
        (tests lisp-lib ritt integrate algebraic areas) (only (ritt expression) work-done))

(for-each (lambda (row)
            (match-let (((f answer) row)) (test (expr answer) (integrate f 'x))))
          '(("abs(log(x))" "integral(abs(log(x)), x)")
            ("abs(sqrt(x) - 1)" "integral(abs(sqrt(x) - 1), x)")
            ("atanh(x)" "x*atanh(x) + log(1 - x^2)/2")
            ("1/(x*(x^100 + 1))" "log(x) - log(x^100 + 1)/100")
            ("x*(x + 1)^1000" "(x + 1)^1002/1002 - (x + 1)^1001/1001")
            ("sin(x)^100000" "integral(sin(x)^100000, x)")
            ("sqrt(1 + sinh(x)^2)" "sinh(x)")
            ("expint(n, x)" "-expint(n + 1, x)") ("polylog(n, x)/x" "polylog(n + 1, x)")))

(assuming '("x > 0") (test-antiderivative "abs(log(x))" (integrate "abs(log(x))" 'x)))
(test-antiderivative "1/(exp(x) - exp(-x))" (integrate "1/(exp(x) - exp(-x))" 'x))
(test-antiderivative "asin(x)/x" (integrate "asin(x)/x" 'x))

;; Over a period, 1/(a + b*sin(x)) has the area 2*pi/sqrt(a^2 - b^2).
(test-elementary-areas '(("1/(5 + 3*sin(pi*x))" 0 2 0.5) ("1/(4*cos(pi*x) - 5)" 0 6 -2.0)))

(let ((answer (integrate "abs(sin(x))" 'x)))
  (test-same "cos(10) + 7" (- (subst answer 'x 10) (subst answer 'x 0))))

;; A long answer in the normal form of the erf calculus starts no search for a shorter one.
(let ((start (work-done)))
  (integrate "x^101*erf(x)^2" 'x)
  (test-assert (< (- (work-done) start) 15000)))

;; Whatever its degree, a problem is settled within bounded work.
(for-each (lambda (f)
            (let ((start (work-done)))
              (test (expr `(integral ,(expr f) x)) (integrate f 'x))
              (test-assert (< (- (work-done) start) 5000000))))
          '("(x^2 + 1)^100000" "(x + 1)^100000*(x + 2)^100000" "exp(10000000*x)/(1 + exp(x))"))
(test (expr "(x + 1)^1000000002/1000000002 - (x + 1)^1000000001/1000000001")
      (integrate "x*(x + 1)^1000000000" 'x))

;; An answer holds on each region of the parameters where a relation among constants changes.
(let ((answer (integrate "1/((x - abs(a))*(x + a))" 'x)))
  (test-same "1/(x - 2)^2" (diff (subst answer 'a -2) 'x))
  (test-same "1/(x^2 - 4)" (diff (subst answer 'a 2) 'x)))
(test-infix "log(x)" (subst (integrate "x^sign(a - 5)" 'x) 'a 1))
(test-infix "x" (subst (integrate "exp(floor(a)*x)" 'x) 'a 1/2))
(let ((f "1/((x + a)*(x + asin(sin(a))))"))
  (test (expr `(integral ,(expr f) x)) (integrate f 'x)))

;; The bound variable of a rootsum must not enter a substitution.
(let ((f "rootsum(t^3*x^3 + t*x + 1, t, log(t))/x"))
  (test (expr `(integral ,(expr f) x)) (integrate f 'x)))

;; The terms need special or complex functions, and their sum does not.
(for-each (lambda (product) (test-infix product (integrate (expand (diff product 'x)) 'x)))
          '("x^a*exp(x)" "x^(1/3)*sin(x)" "log(x)*atan(x)"))

(test-report)
