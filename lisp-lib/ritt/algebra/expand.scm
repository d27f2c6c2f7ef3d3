;;; Multiplying out, and reading off coefficients.

(define (natural-power? e)
  "Whether e is a power with a positive integer as its exponent."
  (and (integer-power? e) (positive? (exponent-of e))))

(define (needs-multiplying? e)
  (cond ((sum? e) (any needs-multiplying? (operands-of e)))
        ((product? e) (any (lambda (f) (or (sum? f) (needs-multiplying? f))) (operands-of e)))
        (else (and (natural-power? e) (sum? (base-of e))))))

(define (multiply-out e)
  "e with its products and natural powers of sums multiplied out. Kernels are left as they are."
  (if (needs-multiplying? e)
      (let ((ring (make-ring '() '())))
        (define (convert e)
          (cond ((number? e) e)
                ((sum? e) (poly-sum (map convert (operands-of e))))
                ((product? e) (fold * 1 (map convert (operands-of e))))
                ((natural-power? e) (expt (convert (base-of e)) (exponent-of e)))
                (else (kernel-variable ring e))))
        ;; Kernels can multiply to a sum again, as sqrt(x + 1) does with itself.
        (multiply-out (polynomial->expression ring (convert e))))
      e))

(define (expand-all e)
  (cond ((or (sum? e) (product? e) (natural-power? e))
         (multiply-out (expand-kernels e)))
        ((integer-power? e)
         (power (expand-all (power (base-of e) (- (exponent-of e)))) -1))
        ((compound? e)
         (let ((inside (map-operands expand-all e)))
           (if (scalar? inside) (multiply-out inside) inside)))
        (else e)))

(define (expand-kernels e)
  (if (or (sum? e) (product? e) (natural-power? e)) (map-operands expand-kernels e) (expand-all e)))

(define (expand f)
  "The formula with all products and integer powers of sums multiplied out, at every depth. It
applies to each side of an equation and each item of a list."
  (expand-all (expr f)))

(define (coefficient f x n)
  "The coefficient of x^n in the formula, once it is multiplied out. x is a symbol, or a call such
as log(t), and n any formula. Parts such as sin(x) or 1/(x + 1) count as coefficients."
  (let ((x (if (call? (expr x)) (expr x) (variable-argument 'coefficient x)))
        (n (multiply-out (scalar-argument 'coefficient n))))
    (sum (filter-map (lambda (term)
                       (let-values (((powers others)
                                     (partition (lambda (factor) (equal? (base-of factor) x))
                                                (factors-of term))))
                         (and (equal? (multiply-out (sum (map exponent-of powers))) n)
                              (product others))))
                     (terms-of (multiply-out (scalar-argument 'coefficient f)))))))

(define (polynomial-coefficients e x)
  "The coefficients of e, from degree 0, if it is a polynomial in the symbol x; else #f. The last
is not 0, and there are none for 0."
  (and (rational-in? e x)
       (let* ((ring (make-ring (list x) (list e)))
              (f (to-ring-reduced ring e)))
         (and (not (involves? (ratfun-denominator f) 0))
              (map (lambda (c) (from-ring-compact ring c)) (poly-coefficients f 0))))))

(define (linear-coefficients e x)
  "The list (b a) if e is a*x + b with a and b free of x, and a not plainly zero; else #f."
  (and (polynomial-in? e x)
       (let ((slope (derivative e x)))
         (and (free-of? slope x) (not (eq? slope 0)) (list (replace e x 0) slope)))))
