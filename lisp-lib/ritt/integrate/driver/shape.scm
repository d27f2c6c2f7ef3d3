;;; Questions about the shape of an integrand that several methods ask.

(define circular '(sin cos tan cot sec csc))
(define hyperbolic '(sinh cosh tanh coth sech csch))

(define (parts-depending-on x accept? e)
  "The distinct parts of e that depend on x and satisfy the predicate, inner ones first."
  (collect-parts (lambda (part) (and (accept? part) (depends-on? part x))) e))

(define (has-part accept?)
  (lambda (f x) (and (find-part (lambda (part) (and (accept? part) (depends-on? part x))) f) #t)))

(define (has-function? f x names)
  "Whether f applies a function of one of the names to something that depends on x."
  ((has-part (lambda (part) (memq (head-of part) names))) f x))

(define (exponential-in? e x)
  "Whether e is a power that depends on x through its exponent alone."
  (and (power? e) (depends-on? (exponent-of e) x) (free-of? (base-of e) x)))

(define (power-product? f x)
  "Whether f is a product of rational functions of x, each raised to a constant."
  (every (lambda (e) (and (rational-in? (base-of e) x) (free-of? (exponent-of e) x)))
         (factors-of f)))

(define (homogeneous-degree e x)
  "The m with x*e' = m*e, so that e is a locally constant multiple of x^m; #f if there is none."
  (let ((m (tidy (/ (* x (derivative e x)) e))))
    (and (free-of? m x) m)))

(define (common-measure expressions)
  "The greatest expression, not written as a negative, of which all in the list are integer
multiples; #f if there is none."
  (let* ((model (car expressions))
         (ratios (map (lambda (e) (tidy (/ e model))) expressions)))
    (and (every number? ratios)
         (let ((measure (distribute (reduce rational-gcd 1 ratios) model)))
           (if (looks-negative? measure) (- measure) measure)))))

(define (varying-factor e x)
  "The product of the factors of e that depend on x."
  (let-values (((_fixed varying) (split-factors e x))) varying))
