;;; Quadrature across corners, jumps and singular points.
(import (scheme base) (ritt) (tests harness))

(define (digits f count) (number->string (numeric f count)))

(test "2.62205755429211981046483958989" (digits "integral(1/sqrt(cos(x)), x, 0, pi/2)" 30))
(test (digits "pi/2 + acosh(sqrt(2))" 25) (digits "integral(1/sqrt(abs(x^2 - 2)), x, 0, 2)" 25))
(test-close (numeric "sqrt(2) + sqrt(3) - 5") (numeric "integral(floor(x^2), x, 2, 0)"))
(test-close 0 (numeric "integral(sin(x), x, 0, 2*pi)") 0)
(test-error "diverges at x = 0" (numeric "integral(1/x, x, -1, 1)"))
(test-error "diverges at x = pi" (numeric "integral(x/sin(x), x, 0, 4)"))

(test-report)
