;;; Solutions must meet their conditions, and hold beside the points where these are set.
(import (scheme base) (scheme complex) (ritt) (tests harness)
        (tests lisp-lib ritt ode support) (only (ritt expression) right-side))

(define (value-at x f . conditions)
  (numeric (subst (right-side (car (apply solutions f conditions))) 'x x)))

(test '("y = log(-x)") (texts "y' = 1/x" "y(-1) = 0"))
(test '("y = 2*sqrt(-x)") (texts "2*x*y' = y" "y(-1) = 2"))
(test '("y = sqrt(a^2 - x^2)") (texts "y' = -x/y" "y(0) = a"))
(test '("y = sin(x)") (texts "y' = sqrt(1 - y^2)" "y(0) = 0"))
(test '("y = 0" "y = x^3") (texts "y' = 3*y^(2/3)" "y(0) = 0"))
(test '("y = -exp(-x)") (texts "y' = abs(y)" "y(0) = -1"))
(test '("log(x^2 + y^2) + 2*atan(x/y) = 0") (texts "y' = (x + y)/(x - y)" "y(0) = 1"))
(test '("tan(y) - x = 0") (texts "y' = cos(y)^2" "y(0) = pi"))

;; The first integral is infinite at the point.
(test '("y = 4*x + 2") (texts "(11*x + 4*y - 11)*y' = 8*x + 25*y - 62" "y(0) = 2"))
(test '("y = lambertw(exp(x + 1))") (texts "y' = y/(1 + y)" "y(0) = 1"))

;; The family holds for a positive x only. The value is from mpmath's odefun.
(test-close -0.23780966350574037 (value-at -2 "x*y' = x*sqrt(x^2 + y^2) + y" "y(-1) = 1"))

;; At second order the first constant is fixed before the second integration.
(test '("y = cosh(x)") (texts "y*y'' = 1 + y'^2" "y(0) = 1" "y'(0) = 0"))
(test '("y = 1/(x + 1)^2") (texts "y'' = 6*y^2" "y(0) = 1" "y'(0) = -2"))
(test '("y = -log(1 - x)") (texts "y'' = exp(2*y)" "y(0) = 0" "y'(0) = 1"))

;; Special functions of x^2 must hold on both sides of 0. The values are from mpmath's odefun.
(test-close -0.9506900092046459 (value-at -1 "y'' + x^2*y" "y(0) = 0" "y'(0) = 1"))
(test-close -1.2191611530451396 (value-at -1 "y'' - 2*x*y' + y" "y(0) = 0" "y'(0) = 1"))
(test-close -0.3502318443167558 (value-at -1 "y' = x^2 + y^2" "y(0) = 0"))
(test-error "infinite" (expr "kummeru(1/3, 3/2, 0)"))

;; A piecewise right side still has a smooth solution, and no root may change it across the point.
(test-close (- 2 (sin 2.)) (value-at -2 "y'' + y = abs(x)" "y(0) = 0" "y'(0) = 0"))
(test-close (+ 1 (cos 2.) (* -2 (cos 1.)))
            (value-at 2 "y'' + y = sign(x - 1)" "y(0) = 0" "y'(0) = 0"))
(let ((odd (lambda (x) (value-at x "y'' + 2*y/cosh(x)^2 = y/4" "y(0) = 0" "y'(0) = 1"))))
  (test-close (- (odd 1)) (odd -1)))
(test '("y = acosh(2) - acosh(-x)") (texts "y' = 1/sqrt(x^2 - 1)" "y(-2) = 0"))
(test 1 (length (solutions "y'^3 + y' = y" "y(0) = 2")))
(test-error 'unsolved (solutions "exp(y') = 0"))

;; Constants in a field of high degree.
(test-close 1 (real-part (value-at 1/2 "(12*x^2 + 9*x + 2)*y'' + (30*x + 4)*y' + 14*y"
                                   "y(1/2) = 1" "y'(1/2) = 1/3")))

;; The constants would change at each of infinitely many jumps.
(test-error "past the jumps" (dsolve "y' + y = sign(sin(t))" 'y 't '("y(1) = 0")))
(test-error "past the jumps" (dsolve "y' = floor(t)" 'y 't '("y(0) = 0")))
(test 5 (subst 'y (subst (dsolve "y' = abs(sin(t))" 'y 't '("y(0) = 0")) 't "5*pi/2")))

(test-report)
