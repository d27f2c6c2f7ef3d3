;;; Integrals by antiderivative, with their poles and jumps.
(import (scheme base) (srfi 1) (ritt) (ritt expression) (tests harness)
        (tests lisp-lib ritt support))

(define (closed f a b)
  (let ((value (integrate f 'x a b)))
    (if (find-part (lambda (part) (eq? (head-of part) 'integral)) value) 'unevaluated value)))

(test 2/5 (closed "x*sqrt(2*x + 3)" -1 1))
(test-same "2*pi/sqrt(3)" (closed "1/(2 + sin(x))" 0 "2*pi"))
(test-close 0.0288063 (numeric (closed "1/((x - 3)^4 + 1/2)" 0 1)) 1e-5)
(test-same "(atan(tan(7/2)/2) + pi)/2" (closed "1/(5 + 3*cos(x))" 0 7))
(test-same "4*sqrt(2)" (closed "sqrt(1 - cos(x))" 0 "2*pi"))
(test 5/2 (closed "sqrt(x^2 + 2*x + 1)" -3 0))
(test-same "-pi/2" (closed "1/(i*x - 1)" -1 1))
(test-same "2*(1 + i)/3" (closed "sqrt(x)" -1 1))
(test-same "1/log(2)" (closed "1/(x*log(x)^2)" 2 'inf))
(test-same "pi^2/4" (closed "x*sin(x)/(1 + cos(x)^2)" 0 'pi))
(test 0 (closed "sin(x^3)*exp(cos(x))" -1 1))

;;; Corners and jumps

(test-same "7 + cos(10)" (closed "abs(sin(x))" 0 10))
(test-same "5 - sqrt(2) - sqrt(3)" (closed "floor(x^2)" 0 2))
(test 7/2 (closed "x*sign(x - 1)" 0 3))
(test 4 (closed "1/sqrt(abs(x))" -1 1))

;;; Ends and parameters

(test -1/2 (closed "x" 1 0))
(test 0 (closed "1/x" 2 2))
(test -2 (closed "exp(x)" 0 "i*pi"))
(test-infix "x^3/3" (closed "x^2" 0 'x))
(test-infix "1/(n + 1)" (closed "x^n" 0 1))
(test-infix "log(b) - log(a)" (closed "1/x" 'a 'b))
(test-infix "pi*a^2/4" (closed "sqrt(a^2 - x^2)" 0 'a))
(test 'unevaluated (closed "1/(1 - x)" 0 'a))
(test-same "-log(1 - a)" (assuming "a < 1" (closed "1/(1 - x)" 0 'a)))
(test 'unevaluated (closed "abs(x - cos(x))" 0 1))
(test-infix "integral(x^x, x, 0, 1)" (integrate "x^x" 'x 0 1))

;;; Divergence and bad input

(test-error "diverges at x = 0" (integrate "1/x^2" 'x -1 1))
(test-error "diverges at x = 0" (integrate "1/x" 'x -1 1))
(test-error "diverges at x = sqrt(2)" (integrate "exp(x^3)/(x^2 - 2)" 'x 0 2))
(test-error "diverges at x = pi/2" (integrate "tan(x)" 'x 0 'inf))
(test-error "diverges at x = 2/3*pi" (integrate "1/(1 + 2*cos(x))" 'x 0 'pi))
(test-error "diverges at x = inf" (integrate "1/(x*log(x))" 'x 2 'inf))
(test-error "diverges at x = inf" (integrate "sin(x)" 'x 0 'inf))
(test-error "diverges at x = -inf" (integrate "x" 'x "-inf" 'inf))
(test-error "diverges near x = 0.739085" (integrate "1/(x - cos(x))" 'x 0 1))
(test-error "diverges near" (integrate "(1 + sin(x))/(x - cos(x))" 'x 0 1))
(test-error 'range (integrate "1/(x - a)" 'x 0 "2*a"))
(test-error "must be a symbol" (integrate "x" 1 0 1))
(test-error "integrate takes 2 or 4 arguments, not 3" (apply integrate '("x" x 0)))
(test-error "not a list" (integrate "x" 'x "[0, 1]" 1))

;;; The integral of the derivative of a smooth function is its increase, though what is found as an
;;; antiderivative may jump.

(define random (make-random 5))

(do ((k 0 (+ k 1))) ((= k 4))
  (let* ((F (atan (+ (random-polynomial random '(x) 3 3) 'x)))
         (a (- (random 3) 3))
         (b (+ (random 3) 1)))
    (test-same (- (subst F 'x b) (subst F 'x a)) (closed (together (diff F 'x)) a b))))

;;; The variable is bound, so assumptions on its name hold only in the ends.

(assuming "x > 0"
  (test 1 (closed "abs(x)" -1 1))
  (test-infix "x^2" (closed "sqrt(x^2)" "-x" "abs(x)"))
  (test 1. (numeric "integral(abs(x), x, -1, 1)"))
  (test 1. (numeric (subst "integral(abs(a*x), x, -1, 1)" 'a 1)))
  (test 1. (numeric (simplify "integral(sqrt(x^2), x, -1, 1)")))
  (test -1 (limit "abs(x)/x" 'x 0 'from 'left))
  (test-infix "-x" (series "sqrt(x^2)" 'x -1 2))
  (test-infix "-x" (pade "abs(x)" 'x 1 0 'at -1))
  (test-infix "x + 1" (series-solve "y' = abs(x)" 'y 'x "y(-1) = 0" 1))
  (test '(1) (indicial-exponents "(x + 1)*y' = abs(x)*y" 'y 'x -1)))

(test-report)
