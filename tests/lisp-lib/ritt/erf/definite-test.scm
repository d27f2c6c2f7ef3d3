;;; The numbers are from the quadrature of mpmath.
(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support))

(define (value f from to) (integrate f 'x from to))

(define (checking closed?)
  (lambda (row)
    (match-let (((f from to expected) row) (found (value f from to)))
      (test (list f closed?) (list f (not (string-contains (infix found) "integral("))))
      (test-close expected (numeric found)))))

(for-each (checking #t)
          '(("erfc(x)^3" 0 inf 0.236812137368199)
            ("x*erfc(x)^4" 0 inf 0.0301755353443507)
            ("x^2*exp(-3*x^2)*erf(x)*erf(2*x)" 0 inf 0.0471635223744556)
            ("exp(-3*x^2)*erfi(x)" 0 inf 0.214489645502617)
            ("exp(-5*x^2)*erf(2*x)*erfi(x)" 0 inf 0.0826200123404014)
            ("exp(-7*x^2)*erfi(2*x)*erfi(x)" 0 inf 0.104677598637725)
            ("exp(x^2)*erfc(2*x)" 0 inf 0.309912804812054)
            ("exp(x^2)*erfc(x)^2" 0 inf 0.391066419137417)
            ("exp(x^2)*erfc(2*x)*erfi(x)" 0 inf 0.0958662222095388)
            ("exp(-x^2)*erf(x)/x" 0 inf 0.881373587019543)
            ("erf(x)^3/x^3" 0 inf 1.5152043096739)
            ("exp(-x)*erf(x)" 0 inf 0.615690344192832)
            ("sin(x)*erfc(x)" 0 inf 0.221199216928595)
            ("erfc(x)" 1 inf 0.0502545416600122)
            ("exp(x)*erfc(-x)" "-inf" 0 0.384309655807074)
            ("1 - erf(x)^2" "-inf" inf 1.59576912160573)
            ("x^2*exp(x - 3*x^2)*erf(x + 1)" "-inf" inf 0.185893129108615)
            ("exp(-2*(x - 1)^2)*erf(x - 1)^2" "-inf" inf 0.271150623244405)
            ("erf(x)^2/x^2" "-inf" inf 3.97809437608438)))

(for-each (checking #f)
          '(("x^2*exp(-2*x^2)*erf(x)^4" "-inf" inf 0.102941378986398)
            ("x^3*exp(x - 3*x^2)*erfc(-x)*erfc(x + 1)" "-inf" 0 -0.00536514942354611)
            ("exp(x^2)*erfc(x)^3" 0 inf 0.257608378658215)))

(test-same "integral(exp(-2*t^2)*erf(t), t, 0, 1)/4 - exp(-2)*erf(1)/4
            + (1 - exp(-3))/(12*sqrt(pi))"
           (value "x^2*exp(-2*x^2)*erf(x)" 0 1))
(test-assert (string-contains (infix (value "x^2*exp(-2*x^2)*erf(x)" 0 1)) "erf(1)"))
(test 0 (value "exp(-2*x^2)*erf(x)^3" "-inf" 'inf))

(test-same "atan(b/sqrt(a))/sqrt(pi*a)" (assuming '("a > 0" "b > 0")
                                          (integrate "exp(-a*x^2)*erf(b*x)" 'x 0 'inf)))
(test-same "sqrt(pi)*erf(b/sqrt(a^2 + 1))" (integrate "exp(-x^2)*erf(a*x + b)" 'x "-inf" 'inf))
(test-same "log(2)/sqrt(pi)" (integrate "exp(x^2)*erfc(x)^2" 'x 0 'inf))
(test-close 0.0256186440978736 (numeric (integrate "exp(-2*x^2)*erf(x)" 'x 1 'inf)))
(test-error "diverges" (integrate "exp(x^2)*erfc(x)" 'x 0 'inf))
(test-error "diverges" (integrate "exp(-x^2)*erf(x)/x^2" 'x 0 'inf))
(test-error "diverges" (integrate "erf(x)" 'x "-inf" 'inf))

(test-report)
