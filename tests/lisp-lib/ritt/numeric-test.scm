;;; The expected values are those of mpmath at 80 digits.
(import (scheme base) (scheme complex) (ritt) (tests harness))

(define (digits f count) (number->string (numeric f count)))

(test 3.141592653589793 (numeric 'pi))
(test 0.1 (numeric 1/10))
(test '(0.5 +inf.0) (numeric "[1/2, inf]"))
(test "3.1415926535897932384626433832795028841971693993751" (digits 'pi 50))
(test "0.8427007929497148693412206350826092592961" (digits "erf(1)" 40))
(test "1.32471795724474602596090885448" (digits "rootof(t^3 - t - 1, t, 2)" 30))
(test "0.88622692545275801365" (digits "integral(exp(-x^2), x, 0, inf)" 20))
(test-close 2 (numeric "rootsum(t^3 - t - 1, t, t^2)"))
(test-close 1.9881172626281387 (numeric "hyper([1, 2], [3], 1/2) + besselj(1/3, 2)"))

;; Cancellation and huge arguments.
(test-close -7.499274028018143e-13 (numeric "exp(pi*sqrt(163)) - 262537412640768744") 1e-15)
(test-close 1e-100 (numeric "exp(10^-100) - 1 + 10^-200") 1e-15)
(test-close -0.3723761236612767 (numeric "sin(10^100)") 1e-15)
(test-close 1.5707963267948966 (numeric "atan(1/(exp(10^-100) - 1))"))
(test "1.9700711140170469939e+434" (digits "exp(1000)" 20))
(test 0. (numeric "sin(1)^2 + cos(1)^2 - 1"))

;; Values on the cuts, and parts that are exactly zero.
(test-close 1.5707963267948966-1.3169578969248168i (numeric "asin(2)"))
(test-close -0.5493061443340549+1.5707963267948966i (numeric "atanh(-2)"))
(test-close 1+1.7320508075688772i (numeric "(-8)^(1/3)"))
(test 10.869604401089358 (numeric "(1 + i*pi)*(1 - i*pi)"))
(test-close +3.296908309475615i (numeric "sqrt((i*pi + 1)*(i*pi - 1))"))
(test-close -1i (numeric "sqrt(-1 - i*exp(-300))"))

(test-error "has no value" (numeric "x + 1"))
(test-error "indefinite" (numeric "integral(exp(t^3), t, 1)"))
(test-error 'range (numeric 'pi 0))
(test-error 'type (numeric 'pi 2.5))
(test-error 'division-by-zero (numeric "1/(sin(1)^2 + cos(1)^2 - 1)"))

(test-close -1.5707963267948966-0.010000333353334763i (numeric "acot(i/100)"))

;;; Values next to a tie, small parts, and waves

(test "0.3" (number->string (numeric "1/4 + exp(-200)" 1)))
(test "0.3" (number->string (numeric "7/20 - exp(-200)" 1)))
(test 1.0000000000000002 (numeric "1 + 2^(-53) + exp(-300)"))
(test 2.+1.3838965267367376e-87i (numeric "1 + exp(i*exp(-200))"))
(test 1.5707963267948966 (numeric "integral(sin(x)/x, x, 0, inf)"))

;; The roots are c - i*s, c and c + i*s, with equal real parts that rounding must not order.
(for-each (lambda (p)
            (test '(-1.0 0.0 1.0)
                  (map (lambda (k)
                         (round (inexact (imag-part (numeric `(rootof ,p t ,k))))))
                       '(0 1 2))))
          '("(t - 1)*(t^2 - 2*t + pi)" "(t - pi)*((t - pi)^2 + 1)" "(t - 1)*((t - 1)^2 + log(3))"
            "t^3 - 3*e*t^2 + (3*e^2 + 1)*t - e^3 - e" "(t - sqrt(2))*((t - sqrt(2))^2 + 1)"))
(test 1.0 (numeric "rootof((t - 1 + 10^-50)*(t^2 - 2*t + pi), t, 0)"))

;; The imaginary part has jumps too.
(test-assert (zero? (numeric "floor(1/2 + i*(1 - pi/10^100))")))
(test 1.0 (imag-part (numeric "floor(1/2 + i*(sin(2)^2 + cos(2)^2))")))

(test-report)
