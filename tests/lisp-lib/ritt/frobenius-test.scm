(import (scheme base) (srfi 1) (ritt) (ritt expression) (tests harness)
        (tests lisp-lib ritt support))

(define (basis equation point n) (frobenius equation 'y 'x point n))
(define (logs? equation) (frobenius-logs? equation 'y 'x 0))
(define (listed items) (build 'list items))
(define (singular equation) (listed (map listed (singular-points equation 'y 'x))))
(define (factorial n) (apply * (iota n 1)))
(define (harmonic n) (apply + (map / (iota n 1))))
(define (sum-below count term) (sum (list-tabulate count term)))

(define (bessel order)
  (subst "x^2*y'' + x*y' + (x^2 - n^2)*y = 0" 'n order))

;;; Watanabe's example

(define watanabe
  "x^4*y'''' + 10*x^3*y''' + x^2*(x^2 + x + 25)*y'' + 5*x*(x^2 + x + 3)*y' + 5*(x^2 + x + 1)*y = 0")

(test-infix "(r^2 + 1)*(r^2 + 4*r + 5)" (indicial-polynomial watanabe 'y 'x 0 'r))
(test-infix "[i, -i, -2 + i, -2 - i]" (listed (indicial-exponents watanabe 'y 'x 0)))
(test #f (logs? watanabe))
(let ((solutions (basis watanabe 0 3))
      (printed "x^r*(1 + (12*r/65 - 28/195)*x - x^2/20 + (48/9425 - 278*r/28275)*x^3)"))
  (test-same (subst printed 'r "i") (first solutions))
  (test-same (subst printed 'r "-i") (second solutions))
  (test-infix "[x^(-2 + i), x^(-2 - i)]" (listed (drop solutions 2))))

;;; Known series, from the DLMF

;; 10.2.2 and 10.8.2
(test-same (* (power 'x 'n)
              (sum-below 5 (lambda (k) (/ (power (expr "-x^2/4") k)
                                          (factorial k) (rising-factorial (expr "n + 1") k)))))
           (first (basis (bessel 'n) 0 8)))
(let ((term (lambda (k) (/ (power (expr "a*x^2/4") k) (square (factorial k)))))
      (solutions (basis "x*y'' + y' - a*x*y = 0" 0 10)))
  (test-same (sum-below 6 term) (first solutions))
  (test-same (sum-below 6 (lambda (k) (* (term k) (- (log 'x) (harmonic k))))) (second solutions)))
(test-infix "[sqrt(x)*(x^4/120 - x^2/6 + 1), (x^4/24 - x^2/2 + 1)/sqrt(x)]"
            (listed (basis (bessel 1/2) 0 4)))

;; 15.10.2, 15.10.4, 15.10.6 and 15.10.8
(define gauss "x*(1 - x)*y'' + (c - (a + b + 1)*x)*y' - a*b*y = 0")

(define (gauss-term a b c z k)
  (/ (* (rising-factorial (expr a) k) (rising-factorial (expr b) k) (power (expr z) k))
     (rising-factorial (expr c) k) (factorial k)))

(define (gauss-series factor a b c z)
  (* (expr factor) (sum-below 5 (lambda (k) (gauss-term a b c z k)))))

(test-same (gauss-series 1 "a" "b" "c" "x") (first (basis gauss 0 4)))
(test-same (gauss-series "x^(1 - c)" "a - c + 1" "b - c + 1" "2 - c" "x")
           (second (basis gauss 0 4)))
(test-same (gauss-series 1 "a" "b" "a + b + 1 - c" "1 - x") (first (basis gauss 1 4)))
(test-same (gauss-series "x^(-a)" "a" "a - c + 1" "a - b + 1" "1/x") (first (basis gauss 'inf 4)))
(test-same "log(x) + x*(a*b*log(x) + a + b - 2*a*b)" (second (basis (subst gauss 'c 1) 0 1)))

;; Legendre's polynomial of degree 3, and the function Q of degree 0 at 1 and at infinity.
(define (legendre degree) (subst "(1 - x^2)*y'' - 2*x*y' + n*(n + 1)*y = 0" 'n degree))
(test-same "x - 5*x^3/3" (first (basis (legendre 3) 0 9)))
(test-same "(5*x^3 - 3*x)/2" (first (basis (legendre 3) 1 9)))
(test-same "log(x - 1) - (x - 1)/2 + (x - 1)^2/8" (second (basis (legendre 0) 1 2)))
(test-same "1/x + 1/(3*x^3) + 1/(5*x^5)" (first (basis (legendre 0) 'inf 4)))

(test-infix "[1, log(x), log(x)^2]" (listed (basis "x^2*y''' + 3*x*y'' + y' = 0" 'inf 3)))
(test-infix "[(-x)^(-i), (-x)^i]" (listed (basis "x^2*y'' + x*y' + y = 0" "-inf" 2)))

;; cot(x) and 1 - x*cot(x) solve this.
(test-same "1/x - x/3 - x^3/45" (second (basis "y'' = 2*y/sin(x)^2" 0 4)))
(test-same "x^2 + x^4/15 + 2*x^6/315" (first (basis "y'' = 2*y/sin(x)^2" 0 4)))

;;; Logarithms

(test '(#t #t #f #t #f #f) (map (lambda (order) (logs? (bessel order))) '(0 1 1/2 40 81/2 n)))
(test #t (logs? (bessel 10000)))
(test #f (logs? "x^2*y'' + x*y' = 10^40*y"))
(test #f (logs? "y'' - 40*41*y/sin(x)^2 + y = 0"))
(test #t (logs? "x*(1 - x)*y'' - (79 + a*x)*y' + (b + c*x + d*x^2)*y = 0"))
(test #t (logs? "x^2*y'' - 2*a*x*y' + (x + a*(a + 1))*y = 0"))

;; A polynomial of degree below the gap is a solution just when a is one of 0, -1 ... -79.
(test '(#f #t)
      (map (lambda (a) (logs? (subst gauss (list (equation 'a a) "b = 1/2" "c = -79"))))
           '(-79 -80)))

(define (conditions equation)
  (let ((found (frobenius-log-conditions equation 'y 'x 0))) (and found (infix (listed found)))))

(test "[a*b*(a + 1)*(b + 1) = 0]" (conditions (subst gauss 'c -1)))
(test "[a^2 + b = 0]" (conditions "x*y'' - y' + (a + b*x)*y = 0"))
(test "[]" (conditions (bessel 1/2)))
(test #f (conditions (bessel 1)))
(test #f (conditions "x*y'' + y' - a*x*y = 0"))
(test #f (conditions "x*y'' + exp(a)*y = 0"))
(test #f (conditions "x^3*y''' + (a - 1)*x^2*y' + a*x*y = 0"))

;; Equal exponents, and a whole difference, in disguise.
(test 2 (length (basis "x^2*y'' + (1 - 2*sin(1))*x*y' + (x + 1 - cos(1)^2)*y = 0" 0 1)))
(test #t (logs? "x^2*y'' + x*y' + (x^2 - sin(a)^2 - cos(a)^2)*y = 0"))
(test 'regular (classify-point "(x - log(4))*y'' + y = 0" 'y 'x "2*log(2)"))

;;; Singular points

(test-infix "[[0, regular], [1, regular], [inf, regular]]" (singular gauss))
(test-infix "[[0, regular], [-n, apparent], [n, apparent], [inf, irregular]]"
            (singular "y'' - (x^2 + n^2)/(x*(x^2 - n^2))*y' + (x^2 - n^2)/x^2*y = 0"))
(test-infix "[[0, irregular]]" (singular "x^4*y'' + 2*x^3*y' + y = 0"))
(test-infix "[[-sqrt(2), regular], [inf, irregular]]"
            (singular "(x^2 - 2)*y'' + (x - sqrt(2))*y = 0"))
(test '(apparent apparent apparent regular)
      (map second (singular-points "(x^3 - x - 1)*y'' = (3*x^2 - 1)*y'" 'y 'x)))
(test-infix "[[-1, irregular], [2, regular], [inf, irregular]]"
            (singular "x*y'' + sin(x)*y' + log(1 + x)*y/(x - 2) = 0"))
(test-infix "[[-pi/2, apparent], [pi/2, apparent], [inf, irregular]]"
            (singular "y'' + tan(x)*y' + cos(x)^2*y = 0"))
(test-infix "[[inf, irregular]]" (singular "((sin(1)^2 + cos(1)^2 - 1)*x + 1)*y'' + y = 0"))
(test-error "infinitely many" (singular "sin(x)*y'' + x*y = 0"))
(test-error "infinitely many" (singular "(exp(x^2) - 2)*y'' + y = 0"))
(test '(ordinary irregular irregular irregular)
      (map (lambda (q) (classify-point (subst "y'' = q*y" 'q q) 'y 'x 0))
           '("cos(sqrt(x))" "x^(41/2)" "abs(x)" "exp(-1/x^2)")))

;;; Recurrences

(test-infix "[k*(k + 2*n), 0, 1]" (listed (frobenius-recurrence (bessel 'n) 'y 'x 0 "k + n")))
(test-infix "[k*(k - 1), 0, -1, -1, -1/2]"
            (listed (frobenius-recurrence "y'' = exp(x)*y" 'y 'x 0 'k 'terms 5)))
(test-error "no end" (frobenius-recurrence "y'' = exp(x)*y" 'y 'x 0 'k))

;;; Bad input

(test-error "irregular" (basis "x^3*y'' + y = 0" 0 4))
(test-error "irregular" (frobenius-logs? "y'' + y = 0" 'y 'x 'inf))
(test-error "no Laurent series" (basis "y'' + sqrt(x)*y = 0" 0 4))
(test-error "not linear" (basis "y'' + y^2 = 0" 0 4))
(test-error "not homogeneous" (basis "y'' + y = x" 0 4))
(test-error "no derivative" (basis "y = x" 0 4))
(test-error "must not depend" (basis "y' = y" "x + 1" 4))
(test-error "must not be negative" (basis "y' = y" 0 -1))

;; What is assumed of the variable does not hide its complex singular points.
(test 3 (length (assuming "x > 0" (singular-points "(x^2 + 1)*y'' + y = 0" 'y 'x))))

;; A zero of high order does not hide a branch point.
(test 'irregular (classify-point "y'' + (1 - cos(x))^4*(sin(x) - x)^4*log(x)*y" 'y 'x 0))
(test 'irregular (classify-point "y'' + (sin(x) - x)^5*abs(x)*y" 'y 'x 0))
(test 'ordinary (classify-point "y'' + cos(sqrt(x))*y" 'y 'x 0))

;; x^pi is 1 at exp(2*i) too.
(test-error 'unsolved (singular-points "y'' + y/(x^pi - 1)" 'y 'x))

(test-report)
