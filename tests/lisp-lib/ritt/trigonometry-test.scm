(import (scheme base) (srfi 1) (ritt expression) (ritt trigonometry) (tests harness)
        (tests lisp-lib ritt support))

(test (expr "sin(x)*cos(y) + cos(x)*sin(y)") (trig-expand "sin(x + y)"))
(test (expr "cos(x)^3 - 3*cos(x)*sin(x)^2") (trig-expand "cos(3*x)"))
(test (expr "cosh(x/2)^3 + 3*cosh(x/2)*sinh(x/2)^2") (trig-expand "cosh(3*x/2)"))
(test (expr "sin(10^9*x)") (trig-expand "sin(10^9*x)"))
(test (expr "2*sin(2*x)*cos(2*x) + cos(2*x)") (to-common-angles (expr "sin(4*x) + cos(2*x)")))

(test (expr "3*sin(x)/4 - sin(3*x)/4") (trig-reduce "sin(x)^3"))
(test (expr "cosh(2*x)/2 - 1/2") (trig-reduce "sinh(x)^2"))
(test (expr "cos(x - y)/2 - cos(x + y)/2") (trig-reduce "sin(x)*sin(y)"))
(test (expr "1/(cos(2*x)/2 + 3/2)") (trig-reduce "1/(1 + cos(x)^2)"))

(for-each (lambda (pair) (test (expr (cdr pair)) (trig-simplify (expr (car pair)))))
          '(("sin(x)^6 + cos(x)^6 + 3*sin(x)^2*cos(x)^2" . 1) ("cosh(x)^2 - sinh(x)^2" . 1)
            ("1 + tan(x)^2" . "sec(x)^2") ("cos(x)^4 - sin(x)^4" . "cos(2*x)")
            ("sin(2*x)/(1 + cos(2*x))" . "tan(x)") ("(1 - cos(x))/sin(x)" . "tan(x/2)")
            ("sin(x)/(1 + cos(x)) + (1 + cos(x))/sin(x)" . "2*csc(x)")
            ("(tan(x) + tan(y))/(1 - tan(x)*tan(y))" . "tan(x + y)")
            ("1 - tanh(x)^2" . "sech(x)^2") ("sin(x) + cos(y)" . "sin(x) + cos(y)")))

(test (expr "2*exp(x)*cos(2*x)") (exponentials->trig (expr "exp(x + 2*i*x) + exp(x - 2*i*x)")))
(test (expr "2*x*cos(log(x))") (exponentials->trig (expr "x^(1 + i) + x^(1 - i)")))

(define random (make-random 5))

(do ((k 0 (+ k 1))) ((= k 25))
  (let ((e (random-formula random 3 '(x y 1 2 i) '(sin cos tan sinh cosh exp))))
    (when (same-values? e e 2)
      (for-each (lambda (rewriting) (test-assert (same-values? e (rewriting e) 2)))
                (list trig-expand trig-reduce trig-simplify exponentials->trig)))))

(test-report)
