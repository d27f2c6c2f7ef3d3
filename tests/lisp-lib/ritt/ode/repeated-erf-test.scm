(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support))

(define (solution equation . conditions) (subst 'y (dsolve equation 'y 'x conditions)))
(define (value-at point f) (numeric (subst f 'x point)))

(test-infix "C2*erf(x) + C1" (solution "y'' + 2*x*y' = 0"))
(test-same "erfc(x)" (solution "y''(x) + 2*x*y'(x) = 0" "y(0) = 1" "y(inf) = 0"))
(test-same "(1 + erf(x))/2" (solution "x*y'' = -2*x^2*y'" "y(-inf) = 0" "y(inf) = 1"))
(test-same "exp(-x^2) - sqrt(pi)*x*erfc(x)" (solution "y'' + 2*x*y' - 2*y" "y(0) = 1" "y(inf) = 0"))
(test-same "exp(-x^2)" (solution "y'' + 2*x*y' + 2*y" "y(0) = 1" "y'(0) = 0"))
(test-same "1 - 2*x^2" (solution "y'' - 2*x*y' + 4*y" "y(0) = 1" "y'(0) = 0"))

;; The numbers are from the Taylor method of mpmath.
(test-close 5.790783253291563
            (value-at 3/2 (solution "y'' + 2*x*y' - 2*y = exp(-x^2)*erf(x)^2"
                                    "y(0) = 1" "y'(0) = 2")))
(test-close 0.3102682409137391
            (value-at 1 (solution "y'' + 2*x*y' + 6*y = x*erf(2*x)" "y(0) = 0" "y'(0) = 1")))
(test-close 3.404413142684871
            (value-at 1 (solution "y'' + (3*x + 1)*y' - 6*y = x" "y(0) = 1" "y'(0) = 0")))

;; The solutions of the first grow as x, and those of the second as log(x).
(test-error "no solution meets" (solution "y'' + 2*x*y' - 2*y" "y(0) = 1" "y(inf) = 1"))
(test-error "no solution meets" (solution "y'' + 2*x*y' = 1" "y(inf) = 0"))

(test-report)
