;;; Exact enclosures of the distinct roots of a polynomial with rational coefficients.

(define (squarefree-argument who f x)
  "The native polynomial, in variable 0, that has each root of the formula once."
  (let* ((e (residual (expr f)))
         (coefficients (polynomial-coefficients e (variable-argument who x))))
    (unless (and (pair? coefficients) (every number? coefficients))
      (argument-error who "expected a nonzero polynomial with rational coefficients" e))
    (let ((p (poly-from-coefficients coefficients 0)))
      (/ p (poly-gcd p (poly-derivative p 0))))))

(define (narrow-interval p low high width)
  "Bisect an interval that holds one simple root, and no root at an end unless it is a point."
  (let ((rising? (negative? (poly-substitute p 0 low))))
    (let bisect ((low low) (high high))
      (let ((middle (/ (+ low high) 2)))
        (cond ((<= (- high low) width) (list low high))
              ((eq? (negative? (poly-substitute p 0 middle)) rising?) (bisect middle high))
              (else (bisect low middle)))))))

(define (real-root-intervals f x . options)
  "An ascending list of (low high), one for each distinct real root of a polynomial in x with
rational coefficients. The ends are rational; they are equal for a rational root, and otherwise
enclose just that root. The option 'width bounds high - low."
  (let ((p (squarefree-argument 'real-root-intervals f x))
        (width (match (parse-options 'real-root-intervals options '(width))
                 (() #f)
                 (((_ . width) . _) (expr width)))))
    (when (and width (not (and (number? width) (positive? width))))
      (raise-error 'range "real-root-intervals: the width must be a positive number" width))
    (map (lambda (interval)
           (match-let (((low . high) interval))
             (if width (narrow-interval p low high width) (list low high))))
         (poly-real-root-intervals p))))

(define (complex-root-discs f x)
  "A list of (centre radius), one for each distinct root of a polynomial in x with rational
coefficients, by real and then imaginary part: exact, disjoint, closed discs that hold one each."
  (map (lambda (disc) (list (expr (car disc)) (cdr disc)))
       (isolate-roots (poly-coefficients (squarefree-argument 'complex-root-discs f x) 0))))
