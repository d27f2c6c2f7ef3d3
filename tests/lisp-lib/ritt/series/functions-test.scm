;;; Each function near its singular points, on its cuts and far out, against its numeric value.
(import (scheme base) (scheme complex) (ritt) (ritt expression) (tests harness))

(define (agree? f a x-value)
  (let* ((point `((x . ,x-value)))
         (value (approximate f point 40))
         (error (magnitude (- value (approximate (series f 'x a 4) point 40)))))
    (<= error (* 1/10000 (magnitude value)))))

(define (check-all formulas arguments a x-value)
  (for-each (lambda (text)
              (for-each (lambda (z)
                          (let ((f (subst text 'z z)))
                            (test (list f #t) (list f (agree? f a x-value)))))
                        arguments))
            formulas))

(check-all '("asin(z)" "acos(z)" "atan(z)" "acot(z)" "asec(z)" "asinh(z)" "acosh(z)" "atanh(z)"
             "acsch(z)" "z^(1/3)" "Ei(z)")
           '("-x" "i*x" "1 - x" "-2 - i*x" "2 + i*x" "2*i - x") 0 1/100)

(check-all '("Si(z)" "Chi(z)" "expint(2, z)" "gamma(z)" "gamma(1/3, z)" "polygamma(1, z)"
             "polylog(2, z)" "lambertw(z)" "besselj(1/3, z)" "bessely(2, z)" "besselk(1, z)"
             "airybi(z)" "kummeru(1/3, 2, z)" "hyp2f1(1/2, 1/2, 2, z)" "legendrep(1/3, 1, z)"
             "legendreq(1, 1/4, z)" "elliptice(pi/2, z)" "ellipticpi(1/3, z, 1/4)")
           '("-x" "1 - x") 0 1/100)

(check-all '("erfc(z)" "erfi(z)" "fresnels(z)" "Ei(z)" "Ci(z)" "Shi(z)" "expint(1/3, z)"
             "polylog(3, z)" "besselj(1/3, z)" "besseli(1, z)" "besselk(1/3, z)" "airyai(z)"
             "airybiprime(z)" "kummerm(1/3, 3/2, z)" "hyp2f1(1/2, 1/2, 2, z)")
           '("x" "-x" "i*x") 'inf 81/2)

(test-report)
