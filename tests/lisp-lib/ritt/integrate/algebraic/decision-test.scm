(import (scheme base) (srfi 1) (ritt) (tests harness))

(define (test-verdicts verdict integrands)
  (for-each (lambda (f) (test (list f verdict) (list f (integrability f 'x)))) integrands))

(test-verdicts 'nonelementary
               '(;; Differentials of the first and second kinds
                 "1/sqrt(1 + x^3)" "sqrt(1 + x^4)" "x^3/sqrt(1 + x^5)" "1/(1 + sqrt(1 + x^3))"
                 "1/sqrt(1 + x^3) + 1/sqrt(1 + x^4)" "x^m*(1 + x)^n"
                 ;; The logarithms exist, and leave a differential of the first kind.
                 "1/((x - 2)*sqrt(1 + x^3))" "(x + 1)/sqrt(x^4 + 10*x^2 - 96*x - 71)"
                 ;; Points of infinite order: (3, 5) on y^2 = x^3 - 2, and (1, 2) on x^3 + y^3 = 9
                 "1/((x - 3)*sqrt(x^3 - 2))" "1/((x - 1)*(9 - x^3)^(1/3))"
                 "x/sqrt(x^4 + 10*x^2 - 96*x - 72)" "1/((x + a)*sqrt(x^3 + b))"))

(test-verdicts 'elementary
               '("x/sqrt(x^4 + 10*x^2 - 96*x - 71)" "(x + 1)/((x - 2)*sqrt(1 + x^3))"
                 "1/((x + 1)*(2 + x^3)^(1/3))" "x^2*(1 + x)^n"))

;; The terms are not independent: this is 0 wherever it is real.
(test-assert (not (eq? (integrability "1/sqrt(x^3 + 1) - 1/(sqrt(x + 1)*sqrt(x^2 - x + 1))" 'x)
                       'nonelementary)))

;; Chebyshev's theorem on x^m*(1 + x^n)^p.
(let ((random (make-random 5)))
  (do ((round 0 (+ round 1))) ((= round 25))
    (let* ((m (/ (- (random 9) 4) (+ 1 (random 2))))
           (n (/ (+ 1 (random 4)) (+ 1 (random 2))))
           (p (/ (- (random 7) 3) (+ 2 (random 2))))
           (s (/ (+ m 1) n)))
      (test-verdicts (if (any integer? (list p s (+ s p))) 'elementary 'nonelementary)
                     (list (infix (* (expt 'x m) (expt (+ 1 (expt 'x n)) p))))))))

(test-report)
