;;; Separable, linear and Bernoulli equations.

(define (taken-apart f)
  "The factors of f, with powers of products and exponentials of sums split, as they can be where
all the bases are positive."
  (append-map (lambda (part)
                (let ((base (base-of part)) (n (exponent-of part)))
                  (cond ((sum? n)
                         (map (lambda (term) (power base term)) (terms-of (multiply-out n))))
                        ((or (exact-integer? n) (not (compound? base))) (list part))
                        (else (match (taken-apart base)
                                ((_) (list part))
                                (pieces (map (lambda (piece) (power piece n)) pieces)))))))
              (factors-of (factor f))))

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
  (or (by-factors (factors-of f))
      (by-factors (taken-apart f))
      (and (not (rational-in? f y)) (by-section))))

(define (separable-integral f x y)
  "y' = g(x)*h(y)."
  (match (separated f x y)
    (#f #f)
    ((g . h) (- (quadrature (/ h) y) (quadrature g x)))))

(define (linear-equation-integral p q x y)
  (let ((multiplier (exponential-of (- (quadrature p x)) x)))
    (- (* multiplier y) (quadrature (smallest (list (tidy (* multiplier q)) (* multiplier q))) x))))

(define (linear-integral f x y)
  "y' = p(x)*y + q(x)."
  (match (polynomial-coefficients f y)
    (() y)
    ((q) (- y (quadrature q x)))
    ((q p) (linear-equation-integral p q x y))
    (_ #f)))

(define (power-terms f y)
  "The list of (n . c) with f the sum of c*y^n, where n and c are free of y; or #f."
  (let ((terms (map (lambda (term)
                      (let-values (((c varying) (split-factors term y)))
                        (cond ((eq? varying 1) (cons 0 c))
                              (else (and (eq? (base-of varying) y)
                                         (free-of? (exponent-of varying) y)
                                         (cons (exponent-of varying) c))))))
                    (terms-of (multiply-out (factor f))))))
    (and (every values terms)
         (map (lambda (n)
                (cons n
                      (tidy (sum (filter-map (lambda (term) (and (equal? (car term) n) (cdr term)))
                                             terms)))))
              (delete-duplicates (map car terms))))))

(define (bernoulli-integral f x y)
  "y' = p(x)*y + q(x)*y^n, which is linear in y^(1 - n)."
  (match (power-terms f y)
    ((or ((1 . p) (n . q)) ((n . q) (1 . p)))
     (and (free-of? n x)
          (linear-equation-integral (tidy (* (- 1 n) p)) (* (- 1 n) q) x (power y (- 1 n)))))
    (_ #f)))
