;;; Integrals in hypergeometric series and in complex Ei. The areas are from mpmath's quad.
(import (scheme base) (scheme complex) (ritt) (tests harness) (tests lisp-lib ritt support))

(for-each
 (lambda (row)
   (match-let (((f a b area) row) (answer (integrate f 'x)))
     (test-close area (real-part (numeric (- (subst answer 'x b) (subst answer 'x a)))) 1e-12)))
 '(("Ei(x)/x" -2 -1 0.0835783614271091)
   ("Ei(x)/x" 1 2 2.19741170441469)
   ("Si(2*x + 1)/(2*x + 1)" -1 2 2.22485882458636)
   ("Ci(x^2)/x" 1 2 0.207454188046797)
   ("expint(1, x)/x" 1 2 0.0835783614271091)
   ("gamma(1/3, x)/x" 1 2 0.104462870227362)
   ("fresnels(x)/x" 1 2 0.398960491791551)
   ("fresnelc(x)/x" 1 2 0.378072683248785)
   ("besselj(0, x)/x^3" 1 2 0.223592194082976)
   ("airyai(x) + 2*airybi(x)" -1 2 7.27103327848143)
   ("exp(-x)*log(x)^2" 1 2 0.0343439758832462)
   ("exp(-x)*sin(x)/x" 1 2 0.160725120869608)))

(test-infix "x*hyper([1/2, 1/2], [3/2, 3/2, 3/2], -x^2/4) + integral(x^x, x)"
            (integrate "Si(x)/x + x^x" 'x))

;; Each term alone needs a series, and the two together need none.
(test-infix "-besselj(1, x)" (integrate "besselj(1, x)/x - besselj(0, x)" 'x))

(test-report)
