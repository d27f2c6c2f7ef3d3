(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt support))

;; Other ways to write a formula.
(for-each (lambda (row) (test-infix (cadr row) (car row)))
          '(("2x" "2*x") ("3 x^2" "3*x^2") ("x**2" "x^2") ("ln(x)" "log(x)") ("arctan(x)" "atan(x)")
            ("x²" "x^2") ("x⁻¹²" "1/x^12") ("2πx" "2*pi*x") ("√x" "sqrt(x)")
            ("√(x+1)y" "y*sqrt(x + 1)")
            ("\x2212;x" "-x") ("x\xA0;+\x202F;1" "x + 1") ("0.1*x" "x/10") ("1.5e-3" "3/2000")
            ("2e" "2*e") (".5" "1/2") ("(x+1)(x-1)" "(x - 1)*(x + 1)") ("x^2y^3" "x^2*y^3")
            ("2 sin(x) cos (x)" "2*cos(x)*sin(x)") ("4!" "24") ("a×b÷c" "a*b/c")
            ("y″ + y′" "y' + y''")
            ("e^x" "exp(x)") ("α*β" "α*β") ("gamma*gamma(x)" "gamma*gamma(x)")))

;; Precedence.
(test (expr '(- (^ x 2))) (expr "-x^2"))
(test 512 (expr "2^3^2"))
(test 1/8 (expr "2^-3"))
(test 1 (expr "8/4/2"))
(test 2 (expr "8-4-2"))
(test -6 (expr "2*-3"))
(test 5 (expr "2--3"))

;; What could mean two things is refused, with the column.
(test-error "column 1 of the formula: sin is a function" (expr "sin x"))
(test-error "column 1 of the formula: sin is a function" (expr "sin^2(x)"))
(test-error "column 3 of the formula: unknown function x" (expr "1+x(x + 1)"))
(test-error "unknown function Sin; write sin" (expr "Sin[x]"))
(test-error "column 2 of the formula: unexpected comma" (expr "1,5*x"))
(test-error "column 4 of the formula: this bracket is never closed" (expr "sin(x + (1)"))
(test-error "column 2 of the formula: unexpected closing" (expr "x)"))
(test-error "two ways" (expr "1/2x"))
(test-error "two ways" (expr "e^2x"))
(test-error "two ways" (expr "√2x"))
(test-error "operator is missing" (expr "1 000"))
(test-error "ends too early" (expr "x +"))
(test-error "is empty" (expr " "))
(test-error "abs" (expr "|x|"))
(test-error "sin takes 1 argument, not 2" (expr "sin(x, y)"))
(test-error "gamma takes 1 or 2" (expr "gamma()"))
(test-error "too large" (expr "1e999999999999"))
(test-error 'read (expr "x = y = z"))

;; These print as they are written.
(for-each (lambda (text) (test-infix text text))
          '("x*exp(-2*x^2)*erf(x) + exp(-3*x^2)/(3*sqrt(pi))"
            "(105*x^7 + 385*x^5 + 511*x^3 + 279*x)/(384*(x^2 + 1)^4) + 35/128*atan(x)"
            "a*x^2 + b*x + c" "x^2 + sqrt(2)*x + 1" "1 - x^2" "-1 + 2*i" "(-1)^(1/3)" "(2/3)^x"
            "x^(y^z)" "(x^y)^z" "-y*(x + 1)" "-(x + 1)/2" "1/sqrt(x)" "sqrt(1/x)" "x^(-n)"
            "[x = 1, [2, a]]" "a > 0" "integral(exp(x^3), x)" "integral(exp(t^3), t, 2*x)"
            "integral(exp(-x^3), x, 0, inf)" "hyper([1, a], [], x)" "-inf"))
(test "1.25e-13" (infix 1.25e-13))

(let ((random (make-random 1)))
  (do ((n 0 (+ n 1))) ((= n 300))
    (let ((e (random-formula random 4 '(x y a -1 2 -3/2 6 pi i e) '(exp log sin atan erf abs))))
      (test e (expr (infix e))))))

;; These would pass for other formulas than the one that is meant.
(for-each (lambda (text) (test-error "unknown function" (expr text)))
          '("Sin x" "Log (x)" "2 ArcTan x"))
(test-infix "Gamma*x" (expr "Gamma x"))
(test-error "grouped" (expr "1_000"))
(for-each (lambda (datum) (test-error "not a name" (expr datum)))
          '(x^2 (sin |2x|) (+ 1 -x) (2 * x) |a b| ||))
(test-error "not a name" (+ 'x^2 1))
(test-error "not a name" (diff "x" 'x-y))
(test-infix "pi*y'" (expr '(* π y′)))

(test-report)
