;;; Logarithms, powers and moduli of products, split as far as that holds on every branch.

(define (fine-ring e)
  "A ring in which a symbol is a power of its roots, and exponentials have rising exponents."
  (make-ring '() (cons e (map / (collect-parts exponential? e)))))

(define (modulus-factors e)
  "Like positive-factors, but a base may be zero, and the square of a real u gives abs(u)."
  (let split ((entries (signed-factors (fine-ring e) e)) (outside '()) (rest 1))
    (match entries
      (() (values outside rest))
      (((base . n) . entries)
       (cond ((and (known-nonnegative? base) (known-real? n))
              (split entries (alist-cons base n outside) rest))
             ((and (exact-integer? n) (> (abs n) 1) (known-real? base))
              (split entries (alist-cons (call 'abs base) (- n (remainder n 2)) outside)
                     (* rest (power base (remainder n 2)))))
             (else (split entries outside (* rest (power base n)))))))))

(define (opposite? u v)
  "Whether a positive combination of u and v is seen to be positive, by cancelling a term."
  (any (lambda (term)
         (any (lambda (other)
                (let ((ratio (/ term other)))
                  (and (number? ratio) (negative? ratio) (known-positive? (- u (* ratio v))))))
              (terms-of v)))
       (terms-of u)))

(define (evident-square-root term)
  "A square root of a positive number times even powers, by halving the exponents; or #f."
  (let ((factors (symbolic-factors term)))
    (and (positive? (numeric-factor term))
         (every (lambda (f) (and (integer-power? f) (even? (exponent-of f)))) factors)
         (product (cons (square-root (numeric-factor term))
                        (map (lambda (f) (power (base-of f) (/ (exponent-of f) 2))) factors))))))

(define (opposite-factors e)
  "A list (u v) with e = u*v, where a positive combination of u and v is positive, so that their
principal arguments add up to that of e; or (e)."
  (define (positive-number? c) (and (number? c) (positive? c)))
  (define (from-squares term c)
    (let ((root (and (not (known-real? term)) (evident-square-root term))))
      (and root (list (+ (square-root c) (* 'i root)) (- (square-root c) (* 'i root))))))
  (or (match e
        (($ compound '+ (or (term (? positive-number? c)) ((? positive-number? c) term)))
         (from-squares term c))
        ((= symbolic-factors (u v))
         (let ((u (distribute (numeric-factor e) u)))
           (cond ((opposite? u v) (list u v))
                 (else (and (opposite? (- u) (- v)) (list (- u) (- v)))))))
        (_ #f))
      (list e)))

(define (split-logarithm u)
  "log(u) as a sum of the logarithms of factors, as far as that holds on every branch."
  (define (of-factor f)
    (if (and (radical? f) (< -1 (exponent-of f) 1))
        (* (exponent-of f) (split-logarithm (base-of f)))
        (call 'log f)))
  (let-values (((outside rest) (modulus-factors u)))
    (+ (logarithm-of-parts outside 1) (sum (map of-factor (opposite-factors rest))))))

(define (split-power base exponent)
  "base^exponent as a product of the powers of factors, as far as that holds on every branch."
  (let-values (((outside rest) (modulus-factors base)))
    (product (append (map (lambda (f) (power f exponent)) (opposite-factors rest))
                     (map (lambda (entry) (power (car entry) (* (cdr entry) exponent))) outside)))))

(define (conjugate-of e)
  "The complex conjugate, if e is built from real parts and i by single-valued functions; or #f."
  (cond ((known-real? e) e)
        ((eq? e 'i) (- 'i))
        ((or (memq (head-of e) '(+ * sin cos tan sinh cosh tanh))
             (and (power? e) (or (exact-integer? (exponent-of e)) (known-positive? (base-of e)))))
         (let ((operands (map conjugate-of (operands-of e))))
           (and (every values operands) (build (head-of e) operands))))
        (else #f)))

(define (split-modulus u)
  "abs(u) as a product over the factors of u, with sqrt(v*conjugate) for a v that is not real."
  (define (modulus v)
    (let ((conjugate (and (not (known-real? v)) (conjugate-of v))))
      (if conjugate (square-root (canonical (* v conjugate))) (call 'abs v))))
  (product (map (lambda (entry)
                  (if (known-real? (cdr entry))
                      (power (modulus (car entry)) (cdr entry))
                      (modulus (power (car entry) (cdr entry)))))
                (signed-factors (fine-ring u) u))))
