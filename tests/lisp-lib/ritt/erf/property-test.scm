;;; Random elements of the class G.
(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support))

(define random (make-random 1984))

(define integrals
  (map expr '(1 1 "integral(exp(-2*x^2)*erf(x), x)" "integral(exp(-3*x^2)*erf(x)^2, x)"
              "erf(sqrt(2)*x)" "erfi(x)")))

(define (random-term)
  (* (pick random '(1 -2 3/5 a))
     (expt 'x (random 4))
     (exp (* (- 1 (random 5)) (expt 'x 2)))
     (expt (expr "erf(x)") (random 3))
     (pick random integrals)
     (if (zero? (random 3)) (pick random integrals) 1)))

(define (random-element) (apply + (list-tabulate (+ 1 (random 3)) (lambda (_) (random-term)))))

(do ((n 0 (+ n 1))) ((= n 15))
  (let ((f (random-element)))
    ;; The derivative of the integral is the element, by tests that do not use the calculus.
    (let ((slope (diff (integrate f 'x) 'x)))
      (test (list f #t) (list f (or (eq? (zero-test (- slope f)) 'zero) (same-values? slope f)))))
    ;; No integral is left that the calculus could have done.
    (let ((difference (erf-normal-form (- (integrate (diff f 'x) 'x) f) 'x)))
      (test (list f 0) (list f (diff difference 'x))))))

(test-report)
