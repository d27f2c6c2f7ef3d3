;;; Euler's formula: between exponentials and the circular and hyperbolic functions.

(define (trig->exponentials e)
  "e with its circular and hyperbolic functions written in exponentials."
  (rewrite (lambda (part) (and (family-of part) (unfold-definition part)))
           (to-sines-and-cosines e)))

(define (exponentials->trig e)
  "e with exp(a + i*b) as exp(a)*(cos(b) + i*sin(b)), and other powers whose exponents show an i
likewise. It is multiplied out if that makes it no larger."
  (define (euler part)
    (and (power? part)
         (depends-on? (exponent-of part) 'i)
         (let*-values (((imaginary real)
                        (partition multiple-of-i (terms-of (multiply-out (exponent-of part)))))
                       ((angle) (* (sum (map multiple-of-i imaginary)) (call 'log (base-of part)))))
           (* (power (base-of part) (sum real)) (+ (call 'cos angle) (* 'i (call 'sin angle)))))))
  (let ((rewritten (rewrite euler e)))
    (if (eq? rewritten e)
        e
        (on-scalars (lambda (e) (smallest (list (multiply-out e) e))) rewritten))))
