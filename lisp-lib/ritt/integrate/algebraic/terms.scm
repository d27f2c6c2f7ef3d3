;;; An integrand as a sum of terms, each a rational function times a product of powers.

(define (simple-power? e x)
  (and (power? e) (free-of? (exponent-of e) x) (rational-in? (base-of e) x)))

(define (as-power-term f x)
  "(r . z) as in power-terms, if f is one such term; else #f."
  (let-values (((rational powers) (split-rational f x)))
    (and (every (lambda (e) (simple-power? e x)) (factors-of powers)) (cons rational powers))))

(define (split-by-kernels p indices)
  "The polynomial as a list of (coefficient . monomial) in the variables of these indices."
  (match indices
    (() (if (eq? p 0) '() (list (cons p 1))))
    ((v . others)
     (append-map (lambda (c k)
                   (map (lambda (term) (cons (car term) (* (cdr term) (expt (poly-variable v) k))))
                        (split-by-kernels c others)))
                 (poly-coefficients p v)
                 (iota (+ (poly-degree p v) 1))))))

(define (rationalized-terms f x)
  "The terms of f once its denominator is free of sums of radicals; or #f."
  (let* ((ring (make-ring (list x) (list f)))
         (g (ring-normalize ring (to-ring ring f)))
         (indices (filter (lambda (v) (and (> v 0) (depends-on? (kernel-at ring v) x)))
                          (poly-variables g))))
    (match (split-by-kernels (ratfun-denominator g) indices)
      (((below . monomial))
       (let ((terms (map (lambda (term)
                           (as-power-term (* (from-ring ring (/ (car term) below))
                                             (from-ring ring (/ (cdr term) monomial)))
                                          x))
                         (split-by-kernels (ratfun-numerator g) indices))))
         (and (every values terms) terms)))
      (_ #f))))

(define (power-terms f x)
  "f as a sum over a list of (r . z), where r is rational in x and z is a product of powers of
rational functions; or #f. Radicals are cleared from denominators."
  (cond ((as-power-term f x) => list)
        (else (and (every (lambda (e) (simple-power? e x))
                          (parts-depending-on x (lambda (e) (or (power? e) (call? e)))
                                              (build 'list (outer-kernels f))))
                   (rationalized-terms f x)))))
