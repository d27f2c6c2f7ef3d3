;;; What makes one form simpler than another.

(define (cost e)
  "The size, but with little for a minus sign, and more for long numbers and for blemishes."
  (cond ((number? e)
         (+ (expression-size e) (/ (integer-length (abs (* (numerator e) (denominator e)))) 16)
            (if (negative? e) 1/4 0)))
        ((not (compound? e)) 1)
        ((eqv? (numeric-factor e) -1) (+ 1/4 (cost (without-numeric-factor e))))
        (else (fold (lambda (part total) (+ total (cost part))) (+ 1 (blemish e))
                    (operands-of e)))))

(define (algebraic-sum? e) (and (sum? e) (algebraic-number? e)))

(define (blemish e)
  "What the top of e costs beyond its size: most of all, an algebraic number in a denominator."
  (cond ((and (power? e) (number? (exponent-of e)) (not (number? (base-of e)))
              (algebraic-number? (base-of e)))
         (+ (if (eq? (head-of (base-of e)) 'rootof) 0 10)
            (if (negative? (exponent-of e)) (* 4 (expression-size e)) 0)))
        ((and (power? e) (eqv? (base-of e) -1)) 2)
        ((product? e) (if (and (any algebraic-sum? (factors-of e))
                               (or (> (count algebraic-sum? (factors-of e)) 1)
                                   (and (memq 'i (factors-of e))
                                        (any (lambda (f) (and (sum? f) (depends-on? f 'i)))
                                             (factors-of e)))))
                          10
                          0))
        ((and (call? e) (not (trigonometric? e)) (not (memq (head-of e) '(log abs sign)))) 3)
        (else 0)))

(define (cheapest expressions)
  "The first of least cost. Items that are #f are skipped."
  (least-by cost (filter values expressions)))
