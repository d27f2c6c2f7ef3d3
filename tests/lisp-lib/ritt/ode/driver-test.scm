;;; The driver, on methods that are defined here.
(import (scheme base) (scheme write) (ritt) (tests harness) (tests lisp-lib ritt support))

(define (offer! equation . solutions)
  (define-ode-method 'offer (lambda (f _y _x) (and (equal? f (expr equation)) solutions))))

(define (solutions equation . conditions) (map infix (dsolve equation 'y 'x conditions)))

;; No method will solve this one, though it is linear.
(define hard "y'' + exp(x^3)*sin(x)*y' + gamma(x)*y")
(test-error 'unsolved (solutions hard))
(offer! hard "y = C1*x + C2")
(test-error 'unsolved (solutions hard))

(define (steps equation)
  (let ((port (open-output-string)))
    (parameterize ((current-output-port port))
      (guard (_ (#t #f)) (explain (dsolve equation 'y 'x))))
    (get-output-string port)))

;; A solution needs all its constants, and independent ones.
(for-each (lambda (offered)
            (offer! "y'' + y" offered)
            (test-assert (not (string-contains (steps "y'' + y") "offer"))))
          '("y = C1*sin(x)" "y = (C1 + C2)*sin(x)" "y = C1*sin(x) + C2*cos(2*x)"))

(offer! "y'' + y" "y = C1*sin(x) + C2*cos(x)")
(test-assert (string-prefix? "offer: " (steps "y'' + y")))
(test '("y = cos(x) + a*sin(x)") (solutions "y'' + y" "y(0) = 1" "y'(0) = a"))
(test '("y = C1*sin(x)") (solutions "y'' + y" "y(0) = 0" "y(pi) = 0"))
(test '("y = sin(x)") (solutions "y'' + y" "y(0) + y'(0) = 1" "y(pi/2) = 1 + 2*y(0)"))
(test '("y = C1*cos(x) + C2*sin(x)") (solutions "y'' + y" "y(0) = C1"))
(test '("y = 0") (solutions "y'' + y" "y(inf) = 0"))
(test-error "no solution meets" (solutions "y'' + y" "y(0) = 0" "y(pi) = 1"))

;; A condition at a singular point asks for a limit.
(offer! "x*y'' + 2*y' + x*y" "y = C1*sin(x)/x + C2*cos(x)/x")
(test '("y = sin(x)/x") (solutions "x*y'' + 2*y' + x*y" "y(0) = 1"))

;; Constants that enter nonlinearly, several families, and the other two forms of solution.
(offer! "y' - y^2" "y = 1/(C1 - x)" "y = 0")
(test-same "2/(1 - 2*x)" (subst 'y (dsolve "y' - y^2" 'y 'x '("y(0) = 2"))))
(test '("y = 0") (solutions "y' - y^2" "y(0) = 0"))
(offer! "y'^2 - 1" "y = C1 + x" "y = C1 - x")
(test '("y = x + 2" "y = 2 - x") (solutions "y'^2 - 1" "y(0) = 2"))
(offer! "y*y' + x" "x^2 + y^2 = C1")
(test '("y = sqrt(25 - x^2)") (solutions "y*y' + x" "y(3) = 4"))
(offer! "y'^3 + y' - x" "[x = t^3 + t, y = 3*t^4/4 + t^2/2 + C1]")
(test '("[x = t^3 + t, y = 3/4*t^4 + t^2/2 + 1]")
      (solutions "y'^3 + y' - x" "y(0) = 1" "y'(0) = 0"))

(test-error "no derivative" (solutions "y + x"))
(test-error "a condition is an equation" (solutions "y'' + y" "y = 1"))
(test-error "must not hold the variable" (solutions "y'' + y" "y(x) = 1"))
(test-error "must be a procedure" (define-ode-method 'mine 3))

(test-report)
