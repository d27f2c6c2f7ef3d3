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

(demonstrate "Differential equations"
  (dsolve "y'' + y = tan(x)" 'y 'x)
  (dsolve "y = x*y' + y'^2" 'y 'x)
  (dsolve "y' = x + y^2" 'y 'x)
  (dsolve "y*y'' = 1 + y'^2" 'y 'x '("y(0) = 1" "y'(0) = 0")))

(demonstrate "Series solutions"
  (frobenius "x*y'' + y' - a*x*y = 0" 'y 'x 0 2)
  (frobenius-log-conditions "x*y'' - y' + (a + b*x)*y = 0" 'y 'x 0)
  (series-solve "U'' = U^2 + U'" 'U 'x '("U(0) = 1" "U'(0) = 1") 6)
  (pade "tan(x)" 'x 3 4))

(define (pole equation conditions)
  (let-values (((position order) (nearest-singularity equation 'x conditions 1)))
    (list 'at position 'of 'order order)))

(demonstrate "Taylor's method"
  (solution-at (taylor-solve "y' = y - 2*x/y" 'x "y(0) = 1" 1 'digits 40) "y" 1)
  (solution-events (taylor-solve "y'' = -sin(y)" 't '("y(0) = 1" "y'(0) = 0") 7 'events "y"))
  (pole "y'' = 6*y^2 + x" '("y(0) = 1" "y'(0) = 0")))

(display "\nThe formal solution of y' = sin(y), and an orbit of van der Pol's equation\n\n")
(show (formal-taylor "y' = sin(y)" 'x 3))
(newline)
(plot (taylor-solve "y'' = (1 - y^2)*y' - y" 't '("y(0) = 0.1" "y'(0) = 0") 25) "y'" 'against "y"
      'height 13 'width 64)
