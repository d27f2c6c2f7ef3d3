(import (scheme base) (srfi 1) (ritt) (ritt expression) (tests harness)
        (tests lisp-lib ritt support))

;;; Taylor, Laurent and Puiseux

(test-same "x + x^3/6 - x^5/40 - 107*x^7/5040" (series "tan(sin(x))" 'x 0 7))
(test-same "-1/30 - 29*x^2/756" (series "(sin(tan(x)) - tan(sin(x)))/x^7" 'x 0 2))
(test-same "1/x - x/3 - x^3/45" (series "cot(x)" 'x 0 3))
(test-same "-1/(x - pi/2) + (x - pi/2)/3" (series "tan(x)" 'x "pi/2" 2))
(test-same "sin(a) + cos(a)*(x - a) - sin(a)*(x - a)^2/2" (series "sin(x)" 'x 'a 2))
(test-same "1 + a*x + a*(a - 1)*x^2/2" (series "(1 + x)^a" 'x 0 2))
(test-same "x^a*(x - x^3/6)" (series "x^a*sin(x)" 'x 0 3))
(test-same "1 + x*log(x) + x^2*log(x)^2/2" (series "x^x" 'x 0 2))
(test-same "1 - x^sqrt(2) + x^(2*sqrt(2))" (series "1/(1 + x^sqrt(2))" 'x 0 3))
(test-same "e - e/(2*x) + 11*e/(24*x^2)" (series "(1 + 1/x)^x" 'x 'inf 2))
(test-infix "1/x" (series "1/(x + log(6) - log(2) - log(3))" 'x 0 3))
(test-infix "[x, 1]" (series "[sin(x), cos(x)]" 'x 0 1))

;; The tangent numbers, from the Bernoulli numbers.
(test (/ (* (expt 4 50) (- (expt 4 50) 1) (abs (bernoulli-number 100))) (apply * (iota 100 1)))
      (coefficient (series "tan(x)" 'x 0 99) 'x 99))

;;; Branches and sides

(test-same "x + x^2/2" (series "sqrt(x^2 + x^3)" 'x 0 2))
(test-same "-x - x^2/2" (series "sqrt(x^2 + x^3)" 'x 0 2 'from 'left))
(test-same "log(x) + i*pi - x" (series "log(x^2 - x)" 'x 0 1))
(test-same "-i*pi + i*x" (series "log(-1 - i*x)" 'x 0 1))
(test-infix "-i" (series "sqrt(-1 - i*x^20)" 'x 0 1))
(test-same "-x - 1/(2*x)" (series "sqrt(x^2 + 1)" 'x "-inf" 1))
(test-same "1 - x" (series "floor(x) + abs(x - 1)" 'x 1 2 'from 'left))

;;; Special functions, against the DLMF

(test-same "1 - exp(-x^2)*(1/x - 1/(2*x^3))/sqrt(pi)" (series "erf(x)" 'x 'inf 3))
(test-same "(1 - 1/(2*x^2))/sqrt(pi)" (series "x*exp(x^2)*erfc(x)" 'x 'inf 3))
(test-same "pi/2 - cos(x)/x - sin(x)/x^2" (series "Si(x)" 'x 'inf 2))
(test-same "(x - 1/2)*log(x) - x + log(2*pi)/2 + 1/(12*x)" (series "log(gamma(x))" 'x 'inf 2))
(test-same "x/log(x) + x/log(x)^2" (series "li(x)" 'x 'inf 2))
(test-same "log(x) - log(log(x)) + log(log(x))/log(x)" (series "lambertw(x)" 'x 'inf 1))
(test-same "-1 + sqrt(2*(e*x + 1)) - 2*(e*x + 1)/3" (series "lambertw(x)" 'x "-1/e" 1))
(test-same "polygamma(0, 1) - log(x/2)" (series "besselk(0, x)" 'x 0 1))
(test-same "1/(x - 1) - polygamma(0, 1)" (series "zeta(x)" 'x 1 0))
(test 1 (series "tanh(x)" 'x 'inf 4))
(test-same "x + x^2/2 + x^3/6 - 5*x^4/24" (series "integral(exp(t)/(1 + t^3), t, 0, x)" 'x 0 4))
(test-same "x*log(x) - x" (series "integral(log(t)*cos(t), t, 0, x)" 'x 0 2))
(test-infix "x^3/3 + x + integral(exp(t^2), t, 0)" (series "integral(exp(x^2), x)" 'x 0 3))
(test-error 'unsolved (series "gamma(log(x))" 'x 'inf 1))

;;; A user's functions

(define-function 'f '(z))
(define-function 'g '(z) 'derivative "log(z)/(1 + z)" 'values '((0 0)))
(test-infix "2*x^2*f''(0) + 2*x*f'(0) + f(0)" (series "f(2*x)" 'x 0 2))
(test-same "x*(log(x) - 1) + x^2*(log(x)/2 + 1/4)" (series "g(x + x^2)" 'x 0 2))

;;; Errors

(test-error "essential singularity" (series "exp(1/x)" 'x 0 2))
(test-error "essential singularity" (series "x*sin(1/x)" 'x 0 2))
(test-error "essential singularity" (series "tan(x)" 'x 'inf 2))
(test-error "not known" (series "zeta(x)" 'x 1 1))
(test-error "sign" (series "abs(x + a - b)" 'x 0 1))
(test-error 'division-by-zero (series "1/(sin(x)^2 + cos(x)^2 - 1)" 'x 0 2))
(test-error "must not be negative" (series "x" 'x 0 -1))
(test-error "must be an integer" (series "x" 'x 0 1.5))
(test-error "too large" (series "x" 'x 0 (expt 10 30)))
(test-error "must be a symbol" (series "x" 3 0 1))
(test-error "must not depend" (series "x" 'x "x + 1" 1))

;;; The series of a random formula has its value near the point.

(define random (make-random 3))

(do ((k 0 (+ k 1))) ((= k 40))
  (let* ((f (random-formula random 3 '(x x x 1 2) '(sin cos log atan exp asinh)))
         (point `((x . ,(expt 10 -12))))
         (s (attempt (lambda () (series f 'x 0 3))))
         (error (and s (approximate (- f s) point 64))))
    (when error (test (list f #t) (list f (< (abs error) 1e-34))))))

(test-infix "x^2/10 + x/3 + 1" (series "integral(exp(x*t^2), t, 0, 1)" 'x 0 2))

;; The roots of t^3 + t share a real part, so their numbers jump at x = 0, but their sums do not.
(test-error 'unsolved (series "rootof(t^3 + t + x, t, 0)" 'x 0 2))
(test-same "-x - x^3" (series "rootof(t^3 - t - x, t, 1)" 'x 0 3))
(test-same "3*x^2 - 2" (series "rootsum(t^3 + t + x, t, t^6)" 'x 0 3))

(test-same "1 + pi*x/4" (series "integral(exp(x/(1 + t^2)), t, 0, 1)" 'x 0 1))
(test-same "1 - x^2/4" (series "integral(cos(x*sqrt(t)), t, 0, 1)" 'x 0 2))
(test-error 'unsolved (series "integral(sin(x/t), t, 0, 1)" 'x 0 1))

(test-report)
