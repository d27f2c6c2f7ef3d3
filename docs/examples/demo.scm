;;; A tour of ritt: `make demo` runs it.

(define-syntax demonstrate
  (syntax-rules ()
    ((_ title form ...)
     (begin (for-each display (list "\n" title "\n"))
            (begin (for-each display (list "  " (source-text 'form) "\n    => " form "\n")))
            ...))))

(define (source-text form)
  (match form
    (('quote name) (string-append "'" (source-text name)))
    ((? list?) (string-append "(" (string-join (map source-text form) " ") ")"))
    (_ (let ((port (open-output-string)))
         (write form port)
         (get-output-string port)))))

(demonstrate "Algebra"
  (factor "x^6 - y^6")
  (apart "1/(x^3 + a*x)" 'x)
  (simplify "sqrt(5 + 2*sqrt(6))")
  (solve '("x^2 + y^2 = 5" "x*y = 2") '(x y))
  (numeric "exp(pi*sqrt(163))" 35))

(demonstrate "Series and limits"
  (series "tan(sin(x)) - sin(tan(x))" 'x 0 9)
  (limit "(1 + a/x)^x" 'x 'inf))

(demonstrate "Integrals"
  (integrate "(1 - 4*x^2)*exp(-2*x^2)*erf(x)" 'x)
  (integrate "1/(x^2 + 1)^5" 'x)
  (integrate "sec(x)^3" 'x)
  (integrate "x/(exp(x) - 1)" 'x))

(demonstrate "Series solutions"
  (frobenius "x*y'' + y' - a*x*y = 0" 'y 'x 0 2)
  (frobenius-log-conditions "x*y'' - y' + (a + b*x)*y = 0" 'y 'x 0)
  (series-solve "U'' = U^2 + U'" 'U 'x '("U(0) = 1" "U'(0) = 1") 6)
  (pade "tan(x)" 'x 3 4))
