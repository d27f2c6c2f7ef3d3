(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt support)
        (tests lisp-lib ritt integrate algebraic areas))

(test-infix "sqrt(2)*atanh(sqrt(2)*x/sqrt(x^4 + 1))/2"
            (integrate "(1 + x^2)/((1 - x^2)*sqrt(1 + x^4))" 'x))

(test-elementary-areas
 '(;; Residues at infinity, of orders 8 and 29
   ("x/sqrt(x^4 + 10*x^2 - 96*x - 71)" -3 -1 -0.30374201139142)
   ("(29*x^2 + 18*x - 3)/sqrt(x^6 + 4*x^5 + 6*x^4 - 12*x^3 + 33*x^2 - 16*x)"
    -1/4 -1/8 -0.326518204908133)
   ;; Algebraic residues, and arctangents without jumps
   ("x/((x^3 + 8)*sqrt(x^3 - 1))" 2 6 0.0475695215072964)
   ("x/((4 - x^3)*sqrt(1 - x^3))" -2 1/2 -0.16441009725378)
   ("sqrt(1 + p*x^2 - x^4)/(1 + x^4)" -1/2 1 1.3455550167288)
   ("(1 + x - sqrt(3))/((1 + x + sqrt(3))*sqrt(1 + x^3))" -1/2 2 -0.204242140991082)
   ;; Cube roots and fourth roots
   ("1/((1 + x)*(2 + x^3)^(1/3))" -1/2 2 1.32389343530704)
   ("(1 + x)/((1 - x + x^2)*(1 - x^3)^(1/3))" -1 1/2 1.12386607110373)
   ("1/((2 - x^2)*(x^2 - 1)^(1/4))" -4 -2 -0.234130041214669)
   ("1/((2 + x^2)*(1 + x^2)^(1/4))" 1/2 2 0.356952828459457)))

(test-report)
