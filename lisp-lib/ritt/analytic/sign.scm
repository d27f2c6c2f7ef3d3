;;; The sign of an expression in generic parameters.

(define (strict-sign e)
  "The sign that e has wherever the assumptions hold, or #f."
  (match (signs-of e) ((sign) sign) (_ #f)))

(define (constant-sign c)
  "The sign of a real expression in generic parameters, which are taken as positive if nothing else
decides. #f if it stays unknown."
  (define (generic c) (match (signs-of c) ((or (1) (0 1)) 1) ((or (-1) (-1 0)) -1) (_ #f)))
  (define (factored) (or (generic c) (generic (factor c)) (generic (multiply-out c))))
  (or (strict-sign c)
      (case (zero-test c)
        ((zero) 0)
        ((nonzero) (or (factored)
                       (with-positive-parameters (variables-of c)
                         (lambda ()
                           (or (factored) (generic (like-signed c)))))))
        (else (with-positive-parameters (variables-of c) (lambda () (strict-sign c)))))))

(define (like-signed c)
  "c as a product, in which log(u) - log(v) gives way to u - v, whose sign is the same."
  (define (logarithm-of-positive e)
    (and (logarithm? e) (known-positive? (argument-of e)) (argument-of e)))
  (define (without-logarithms base)
    (match (terms-of base)
      ((s t) (let ((u (or (logarithm-of-positive s) (logarithm-of-positive t)))
                   (v (or (logarithm-of-positive (- s)) (logarithm-of-positive (- t)))))
               (if (and u v) (- u v) base)))
      (_ base)))
  (product (map (lambda (f)
                  (if (exact-integer? (exponent-of f))
                      (power (without-logarithms (base-of f)) (exponent-of f))
                      f))
                (factors-of (factor (normal-form (rebuild c)))))))
