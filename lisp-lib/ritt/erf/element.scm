;;; Elements and their arithmetic. An element is a list of terms by falling monomial, no two alike
;;; and none zero. The generators are algebraically independent, so this is a normal form.

;; coefficient*exp(exponent)*monomial, where the coefficient is rational in x.
(define-record-type term
  (make-term coefficient exponent monomial)
  term?
  (coefficient term-coefficient)
  (exponent term-exponent)
  (monomial term-monomial))

(define (single-term coefficient exponent monomial)
  (let ((c (normalize coefficient)))
    (if (eq? c 0) '() (list (make-term c exponent monomial)))))

(define (with-coefficient term c) (single-term c (term-exponent term) (term-monomial term)))
(define (rational-element c) (single-term c (zero-exponent) '()))

(define (compare-terms a b)
  (let ((order (compare-monomials (term-monomial a) (term-monomial b))))
    (if (zero? order)
        (- (exponent-index (term-exponent a)) (exponent-index (term-exponent b)))
        order)))

(define (add-elements as bs)
  (cond ((null? as) bs)
        ((null? bs) as)
        (else (let ((order (compare-terms (car as) (car bs))))
                (spend-work! 1)
                (cond ((positive? order) (cons (car as) (add-elements (cdr as) bs)))
                      ((negative? order) (cons (car bs) (add-elements as (cdr bs))))
                      (else (append (with-coefficient (car as) (+ (term-coefficient (car as))
                                                                  (term-coefficient (car bs))))
                                    (add-elements (cdr as) (cdr bs)))))))))

(define (element-sum elements)
  "The sum of a list of elements."
  (match elements
    (() '())
    ((only) only)
    (_ (let-values (((front back) (split-at elements (quotient (length elements) 2))))
         (add-elements (element-sum front) (element-sum back))))))

(define (multiply-terms a b)
  (single-term (* (term-coefficient a) (term-coefficient b))
               (add-exponents (term-exponent a) (term-exponent b))
               (monomial-product (term-monomial a) (term-monomial b))))

(define (element-product as bs)
  "The product of two elements."
  (element-sum (append-map (lambda (a) (map (lambda (b) (multiply-terms a b)) bs)) as)))

(define (scale-by c element)
  (append-map (lambda (term) (with-coefficient term (* c (term-coefficient term)))) element))

(define (element-scale e element)
  "The element times an expression that is rational in x."
  (scale-by (native e) element))

(define (element-power element n)
  (cond ((= n 1) element)
        ((even? n) (element-power (element-product element element) (/ n 2)))
        (else (element-product element (element-power element (- n 1))))))

(define (pole-factor pole) (if pole (/ (- (poly-variable 0) pole)) 1))

(define (slope-through term entry)
  "What one (generator . power) of the monomial adds to the derivative of the term."
  (match-let (((g . n) entry))
    (single-term (* (* n (generator-slope g) (pole-factor (generator-pole g)))
                    (term-coefficient term))
                 (add-exponents (term-exponent term) (generator-exponent g))
                 (monomial-product (generator-monomial g)
                                   (monomial-quotient (term-monomial term) g)))))

(define (slope-through-all term entries)
  (element-sum (map (lambda (entry) (slope-through term entry)) entries)))

(define (element-derivative element)
  "The derivative of the element with respect to x."
  (define (of-term term)
    (let ((c (term-coefficient term))
          (rate (poly-derivative (exponent-polynomial (term-exponent term)) 0)))
      (add-elements (with-coefficient term (+ (poly-derivative c 0) (* rate c)))
                    (slope-through-all term (term-monomial term)))))
  (element-sum (map of-term element)))

(define (entire-monomial? monomial)
  (every (lambda (entry)
           (and (not (generator-pole (car entry)))
                (entire-monomial? (generator-monomial (car entry)))))
         monomial))

(define (denominators-only? accept? element)
  (every (lambda (term)
           (and (accept? (ratfun-denominator (term-coefficient term)))
                (entire-monomial? (term-monomial term))))
         element))

(define (entire? element) (denominators-only? (lambda (p) (not (involves? p 0))) element))

(define (poles-only-at-zero? element)
  "Whether the element is an entire function over a power of x."
  (denominators-only? (lambda (p) (= 1 (length (delete 0 (poly-coefficients p 0))))) element))
