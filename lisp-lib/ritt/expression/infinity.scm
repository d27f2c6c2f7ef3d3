;;; Arithmetic on inf and -inf. It gives a definite result or an error, so neither is ever a term,
;;; a factor, a base or an exponent of anything else.

(define minus-infinity (make-compound '* '(-1 inf)))

(define (infinity? e)
  "Whether e is inf or -inf."
  (or (eq? e 'inf) (eq? e minus-infinity)))

(define (indeterminate head operands)
  (raise-error 'range "this has no definite value; use limit" (make-compound head operands)))

(define (infinite-sum addends)
  (for-each check-scalar addends)
  (if (and (memq 'inf addends) (memq minus-infinity addends))
      (indeterminate '+ (list 'inf minus-infinity))
      (find infinity? addends)))

(define (infinite-product multipliers)
  (for-each check-scalar multipliers)
  (match (product-signs multipliers)
    ((1) 'inf)
    ((-1) minus-infinity)
    (_ (raise-error 'range "a product with inf needs factors of known sign; use limit"
                    (make-compound 'list multipliers)))))

(define (infinite-power base exponent)
  (define (growing grows?) (if grows? 'inf 0))
  (cond ((and (infinity? base) (known-negative? exponent)) 0)
        ((and (eq? base 'inf) (known-positive? exponent)) 'inf)
        ((and (infinity? base) (exact-integer? exponent) (positive? exponent))
         (if (even? exponent) 'inf base))
        ((or (infinity? base) (not (known-positive? base))) (indeterminate '^ (list base exponent)))
        ((known-positive? (- base 1)) (growing (eq? exponent 'inf)))
        ((known-negative? (- base 1)) (growing (eq? exponent minus-infinity)))
        (else (indeterminate '^ (list base exponent)))))
