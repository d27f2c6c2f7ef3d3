(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support)
        (only (ritt erf) behaviour-at-infinity))

(define (behaviour f end) (map infix (behaviour-at-infinity (expr f) 'x (expr end))))

;; The values follow from the asymptotic series of DLMF 7.12.
(test '("3") (behaviour "x*erf(x) - x + 3*erf(2*x)" "inf"))
(test '("-3" "-2") (behaviour "x*erf(x) - x + 3*erf(2*x)" "-inf"))
(test '("-1/(2*sqrt(pi))") (behaviour "x^3*exp(x^2)*(1 - erf(x)) - x^2/sqrt(pi)" "inf"))
(test '("1/sqrt(pi)") (behaviour "x*exp(-x^2)*erfi(x)" "-inf"))
(test '("b" "a") (behaviour "a*erfi(x) + b*erf(x) + c*exp(-x)*sin(x)" "inf"))
(test-error "depends on the sign" (behaviour "exp((a - b)*x^2)" "inf"))

(define (at end f) (limit f 'x end))

(test-close 0.245540878517774 (numeric (at 'inf "integral(exp(-2*t^2)*erf(t), t, 0, x)")))
(test-infix "1/sqrt(pi)" (at 0 "integral(exp(-2*t^2)*erf(t), t, 0, x)/x^2"))
(test-infix "-inf" (at "-inf" "x*integral(exp(-2*t^2)*erf(t), t, 0, x)"))
(test-infix "inf" (at 'inf "integral(exp(t^2)*erfc(t), t, 0, x)"))
(test-infix "inf" (at "-inf" "integral(exp(t^2)*erf(t), t, 0, x)"))
(test 1/2 (at 'inf "x*exp(-x^2)*integral(exp(t^2)*erf(t)^2, t, 0, x)"))
(test-error "does not exist" (at 'inf "sin(x)*integral(exp(-2*t^2)*erf(t), t, 0, x)"))

(test-report)
