;;; Integrals by residues and by Mellin transforms, with the values of the classical tables.
(import (scheme base) (ritt) (ritt expression) (tests harness) (tests lisp-lib ritt support))

(define (check-integral row)
  (match-let (((f a b value) row))
    (let ((result (integrate f 'x a b)))
      (test (list f #t)
            (list f (and (not (find-part (lambda (part) (eq? (head-of part) 'integral)) result))
                         (with-positive-parameters '(a b n s)
                           (lambda () (same-values? value result)))))))))

(for-each
 check-integral
 '(("cos(x)/(1 + x^4)" 0 inf "pi*exp(-1/sqrt(2))*sin(pi/4 + 1/sqrt(2))/2")
   ("x*sin(a*x)/(b^2 + x^2)" 0 inf "pi*exp(-a*b)/2")
   ("sin(x)/(x*(1 + x^2))" "-inf" inf "pi*(1 - 1/e)")
   ("cos(x)/(1 + x^2)^2" "-inf" inf "pi/e")
   ("cos(2*x)/(5 - 4*cos(x))" 0 "2*pi" "pi/6")
   ("1/(1 + x^5)" 0 inf "pi/(5*sin(pi/5))")
   ("log(x)/(x^2 - 1)" 0 inf "pi^2/4")
   ("log(1 + x^2)/(1 + x^2)" 0 inf "pi*log(2)")
   ("x^(s - 1)*exp(-a*x)" 0 inf "gamma(s)/a^s")
   ("exp(-x)*log(x)" 0 inf "polygamma(0, 1)")
   ("sin(x)^3/x^3" 0 inf "3*pi/8")
   ("sin(x^2)" 0 inf "sqrt(pi/8)")
   ("exp(-a*x)*sin(b*x)/x" 0 inf "atan(b/a)")
   ("(exp(-a*x) - exp(-b*x))/x" 0 inf "log(b/a)")
   ("x^3/(exp(x) - 1)" 0 inf "pi^4/15")
   ("x^2/cosh(x)^2" "-inf" inf "pi^2/6")
   ("x^(a - 1)*(1 - x)^(b - 1)" 0 1 "gamma(a)*gamma(b)/gamma(a + b)")
   ("sin(x)^n" 0 "pi/2" "sqrt(pi)*gamma((n + 1)/2)/(2*gamma(n/2 + 1))")
   ("log(sin(x))" 0 pi "-pi*log(2)")
   ("exp(-x^2 - 1/x^2)" 0 inf "sqrt(pi)*exp(-2)/2")
   ("exp(-a*x)*besselj(0, b*x)" 0 inf "1/sqrt(a^2 + b^2)")
   ("besselj(1, x)/x" 0 inf "1")))

;; Without the assumption it may diverge.
(test 'integral (head-of (integrate "x^(s - 1)/(1 + x)" 'x 0 'inf)))
(test-same "pi/sin(pi*s)" (assuming "s < 1" (integrate "x^(s - 1)/(1 + x)" 'x 0 'inf)))
(test-error "diverges at x = 0" (integrate "cos(x)/x" 'x 0 'inf))
(test-error "diverges at x = 0" (integrate "sin(x)/x^2" 'x "-inf" 'inf))

(test-report)
