;;; The harder classes of first order, and the forms of their solutions.
(import (scheme base) (scheme complex) (ritt) (tests harness) (tests lisp-lib ritt ode support)
        (only (ritt expression) approximate)
        (only (ritt ode first-order) darboux-integral linear-symmetry-integral
              polynomial-factor-integral symmetry-of-degree))

(define (test-integral class slope)
  "The class, alone, finds a function that varies, but not along the solutions."
  (let ((integral (class (expr slope) 'x 'y)) (point '((x . 3/7) (y . 5/9))))
    (test-assert (> (magnitude (approximate (diff integral 'y) point 20)) 1e-6))
    (test-assert (< (magnitude (approximate (+ (diff integral 'x)
                                               (* (expr slope) (diff integral 'y)))
                                            point 20))
                    1e-15))))

;; Lotka and Volterra; a limit cycle; and an equation whose symmetry is (1, 3*x^2).
(test-integral darboux-integral "y*(x - 2)/(x*(3 - y))")
(test-integral darboux-integral "(x + y*(1 - x^2 - y^2))/(x*(1 - x^2 - y^2) - y)")
(test-integral polynomial-factor-integral "(x + y*(1 - x^2 - y^2))/(x*(1 - x^2 - y^2) - y)")
(test #f ((symmetry-of-degree 1) (expr "3*x^2 + (y - x^3)^2 + 1") 'x 'y))
(test-integral (symmetry-of-degree 3) "3*x^2 + (y - x^3)^2 + 1")

(test-classes
 '(("abel" "y' - x*(x + 2)*y^3 - (x + 3)*y^2") ("abel" "y*y' - y - 2*x - 1/x^2")
   ("abel" "x^2*y' + 5*y^3 - 3*x^2*y^2") ("abel" "(x^2 + 1)*y' + (y^2 + 1)*(2*x*y - 1)")
   ("abel" "y*y' - y - 1/x") ("abel-in-x" "y' - x*y*log(y)^2 - y*log(y)^3")
   ("substitution" "y'*cos(y) - sin(x)*sin(y)^2*cos(x) - sin(y)^3*cos(x)")
   ("particular solution" "y' - y^2 + y*cos(x) + sin(x)")
   ("tan(" "x*y' + (sin(y) - 4*x^3*cos(y))*cos(y)")
   ("jacobi" "(x*y + 2*x^2 + x + a*y + 1)*y' - y^2 - 2*x*y - x - 5*y - 2")
   ("polar" "(x^2 + y^2)^2*(1 + y'^2) - 4*(x*y' - y)^2")
   ("parametrization" "y'^3 - 3*x*y' + x^3") ("parametrization" "3*(x*y' + y)^3 - y*y'")
   ("differentiating" "y - 2*x*y' - y'^3") ("with u = y/x" "(x*y' - y)^2 + y - x")))

;; Constants absorb what they can, a family comes once, and a real equation has real solutions.
(test '("y = x^3*exp(C1*exp(-x))") (texts "x*y' = y*(x*log(x^3/y) + 3)"))
(test '("y = cosh(acosh(x) + C1)" "y = 1" "y = -1") (texts "(x^2 - 1)*y'^2 = y^2 - 1"))
(test '("asin(y) - asin(x) = C1") (texts "y' = sqrt((1 - y^2)/(1 - x^2))"))
(test '("log(x^2 + y^2) - 2*atan(y/x) = C1") (texts "y' = (x + y)/(x - y)"))
(test '("y = sqrt(C1*(x^2 + C1))" "y = -sqrt(C1*(x^2 + C1))" "y = 0")
      (texts "y*y'^2 + x^3*y' = x^2*y"))
(test '("y = x^3*tan(x^3/3 + C1)/2") (texts "x*y' = 3*y + 2*y^2 + x^6/2"))

;; Where y' is in an angle, the solutions of every turn are given.
(test '("y = 2*pi*x*floor(n) + C1" "y = pi*x*(2*floor(n) + 1) + C1") (texts "sin(y') = 0"))
(test 4 (length (solutions "sin(y') + sin(2*y') = 0")))
(test '("[x = cos(t), y = t*cos(t) - sin(t) + C1]") (texts "cos(y') = x"))
(test-error 'unsolved (solutions "sin(y') = 0" "y(0) = 0" "y'(0) = 3*pi"))

;; Separable in (y + log(x))/(x + 1).
(test-integral linear-symmetry-integral
               "x*sqrt((x + 1)^2 + (y + log(x))^2) + (y + log(x))/(x + 1) - 1/x")

(test-report)
