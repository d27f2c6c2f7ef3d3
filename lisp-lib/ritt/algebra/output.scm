;;; The way back from native rational functions to expressions.

(define (polynomial->expression ring p)
  (if (number? p)
      p
      (sum (map (lambda (term)
                  (product (cons (car term)
                                 (map (lambda (entry)
                                        (power (kernel-at ring (car entry)) (cdr entry)))
                                      (cdr term)))))
                (poly-terms p)))))

(define (product-of-powers unit powers)
  "unit times each (expression . exponent), where no sum is left with a leading minus."
  (product (cons unit
                 (append-map (lambda (entry)
                               (match-let (((e . n) entry))
                                 (if (and (sum? e) (looks-negative? e))
                                     (list (expt -1 n) (power (- e) n))
                                     (list (power e n)))))
                             powers))))

(define (from-ring ring f)
  "The expression for a rational function: an expanded sum, or the quotient of two."
  (if (poly? f)
      (polynomial->expression ring f)
      (from-ring-as-fraction ring f)))

(define (from-ring-as-fraction ring f)
  (if (number? f)
      f
      (let ((content (poly-content (ratfun-numerator f))))
        (product-of-powers content
                           `((,(polynomial->expression ring (/ (ratfun-numerator f) content)) . 1)
                             (,(polynomial->expression ring (ratfun-denominator f)) . -1))))))

(define (from-factors factorize convert f)
  "The rational function f as a product, by a native factorization and a conversion of factors."
  (if (number? f)
      f
      (let-values (((unit above) (factorize (ratfun-numerator f)))
                   ((divisor below) (factorize (ratfun-denominator f))))
        (define (powers factors sign)
          (map (lambda (entry) (cons (convert (car entry)) (* sign (cdr entry)))) factors))
        (product-of-powers (/ unit divisor) (append (powers above 1) (powers below -1))))))

(define (from-ring-factored ring f)
  "The expression for a rational function, factored over the rationals."
  (from-factors poly-factor (lambda (p) (polynomial->expression ring p)) f))

(define (collect-in ring p v convert)
  "The polynomial in v as a sum of its powers, each times (convert coefficient)."
  (let ((kernel (kernel-at ring v)))
    (sum (filter-map (lambda (c degree)
                       (and (not (eq? c 0)) (product (list (convert c) (power kernel degree)))))
                     (poly-coefficients p v)
                     (iota (+ (poly-degree p v) 1))))))

;; Above this many terms a polynomial is not worth factoring for the sake of its looks.
(define compacting-limit 400)

(define (compact-irreducible ring p)
  "The smaller of the expanded form, and that collected in the variable that most terms have."
  (define (occurrences v) (- (poly-term-count p) (poly-term-count (poly-coefficient p v 0))))
  (let ((expanded (polynomial->expression ring p)))
    (if (or (< (poly-term-count p) 3) (null? (cdr (poly-variables p))))
        expanded
        (let ((v (reduce (lambda (v best) (if (> (occurrences v) (occurrences best)) v best))
                         #f
                         (poly-variables p))))
          (smallest (list expanded
                          (collect-in ring p v (lambda (c) (from-ring-compact ring c)))))))))

(define (compact-polynomial ring p)
  (let* ((content (poly-content p))
         (plain (product-of-powers content `((,(polynomial->expression ring (/ p content)) . 1)))))
    (define (by factorize) (from-factors factorize (lambda (p) (compact-irreducible ring p)) p))
    (cond ((= (poly-term-count p) 1) plain)
          ((> (poly-term-count p) compacting-limit) plain)
          ;; With one sum among the factors, the squarefree form would repeat work at every depth.
          (else (let* ((factored (by poly-factor))
                       (sums (count (lambda (f) (sum? (base-of f))) (factors-of factored))))
                  (smallest (list factored (and (> sums 1) (by poly-squarefree)) plain)))))))

(define (from-ring-compact ring f)
  "A small expression for a rational function: factored or collected where that is shorter."
  (cond ((number? f) f)
        ((poly? f) (smallest (list (polynomial->expression ring f) (compact-polynomial ring f))))
        (else (product (list (compact-polynomial ring (ratfun-numerator f))
                             (power (compact-polynomial ring (ratfun-denominator f)) -1))))))
