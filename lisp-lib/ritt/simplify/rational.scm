;;; Rewritings of sums and products. Each returns an equal expression, or #f.

(define (sign-form e)
  "A sum with its rational content outside, or a product with its minus sign inside a sum."
  (define (flipped f)
    (and (sum? (base-of f)) (exact-integer? (exponent-of f)) (odd? (exponent-of f))
         (product (cons* -1 (power (- (base-of f)) (exponent-of f)) (delete f (factors-of e))))))
  (if (sum? e)
      (let ((content (reduce rational-gcd 1 (map numeric-factor (terms-of e)))))
        (cheapest (map (lambda (c) (* c (distribute (/ c) e))) (list content (- content)))))
      (and (product? e) (cheapest (map flipped (factors-of e))))))

(define (rational-form e)
  "The cheapest of the forms of e as a rational function of its kernels: factored or collected, with
a rational denominator, or multiplied out."
  (and (not (call? e))
       (find-part sum? e)
       (let* ((ring (make-ring '() (list e)))
              (f (to-ring-reduced ring e))
              (normal (and (algebraic? ring f) (attempt (lambda () (ring-normalize ring f)))))
              (forms (list (from-ring-compact ring f)
                           (and normal (from-ring-compact ring normal))
                           (and normal (pair? (denominators-of e)) (not (constant? e))
                                (attempt (lambda () (together e))))
                           (with-budget (* 40 (expression-size e)) (lambda () (multiply-out e))))))
         (cheapest (filter (lambda (form) (and form (sound-denominators? form e))) forms)))))
