(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt support))

(define (integral f) (integrate f 'x))

(test-infix "(105*x^7 + 385*x^5 + 511*x^3 + 279*x)/(384*(x^2 + 1)^4) + 35/128*atan(x)"
            (integral "1/(x^2 + 1)^5"))
(test-infix "log(x) + log(x^2 + 1) + atan(x)" (integral "(3*x^2 + x + 1)/(x^3 + x)"))
(test-infix "atan(x/a)/a" (integral "1/(x^2 + a^2)"))
(test-infix "2*atan((2*a*x + b)/sqrt(4*a*c - b^2))/sqrt(4*a*c - b^2)"
            (integral "1/(a*x^2 + b*x + c)"))
(test-infix "rootsum(t^3 + t + 1, t, log(x - t)/(3*t^2 + 1))" (integral "1/(x^3 + x + 1)"))
(test-infix "-1/(x + sqrt(2))" (integral "1/(x + sqrt(2))^2"))
(test-same "-1/(x + sqrt(2))" (integral "1/(x^2 + 2*sqrt(2)*x + 2)"))

;; Continuous on the whole line: Bronstein's example 2.8.1.
(test (expr "atan((x^5 - 3*x^3 + x)/2) + atan(x^3) + atan(x)")
      (integral "(x^4 - 3*x^2 + 6)/(x^6 - 5*x^4 + 5*x^2 + 4)"))

;; These have short real forms.
(for-each (lambda (f)
            (let ((answer (integral f)))
              (test-antiderivative f answer)
              (test-assert (not (string-contains (infix answer) "rootsum")))
              (test answer (subst answer 'i 0))))
          '("1/(x^3 + a)" "1/(a + b*x^4)" "1/((x - 3)^4 + 1/2)" "1/(x^5 + 1)" "x/(x^6 + 2)"
            "1/(x^8 + 1)" "1/(x^4 + x^2 - 1)" "x^2/(x^4 + x^2 + 2)" "1/(x^4 + x^3 - x^2 + x + 1)"
            "1/(x^2 + sqrt(2)*x + 1)^2" "(x^3 + 1)/(x^4 - 2)^2" "1/(x^2 - pi)"))

;; Relations among the constants must not leave a zero in a denominator.
(test-same "-1/(x + 1)" (integral "1/(x^2 + 2*x + sin(a)^2 + cos(a)^2)"))
(test-same "-1/(x + log(4))" (integral "1/((x + log(4))*(x + 2*log(2)))"))
(test-infix "log(x + 1)" (integral "1/((sin(1)^2 + cos(1)^2 - 1)*x^2 + x + 1)"))

;; A sum over many roots is checked by algebra.
(test-infix "rootsum(t^41 + t + 3, t, log(x - t)/(41*t^40 + 1))" (integral "1/(x^41 + x + 3)"))

;; The answer holds for either sign of a parameter.
(test-close (numeric "1/(1/4 - 3)") (numeric (subst (diff (integral "1/(x^2 + a)") 'x)
                                                    '("a = -3" "x = 1/2"))))

(let ((random (make-random 4)))
  (do ((n 0 (+ n 1))) ((= n 25))
    (let* ((variables (if (even? n) '(x) '(x a)))
           (factor (lambda (degree)
                     (+ (expt 'x degree) (random-polynomial random variables 2 (- degree 1)))))
           (f (/ (random-polynomial random variables 4 6)
                 (expand (* (expt (factor 2) (+ 1 (random 3))) (factor (+ 1 (random 4))))))))
      (test-antiderivative f (integral f)))))

(test-report)
