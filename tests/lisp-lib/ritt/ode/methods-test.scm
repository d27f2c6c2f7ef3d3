;;; One equation for each of the common classes.
(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt support)
        (tests lisp-lib ritt ode support)
        (only (ritt expression) right-side operands-of primed substitute))

(test-classes
 '(("linear:" "x*y' + y - sin(x)") ("separable" "y' - exp(x - y)*x")
   ("bernoulli" "y' + y/x - x*y^n") ("linear-in-x" "(x + y^3)*y' - y")
   ("exact" "(x*cos(y) + 2*y)*y' + sin(y) + cos(x)") ("homogeneous" "y' - (x + y)/(x - y)")
   ("linear-argument" "y' - cos(x + y)")
   ("integrating-factor" "(x^2 + x + y^2)*y' - y")
   ("symmetry" "y' - (x + y - 3)^2/(x - 1)^2")
   ("particular solution" "y' - exp(x)*(y^2 - sin(x)^2) - cos(x)")
   ("riccati" "y' - x^2 - y^2") ("chini" "y' - x*y^3 - y/x - x^4")
   ("abel" "y' - y^3 - a*exp(x)*y^2")
   ("substitution" "cos(y)*y' - sin(y)^2*cos(x) - sin(y)")
   ("Clairaut" "y - x*y' - y'^2") ("Clairaut's equation in" "y*y'^2 - 2*x*y' + y")
   ("higher-degree" "y - 2*x*y' - y'^3") ("higher-degree" "y' + sin(y') - x")
   ("constant-coefficients" "y''' - 3*y' + 2*y - exp(x)")
   ("variation" "y'' + y - tan(x)") ("euler" "(2*x + 1)^2*y'' + y")
   ("reduction of order" "(1 - x^2)*y'' - 2*x*y' + 6*y")
   ("second case" "y'' - (1/x - 3/(16*x^2))*y")
   ("third case" "y'' + (3/(16*x^2) + 2/(9*(x - 1)^2) - 3/(16*x*(x - 1)))*y")
   ("new-variable" "y'' + tan(x)*y' + cos(x)^2*y")
   ("Riemann" "x*(x + 1)*y'' + (a*x + b)*y' + c*y")
   ("in t = x^2" "x*(x^2 - 1)*y'' + (x^2 - 1)*y' - x*y")
   ("Whittaker" "y'' - (x^2 + a)*y") ("Bessel" "y'' + a*x^n*y")
   ("in t = exp" "y'' + (exp(2*x) - n^2)*y") ("in t = cos" "y'' + cot(x)*y' + a*y")
   ("right factor" "x*y''' + (2 - x)*y'' - (x^2 + 2)*y' + x^2*y")
   ("missing-function" "y''' + tan(x)*y''") ("without-function" "y'' - y'^2")
   ("without-variable" "y*y'' - 2*y'^2") ("scaling" "x*y*y'' + x*y'^2 - y*y'")
   ("total-derivative" "y'' + 2*x*y*y' + y^2")))

;; Solutions as the books give them.
(test '("y = C1*cos(x) + C2*sin(x)") (texts "y'' + y = 0"))
(test '("y = C1*airyai(x) + C2*airybi(x)") (texts "y'' = x*y"))
(test '("y = C1*kummerm(a, b, x) + C2*kummeru(a, b, x)") (texts "x*y'' + (b - x)*y' = a*y"))
(test '("y = C1*legendrep(n, 0, x) + C2*legendreq(n, 0, x)")
      (texts "(1 - x^2)*y'' - 2*x*y' + n*(n + 1)*y = 0"))
(test '("y = x + C1" "y = C1 - x") (texts "y'^2 = 1"))
(test "y = -x^2/4" (last (texts "y = x*y' + y'^2")))

;; Watanabe's equation (40), as printed and as meant.
(test '("y = C1*x*besselj(sqrt(n^2 + 1), x) + C2*x*bessely(sqrt(n^2 + 1), x)")
      (texts "y'' - y'/x + (x^2 - n^2)/x^2*y = 0"))
(test-same "2*x*(besselj(n - 1, x) - n*besselj(n, x)/x)"
           (subst (right-side
                   (car (solutions "y'' - (x^2 + n^2)/(x*(x^2 - n^2))*y' + (x^2 - n^2)/x^2*y = 0")))
                  '("C1 = 1" "C2 = 0")))

;; Conditions, with solutions that lie in no family, and members that hold elsewhere only.
(test '("y = 0") (texts "y' = y^2" "y(0) = 0"))
(test '("y = (x + 2)^2/4") (texts "y' = sqrt(y)" "y(0) = 1"))
(test '("y = tan(x)") (texts "y'' = 2*y*y'" "y(0) = 0" "y'(0) = 1"))
(test-close 0.4306061031206906
            (numeric (subst (right-side (car (solutions "y' = sin(sin(x))" "y(0) = 0"))) 'x 1)))
(test-error "no solution meets" (solutions "y' = y^2" "y(0) = 1" "y(2) = 5"))
(test-error "taylor-solve" (solutions "y' = x + y^3"))

;; Systems.
(test '("[x = cos(t), y = -sin(t)]")
      (map infix (dsolve '("x' = y" "y' = -x") '(x y) 't '("x(0) = 1" "y(0) = 0"))))
(test-same "t*exp(t) - exp(t) + 1"
           (right-side (car (operands-of (car (dsolve '("x' = x + y - 1" "y' = y") '(x y) 't
                                                      '("x(0) = 0" "y(0) = 1")))))))
(test-error 'unsolved (dsolve '("x' = x*y" "y' = x") '(x y) 't))

;; Constants that are related, so that roots coincide or the right side resonates.
(test '("y = C1*x*exp(x*log(2)) + C2*exp(x*log(2))") (texts "y'' - log(4)*y' + log(2)^2*y"))
(test '("y = -x*cos(x)/2 + C1*cos(x) + C2*sin(x)") (texts "y'' + (sin(1)^2 + cos(1)^2)*y = sin(x)"))
(test-classes '(("constant-coefficients" "y'' - 2*sin(2*a)*y' + 4*sin(a)^2*cos(a)^2*y")))
(test-same "t*exp(2*log(2)*t)"
           (right-side (car (operands-of (car (dsolve '("x' = log(4)*x + y" "y' = 2*log(2)*y")
                                                      '(x y) 't '("x(0) = 0" "y(0) = 1")))))))

;; A solvable equation stays solvable under a change of both variables.
(let ((random (make-random 5)))
  (do ((n 0 (+ n 1))) ((= n 8))
    (let* ((t (expr (pick random '("2*x + 1" "x^2" "1/x" "x/(x + 1)" "exp(x)"))))
           (w (* (expr (pick random '("x" "exp(x)" "1/(x + 2)" "sqrt(x)"))) 'y))
           (slope-of (lambda (e) (/ (+ (diff e 'x) (* (primed 'y 1) (diff e 'y))
                                       (* (primed 'y 2) (diff e (primed 'y 1))))
                                    (diff t 'x))))
           (f (substitute (expr (pick random '("w'' + w" "t*w'' + w' + t*w" "w'' - t*w"
                                               "t*w'' + (1/3 - t)*w' - w/5")))
                          `((t . ,t) (w . ,w) (,(primed 'w 1) . ,(slope-of w))
                            (,(primed 'w 2) . ,(slope-of (slope-of w)))))))
      (test (list f #t) (list f (holds? (car (solutions f)) f))))))

(test-report)
