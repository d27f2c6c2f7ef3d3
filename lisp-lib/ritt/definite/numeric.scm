;;; Preparing unevaluated integrals for quadrature.

(define (undamped-wave? f x a b)
  "Whether f seems to oscillate over an infinite range with no exponential to damp it."
  (and (improper? f x a b) (find-part oscillating? f) (not (find-part exponential? f))))

(define (oscillating? e)
  (or (circular? e) (memq (head-of e) '(besselj bessely airyai airybi Si Ci fresnels fresnelc))))

(define (with-peaks f x)
  "An expression that is singular where f is, and also at the centre of each bell in f, such as that
of exp(-(x - 1000)^2), which the nodes of a quadrature might all miss."
  (define (zero-at-centre part)
    (cond ((exponential? part) (derivative (exponent-of part) x))
          ((memq (head-of part) '(cosh sech)) (argument-of part))
          (else #f)))
  (define (marker part)
    (let ((u (zero-at-centre part)))
      (and u (depends-on? u x) (polynomial-in? u x) (call 'abs u))))
  (build 'list (cons f (filter-map marker (collect-parts compound? f)))))

(define (split-integrals e)
  "e with each definite integral between constant ends cut at the corners, jumps, peaks and singular
points of its integrand, which quadrature then meets only at ends. One that diverges is an error."
  (define (split f x a b) (with-bound-variable x (lambda () (split-in-scope f x a b))))
  (define (split-in-scope f x a b)
    (with-real (list x)
      (lambda ()
        (reporting-divergence 'numeric x (lambda () (check-for-divergence f x a b)))
        (sum (map (lambda (piece)
                    (match-let (((low . high) piece))
                      (call 'integral f x low high)))
                  (pieces-of (known-points (with-peaks f x) x a b)))))))
  (rewrite (lambda (part)
             (match (and (constant? part) part)
               (($ compound 'integral (f x (? known-real? a) (? known-real? b)))
                (case (compare-points a b)
                  ((-1) (split f x a b))
                  ((1) (- (split f x b a)))
                  (else #f)))
               (_ #f)))
           e))
