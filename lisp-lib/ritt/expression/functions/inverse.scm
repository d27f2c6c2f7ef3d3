;;; The inverse circular and hyperbolic functions.

(define (of-reciprocal procedure) (lambda (z) (procedure (/ z))))

(define (odd-on-cut procedure partner)
  "On the imaginary axis f(i*y) is i*partner(y), whatever the sign of a zero real part."
  (lambda (z)
    (if (and (not (real? z)) (zero? (real-part z))) (* +i (partner (imag-part z))) (procedure z))))

(define (angle-with-value table z)
  "The angle in (-pi/2, pi/2] at which the table has the constant z, or its negative -z; or #f."
  (and (constant? z)
       (< (expression-size z) 16)
       (any (lambda (entry)
              (let ((value (expr (cdr entry))))
                (cond ((eq? (- value z) 0) (* (car entry) 'pi))
                      ((eq? (+ value z) 0) (* (- (car entry)) 'pi))
                      (else #f))))
            table)))

(define (asin-value z) (angle-with-value sine-values z))
(define (atan-value z) (angle-with-value tangent-values z))

(define (acos-value z)
  (let ((angle (asin-value z)))
    (and angle (- (/ 'pi 2) angle))))

(define (real-between low high)
  "The signs of a function that is real where low <= z <= high. Either may be #f."
  (lambda (z)
    (and (or (not low) (known-nonnegative? (- z low)))
         (or (not high) (known-nonnegative? (- high z)))
         all-signs)))

(define-function 'asin '(z)
  'derivative "1/sqrt(1 - z^2)" 'parity 'odd 'signs (real-between -1 1) 'numeric float:asin
  'rule (lambda (z) (or (asin-value z) (rotate-argument 'asin z)))
  'definition "-i*log(i*z + sqrt(1 - z^2))" 'tex "\\arcsin")

(define-function 'acos '(z)
  'derivative "-1/sqrt(1 - z^2)" 'rule acos-value 'signs (real-between -1 1) 'numeric float:acos
  'definition "pi/2 - asin(z)" 'tex "\\arccos")

(define-function 'atan '(z)
  'derivative "1/(z^2 + 1)" 'values '((inf "pi/2") (i pole)) 'parity 'odd
  'rule (lambda (z) (or (atan-value z) (rotate-argument 'atan z)))
  'signs 'like-argument 'numeric (odd-on-cut float:atan float:atanh)
  'definition "i*(log(1 - i*z) - log(1 + i*z))/2" 'tex "\\arctan")

(define (odd-but-at-zero name z)
  "The reflection of acot or acoth, for an argument that looks negative and cannot be 0; else #f."
  (and (looks-negative? z)
       (every (lambda (base) (not (or (variable? base) (compound? base))))
              (map base-of (factors-of z)))
       (- (call name (- z)))))

(define-function 'acot '(z)
  'derivative "-1/(z^2 + 1)" 'values '((0 "pi/2") (inf 0) ((- inf) 0) (i pole))
  'rule (lambda (z) (or (odd-but-at-zero 'acot z) (atan-value (/ z)))) 'signs 'real
  'numeric (of-reciprocal (odd-on-cut float:atan float:atanh)) 'definition "atan(1/z)"
  'tex "\\operatorname{arccot}")

(define-function 'asec '(z)
  'derivative "1/(z^2*sqrt(1 - 1/z^2))" 'values '((0 pole) (inf "pi/2") ((- inf) "pi/2"))
  'rule (lambda (z) (acos-value (/ z))) 'numeric (of-reciprocal float:acos) 'definition "acos(1/z)"
  'tex "\\operatorname{arcsec}")

(define-function 'acsc '(z)
  'derivative "-1/(z^2*sqrt(1 - 1/z^2))" 'values '((0 pole) (inf 0)) 'parity 'odd
  'rule (lambda (z) (asin-value (/ z))) 'numeric (of-reciprocal float:asin) 'definition "asin(1/z)"
  'tex "\\operatorname{arccsc}")

(define-function 'asinh '(z)
  'derivative "1/sqrt(z^2 + 1)" 'values '((0 0) (inf inf)) 'parity 'odd
  'rule (lambda (z) (rotate-argument 'asinh z)) 'signs 'like-argument
  'numeric (odd-on-cut float:asinh float:asin) 'definition "log(z + sqrt(z^2 + 1))"
  'tex "\\operatorname{arcsinh}")

(define-function 'acosh '(z)
  'derivative "1/(sqrt(z - 1)*sqrt(z + 1))" 'values '((inf inf))
  'rule (lambda (z) (let ((angle (acos-value z))) (and angle (* 'i angle))))
  'signs (real-between 1 #f) 'numeric float:acosh 'definition "log(z + sqrt(z - 1)*sqrt(z + 1))"
  'tex "\\operatorname{arccosh}")

(define-function 'atanh '(z)
  'derivative "1/(1 - z^2)" 'values '((0 0) (1 pole) (inf "-i*pi/2")) 'parity 'odd
  'rule (lambda (z) (rotate-argument 'atanh z)) 'signs (real-between -1 1) 'numeric float:atanh
  'definition "(log(1 + z) - log(1 - z))/2" 'tex "\\operatorname{arctanh}")

(define-function 'acoth '(z)
  'derivative "1/(1 - z^2)" 'values '((0 "i*pi/2") (1 pole) (inf 0) ((- inf) 0))
  'rule (lambda (z) (odd-but-at-zero 'acoth z)) 'signs (real-between 1 #f) 'definition "atanh(1/z)"
  'numeric (lambda (z) (if (zero? z) (* +i (float:acos z)) (float:atanh (/ z))))
  'tex "\\operatorname{arccoth}")

(define-function 'asech '(z)
  'derivative "-1/(z^2*sqrt(1/z - 1)*sqrt(1/z + 1))" 'values '((1 0) (0 pole) (inf "i*pi/2"))
  'signs (real-between 0 1) 'numeric (of-reciprocal float:acosh) 'definition "acosh(1/z)"
  'tex "\\operatorname{arcsech}")

(define-function 'acsch '(z)
  'derivative "-1/(z^2*sqrt(1 + 1/z^2))" 'values '((0 pole) (inf 0)) 'parity 'odd
  'signs 'like-argument 'numeric (of-reciprocal (odd-on-cut float:asinh float:asin))
  'definition "asinh(1/z)" 'tex "\\operatorname{arccsch}")
