(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support))

(test-same "2*exp(-x^2)/sqrt(pi)" (repeated-erf -1 'x))
(test-infix "erf(x)" (repeated-erf 0 'x))
(test-infix "x*erf(x) + exp(-x^2)/sqrt(pi)" (repeated-erf 1 'x))
(test-same "((2*x^2 + 1)*erf(x) + 2*x*exp(-x^2)/sqrt(pi))/4" (repeated-erf 2 'x))
(test-close 0.002884255900872425 (numeric (repeated-erfc 4 7/10)))

(define (factorial n) (apply * (iota n 1)))

(do ((n 0 (+ n 1))) ((> n 6))
  (let ((f (repeated-erf n 'x)) (p (erf-polynomial n 'x)))
    (test 'zero (zero-test (- (diff f 'x) (repeated-erf (- n 1) 'x))))
    (test 'zero (zero-test (+ (diff (repeated-erfc n 'x) 'x) (repeated-erfc (- n 1) 'x))))
    (test 'zero (zero-test (+ (diff f 'x 2) (* 2 'x (diff f 'x)) (* -2 n f))))
    ;; The paper's (2.24).
    (test (apply + (map (lambda (r)
                          (* (/ (factorial n) (factorial r) (factorial (- n r r)))
                             (expt (* 2 'x) (- n r r))))
                        (iota (+ (quotient n 2) 1))))
          (expand p))))

(test-infix "4*(x + 1)^2 + 2" (erf-polynomial 2 "x + 1"))
(test-error 'range (repeated-erf -2 'x))
(test-error "must be an integer" (erf-polynomial 1/2 'x))

(test-report)
