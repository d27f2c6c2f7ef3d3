(import (scheme base) (ritt expression) (ritt analytic) (tests harness)
        (tests lisp-lib ritt support))

(define (parts text) (call-with-values (lambda () (real-and-imaginary-parts (expr text))) list))

(test (map expr '("x/(x^2 + y^2)" "-y/(x^2 + y^2)")) (parts "1/(x + i*y)"))
(test (map expr '("exp(x)*cos(y)" "exp(x)*sin(y)")) (parts "exp(x + i*y)"))
(test (map expr '("log(x^2 + 1)/2" "atan(x)")) (parts "log(1 + i*x)"))
(test '(2 -1) (parts "sqrt(3 - 4*i)"))
(test-error 'unsolved (parts "gamma(x + i)"))

(test-assert (entire? (expr "2^x")))
(test #f (entire? (expr "0^x")))

(define random (make-random 5))

(do ((k 0 (+ k 1))) ((= k 40))
  (let ((e (random-formula random 3 '(x y 1 2 i) '(sin cos tan sinh cosh exp log))))
    (with-real '(x y)
      (lambda ()
        (let ((parts (and (same-values? e e 2) (complex-parts e (lambda (_) #f)))))
          (when parts (test-assert (same-values? e (+ (car parts) (* 'i (cdr parts))) 2))))))))

(test-report)
