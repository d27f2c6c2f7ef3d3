(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt support)
        (tests lisp-lib ritt integrate algebraic areas))

(test-infix "x*abs(x)/2" (integrate "abs(x)" 'x))
(test-infix "(x + 1)*abs(x + 1)/2" (integrate "sqrt(x^2 + 2*x + 1)" 'x))

(test-elementary-areas
 '(;; Across the places where a branch changes
   ("abs(x^2 - 1)" -2 3 9.33333333333333)
   ("abs(x^2 - 2)" -2 3 9.20913899932317)
   ("x*sign(x - 2)" -1 3 1.0)
   ("exp(x)*abs(x)" -1 2 8.65329721658777)
   ("abs(exp(x) - 2)" -1 2 4.52952426234187)
   ("1/(1 + abs(x))" -3 1 2.07944154167984)
   ("abs(abs(x) - 1)" -3 2 3.5)
   ("sqrt(x^3 + x^2)" -1/2 2 3.13962304316668)
   ("sqrt(x^4 + x^2)" -1 2 4.00292233741505)
   ;; Where a root of a product is not the product of the roots
   ("sqrt(x - 1)*sqrt(x + 1)" -3 -2 -2.28769524099327)
   ("sqrt((1 + x)/(1 - x))" -1/2 1/2 1.0471975511966)
   ("(d*x^2)^n" -2 -1 8.6599663126744)
   ("((x - 1)^2*(x + 1))^(1/3)/x^2" -1/2 -1/4 2.11024337267033)
   ("(x^2 + 2*x + 1)^(1/4)/x" -4 -2 -0.940502839539456)
   ("1/sqrt(x^3 - 5*x^2 + 3*x + 9)" 0 2 0.767651752590762)
   ("sqrt(sin(x)^2*cos(x))" -1 -1/2 0.283308844158875)
   ("(sin(x)^2/cos(x)^14)^(1/3)" -1 -1/2 2.39096649793904)))

(test-report)
