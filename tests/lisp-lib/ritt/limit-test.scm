(import (scheme base) (ritt) (ritt expression) (tests harness)
        (tests lisp-lib ritt support))

(for-each
 check-limit
 '(("besselj(2,x)/x" inf "0")
   ("besseli(0,x)*sqrt(x)*exp(-x)" inf "1/sqrt(2*pi)")
   ("exp((log(2)+1)*x)*(zeta(x+exp(-x))-zeta(x))" inf "-log(2)")
   ("zeta(x)" inf "1")
   ("sin(x)/x" inf "0")
   ("sin(x)/x" 0 "1")
   ("x*sin(1/x)" 0 "0")
   ("x*(2+sin(x))" inf "inf")
   ("x+sin(x)" inf "inf")
   ("(x+sin(x))/(x+cos(x))" inf "1")
   ("sin(x)^2+cos(x)^2" inf "1")
   ("sin(sqrt(x+1))-sin(sqrt(x))" inf "0")
   ("abs(sin(x))/x" inf "0")
   ("exp(sin(x))/x" inf "0")
   ("exp(-x)*cos(a*x)" inf "0")
   ("exp(-a*x)*x^b" inf "0")
   ("exp((i-1)*x)" inf "0")
   ("floor(x)/x" inf "1")
   ("x*floor(1/x)" 0 "1")
   ("1/x^2" 0 "inf")
   ("log(x)" 0 "-inf")
   ("x^x" 0 "1")
   ("(1+a/x)^x" inf "exp(a)")
   ("(x^a-1)/(x^b-1)" 1 "a/b")
   ("atan(a*x)" inf "pi/2")
   ("erf(x/sqrt(a))" inf "1")
   ("Si(x)" "-inf" "-pi/2")
   ("Ci(x)" inf "0")
   ("fresnelc(x)" inf "1/2")
   ("li(x)*log(x)/x" inf "1")
   ("lambertw(x)/log(x)" inf "1")
   ("lambertw(exp(x))-x+log(x)" inf "0")
   ("gamma(x+1)/gamma(x)-x" inf "0")
   ("gamma(x+1)^(1/x)/x" inf "exp(-1)")
   ("tanh(x)" "-inf" "-1")
   ("sqrt(x^2+x)+x" "-inf" "-1/2")
   ("zeta(x)-1/(x-1)" 1 "-polygamma(0,1)")
   ("gamma(a,x)*exp(x)*x^(1-a)" inf "1")
   ("airyai(x)" "-inf" "0")
   ("polylog(2,-x)+log(x)^2/2" inf "-pi^2/6")
   ("log(x+sqrt(x^2+1))-log(x)" inf "log(2)")
   ("exp(-1/x^2)/x^10" 0 "0")
   ("x^100/exp(x)" inf "0")
   ("(cos(x)-1+x^2/2)/x^4" 0 "1/24")
   ("sqrt((x-5)^2)-x" inf "-5")
   ("exp(-x)/(sqrt((x-5)^2)-x+5+exp(-x))" inf "1")
   ("sin(x)*sin(x^2)/log(x)" inf "0")
   ("erf((1+i)*x)" inf "1")
   ("log(erfc(x))/x^2" inf "-1")
   ("exp(-a*x) - exp(-b*x)" inf "0")))

;;; Sides

(test 'inf (limit "1/x" 'x 0 'from 'right))
(test-infix "-inf" (limit "1/x" 'x 0 'from 'left))
(test '(0 1) (map (lambda (side) (limit "floor(x)" 'x 1 'from side)) '(left right)))
(test '(-1 1) (map (lambda (side) (limit "abs(sin(x))/x" 'x 0 'from side)) '(left right)))
(test-infix "-i*pi" (limit "log(-1 - i*x)" 'x 0 'from 'right))
(test-infix "[1, 0]" (limit "[cos(x), x]" 'x 0))
(test 'inf (assuming "a < 0" (limit "exp(-a*x)" 'x 'inf)))
(test 0 (assuming "a < b" (limit "x^(a - b)" 'x 'inf)))

;;; Limits that do not exist, and limits that are not found

(test-error "does not exist" (limit "exp(tan(x))" 'x "pi/2"))
(test-error "does not exist" (limit "sin(1/x)" 'x "0"))
(test-error "does not exist" (limit "sin(x)" 'x "inf"))
(test-error "does not exist" (limit "x*sin(x)" 'x "inf"))
(test-error 'unsolved (limit "1/(x*sin(x))" 'x "inf"))
(test-error 'unsolved (limit "tan(x)/x" 'x "inf"))
(test-error "does not exist" (limit "tan(x)" 'x "inf"))
(test-error "does not exist" (limit "exp(i*x)" 'x "inf"))
(test-error "does not exist" (limit "x-floor(x)" 'x "inf"))
(test-error "does not exist" (limit "floor(x)" 'x "1"))
(test-error "does not exist" (limit "abs(x)/x" 'x "0"))
(test-error "does not exist" (limit "1/x" 'x "0"))
(test-error 'unsolved (limit "x^(a-b)" 'x "inf"))
(test-error "does not exist" (limit "acot(x)" 'x "0"))
(test-error "does not exist" (limit "i*x" 'x "inf"))
(test-error 'unsolved (limit "sin(pi*floor(x)^2)" 'x 'inf))
(test-error 'range (limit "sign(x)" 'x 0))
(test-error 'unsolved (limit "1 + exp(-x)/(sin(x) + 1/x)" 'x 'inf))

;;; Bad input

(test-error "must be a symbol" (limit "x" 2 0))
(test-error "must not depend" (limit "x" 'x "2*x"))
(test-error "left or right" (limit "x" 'x 0 'from 'above))
(test-error "unknown option" (limit "x" 'x 0 'side 1))
(test-error "cannot be approached" (limit "x" 'x 'inf 'from 'right))
(test-error 'division-by-zero (limit "1/(sin(x)^2 + cos(x)^2 - 1)" 'x 0))

;;; A difference quotient tends to the derivative, however fast its step shrinks.

(define random (make-random 4))

(do ((k 0 (+ k 1))) ((= k 12))
  (let* ((f (random-formula random 2 '(x x 2) '(exp sin atan erf)))
         (slope (attempt (lambda () (subst (diff f 'x) 'x 1/3))))
         (step (expr (pick random '("1/x" "exp(-x)" "1/log(x)" "exp(-exp(x))")))))
    (when slope
      (test-same slope (limit (/ (- (subst f 'x (+ 1/3 step)) (subst f 'x 1/3)) step) 'x 'inf)))))

(test-infix "pi/2" (limit "integral(sin(t)/t, t, 0, x)" 'x 'inf))
(test-infix "pi/2" (limit "integral(exp(-x*t)*sin(t)/t, t, 0, inf)" 'x 0 'from 'right))

(test 'a (assuming '("a > b" "b > 1") (limit "(a^x + b^x)^(1/x)" 'x 'inf)))
(test-error "keeps changing" (limit "exp(x*sin(x))" 'x 'inf))

(test 0 (limit "0^x" 'x 0 'from 'right))
(test 0 (limit "0^x" 'x 1))

;; None of these functions is continuous here, though its formula can be written down.
(for-each (lambda (row) (test-error 'unsolved (limit (car row) 'x (cdr row))))
          '(("ellipticf(2, x)" . 1) ("ellipticf(3, 2 + i*x)" . 0) ("ellipticpi(x, 2, 1/2)" . 1)
            ("hyp2f1(1, 1, x, 1)" . 2) ("legendrep(x, 0, -1)" . 1) ("bessely(x, 0)" . -1/2)
            ("legendreq(x, 0, 1/2)" . -1) ("whittakerm(0, x, 1)" . -1)
            ("rootof(t^3 + t + x, t, 0)" . 0)))
(test-infix "ellipticf(1, 1)" (limit "ellipticf(1, x)" 'x 1))

;; The limit does not pass under the integral sign here: with u = x/t the first is Si(inf) - Si(x),
;; and the second is exp(-x).
(test-infix "pi/2" (limit "integral(sin(x/t)/t, t, 0, 1)" 'x 0 'from 'right))
(test 1 (limit "integral(x*exp(-x/t)/t^2, t, 0, 1)" 'x 0 'from 'right))
(test 1 (limit "integral(2^(x*t), t, 0, 1)" 'x 0))

(test-report)
