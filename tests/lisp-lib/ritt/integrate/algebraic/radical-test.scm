(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt support)
        (tests lisp-lib ritt integrate algebraic areas))

(test-infix "x*sqrt(1 - x^2)/2 + asin(x)/2" (integrate "sqrt(1 - x^2)" 'x))
(test-infix "asinh(x)" (integrate "1/sqrt(x^2 + 1)" 'x))
(test-infix "asin(x^2)/2" (integrate "x/sqrt(1 - x^4)" 'x))
(test-infix "atan(sqrt(x^2 - 1))" (integrate "1/(x*sqrt(x^2 - 1))" 'x))
(test-infix "atan(x/sqrt(a^2 - x^2))" (integrate "1/sqrt(a^2 - x^2)" 'x))
(test-infix "atan(sqrt(x - 4)/2) + 2*atan(sqrt(x - 1))"
            (integrate "1/(x*sqrt(x - 1)) + 1/(x*sqrt(x - 4))" 'x))

(test-elementary-areas
 '(;; Linear forms and binomials
   ("x*sqrt(2*x + 3)" -1 1 0.4)
   ("sqrt(a + b*x)*sqrt(c + d*x)" 0 2 4.78143317810415)
   ("(3*x - 1)^(4/3)/x^2" 1 2 2.35319555478112)
   ("1/(x^4 + 1)^(1/4)" -1 2 2.5712445949965)
   ("x^2*(3 + 4*x^4)^(5/4)" -1 1 4.67724988892324)
   ("1/((x - 1)*(x^2 - 2*x + 3))^(1/3)" 2 3 0.547754721956595)
   ;; Conics
   ("1/sqrt(x^2 - a^2)" -4 -2 0.841441056532574)
   ("1/((d + x)*sqrt(a + b*x + c*x^2))" -1 1 1.35491542059427)
   ("1/((a + b*x^2)*sqrt(c + d*x^2))" -1 2 1.09624411762565)
   ("(1 + 2*x)/((3*x^2 + 4*x + 4)*sqrt(x^2 + 6*x - 1))" 1 3 0.118587750737139)
   ("1/((x^2 - x - 1)*sqrt(x^2 + 1))" -1/2 1 -1.57521267049119)
   ("1/((x^3 + x + 1)*sqrt(x^2 + 1))" 0 1 0.572870432674108)
   ("1/((x^2 + x + 1)^2*(x^2 - x + 1)^(3/2))" -2 2 1.31552262914418)
   ;; Symbolic exponents
   ("x^2*(a + b*x)^p" 0 1 0.439608447444045)
   ("(x + 1)^n*(x + 3)^(-n - 3)" 0 1 0.00521065042528541)
   ("(x^3 + x + 1)^p*(1 + (2 + p)*x + (4 + 3*p)*x^3)" 0 1 4.65553672174608)))

(test-report)
