;;; Integrals that a substitution, a symmetry or a parameter reduces, with the values of the tables.
(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support))

;;; Poisson's integrals for the Bessel functions

(test-infix "pi*besselj(0, a)/2" (integrate "cos(a*x)/sqrt(1 - x^2)" 'x 0 1))
(test-infix "pi*besseli(1, 1)" (integrate "exp(x)*sqrt(1 - x^2)" 'x -1 1))
(test-infix "pi*besselj(0, 1)/2" (integrate "cos(sin(x))" 'x 0 "pi/2"))
(test-infix "integral(exp(sin(x)), x, 0, pi/2)" (integrate "exp(sin(x))" 'x 0 "pi/2"))

;;; Leibniz's rule

(test-infix "pi*log(a + 1)/2" (integrate "atan(a*x)/(x*(1 + x^2))" 'x 0 'inf))
(test-infix "pi*asinh(a)/2" (integrate "atan(a*sin(x))/sin(x)" 'x 0 "pi/2"))

;;; Symmetry, with parameters in the denominator or under a logarithm

(test-infix "pi^2/(2*a*b)" (integrate "x/(a^2*cos(x)^2 + b^2*sin(x)^2)" 'x 0 'pi))
(test-infix "pi*log((a + b)/2)" (integrate "log(a^2*cos(x)^2 + b^2*sin(x)^2)" 'x 0 "pi/2"))
(test 0 (assuming "a < 1" (integrate "log(1 - 2*a*cos(x) + a^2)" 'x 0 'pi)))
(test-infix "2*pi*log(a)" (assuming "a > 1" (integrate "log(1 - 2*a*cos(x) + a^2)" 'x 0 'pi)))

;;; Ends in either order

(let ((value (integrate "1/sqrt((x - a)*(b - x))" 'x 'a 'b)))
  (test-infix "pi" (subst value '("a = 1" "b = 3")))
  (test-infix "-pi" (subst value '("a = 3" "b = 1"))))

(test-report)
