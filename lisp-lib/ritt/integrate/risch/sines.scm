;;; From the tangents and exponentials of a tower back to sines and cosines, within its ring.

(define (double-angle-variable ring angle name)
  "The variable for sin or cos of twice the angle, or for its hyperbolic twin."
  (kernel-variable ring (call (cond ((not (angle-hyperbolic? angle)) name)
                                    ((eq? name 'sin) 'sinh)
                                    (else 'cosh))
                              (distribute 2 (angle-value angle)))))

(define (in-double-angle ring angle p degree eliminated)
  "p(t)*cos(v)^degree, for t = tan(v) or tanh(v) and an even degree, as a polynomial in the sine and
cosine of 2*v that is linear in the eliminated one, sin or cos."
  (let* ((s (double-angle-variable ring angle 'sin))
         (c (double-angle-variable ring angle 'cos))
         (sign (if (angle-hyperbolic? angle) -1 1))
         (coefficients (poly-coefficients p (angle-index angle))))
    (define (term coefficient n)
      (* coefficient
         (expt (/ (* sign (- 1 c)) 2) (quotient n 2))
         (expt (/ s 2) (remainder n 2))
         (expt (/ (+ 1 c) 2) (quotient (- degree n) 2))))
    (field-remainder ring (poly-sum (map term coefficients (iota (length coefficients))))
                     (+ (* s s) (* sign (- (* c c) 1)))
                     (car (poly-variables (if (eq? eliminated 'sin) s c))))))

(define (to-own-sine-and-cosine ring angle f)
  "The element f with tan(v) as sin(v)/cos(v), and each 1 + tan(v)^2 as 1/cos(v)^2."
  (let*-values (((t) (angle-index angle))
                ((secant-squared) (+ 1 (square (poly-variable t))))
                ((top above) (remove-factor (ratfun-numerator f) secant-squared))
                ((bottom below) (remove-factor (ratfun-denominator f) secant-squared))
                ((s) (kernel-variable ring (call 'sin (angle-value angle))))
                ((c) (kernel-variable ring (call 'cos (angle-value angle)))))
    (* (poly-substitute (/ top bottom) t (/ s c)) (expt c (* 2 (- below above))))))

(define (odd-factor p t)
  "A factor of least odd degree in t that divides p an odd number of times, or 1."
  (let-values (((_unit factors) (poly-factor p)))
    (match (find (lambda (entry) (odd? (* (cdr entry) (poly-degree (car entry) t)))) factors)
      (#f 1)
      ((factor . _) factor))))

(define (to-sine-and-cosine ring angle f eliminated)
  "The element f with the variable of the angle replaced by the sine and cosine of 2*v."
  (let* ((t (angle-index angle))
         (z (poly-variable t))
         (f (if (angle-hyperbolic? angle) (poly-substitute f t (/ (+ 1 z) (- 1 z))) f))
         (degree-with (lambda (factor)
                        (+ (poly-degree factor t)
                           (top-degree (list (ratfun-numerator f) (ratfun-denominator f)) t))))
         (factor (if (and (odd? (degree-with 1)) (<= (fraction-degree f t) 0))
                     (odd-factor (ratfun-denominator f) t)
                     1))
         (degree (+ (degree-with factor) (remainder (degree-with factor) 2))))
    (/ (in-double-angle ring angle (* factor (ratfun-numerator f)) degree eliminated)
       (in-double-angle ring angle (* factor (ratfun-denominator f)) degree eliminated))))
