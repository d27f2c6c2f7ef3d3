;;; Each procedure gives a float for a float, and otherwise an expression.

(define (float? z) (and (number? z) (inexact? z)))

(define (symbolic head . formulas) (build head (map expr formulas)))

(define (by-table name z)
  "The function of the table at a formula, or at a float to its precision."
  (if (float? z)
      (let ((value ((function-property (call name 'z) 'numeric) z)))
        (if (eqv? (float-precision z) 53) (double value) value))
      (symbolic name z)))

(define (error-function name real-function z)
  "Like by-table, but a real float may be infinite, and the value may underflow to 0."
  (cond ((not (and (float? z) (real? z))) (by-table name z))
        ((eqv? (float-precision z) 53) (double (real-function z 53)))
        (else (real-function z (float-precision z)))))

(define (sqrt z)
  "The principal square root: (sqrt 8) is 2*sqrt(2), and (sqrt 8.) is a float."
  (let ((root (and (number? z) (float:sqrt z))))
    (if (and root (or (exact? root) (inexact? z))) root (symbolic 'sqrt z))))

(define (expt base exponent)
  "The principal value of the power: exact, unless both are numbers and one of them is a float."
  (if (and (or (number? base) (ratfun? base))
           (or (exact-integer? exponent) (float? exponent) (and (float? base) (number? exponent))))
      (float:expt base exponent)
      (symbolic '^ base exponent)))

(define (abs z)
  "The absolute value."
  (if (real? z) (float:abs z) (by-table 'abs z)))

(define log
  (case-lambda
    ((z) "The principal logarithm, natural unless a base is given."
     (if (float? z) (float:log z) (symbolic 'log z)))
    ((z base)
     (cond ((and (number? z) (number? base) (or (float? z) (float? base))) (float:log z base))
           ((integer-logarithm z base))
           (else (/ (log z) (log base)))))))

(define (integer-logarithm z base)
  (and (rational? z) (rational? base) (positive? z) (positive? base) (not (= base 1))
       (let ((guess (exact (round (float:log z base)))))
         (and (= (float:expt base guess) z) guess))))

(define atan
  (case-lambda
    ((z) "The principal inverse tangent; of y and x, the angle of the point (x, y)."
     (if (float? z) (float:atan z) (symbolic 'atan z)))
    ((y x)
     (if (and (number? y) (number? x) (or (float? y) (float? x)))
         (float:atan y x)
         (angle-of (expr x) (expr y))))))

(define (angle-of x y)
  (cond ((known-positive? x) (atan (/ y x)))
        ((known-positive? y) (- (/ 'pi 2) (atan (/ x y))))
        ((known-negative? y) (- (/ 'pi -2) (atan (/ x y))))
        ((and (eq? y 0) (eq? x 0)) (raise-error 'range "atan: the point (0, 0) has no angle"))
        ((eq? y 0) (* 'pi 1/2 (- 1 (call 'sign x))))
        (else (* 2 (atan (/ y (+ x (sqrt (+ (* x x) (* y y))))))))))

(define (exp z) "The exponential function." (if (float? z) (float:exp z) (symbolic 'exp z)))
(define (sin z) "The sine." (if (float? z) (float:sin z) (symbolic 'sin z)))
(define (cos z) "The cosine." (if (float? z) (float:cos z) (symbolic 'cos z)))
(define (tan z) "The tangent." (if (float? z) (float:tan z) (symbolic 'tan z)))
(define (cot z) "The cotangent." (by-table 'cot z))
(define (sec z) "The secant." (by-table 'sec z))
(define (csc z) "The cosecant." (by-table 'csc z))
(define (asin z) "The inverse sine." (if (float? z) (float:asin z) (symbolic 'asin z)))
(define (acos z) "The inverse cosine." (if (float? z) (float:acos z) (symbolic 'acos z)))
(define (sinh z) "The hyperbolic sine." (if (float? z) (float:sinh z) (symbolic 'sinh z)))
(define (cosh z) "The hyperbolic cosine." (if (float? z) (float:cosh z) (symbolic 'cosh z)))
(define (tanh z) "The hyperbolic tangent." (if (float? z) (float:tanh z) (symbolic 'tanh z)))
(define (asinh z) "The inverse of sinh." (if (float? z) (float:asinh z) (symbolic 'asinh z)))
(define (acosh z) "The inverse of cosh." (if (float? z) (float:acosh z) (symbolic 'acosh z)))
(define (atanh z) "The inverse of tanh." (if (float? z) (float:atanh z) (symbolic 'atanh z)))
(define (erf z) "The error function." (error-function 'erf real-erf z))
(define (erfc z)
  "The complementary error function, 1 - erf(z)."
  (error-function 'erfc real-erfc z))
(define (erfi z) "The imaginary error function, -i*erf(i*z)." (by-table 'erfi z))
