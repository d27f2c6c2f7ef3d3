;;; Canonical powers. b^x means exp(x*log(b)) with the principal logarithm, and each rule here holds
;;; for all complex values, unless it first establishes a sign.

(define (make-power base exponent) (make-compound '^ (list base exponent)))

(define (power base exponent)
  "The principal value of base^exponent."
  (cond ((not (and (scalar? base) (scalar? exponent)))
         (side-by-side (lambda (operands) (apply power operands)) (list base exponent)))
        ((or (infinity? base) (infinity? exponent)) (infinite-power base exponent))
        ((eq? exponent 1) base)
        ((or (eq? exponent 0) (eq? base 1)) 1)
        ((eq? base 0) (power-of-zero exponent))
        ((multiple-of-sum? exponent) (power base (terms->sum (flat-terms exponent))))
        ((eq? base 'e) (power-of-e exponent))
        ((power? base) (power-of-power base exponent))
        ((not (number? exponent)) (make-power base exponent))
        ((number? base)
         (if (integer? exponent) (expt base exponent) (multiply-radicals `((,base ,exponent)))))
        ((eq? base 'i) (power -1 (/ exponent 2)))
        ((product? base) (power-of-product base exponent))
        (else (make-power base exponent))))

(define (rational-polynomial coefficients x)
  "The polynomial in the symbol x with this list of rational coefficients from degree 0. Its terms
are built in order, which spares the sorting that sum would do."
  (define (term c k)
    (make-term c (case k ((0) '()) ((1) (list x)) (else (list (make-power x k))))))
  (let next ((rest coefficients) (k 0) (terms '()))
    (cond ((null? rest) (spend-work! k) (terms->sum terms))
          ((eq? (car rest) 0) (next (cdr rest) (+ k 1) terms))
          (else (next (cdr rest) (+ k 1) (cons (term (car rest) k) terms))))))

(define (square-root e) "The principal square root." (power e 1/2))
(define (exponential e) "The exponential function." (power 'e e))

(define (power-of-zero exponent)
  (cond ((known-positive? exponent) 0)
        ((known-negative? exponent) (raise-error 'division-by-zero "division by zero"))
        (else (make-power 0 exponent))))

(define (power-of-power inner outer)
  (let ((base (base-of inner)) (exponent (exponent-of inner)))
    (if (or (exact-integer? outer)
            (and (number? exponent) (< -1 exponent 1))
            (and (known-nonnegative? base) (known-real? exponent)))
        (power base (product (list exponent outer)))
        (make-power inner outer))))

(define (power-of-product base exponent)
  (define (raised factors) (map (lambda (factor) (power factor exponent)) factors))
  (if (integer? exponent)
      (product (raised (factors-of base)))
      (let*-values (((positive others) (partition known-positive? (symbolic-factors base)))
                    ((size) (abs (numeric-factor base))))
        (if (and (eq? size 1) (null? positive))
            (make-power base exponent)
            (product (raised (cons* size (product (cons (/ (numeric-factor base) size) others))
                                    positive)))))))

(define (exponential-of-term term)
  "exp(term) where that is algebraic, as it is for 2*log(u) and i*pi/2; else #f."
  (match (symbolic-factors term)
    ((($ compound 'log (u))) (power u (numeric-factor term)))
    (('i 'pi) (and (integer? (* 2 (numeric-factor term))) (power -1 (numeric-factor term))))
    (_ #f)))

(define (power-of-e exponent)
  (if (any exponential-of-term (terms-of exponent))
      (let-values (((algebraic others) (partition exponential-of-term (terms-of exponent))))
        (product (cons (exponential (terms->sum others)) (map exponential-of-term algebraic))))
      (make-power 'e exponent)))
