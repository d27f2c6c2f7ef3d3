;;; Integrals with no antiderivative, or with a long one. The decimals are from mpmath's quad.
(import (scheme base) (ritt) (ritt expression) (tests harness) (tests lisp-lib ritt support))

(define (closed-value f a b)
  (let ((value (integrate f 'x a b)))
    (if (find-part (lambda (part) (eq? (head-of part) 'integral)) value) +nan.0 (numeric value))))

;;; Gaussians times rational functions

(test-infix "pi*e*erfc(1)/2" (integrate "exp(-x^2)/(1 + x^2)" 'x 0 'inf))
(test-close 0.00952560038327461 (closed-value "x^6*exp(-2*x^2)/(x^2 + 4)^2" "-inf" 'inf) 1e-12)
(test-close 0.573302250440039 (closed-value "exp(-x^2)*cos(x)/(1 + x^2)" 0 'inf) 1e-12)
(test-close 0.854524387630461 (closed-value "exp(x - x^2)/(x^2 + 2*x + 2)" "-inf" 'inf) 1e-12)
(test-error "diverges at x = 1" (integrate "exp(-x^2)/(x^2 - 1)" 'x 0 'inf))

;;; Logarithms

(test-infix "pi*log(a + b)/b" (integrate "log(x^2 + a^2)/(x^2 + b^2)" 'x 0 'inf))
(test-same "pi*(log(2) - 1)/4" (integrate "log(abs(x - 1))/(x^2 + 1)^2" 'x "-inf" 'inf))
(test-infix "pi*log(4)" (integrate "log(5 - 4*cos(x))" 'x 0 'pi))
(test-close 0.225556204317938 (closed-value "log(2 + sin(x))*cos(2*x)" 0 "2*pi") 1e-12)

;;; Polylogarithms at the ends

(test-infix "pi*log(2)/8" (integrate "log(1 + x)/(1 + x^2)" 'x 0 1))
(test-infix "pi*log(2)/2" (integrate "asin(x)/x" 'x 0 1))
(test-infix "zeta(3)/4" (integrate "log(1 + x)^2/x" 'x 0 1))

;;; Complex powers, inversion, and inner integrals

(test-close 0.626020165626074 (closed-value "cos(x)/cosh(x)" 0 'inf) 1e-12)
(test-infix "pi*tanh(pi*a/2)/2" (integrate "sin(a*x)/sinh(x)" 'x 0 'inf))
(test-infix "pi/4" (integrate "1/(1 + tan(x)^sqrt(2))" 'x 0 "pi/2"))
(test-infix "(e - 1)/2" (integrate "integral(exp(y^2), y, x, 1)" 'x 0 1))
(test-infix "5/4*pi" (integrate "x^2*integral(1/(x^2 + y^2), y, 0, inf)" 'x -1 2))
(test-infix "4/3*pi"
            (integrate "integral(2*sqrt(1 - x^2 - y^2), y, -sqrt(1 - x^2), sqrt(1 - x^2))" 'x -1 1))
(test-infix "4/3*pi*a^3"
            (integrate "integral(integral(r^2*sin(p), r, 0, a), p, 0, pi)" 't 0 "2*pi"))
(test-infix "pi/2" (integrate "integral(exp(-x*y)*sin(y), y, 0, inf)" 'x 0 'inf))
(test-infix "pi^2/6" (integrate "integral(1/(1 - x*y), y, 0, 1)" 'x 0 1))
(test-same "log(4/3)" (integrate "integral(1/(x - y)^2, y, 1, 2)" 'x 3 4))
(test-infix "1/24"
            (integrate "integral(integral(integral(1, w, 0, z), z, 0, y), y, 0, x)" 'x 0 1))
(test-same "(1 - (a - b)^2)/4" (integrate "integral(x*y, y, 0, 1)" 'x "a - b" 1))

(test-infix "pi*exp(-abs(a - b))" (integrate "cos((a - b)*x)/(x^2 + 1)" 'x "-inf" 'inf))
(test-infix "(pi*coth(pi) - 1)/2" (integrate "sin(x)/(exp(x) - 1)" 'x 0 'inf))

;; To the inner integral the outer variable is no positive parameter.
(test-infix "5/4*pi*y"
            (series "y*integral(x^2*integral(1/(x^2 + t^2), t, 0, inf), x, -1, 2)" 'y 0 1))

(test-same "coth(a/2)/4 - 1/(2*a)" (integrate "sin(a*x)/(exp(2*pi*x) - 1)" 'x 0 'inf))

(test-report)
