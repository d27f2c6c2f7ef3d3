;;; Euler's formula, and real and imaginary parts.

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

;;; Below, a complex value is a pair of real expressions.

(define (times z w)
  (match-let (((a . b) z) ((c . d) w))
    (cons (- (* a c) (* b d)) (+ (* a d) (* b c)))))

(define (norm-of z) (multiply-out (+ (square (car z)) (square (cdr z)))))

(define (integer-power z n)
  (cond ((eq? (cdr z) 0) (cons (power (car z) n) 0))
        ((negative? n)
         (times (cons (power (norm-of z) n) 0) (integer-power (cons (car z) (- (cdr z))) (- n))))
        ((= n 1) z)
        (else (let* ((half (integer-power z (quotient n 2)))
                     (whole (times (times half half) (if (odd? n) z '(1 . 0)))))
                (cons (multiply-out (car whole)) (multiply-out (cdr whole)))))))

(define (phase-of z)
  "The principal argument. A formula for an imaginary part of unknown sign has no value on the cut."
  (match-let (((a . b) z))
    (cond ((known-positive? a) (call 'atan (/ b a)))
          ((member (signs-of b) '((1) (-1))) (- (* (call 'sign b) 'pi 1/2) (call 'atan (/ a b))))
          ((known-zero? b) (if (known-nonnegative? a) 0 (* 'pi 1/2 (- 1 (call 'sign a)))))
          ((and (every (lambda (x) (rational-in? b x)) (variables-of b)) (known-nonzero? b))
           (* 2 (call 'atan (/ b (+ (square-root (norm-of z)) a)))))
          (else (give-up "the side of the cut is not known for" (+ a (* 'i b)))))))

(define (modulus-of z) (if (eq? (cdr z) 0) (call 'abs (car z)) (square-root (norm-of z))))

(define (polar modulus angle) (cons (* modulus (call 'cos angle)) (* modulus (call 'sin angle))))

(define (complex-log z)
  (cons (if (eq? (cdr z) 0) (call 'log (modulus-of z)) (/ (call 'log (norm-of z)) 2)) (phase-of z)))

(define (complex-power z w)
  (match-let (((a . b) z) ((c . d) w))
    (cond ((and (eq? d 0) (exact-integer? c)) (integer-power z c))
          ((and (eq? d 0) (number? c) (= (denominator c) 2) (member (signs-of b) '((1) (-1))))
           (integer-power (cons (square-root (/ (+ (modulus-of z) a) 2))
                                (* (call 'sign b) (square-root (/ (- (modulus-of z) a) 2))))
                          (numerator c)))
          (else (match-let (((size . phase) (complex-log z)))
                  (polar (* (power (modulus-of z) c) (exponential (- (* d phase))))
                         (+ (* c phase) (* d size))))))))

(define (call-parts e)
  (define (of-argument make) (match-let (((a . b) (parts-of (argument-of e)))) (make a b)))
  (case (head-of e)
    ((sin)
     (of-argument (lambda (a b) (cons (formula "sin(a)*cosh(b)") (formula "cos(a)*sinh(b)")))))
    ((cos)
     (of-argument (lambda (a b) (cons (formula "cos(a)*cosh(b)") (formula "-sin(a)*sinh(b)")))))
    ((sinh)
     (of-argument (lambda (a b) (cons (formula "sinh(a)*cos(b)") (formula "cosh(a)*sin(b)")))))
    ((cosh)
     (of-argument (lambda (a b) (cons (formula "cosh(a)*cos(b)") (formula "sinh(a)*sin(b)")))))
    ((log) (complex-log (parts-of (argument-of e))))
    (else (parts-of (or (unfold-definition e) (give-up "the real part is not known of" e))))))

(define (parts-of e)
  (cond ((known-real? e) (cons e 0))
        ((eq? e 'i) '(0 . 1))
        ((sum? e) (let ((parts (map parts-of (operands-of e))))
                    (cons (sum (map car parts)) (sum (map cdr parts)))))
        ((product? e) (reduce times #f (map parts-of (operands-of e))))
        ((power? e) (complex-power (parts-of (base-of e)) (parts-of (exponent-of e))))
        (else (call-parts e))))

(define (real-and-imaginary-parts e)
  "Two values: expressions a and b with e = a + i*b, both real when all the symbols of e are. It
gives up where it cannot be sure of a branch, or of a function's parts."
  (with-real (variables-of e)
    (lambda () (match-let (((a . b) (parts-of e))) (values a b)))))
