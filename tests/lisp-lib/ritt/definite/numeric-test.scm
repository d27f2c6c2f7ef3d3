;;; Quadrature across corners, jumps and singular points.
(import (scheme base) (ritt) (tests harness))

(define (digits f count) (number->string (numeric f count)))

(test "2.62205755429211981046483958989" (digits "integral(1/sqrt(cos(x)), x, 0, pi/2)" 30))
(test (digits "pi/2 + acosh(sqrt(2))" 25) (digits "integral(1/sqrt(abs(x^2 - 2)), x, 0, 2)" 25))
(test-close (numeric "sqrt(2) + sqrt(3) - 5") (numeric "integral(floor(x^2), x, 2, 0)"))
(test-close 0 (numeric "integral(sin(x), x, 0, 2*pi)") 0)
(test-error "diverges at x = 0" (numeric "integral(1/x, x, -1, 1)"))
(test-error "diverges at x = pi" (numeric "integral(x/sin(x), x, 0, 4)"))

;; Narrow bells on a smooth ground (mpmath, with the bell integrated apart).
(test-close 2.871894391890797
            (numeric "integral(1/(1 + t^2) + exp(-(t - 1000)^2)*cos(sin(t)), t, 0, inf)"))
(test-close 0.7834326999162157 (numeric "integral(t^t*(1 + sech(10^6*(t - 0.3))), t, 0, 1)"))
(test 0. (numeric "integral(exp(-t^2)*sin(sin(t)), t, -1, 1)"))
(test 1e-200 (numeric "integral(abs(t - 1)*sin(sin(t - 1)), t, 0, 2) + 10^-200"))

(test-report)
