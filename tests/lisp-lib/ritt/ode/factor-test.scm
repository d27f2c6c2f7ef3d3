;;; Operators of order 4 whose factors are both of order 2.
(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt ode support))

;; The vibrating plate, and (D^2 - x)^2 - 1.
(test '("y = C1*besseli(0, a*x) + C2*besselj(0, a*x) + C3*besselk(0, a*x) + C4*bessely(0, a*x)")
      (texts "x^3*y'''' + 2*x^2*y''' - x*y'' + y' = a^4*x^3*y"))
(test '("y = C1*airyai(x - 1) + C2*airyai(x + 1) + C3*airybi(x - 1) + C4*airybi(x + 1)")
      (texts "y'''' - 2*x*y'' - 2*y' + (x^2 - 1)*y"))

;; The Wronskians of the factors are 1/(x - 1) and 1/(x + 1), which must be found in their span.
(test (list (string-append "y = C1*besselj(0, x - 1) + C2*besselj(0, x + 1)"
                           " + C3*bessely(0, x - 1) + C4*bessely(0, x + 1)"))
      (texts "(x^2 - 1)*y'''' + 6*x*(y''' + y') + (x^2 + 2)*(2*y'' + y)"))

;; (D^2 - x)^2 has one right factor only.
(test-classes '(("second-order-factors" "y'''' - 2*x*y'' - 2*y' + x^2*y")))
(test-error 'unsolved (solutions "y'''' + x^2*y'' + x*y' + (x^3 + 1)*y"))

(test-report)
