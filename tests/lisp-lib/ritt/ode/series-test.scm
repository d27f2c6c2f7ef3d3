(import (scheme base) (srfi 1) (ritt) (ritt expression) (tests harness)
        (tests lisp-lib ritt support))

(define (solution equation conditions n) (series-solve equation 'y 'x conditions n))

;;; The papers of Tsushima and Sato, and of Noda and Iwashita

(test (expr "1 + x + x^2 + 2/3*x^3 + 5/12*x^4 + x^5/4 + 53/360*x^6 + 71/840*x^7 + 137/2880*x^8")
      (series-solve "U'' = U^2 + U'" 'U 'x '("U(0) = 1" "U'(0) = 1") 8))
(test-same "a^4/72 + a^3/120 + 19*a^2*b/360 + a^2/720 + a*b^2/36 + a*b/90 + 11*b^2/360 + b/720"
           (coefficient (solution "y'' = y^2 + y'" '("y(0) = a" "y'(0) = b") 6) 'x 6))
(test-same (subst "(s*c^4 - 18*s^3*c^2 + 5*s^5)/120" '("s = sin(a)" "c = cos(a)"))
           (coefficient (solution "y' = sin(y)" "y(0) = a" 5) 'x 5))
(test-infix "x^2 + x/5 + 1/50" (solution "y' = 10*(y - x^2)" "y(0) = 1/50" 30))

;;; Known solutions

(for-each
 (lambda (row)
   (match-let (((equation conditions point closed) row))
     (test-same (series closed 'x point 6) (solution equation conditions 6))))
 '(("y' = y - 2*x/y" "y(0) = 1" 0 "sqrt(2*x + 1)")
   ("y' = 1 + y^2" "y(pi/4) = 1" "pi/4" "tan(x)")
   ("y' = exp(-y)" "y(2) = log(2)" 2 "log(x)")
   ("y' = y*log(y)" "y(0) = e" 0 "exp(exp(x))")
   ("y' = sqrt(1 - y^2)" "y(0) = 1/2" 0 "sin(x + pi/6)")
   ("y' = y^(1 - 1/a)*a" "y(1) = 1" 1 "x^a")
   ("y' = y*(1 + log(x))" "y(1) = 1" 1 "x^x")
   ("y' = -y^2" "y(b) = 1/b" b "1/x")
   ("y'' = -2*x*y'" ("y(0) = 0" "y'(0) = 2/sqrt(pi)") 0 "erf(x)")
   ("y''' = 6*y^4" ("y(0) = 1" "y'(0) = 1" "y''(0) = 2") 0 "1/(1 - x)")
   ("y' = abs(y)" "y(0) = -1" 0 "-exp(-x)")
   ;; Singularities that cancel
   ("x*y' = y*sin(x)" "y(0) = 1" 0 "exp(Si(x))")
   ("x*y' = y*sin(x) + x - x*sin(x)" "y(0) = 0" 0 "x")
   ("y' = lambertw(y) - x + (x + 1)*exp(x)" "y(0) = 0" 0 "x*exp(x)")
   ("y' = 1 + sin(y)/y - sin(x)/x" "y(0) = 0" 0 "x")
   ;; Implicit equations
   ("y'^2 = y" ("y(0) = 1" "y'(0) = -1") 0 "(1 - x/2)^2")
   ("exp(y') = 1 + x" "y(0) = 0" 0 "(1 + x)*log(1 + x) - x")))

;; Blasius's series, and Jacobi's sn, cn and dn (DLMF 22.10).
(test-same "a*x^2/2 - a^2*x^5/240 + 11*a^3*x^8/161280"
           (solution "2*y''' + y*y'' = 0" '("y(0) = 0" "y'(0) = 0" "y''(0) = a") 10))
(for-each (lambda (expected actual) (test-same expected actual))
          '("t - (1 + m)*t^3/6 + (1 + 14*m + m^2)*t^5/120" "1 - t^2/2 + (1 + 4*m)*t^4/24"
            "1 - m*t^2/2 + m*(4 + m)*t^4/24")
          (series-solve '("s' = c*d" "c' = -s*d" "d' = -m*s*c") '(s c d) 't
                        '("s(0) = 0" "c(0) = 1" "d(0) = 1") 5))
(test (map expr '("1 - t^2/2 + t^4/24" "t - t^3/6"))
      (series-solve "[u'' = -u/(u^2 + v^2)^(3/2), v'' = -v/(u^2 + v^2)^(3/2)]" "[u, v]" 't
                    "[u(0) = 1, v(0) = 0, u'(0) = 0, v'(0) = 1]" 4))

;; The coefficients of tan(x), from the Bernoulli numbers.
(test (/ (* (expt 4 50) (- (expt 4 50) 1) (abs (bernoulli-number 100))) (apply * (iota 100 1)))
      (coefficient (solution "y' = 1 + y^2" "y(0) = 0" 100) 'x 99))

;;; The residual of a random equation vanishes to the promised order

(define random (make-random 11))

(do ((count 0 (+ count 1))) ((= count 12))
  (let* ((side (random-formula random 3 '(x y y |y'| 1 2) '(sin exp atan)))
         (at-start (attempt (lambda () (subst side '("x = 0" "y = 1" "y' = 1/2"))))))
    (when (and at-start (not (find-part (lambda (part) (and (radical? part) (not (constant? part))))
                                        side)))
      (let* ((y (solution (equation '|y''| side) '("y(0) = 1" "y'(0) = 1/2") 5))
             (there (subst side (list (equation 'y y) (equation '|y'| (diff y 'x))))))
        (test 0 (series (- (diff y 'x 2) there) 'x 0 3))))))

;;; Bad input

(test-error "missing" (solution "y'' = y" "y(0) = 1" 3))
(test-error "contradict each other" (solution "y' = y" '("y(0) = 1" "y(0) = 2") 3))
(test-error "contradict the equation" (solution "y' = y" '("y(0) = 1" "y'''(0) = 2") 1))
(test-infix "x + 1" (solution "y' = y" '("y(0) = 1" "y'''(0) = 1") 1))
(test-error "contradict the equation" (solution "y'^2 = y" '("y(0) = 1" "y'(0) = 2") 3))
(test-error "chooses among" (solution "y'^2 = y" "y(0) = 1" 3))
(for-each (lambda (equation) (test-error "singular" (solution equation "y(0) = 0" 0)))
          '("x*y' = y" "y' = 1/y" "y' = sqrt(y)" "y' = log(y)" "y' = cot(y)" "y' = abs(y) + 1"
            "y' = acos(1 + y)" "y'^2 = y" "y*y' = y" "y' = sqrt(x)" "y' = x^y"
            "y' = 1/(y + sin(1)^2 + cos(1)^2 - 1)"))
(test-error "not analytic" (solution "y' = i*abs(y)" "y(0) = 1" 3))
(test-error "as many equations" (series-solve "u' = v" '(u v) 'x "u(0) = 1" 3))
(test-error "must be an integer" (solution "y' = y" "y(0) = 1" 2.5))

;; abs is not analytic along a solution that leaves the real line, with or without an i in sight.
(test-error "not analytic" (series-solve "y' = abs(y) + sqrt(1 - pi)" 'y 'x '("y(0) = 1") 3))
(test-error "not analytic" (series-solve "y' = abs(y) + asin(2)" 'y 'x '("y(0) = 1") 3))

(test-report)
