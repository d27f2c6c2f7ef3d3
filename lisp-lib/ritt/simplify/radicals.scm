;;; Rewritings of radicals, abs and sign. Each returns an equal expression, or #f.

(define (denested-form e)
  "A radical of an algebraic number, by the square root of that without nesting."
  (and (radical? e)
       (even? (denominator (exponent-of e)))
       (not (number? (base-of e)))
       (let ((root (denest-square-root (base-of e))))
         (and root (tidy (power root (* 2 (exponent-of e))))))))

(define (quadratic-root e)
  "The root of a quadratic with real coefficients, in radicals."
  (match e
    (($ compound 'rootof (p t index))
     (match (polynomial-coefficients p t)
       (((? known-real? c) (? known-real? b) (? known-real? a))
        (+ (/ b a -2)
           (* (- index 1/2) (square-root (tidy (/ (- (square b) (* 4 a c)) (square a)))))))
       (_ #f)))
    (_ #f)))

(define (plain-radicals e)
  "A power with the factors of known sign, and the even powers of real ones, taken out of its base."
  (and (power? e)
       (not (exact-integer? (exponent-of e)))
       (compound? (base-of e))
       (let-values (((outside rest) (modulus-factors (base-of e))))
         (product (cons (power rest (exponent-of e))
                        (map (lambda (entry) (power (car entry) (* (cdr entry) (exponent-of e))))
                             outside))))))

(define (real-call? e head) (and (eq? (head-of e) head) (known-real? (argument-of e))))

(define (spread-modulus e)
  "abs or sign of a product, as the product over its factors."
  (define (of-factor f)
    (let ((n (exponent-of f)))
      (if (and (number? n) (or (eq? (head-of e) 'abs) (integer? n)))
          (power (call (head-of e) (base-of f)) n)
          (call (head-of e) f))))
  (and ((applies? 'abs 'sign) e) (product (map of-factor (factors-of (factor (argument-of e)))))))

(define (lower-modulus-power e)
  "An integer power of abs(u) or sign(u), for a real u, with the exponent 0 or 1."
  (let ((base (base-of e)) (n (exponent-of e)))
    (cond ((or (not (exact-integer? n)) (= n 1)) #f)
          ((real-call? base 'abs)
           (* (power (argument-of base) (- n (modulo n 2))) (power base (modulo n 2))))
          ;; The square of a sign is 1 except at 0.
          ((and (real-call? base 'sign) (or (odd? n) (not (memv 0 (signs-of (argument-of base))))))
           (power base (modulo n 2)))
          (else #f))))

(define (abs-as-sign e)
  (and (real-call? e 'abs) (* (argument-of e) (call 'sign (argument-of e)))))

(define (absorb-sign e)
  "A product with sign(u)*abs(u) as u, or with sign(u)*u as abs(u) for a real u."
  (match (and (product? e) (find (applies? 'sign) (factors-of e)))
    (#f #f)
    (sign (let* ((u (argument-of sign)) (modulus (call 'abs u)))
            (cond ((member modulus (factors-of e)) (/ (* e u) sign modulus))
                  ((and (known-real? u) (member u (map base-of (factors-of e))))
                   (/ (* e modulus) sign u))
                  (else #f))))))

(define (plain-moduli e)
  "e with abs and sign spread over products, and related to each other."
  (define (lowered e) (rewrite lower-modulus-power e))
  (and (find-part (applies? 'abs 'sign) e)
       (let ((plain (lowered (rewrite spread-modulus e))))
         (cheapest (list (tidy plain)
                         (rewrite absorb-sign plain)
                         (if (call? e)
                             (and (eq? (head-of e) 'abs) (split-modulus (argument-of e)))
                             (tidy (rewrite absorb-sign
                                            (lowered (rewrite abs-as-sign plain))))))))))
