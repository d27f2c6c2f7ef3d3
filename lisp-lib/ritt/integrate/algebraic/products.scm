;;; A power of a product, as the product of the powers times a locally constant factor.

(define (split-power e x)
  "The product of the powers of the factors of e's base, which is e up to a locally constant factor;
#f if e is not a root with several such factors, or with a repeated one."
  (and (power? e) (not (exact-integer? (exponent-of e))) (free-of? (exponent-of e) x)
       (let ((factors (filter (lambda (f) (depends-on? f x))
                              (factors-of (if (sum? (base-of e))
                                              (factor (base-of e))
                                              (base-of e))))))
         (and (or (not (sum? (base-of e)))
                  (any (lambda (f) (not (eq? (exponent-of f) 1))) factors)
                  (and (pair? (cdr factors)) (not (rational-in? (base-of e) x))))
              (let ((split (product (map (lambda (f)
                                           (power (base-of f) (* (exponent-of f) (exponent-of e))))
                                         factors))))
                (and (not (equal? split e)) split))))))

(define (root-of-product-method f x)
  "Write (u^a*v^b)^p, a factor of f, as u^(a*p)*v^(b*p) times a locally constant factor."
  (let* ((splits (map (lambda (e) (or (split-power e x) e)) (factors-of f)))
         (g (product splits)))
    (and (not (equal? f g))
         (not (every (lambda (e) (rational-in? (base-of e) x)) (factors-of f)))
         (let ((result (antiderivative g x)))
           (note-step! (/ f g) " is locally constant")
           (and result (smallest (list (distribute (/ f g) result) (* (/ f g) result))))))))
