(import (scheme base) (tests harness) (tests lisp-lib ritt support) (ritt expression)
        (ritt ode equation))

(define (system formulas) (read-system 'solver formulas #f 't))

(define (right-sides formulas)
  (let ((sides (system-right-sides (system formulas)))) (and sides (build 'list sides))))

(define (initial formulas conditions)
  (let-values (((point known) (read-initial-values 'solver conditions (system formulas))))
    (cons point (map (lambda (name) (cdr (assq name known))) (system-states (system formulas))))))

(test '(u v) (system-functions (system '("u'(t) = 2v(t)" "3v'' = u"))))
(test '(1 2) (system-orders (system "[u' = v, v'' = u]")))
(test '(1) (system-orders (system "(t + 1)*y'' - t*y'' - y'' + y' = y")))
(test-infix "[v, u/3]" (right-sides '("u' = v" "3*v'' = u")))
(test-infix "[(a + b)/2, (a - b)/2]" (right-sides '("u' + v' = a" "u' - v' = b")))
(test #f (right-sides "y'^2 = y"))
(test #f (right-sides '("u' + v' = u" "2*u' + 2*v' = v")))

(test '(1 a 2) (initial "y'' = y" '("y'(1) = 2" "y(1) = a")))
(test '(0 2 1) (initial "y'' = y" '("y(0) + y'(0) = 3" "1 = y'(0)")))
(test-error "missing" (initial "y'' = y" '("y(0) = 1")))
(test-error "missing" (initial "y'' = y" '("y(0) + y'(0) = 1")))
(test-error "missing" (initial "y' = y" '()))
(test-error "contradict" (initial "y' = y" '("y(0) = 1" "y(0) = 2")))
(test-error "several" (initial "y' = y" '("y(0)^2 = 1")))
(test-error "one finite point" (initial "y'' = y" '("y(0) = 1" "y(1) = 2")))
(test-error "as many equations" (system "u' = v'"))
(test-error "no derivative of v" (read-system 'solver '("u' = v" "v = u") '(u v) 't))
(test-error "taken at the variable" (system "y'(t) = y(t - 1)"))

(test-report)
