(import (scheme base) (scheme complex) (srfi 1) (ritt) (tests harness)
        (tests lisp-lib ritt support)
        (only (ritt expression) call rebuild sum product with-budget attempt))

(define (test-rows rows) (for-each (lambda (row) (test-infix (cadr row) (car row))) rows))

;; Canonical forms.
(test-rows '(("x + x" "2*x") ("x - x" "0") ("x*x/x^2" "1") ("2*(x + 1) - 2*x" "2")
             ("(x*y)^2" "x^2*y^2")
             ("x^a*x^b" "x^(a + b)") ("sqrt(x)^2" "x") ("sqrt(x*y)*sqrt(x*y)*x" "x^2*y")
             ("exp(x)*exp(-x^2)" "exp(x - x^2)") ("exp(x + 1)^2" "exp(2*x + 2)")
             ("exp(2*log(x) + y)" "x^2*exp(y)") ("exp(i*pi)" "-1") ("i^7" "-i")
             ("sqrt(8)" "2*sqrt(2)") ("1/sqrt(12)" "sqrt(3)/6") ("sqrt(2)*sqrt(6)" "2*sqrt(3)")
             ("sqrt(-4)" "2*i") ("(-8)^(1/3)" "2*(-1)^(1/3)") ("4^(1/4)" "sqrt(2)")
             ("sqrt(1000003^2*1009)" "1000003*sqrt(1009)") ("sqrt(4*x)" "2*sqrt(x)")))

;; No rule may change a value on some branch.
(for-each (lambda (text) (test-infix text text))
          '("sqrt(x^2)" "log(exp(x))" "sqrt(x*y)" "sqrt(exp(x))" "asin(sin(x))" "log(x^2)"))

(test-rows '(("sin(pi/6)" "1/2") ("cos(7*pi/4)" "sqrt(2)/2") ("tan(-pi/3)" "-sqrt(3)")
             ("sin(x + pi)" "-sin(x)") ("cos(x - pi/2)" "sin(x)") ("cos(-x)" "cos(x)")
             ("acos(-1/2)" "2/3*pi") ("atan(1)" "pi/4") ("cos(asin(x))" "sqrt(1 - x^2)")
             ("sin(i*x)" "i*sinh(x)") ("log(-2)" "log(2) + i*pi") ("gamma(7/2)" "15/8*sqrt(pi)")
             ("gamma(-1/2)" "-2*sqrt(pi)") ("zeta(4)" "pi^4/90") ("zeta(-1)" "-1/12")
             ("polylog(2, -1)" "-pi^2/12") ("abs(1 - pi)" "pi - 1") ("abs(3 + 4*i)" "5")
             ("floor(100*pi)" "314") ("sign(-3*x)" "-sign(x)") ("erf(-inf)" "-1") ("exp(-inf)" "0")
             ("1/inf" "0") ("2 - pi*inf" "-inf") ("besselj(-1, x)" "-besselj(1, x)")))

;; Arithmetic on symbols and expressions, and the functions as procedures.
(test-infix "x^2 + 2*x + 1" (+ (expt 'x 2) (* 2 'x) 1))
(test-infix "x/10" (* 0.1 'x))
(test-infix "2*x = 2*y + 2" (expand (* 2 (expr "x = y + 1"))))
(test (expr "x^2/2 - sin(x)") (expr '(- (/ (expt x 2) 2) (sin x))))
(test-infix "2*sqrt(2)" (sqrt 8))
(test 2.8284271247461903 (sqrt 8.))
(test 3 (log 8 2))
(test-infix "3/4*pi" (atan 1 -1))
(test-close 0.5204998778130465 (erf .5))

(test-error 'division-by-zero (expr "1/(x - x)"))
(test-error 'division-by-zero (expr "tan(pi/2)"))
(test-error 'division-by-zero (subst "log(x)" 'x 0))
(test-error 'range (expr "inf - inf"))
(test-error 'range (expr "0*inf"))
(test-error 'range (expr "sin(inf)"))
(test-error 'type (expr "[1, 2] + 1"))
(test-error 'type (expr #t))
(test-error 'unbound (expr '(foo x)))
(test-error 'arity (expr '(sin x y)))
(test-error 'limit (expr "10^10^12"))

;; Substitution.
(test-infix "2*x + y" (+ 'y (subst "x + y" "[y = x]")))
(test-infix "y - x" (subst "x - y" '("x = y" "y = x")))
(test-infix "u^2 + x" (subst "sin(x)^2 + x" "sin(x)" 'u))
(test-infix "integral(exp(x^3), x, 2*t)" (subst "integral(exp(x^3), x)" 'x "2*t"))
(test-infix "integral(exp(t^3*x), t, 0, 1)" (subst "integral(exp(a*x^3), x, 0, 1)" 'a 'x))
(test-error "must be a symbol" (subst "x" 2 3))
(test-error "different values" (subst "y" '("y = 1" "y = 2")))
(test 1 (subst "y" '("y = 1" "y = 1")))

;; Derivatives.
(test-infix "2*x*cos(x^2)" (diff "sin(x^2)" 'x))
(test-infix "4*x^2*exp(-x^2) - 2*exp(-x^2)" (diff "exp(-x^2)" 'x 2))
(test-infix "2*x*exp(x^6)" (diff "integral(exp(t^3), t, 0, x^2)" 'x))
(test-same "-1/(3*rootof(t^3 + x, t, 0)^2)" (diff "rootof(t^3 + x, t, 0)" 'x))
(test-error "must be a symbol" (diff "x" 2))
(test-error "constant cannot" (diff "x" 'pi))
(test-error "must not be negative" (diff "x" 'x -1))
(test-error 'unsolved (diff "besselj(n, x)" 'n))

(define (test-slope text)
  "Compare the derivative with a central difference, off the real axis and on it."
  (for-each (lambda (point)
              (let ((step (expt 10 -12)))
                (test-close (numeric (/ (- (subst text 'x (+ point step))
                                           (subst text 'x (- point step)))
                                        (* 2 step)))
                            (numeric (subst (diff text 'x) 'x point)))))
            '(3/7 -5/3+1/2i)))

(for-each (lambda (name) (test-slope (call name 'x)))
          '(exp log sqrt sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot
            asec acsc asinh acosh atanh acoth asech acsch erf erfc erfi Ei li Si Ci Shi Chi fresnels
            fresnelc gamma lambertw airyai airybi airyaiprime airybiprime))
(for-each test-slope
          '("x^x" "expint(3/2, x)" "gamma(1/3, x)" "polylog(3, x)" "ellipticf(x, 1/3)"
            "ellipticf(1/2, x)" "elliptice(x, 1/3)" "elliptice(1/2, x)" "ellipticpi(1/5, x, 1/3)"
            "besselj(1/3, x)" "bessely(1/3, x)" "besseli(1/3, x)" "besselk(1/3, x)"
            "kummerm(1/3, 2/5, x)" "kummeru(1/3, 2/5, x)" "whittakerm(1/3, 2/5, x)"
            "whittakerw(1/3, 2/5, x)" "hyp2f1(1/3, 2/5, 3/2, x)" "legendrep(1/3, 2/5, x)"
            "legendreq(1/3, 2/5, x)" "hyper([1/3], [2/5, 3], x)"))

;; acot and acoth are odd except at 0.
(test-infix "[pi/2, i*pi/2]" (subst "[acot(1 - s), acoth(-s + 1)]" 's 1))
(test-infix "[-pi/6, 0, -acot(2), -acoth(2)]"
            (expr "[acot(-sqrt(3)), acot(-inf), acot(-2), acoth(-2)]"))

;; A function of the user's own.
(define-function 'dawson '(z) 'derivative "1 - 2*z*dawson(z)" 'values '((0 0)) 'parity 'odd
  'definition "sqrt(pi)/2*exp(-z^2)*erfi(z)")
(test-infix "2*x*dawson(x) - 1" (diff "dawson(-x)" 'x))
(test-close 0.5380795069127684 (numeric "dawson(1)"))
(define-function 'f '(x))
(test-infix "4*f''(2*x)" (diff "f(2*x)" 'x 2))
(test-error "unknown option" (define-function 'g '(x) 'colour 'red))

;; Assumptions.
(test-infix "a" (assuming "a > 0" (expr "sqrt(a^2)")))
(test-infix "x - 1" (assuming '("x > 2") (expr "abs(1 - x)")))
(test-infix "-1" (assuming '("a < b" "b < 0") (expr "sign(a)")))
(test-infix "sign(x - 3)" (assuming '("x > 2") (expr "sign(x - 3)")))
(test-error 'range (assuming '("a > 0" "a < 0") 1))
(test-error "inequality" (assuming '("a") 1))

(test #f (with-budget 1000 (lambda () (expand "(x + y + z + 1)^30"))))
(test #f
      (with-budget 1000 (lambda () (with-budget 100000000 (lambda () (expand "(x + y)^3000"))) 1)))

;; The order of operands does not matter, and canonical forms are fixed points.
(let ((random (make-random 2)))
  (do ((n 0 (+ n 1))) ((= n 100))
    (let ((parts (list-tabulate 4 (lambda (_)
                                    (random-formula random 3 '(x y a 2 -1/3 pi i)
                                                    '(exp log cos))))))
      (test (sum parts) (sum (reverse parts)))
      (test (product parts) (product (reverse parts)))
      (test (car parts) (rebuild (car parts))))))

;; Terms go by falling degree, through 0 to the negative ones.
(test-infix "x^2/120 - 1/6 + 1/x^2" (expr "1/x^2 + x^2/120 - 1/6"))
(test-infix "x*y + x + x/y + a + b/x" (expr "b/x + x/y + a + x + x*y"))
(test-infix "x + 1 + 1/(x - 1)" (expr "1/(x - 1) + 1 + x"))

(test-infix "a - b" (assuming '("a/2 > 0" "-3*b > 0") (expr "abs(a) + abs(b)")))
(test-error "contradict" (assuming "a > inf" 1))
(test 'zero (assuming '("a >= 0" "a <= 0") (zero-test 'a)))

;; The first is 2*x - 1 on (0, 1), though the derivative of its integrand is 0.
(test-error "no derivative" (diff "integral(sign(x - t), t, 0, 1)" 'x))
(test-error "no derivative" (diff "integral(floor(x*t), t, 0, 1)" 'x))

(test '(0 pi) (map (lambda (value) (subst (atan 0 'x) 'x value)) '(2 -2)))
(test-error "no angle" (atan 0 0))
(test '(1.0 0.0 2.0) (list (erf +inf.0) (erfc 1e10) (erfc -inf.0)))
(test-error "distinct" (define-function 'g '(x x)))
(test-error "parity must be odd or even" (define-function 'g '(x) 'parity 'none))

(test-report)
