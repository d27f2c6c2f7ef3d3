;;; Questions about the shape of an integrand that several methods ask.

(define circular '(sin cos tan cot sec csc))
(define hyperbolic '(sinh cosh tanh coth sech csch))

(define (parts-depending-on x accept? e)
  "The distinct parts of e that depend on x and satisfy the predicate, inner ones first."
  (collect-parts (lambda (part) (and (accept? part) (depends-on? part x))) e))

(define (has-part? f x accept?)
  "Whether some part of f depends on x and satisfies the predicate."
  (and (find-part (lambda (part) (and (accept? part) (depends-on? part x))) f) #t))

(define (has-function? f x names)
  "Whether f applies a function of one of the names to something that depends on x."
  (has-part? f x (lambda (part) (memq (head-of part) names))))

(define (exponential-in? e x)
  "Whether e is a power that depends on x through its exponent alone."
  (and (power? e) (depends-on? (exponent-of e) x) (free-of? (base-of e) x)))

(define (transcendental-in? e x)
  "Whether e is itself a function of x, or an exponential in x."
  (or (and (call? e) (depends-on? e x)) (exponential-in? e x)))

(define (has-any-function? f x)
  "Whether f is transcendental by more than a symbolic power."
  (has-part? f x (lambda (part) (transcendental-in? part x))))

(define (has-transcendental? f x)
  "Whether f has a function of x, an exponential in x, or a symbolic power of x."
  (has-part? f x (lambda (part) (or (call? part) (not (number? (exponent-of part)))))))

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

(define (split-rational e x)
  "Two values whose product is e: its factors that are rational in x, and the others."
  (let-values (((rational others) (partition (lambda (f) (rational-in? f x)) (factors-of e))))
    (values (product rational) (product others))))

(define (exponents-of e x)
  "The exponent of x at each of its places in e."
  (if (and (eq? (base-of e) x) (free-of? (exponent-of e) x))
      (list (exponent-of e))
      (append-map (lambda (part) (exponents-of part x)) (operands-of e))))

(define (group-by key items)
  "The lists of the items that have equal keys, each after its key."
  (let ((groups (make-hash-table)))
    (for-each (lambda (item)
                (hash-table-update!/default groups (key item) (lambda (rest) (cons item rest)) '()))
              items)
    (hash-table->alist groups)))

(define (like-terms key terms)
  "A list of (factor . coefficient) whose products add up to the terms. (key term) is the factor."
  (map (lambda (group)
         (cons (car group) (sum (map (lambda (term) (/ term (car group))) (cdr group)))))
       (group-by key terms)))

(define (unfold-functions e names x)
  "e with the functions of x that have these names written by their definitions."
  (rewrite (lambda (part)
             (and (memq (head-of part) names)
                  (depends-on? part x)
                  (unfold-functions (unfold-definition part) names x)))
           e))
