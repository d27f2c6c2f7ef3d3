(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support)
        (tests lisp-lib ritt solve support))

(test (list (map expr '("x = 2" "y = 1"))) (solve "[x + y = 3, x - y = 1]" "[x, y]"))
(test-solutions '("a*x + b*y = u" "c*x + d*y = v") '(x y)
                '("x = (d*u - b*v)/(a*d - b*c)" "y = (a*v - c*u)/(a*d - b*c)"))
(test-solutions '("x + y + z = 1" "x = y") '(x y z) '("x = (1 - z)/2" "y = (1 - z)/2"))
(test-solutions '("x = 1" "2*x = 2" "y = x") '(x y) '("x = 1" "y = 1"))
(test-solutions '("x + y = 1" "x + y = 2") '(x y))
(test-solutions '("x/(x + y) = 1" "x = 0") '(x y))
(test-solutions '("sin(t)*x + (1 - cos(t))*y = 1" "(1 + cos(t))*x + sin(t)*y = 0") '(x y))

(test-solutions "x*y" '(x y) '("x = 0") '("y = 0"))
(test-solutions '("x^2 + y^2 = 5" "x*y = 2") '(x y)
                '("x = 1" "y = 2") '("x = 2" "y = 1") '("x = -1" "y = -2") '("x = -2" "y = -1"))
(test-solutions '("x^2 + y + z = 1" "x + y^2 + z = 1" "x + y + z^2 = 1") '(x y z)
                '("x = 1" "y" "z") '("x" "y = 1" "z") '("x" "y" "z = 1")
                '("x = sqrt(2) - 1" "y = x" "z = x") '("x = -sqrt(2) - 1" "y = x" "z = x"))

;; The cyclic 4-roots lie on two curves.
(test-solutions '("a + b + c + d" "a*b + b*c + c*d + d*a" "a*b*c + b*c*d + c*d*a + d*a*b"
                  "a*b*c*d = 1")
                '(a b c d) '("a = 1/d" "b = -d" "c = -1/d") '("a = -1/d" "b = -d" "c = 1/d"))

;; Katsura's system in four unknowns has 2^3 solutions.
(let* ((system '("a + 2*b + 2*c + 2*d = 1" "a^2 + 2*b^2 + 2*c^2 + 2*d^2 = a"
                 "2*a*b + 2*b*c + 2*c*d = b" "b^2 + 2*a*c + 2*b*d = c"))
       (solutions (solve system '(a b c d))))
  (test 8 (length solutions))
  (test-assert (every (lambda (s) (every (lambda (e) (holds? e s)) system)) solutions)))

(test-solutions '("exp(x) + exp(y) = 3" "exp(x) - exp(y) = 1") '(x y) '("x = log(2)" "y = 0"))
(test-solutions '("log(x) + log(y) = log(6)" "x + y = 5") '(x y)
                '("x = 2" "y = 3") '("x = 3" "y = 2"))
(test-solutions '("sqrt(x) + sqrt(y) = 5" "x*y = 36") '(x y) '("x = 4" "y = 9") '("x = 9" "y = 4"))
(test-solutions '("r*cos(t) = 1" "r*sin(t) = 1") '(r t)
                '("r = sqrt(2)" "t = pi/4") '("r = -sqrt(2)" "t = -3*pi/4"))
(test-solutions '("sin(2*x) = 0" "sin(x) = 0") 'x '("x = 0") '("x = pi"))
(test-error 'unsolved (solve '("x + sin(x) = y + cos(y)" "exp(x) + x^3 = sin(y)*y") '(x y)))

;; A planted solution is found, and nothing false.
(define random (make-random 17))

(do ((k 0 (+ k 1))) ((= k 8))
  (let* ((planted (map (lambda (x) (expr `(= ,x ,(- (random 7) 3)))) '(x y)))
         (system (list-tabulate 2 (lambda (_)
                                    (let ((e (random-polynomial random '(x y) 3 2)))
                                      (- e (subst e planted))))))
         (solutions (solve system '(x y))))
    (test-assert (any (lambda (s) (every (lambda (e) (holds? e planted)) s)) solutions))
    (test-assert (every (lambda (s) (every (lambda (e) (holds? e s)) system)) solutions))))

;; Finitely many solutions are all found, though one of the equations is periodic.
(test (list (list (expr "x = -5*pi")) (list (expr "x = 5*pi")))
      (solve '("sin(x) = 0" "x^2 = 25*pi^2") 'x))
(test (list (map expr '("x = -pi" "y = pi")) (map expr '("x = pi" "y = -pi")))
      (solve '("sin(x) = 0" "x + y = 0" "x*y = -pi^2") '(x y)))

(test-report)
