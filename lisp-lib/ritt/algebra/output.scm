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

(define (product-of-factors convert unit factors)
  "The expression for a unit and a list of (polynomial . exponent)."
  (product-of-powers unit (map (lambda (entry) (cons (convert (car entry)) (cdr entry))) factors)))

(define (from-ring-factored ring f)
  "The expression for a rational function, factored over the rationals."
  (if (number? f)
      f
      (let-values (((unit above) (poly-factor (ratfun-numerator f)))
                   ((divisor below) (poly-factor (ratfun-denominator f))))
        (product-of-factors (lambda (p) (polynomial->expression ring p))
                            (/ unit divisor)
                            (append above
                                    (map (lambda (entry) (cons (car entry) (- (cdr entry))))
                                         below))))))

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
  (define (terms-without v) (poly-term-count (poly-coefficient p v 0)))
  (let ((expanded (polynomial->expression ring p)))
    (if (or (< (poly-term-count p) 3) (null? (cdr (poly-variables p))))
        expanded
        (smallest (list expanded
                        (collect-in ring p (least-by terms-without (poly-variables p))
                                    (lambda (c) (from-ring-compact ring c))))))))

(define (compact-polynomial ring p)
  "The smallest of p factored, in squarefree parts, and as its content times the rest."
  (define (compact factor) (compact-irreducible ring factor))
  (define (plain)
    (let ((content (poly-content p)))
      (product-of-powers content `((,(polynomial->expression ring (/ p content)) . 1)))))
  (cond ((= (poly-term-count p) 1) (polynomial->expression ring p))
        ((> (poly-term-count p) compacting-limit) (plain))
        (else
         (let*-values (((unit factors) (poly-factor p))
                       ((factored) (product-of-factors compact unit factors)))
           (match factors
             (((_irreducible . 1)) factored)
             ;; With one sum among the factors, the squarefree form would repeat work at each depth.
             (_ (smallest (list factored
                                (and (> (count sum? (map base-of (factors-of factored))) 1)
                                     (let-values (((unit parts) (poly-squarefree p)))
                                       (product-of-factors compact unit parts)))
                                (plain)))))))))

(define (from-ring-compact ring f)
  "A small expression for a rational function: factored or collected where that is shorter."
  (cond ((number? f) f)
        ((and (poly? f) (= (poly-term-count f) 1)) (polynomial->expression ring f))
        ((poly? f) (smallest (list (polynomial->expression ring f) (compact-polynomial ring f))))
        (else (product (list (compact-polynomial ring (ratfun-numerator f))
                             (power (compact-polynomial ring (ratfun-denominator f)) -1))))))
