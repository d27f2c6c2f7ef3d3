;;; Abel's equation: members of the integrable classes, as the books give them and in disguise.
(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt ode support)
        (only (ritt expression) primed substitute))

(define (disguised slope new-x new-y)
  "The residual that y' = slope has once these are put for x and y."
  (let ((new-x (expr new-x)) (new-y (expr new-y)))
    (- (primed 'y 1)
       (together (/ (- (* (substitute (expr slope) `((x . ,new-x) (y . ,new-y))) (diff new-x 'x))
                       (diff new-y 'x))
                    (diff new-y 'y))))))

(define (test-solved f)
  (test (list f '(#t)) (list f (map (lambda (solution) (holds? solution f)) (solutions f)))))

;; Halphen's equation, and Abel's with a parameter: two solutions are rational on a double cover.
(test-solved "y' - (3*y^2 - 3*y - x)/(x*(8*y - 9))")
(test-solved "y' - a*(1 - x^2)*y^3/(2*x) - (a - 1)*y^2 + a*y/(2*x)")

;; No solution is a sum of powers of x in these. They lead to Airy functions, to Ei and to logs.
(test-solved (disguised "y^3 - 2*x*y^2" "exp(x)" "x*y + x"))
(test-solved (disguised "y^3 - (x + 1)*y^2/x" "x + exp(x)" "y + log(x)"))
(test-solved (disguised "y*(y - 1)*(y + 2)/((2*x + 1)*y + x - 3)" "x^2 + 1" "1/(y + x)"))

;; A constant invariant, where the integrating factor leads to a rootsum in both variables.
(test '("rootsum(a*t^3 + b*t + c, t, c*log(x*y - t)/(3*a*t^2 + b)) - c*x^2/2 = C1")
      (texts "x*y' = a*x^4*y^3 + (b*x^2 - 1)*y + c*x"))

;; The variable of the Riccati equation is irrational in x.
(test-solved "y*y' - y - 8/sqrt(x^2 + 32)")

(test-error 'unsolved (solutions "y*y' + y + x^3"))

(test-report)
