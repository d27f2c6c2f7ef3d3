(import (scheme base) (scheme complex) (ritt) (only (ritt algebraic) denest-square-root)
        (tests harness)
        (tests lisp-lib ritt support))

(for-each (lambda (pair) (test (expr (cdr pair)) (minimal-polynomial (car pair) 'x)))
          '((3/2 . "2*x - 3") ("sqrt(2) + sqrt(3)" . "x^4 - 10*x^2 + 1")
            ("sqrt(5 + 2*sqrt(6)) - sqrt(2)" . "x^2 - 3")
            ("cos(pi/7)" . "8*x^3 - 4*x^2 - 4*x + 1") ("exp(2*i*pi/5)" . "x^4 + x^3 + x^2 + x + 1")
            ("2^(1/3) + i" . "x^6 + 3*x^4 - 4*x^3 + 3*x^2 + 12*x + 5")
            ("1/rootof((t^3 - t - 1)^2*(t - 5), t, 0)" . "x^3 + x^2 - 1")))

(test-error 'unsolved (minimal-polynomial "pi" 'x))
(test-error "without symbols" (minimal-polynomial "sqrt(a)" 'x))
(test-error "must be a symbol" (minimal-polynomial "sqrt(2)" 2))

(define (holds? interval value) (< (first interval) value (second interval)))

(match (real-root-intervals "(x^2 - 2)*(x - 1)^2*(x^2 + 1)" 'x 'width 1/1000)
  ((below middle above)
   (test-assert (holds? below -1.4142135623730951))
   (test '(1 1) middle)
   (test-assert (holds? above 1.4142135623730951))
   (test-assert (<= (- (second above) (first above)) 1/1000))))

(test '() (real-root-intervals "x^2 + 1" 'x))
(test '() (complex-root-discs 3 'x))

(test '(#t #t #t)
      (map (lambda (disc root)
             (<= (magnitude (- (numeric (first disc)) root)) (+ (second disc) 1e-15)))
           (complex-root-discs "(x^3 - x - 1)^2" 'x)
           '(-0.662358978622373-0.562279512062301i -0.662358978622373+0.562279512062301i
             1.324717957244746)))

(test-error "rational coefficients" (real-root-intervals "x^2 - a" 'x))
(test-error "nonzero polynomial" (complex-root-discs 0 'x))
(test-error 'range (real-root-intervals "x^2 - 2" 'x 'width 0))

(test (expr "sqrt(3) - sqrt(2)") (denest-square-root (expr "5 - 2*sqrt(6)")))
(test (expr "2^(3/4) + 2^(1/4)") (denest-square-root (expr "4 + 3*sqrt(2)")))
(test #f (denest-square-root (expr "1 + sqrt(2)")))

;; A planted square is found.
(define random (make-random 11))

(do ((k 0 (+ k 1))) ((= k 20))
  (let* ((root (apply + (map (lambda (n) (* (- (random 9) 4) (sqrt n))) '(1 2 3 -5))))
         (u (expand (* root root))))
    (unless (eq? root 0) (test-same (infix (sqrt u)) (denest-square-root u)))))

;; Roots are counted with multiplicity.
(test-close -i (numeric "rootof((t^2 + 1)^2*(t - 1), t, 1)"))
(test-close +i (numeric "rootof((t^2 + 1)^2*(t - 1), t, 2)"))
(test-close 1.4142135623730951 (numeric "rootof((t - sqrt(2))^2*(t + 1), t, 2)"))
(test-close 11 (numeric "rootsum((t - 1)^2*(t - 3), t, t^2)"))
(test 'zero (zero-test "rootof((t^2 - 2)^2, t, 1) + sqrt(2)"))
(test-error 'range (numeric "rootof((t + 1)^2 - t^2, t, 1)"))

(test-report)
