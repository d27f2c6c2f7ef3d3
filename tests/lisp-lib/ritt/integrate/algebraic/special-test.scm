(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt support)
        (tests lisp-lib ritt integrate algebraic areas))

(test-infix "ellipticf(asin(x), -1)" (integrate "1/sqrt(1 - x^4)" 'x))
(test-infix "elliptice(asin(x), m)" (integrate "sqrt(1 - m*x^2)/sqrt(1 - x^2)" 'x))
(test-infix "ellipticpi(n, asin(x), m)"
            (integrate "1/((1 - n*x^2)*sqrt(1 - x^2)*sqrt(1 - m*x^2))" 'x))
(test-infix "elliptice(x, m)" (integrate "sqrt(1 - m*sin(x)^2)" 'x))
(test-infix "ellipticf(x, m)" (integrate "1/sqrt(1 - m*sin(x)^2)" 'x))
(test-infix "ellipticpi(n, x, m)" (integrate "1/((1 - n*sin(x)^2)*sqrt(1 - m*sin(x)^2))" 'x))
(test-infix "x*hyp2f1(1, 1/n, 1 + 1/n, -x^n)" (integrate "1/(1 + x^n)" 'x))

(test-special-areas
 '(;; Each arrangement of the roots, on each interval where the integrand is real
   ("x^2/sqrt(1 + x^4)" -2 3 3.33215047908848)
   ("1/sqrt(x^4 - 1)" -3 -2 0.169462455121059)
   ("x/sqrt(1 + x^3)" -1/2 4 2.15315398803228)
   ("1/((x + 3)*sqrt(1 + x^3))" -1/2 1 0.449200098413324)
   ("1/sqrt(x^3 - x)" -3/4 -1/4 0.858153734888716)
   ("1/sqrt(x^3 - x)" 2 3 0.285726187583513)
   ("1/sqrt((1 - x^2)*(4 - x^2))" -4 -3 0.107828875830524)
   ("1/sqrt((x^2 - 1)*(4 - x^2))" -7/4 -5/4 0.354934243315205)
   ("1/sqrt((x^2 + 1)*(x^2 + 2*x + 5))" -9 9 1.87845124172772)
   ("1/sqrt(x*(1 - x)*(x^2 + 1))" 1/4 3/4 0.933307923626077)
   ("1/sqrt(x*(x - 1)*(x - 2)*(x - 5))" 5/4 7/4 0.458531026002351)
   ("1/sqrt(a + b*x^4)" -1 2 2.03543993029371)
   ("1/sqrt(x^3 - 3*x + 1)" -1 0 0.690293447080437)
   ;; Through the sine of an amplitude
   ("sqrt(sin(x))" 1 3 1.7178085212383)
   ("sqrt(a + b*cos(x))" -4 5 10.3998438291963)
   ("sin(x)^m*cos(x)^n" 1/4 1 0.404309936843972)
   ;; Across the poles of tan(x)
   ("sqrt(1 + sin(x)^2)" -2 7 10.9173498810154)
   ("sqrt(a^2*sin(x)^2 + b^2*cos(x)^2)" 0 7 7.66257280401877)
   ("sin(x)^2/(1 - m*sin(x)^2)^(3/2)" -2 5 6.15517597930862)
   ("1/((1 - p*sin(x)^2)*sqrt(a + b*cos(x)^2))" -2 5 7.0373484463811)
   ("(3 + sin(x) + cos(x))^(3/2)" -4 5 41.9652196775242)
   ("sqrt(4*sin(x)^2 - 1)" 1 2 1.62984529641662)
   ("1/sqrt(cos(x) - cos(a))" -1 1 2.30999977923779)
   ;; Hypergeometric functions
   ("x^m*(a + b*x^n)^p" 1 2 1.74424731158277)
   ("(a + b*x)^m*(c + d*x)^n" 0 1 4.09447265647646)
   ("(1 + x)*(a + b*x + c*x^2)^p" -1 1 2.68417956563454)
   ("(1 + x)^p/x" 1 2 0.989133844474583)
   ("(x^2 - 1)^(1/3)" -3 -2 1.73247808200223)
   ("1/sqrt(1 + x^5)" -1/2 2 1.81615188042133)))

;; This has Legendre's form, and yet an elementary integral.
(test-elementary-areas
 '(("(1 - 2*sin(x)^2)/((1 + 2*sin(x)^2)*sqrt(1 - 4*sin(x)^2))" -1/4 1/2 0.707255779304319)))

(test-report)
