;;; Separable, linear and Bernoulli equations.

(define (separated f x y)
  "The pair (g . h) with f = g(x)*h(y), or #f."
  (define (by-factors factors)
    (let-values (((with-y others) (partition (lambda (e) (depends-on? e y)) factors)))
      (and (every (lambda (e) (free-of? e x)) with-y) (cons (product others) (product with-y)))))
  (define (by-section)
    (any (lambda (value)
           (attempt (lambda ()
                      (let* ((g (tidy (replace f y value)))
                             (h (and (not (decide-zero g)) (function-of (/ f g) x))))
                        (and h (cons g h))))))
         '(0 1)))
  (define (split-power e)
    (map (lambda (base) (power (base-of base) (* (exponent-of base) (exponent-of e))))
         (factors-of (base-of e))))
  (or (by-factors (factors-of f))
      (by-factors (append-map split-power (factors-of f)))
      (by-factors (taken-apart f))
      (and (not (rational-in? f y)) (by-section))))

(define (separable-integral f x y)
  "y' = g(x)*h(y)."
  (match (separated f x y)
    (#f #f)
    ((g . h) (- (quadrature (/ h) y) (quadrature g x)))))

(define (linear-equation-integral p q x y)
  (let ((multiplier (merged-powers (exponential-of (- (quadrature p x)) x) x)))
    (- (* multiplier y) (quadrature (smallest (list (tidy (* multiplier q)) (* multiplier q))) x))))

(define (linear-integral f x y)
  "y' = p(x)*y + q(x)."
  (match (polynomial-coefficients f y)
    (() y)
    ((q) (- y (quadrature q x)))
    ((q p) (linear-equation-integral p q x y))
    (_ #f)))

(define (bernoulli-integral f x y)
  "y' = p(x)*y + q(x)*y^n, which is linear in y^(1 - n)."
  (match (power-terms f y)
    ((or ((1 . p) (n . q)) ((n . q) (1 . p)))
     (and (free-of? n x)
          (linear-equation-integral (tidy (* (- 1 n) p)) (* (- 1 n) q) x (power y (- 1 n)))))
    (_ #f)))
