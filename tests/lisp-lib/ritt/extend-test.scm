(import (scheme base) (ritt) (ritt extend) (tests harness) (tests lisp-lib ritt support))

(define (same-set? formulas expressions) (lset= equal? (map expr formulas) expressions))
(define-syntax both (syntax-rules () ((_ form) (call-with-values (lambda () form) list))))

;;; Parts
(test '(#f #f + + * ^ ^ sin = list)
      (map head-of '(2 x "a + b" "a - b" "a/b" "sqrt(x)" "exp(x)" "sin(x)" "a = b" "[a]")))
(test '(n x) (operands-of "besselj(n, x)"))
(test-assert (same-set? '("2*a" "2*b") (terms-of "2*(a + b)")))
(test '(() ()) (list (terms-of 0) (factors-of 1)))
(test-assert (same-set? '(3 "1/y" "x^2") (factors-of "3*x^2/y")))
(test '(e x x 1) (list (base-of "exp(x)") (exponent-of "exp(x)") (base-of 'x) (exponent-of 'x)))
(test '(y 2) (list (left-side "y = 2") (right-side "y < 2")))
(test-error "expected a relation" (right-side "y + 2"))
(test '(a x) (variables-of "pi*x + integral(t^t, t, 1, a)"))
(test (expr "x^2") (find-part power? "sin(x^2)"))
(test (map expr '("x + 1" "log(x + 1) + 1")) (collect-parts sum? "log(x + 1) + 1"))
(test (map expr '("3*a" "x*sin(x)")) (both (split-factors "3*a*x*sin(x)" "x")))
(test (map expr '("x + y" "x*y")) (both (fraction-parts "1/x + 1/y")))
(test '(1 2 1) (polynomial-coefficients "(x + 1)^2" 'x))
(test #f (polynomial-coefficients "1/x" 'x))

;;; Tests
(test '(#t #f #f #f) (map variable? '(x pi 2 "x")))
(test '(#t #f) (list (product? "a/b") (product? "a + b")))
(test '(#t #f) (list (free-of? "a*x" 'y 'z) (free-of? "a*x" 'y 'x)))
(test-error "must be a symbol" (free-of? "sin(x)" "sin(x)"))
(test '(#f #t) (list (polynomial-in? "sin(a)/x" 'x) (rational-in? "sin(a)/x" 'x)))
(test '(#t #f) (map known-zero? '("sin(x)^2 + cos(x)^2 - 1" "sqrt(x^2) - x")))
(test '(#f #t) (map known-nonzero? '("log(4) - 2*log(2)" "pi - 3")))
(test '((-1) #f) (map signs-of '("3 - pi" "x^2")))

;;; Building
(test (expr "2*log(x + 1) + pi") (let ((a 2) (u "x + 1")) (formula "a*log(u) + pi")))
(test (expr "x + 1") (let ((u "x + 1")) (formula "u")))
(test 0 (build 'sin '("2*pi")))
(test-error "unknown function" (build 'sine '(x)))
(test-error 'arity (build '^ '(x)))
(test (expr "y'' = 0") (equation (primed '|y'| 1) 0))
(test #f (memq (fresh-variable "u + u1" 'u2) '(u u1 u2)))
(test (expr "cos(2*t)") (rewrite (lambda (part) (and (eq? part 'x) "2*t")) "cos(x)"))

(let ((random (make-random 3)))
  (do ((round 0 (+ round 1))) ((= round 40))
    (let ((f (random-formula random 3 '(x a 2 1/3) '(sin log exp))))
      (test f (if (head-of f) (build (head-of f) (operands-of f)) f)))))

;;; Algorithms
(test-antiderivative "x*log(x)" (antiderivative "x*log(x)" 'x))
(test #f (antiderivative "x + x^x" 'x))
(test (expr "atan(exp(x))") (by-substitution "1/(u^2 + 1)" 'u "exp(x)"))

(for-each (lambda (f denominator)
            (let-values (((g h) (hermite-reduce f 'x)))
              (test-same f (+ (diff g 'x) h))
              (test-assert (polynomial-coefficients (* h (expr denominator)) 'x))))
          '("1/(x^2 + a)^3" "x^7/((x - 1)^2*(x + sqrt(2))^3)" "x^2" 0
            "1/((x^2 - 2)*(x - sqrt(2)))")
          '("x^2 + a" "(x - 1)*(x + sqrt(2))" 1 1 "x^2 - 2"))
(test-error "rational function" (hermite-reduce "1/sin(x)^2" 'x))

(test (map expr '("x + a" "a^2 + 1")) (both (polynomial-divide "x^2 + 1" "x - a" 'x)))
(test '(0 3) (both (polynomial-divide 3 "x/a" 'x)))
(test (map expr '("x/2" 0)) (both (polynomial-divide "(x^2 + x)/(x + 1)" 2 'x)))
(test-error "expected a polynomial" (polynomial-divide "sin(x)" 'x 'x))
(test-error "expected a polynomial" (polynomial-divide 'x "1/x" 'x))
(test-error 'division-by-zero (polynomial-divide 'x 0 'x))
(test-error 'division-by-zero (polynomial-divide 'x "(log(4) - 2*log(2))*x + 1" 'x))
(let-values (((x a b) (values 'x 'a 'b))
             ((d s t) (extended-gcd "x^2 - 2" "(x - sqrt(2))*(x + a)/b" 'x)))
  (test-same "x - sqrt(2)" d)
  (test-same d (formula "s*(x^2 - 2) + t*(x - sqrt(2))*(x + a)/b")))
(test (list (cons 'x 1) (cons (expr "x^2 + a") 3))
      (sort (squarefree-factors (expand "5*x*(x^2 + a)^3/b") 'x)
            (lambda (a b) (< (cdr a) (cdr b)))))
(test '() (squarefree-factors 7 'x))
(test-same "b^2/c^2 - 4*a" (discriminant "a*x^2 + b*x/c + 1" 'x))
(test-same "-4*p^3 - 54" (discriminant "x^3 + p*x + sqrt(2)" 'x))
(test 1 (discriminant "2*x + 1" 'x))
(test-error "degree" (discriminant 'a 'x))

;; Relations that only the zero test knows.
(test '(1) (polynomial-coefficients "(sin(a)^2 + cos(a)^2 - 1)*x + 1" 'x))
(test-error 'unsolved (extended-gcd "x - log(4)" "x - 2*log(2)" 'x))
(test-error 'unsolved (squarefree-factors "x^2 + 2*x*sin(a) + 1 - cos(a)^2" 'x))
(test-error 'unsolved (hermite-reduce "1/(x^2 + log(4)*x + log(2)^2)" 'x))

(test '(2 1) (solve-linear '((1 1) (1 -1)) '(3 1)))
(test (list (expr "b/a") 0) (solve-linear '((a 1)) '(b)))
(test #f (solve-linear '((1 1) ("log(4)" "2*log(2)")) '(1 0)))
(test '() (solve-linear '() '()))
(test-error "one length" (solve-linear '((1 1) (1)) '(1 0)))
(test-error "each row" (solve-linear '((1 1)) '(1 0)))

(test #f (with-budget 10 (lambda () (expand "(a + b + c)^20"))))
(test 'x (with-budget 1000 (lambda () (expand "x"))))
(test #f (attempt (lambda () (give-up "no"))))

;;; New functions and methods
(for-each (lambda (option) (test-error "must be" (apply define-function 'g '(a z) option)))
          '((parity uneven) (derivative "a") (values ((0 0))) (numeric 3) (rule 3) (signs negative)
            (inverse "h") (tex g)))
(define-function 'g '(z) 'rule (lambda (z) (and (eqv? z 1) "x + 1")))
(test (expr "2*(x + 1)") (expr "2*g(1)"))

;; A method after all the others gets just what they leave.
(define-function 'whole '(z) 'derivative "z^z")
(define seen '())
(define-integration-method 'last
  (lambda (f x) (set! seen (cons f seen)) (and (equal? f (expt x x)) (build 'whole (list x))))
  'after 'all)
(test (list (expr "x^2/2") '()) (let ((answer (integrate 'x 'x))) (list answer seen)))
(test (expr "2*whole(x)") (integrate "2*x^x" 'x))
(define-function 'gauss '(z) 'derivative "exp(z^2 + 1/z)")
(define-integration-method 'last
  (lambda (f x) (and (equal? f (formula "exp(x^2 + 1/x)")) (build 'gauss (list x))))
  'after 'all)
(test (expr "gauss(x)") (integrate "exp(x^2 + 1/x)" 'x))

(test-report)
