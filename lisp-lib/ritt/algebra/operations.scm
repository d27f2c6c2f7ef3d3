;;; Rational operations on formulas, whose other parts are kernels.

(define (on-scalars transform e)
  "Transform e, or each side of a relation, or each item of a list."
  (cond ((not (scalar? e)) (map-operands (lambda (part) (on-scalars transform part)) e))
        ((infinity? e) e)
        (else (transform e))))

(define (cancel-over-field ring f)
  "f without a factor that its numerator and denominator share over its algebraic numbers."
  (let ((variables (and (algebraic? ring f) (not (poly? f)) (free-variables ring (list f) '()))))
    (match (if variables
               (gcd-over-field ring (ratfun-numerator f) (ratfun-denominator f) variables)
               1)
      ((? number?) f)
      (common (/ (ring-normalize ring (/ (ratfun-numerator f) common))
                 (ring-normalize ring (/ (ratfun-denominator f) common)))))))

(define (free-variables ring elements extension)
  "The indices in which the elements are polynomials over a field of algebraic numbers, widened by
the elements of the extension. #f if they hold some other algebraic kernel."
  (let* ((allowed (apply generators-under ring extension))
         (generators (apply generators-under ring (append elements extension)))
         (in-field (append-map (lambda (v) (poly-variables (relation-of ring v))) generators)))
    (and (every (lambda (v) (or (memv v allowed) (constant? (kernel-at ring v)))) generators)
         (sort (lset-difference = (delete-duplicates (append-map poly-variables elements)) in-field)
               (lambda (u v) (expression<? (kernel-at ring u) (kernel-at ring v)))))))

(define (together f)
  "The formula as one fraction in lowest terms, with numerator and denominator multiplied out."
  (on-scalars (lambda (e)
                (let ((ring (make-ring '() (list e))))
                  (from-ring-as-fraction
                   ring (cancel-over-field ring (ring-reduce ring (to-ring ring e))))))
              (expr f)))

(define (tidy e)
  "The smaller of e and its compact form as one fraction: a quick, rational simplification."
  (on-scalars (lambda (e)
                (if (compound? e)
                    (let* ((ring (make-ring '() (list e)))
                           (f (ring-reduce ring (to-ring ring e))))
                      (smallest (list (and (algebraic? ring (ratfun-denominator f))
                                           (attempt (lambda ()
                                                      (from-ring-compact ring
                                                                         (ring-normalize ring f)))))
                                      (from-ring-compact ring f)
                                      e)))
                    e))
              e))

(define (fraction-parts e)
  "Two values: the numerator and the denominator of e as one fraction."
  (let* ((ring (make-ring '() (list e)))
         (f (ring-reduce ring (to-ring ring e))))
    (values (from-ring ring (ratfun-numerator f)) (from-ring ring (ratfun-denominator f)))))

(define (invert-linear-fraction e x value)
  "The x at which e has this value, if e is (a*x + b)/(c*x + d) and not constant; else #f."
  (and (rational-in? e x)
       (let-values (((top bottom) (fraction-parts e)))
         (match (map (lambda (p) (polynomial-coefficients p x)) (list top bottom))
           (((b a) (d)) (tidy (formula "(d*value - b)/a")))
           (((b) (d c)) (tidy (formula "(b - d*value)/(c*value)")))
           (((b a) (d c)) (tidy (formula "(d*value - b)/(a - c*value)")))
           (_ #f)))))

(define (factor-polynomial ring p extension)
  (let ((variables (free-variables ring (list p) extension)))
    (if (and variables (apply algebraic? ring p extension))
        (let-values (((unit factors) (factors-over-field ring p variables extension)))
          (product-of-powers (from-ring-factored ring unit)
                             (map (lambda (entry) (cons (from-ring ring (car entry)) (cdr entry)))
                                  factors)))
        (from-ring-factored ring p))))

(define (simple-powers e)
  "Such kernels as exp(x) for exp(2*x), and x^n for x^(3*n)."
  (append-map (lambda (part)
                (map (lambda (term) (power (base-of part) (without-numeric-factor term)))
                     (remove number? (terms-of (exponent-of part)))))
              (collect-parts power? e)))

(define (factor-expression e extension)
  (cond ((product? e) (product (map (lambda (f) (factor-expression f extension)) (operands-of e))))
        ((and (power? e) (exact-integer? (exponent-of e)))
         (power (factor-expression (base-of e) extension) (exponent-of e)))
        ((sum? e)
         (let* ((ring (make-field (variables-of e) (cons e (append extension (simple-powers e)))))
                (elements (map (lambda (root) (to-ring ring root)) extension))
                (f (ring-reduce ring (to-ring ring e))))
           (if (eq? f 0)
               0
               (product (list (factor-polynomial ring (ratfun-numerator f) elements)
                              (power (factor-polynomial ring (ratfun-denominator f) elements)
                                     -1))))))
        (else e)))

(define (factor f . options)
  "The formula as a product of powers of irreducible polynomials in its symbols and other kernels,
over the rationals and the algebraic numbers in it. The option 'extension adjoins a radical or a
rootof, or a list of them, which may hold parameters: (factor \"x^2 + 1\" 'extension \"i\")."
  (let ((extension (append-map (lambda (option) (expr-list (cdr option)))
                               (parse-options 'factor options '(extension)))))
    (on-scalars (lambda (e) (factor-expression e extension)) (expr f))))

(define (apart f x)
  "The partial fractions of the formula in x, over the field of its coefficients."
  (let ((x (variable-argument 'apart x)))
    (on-scalars
     (lambda (e)
       (let*-values (((ring) (make-field (list x) (list e)))
                     ((g) (to-ring ring e))
                     ;; Roots that depend on x count as independent kernels.
                     ((field) (if (any (lambda (v) (depends-on? (kernel-at ring v) x))
                                       (generators-under ring g))
                                  (make-ring '() '())
                                  ring))
                     ((polynomial parts) (partial-fractions field (ring-reduce ring g) 0)))
         (define (fractions part)
           (map (lambda (top k)
                  (product-of-powers (from-ring-factored ring top)
                                     `((,(from-ring ring (car part)) . ,(- k)))))
                (cdr part)
                (iota (length (cdr part)) 1)))
         (let ((result (sum (cons (collect-in ring polynomial 0
                                              (lambda (c) (from-ring-factored ring c)))
                                  (append-map fractions parts)))))
           (when (divides-by-zero? result (list x))
             (give-up "apart: a hidden identity makes poles coincide; simplify the constants of" e))
           result)))
     (expr f))))

(define (formula-gcd f g)
  "The greatest common divisor of two formulas, as polynomials in their symbols and other kernels.
It includes the gcd of their rational contents. Denominators give their least common multiple."
  (let* ((operands (list (scalar-argument 'poly-gcd f) (scalar-argument 'poly-gcd g)))
         (ring (make-field '() operands))
         (elements (map (lambda (e) (ring-reduce ring (to-ring ring e))) operands)))
    (define (common p q)
      (let ((variables (and (algebraic? ring p q) (free-variables ring (list p q) '()))))
        (if variables
            (gcd-over-field ring p q variables)
            (* (poly-gcd p q) (rational-gcd (poly-content p) (poly-content q))))))
    (let* ((below (map ratfun-denominator elements))
           (result (from-ring ring (/ (* (apply common (map ratfun-numerator elements))
                                         (apply common below))
                                      (apply * below)))))
      (if (looks-negative? result) (- result) result))))

(define (resultant f g x)
  "The resultant in x of two formulas that are polynomials in x: the Sylvester determinant."
  (let* ((x (variable-argument 'resultant x))
         (operands (list (scalar-argument 'resultant f) (scalar-argument 'resultant g)))
         (ring (make-field (list x) operands)))
    (define (polynomial e)
      (let ((p (ring-reduce ring (to-ring ring e))))
        (when (involves? (ratfun-denominator p) 0)
          (argument-error 'resultant "expected a polynomial in the variable" e))
        p))
    (match-let (((p q) (map polynomial operands)))
      (from-ring ring (field-resultant ring p q 0)))))

(define (field-resultant ring p q v)
  "The resultant of reduced polynomials in v."
  (if (or (eq? p 0) (eq? q 0))
      0
      (ring-reduce ring (/ (poly-resultant (ratfun-numerator p) (ratfun-numerator q) v)
                           (expt (ratfun-denominator p) (poly-degree q v))
                           (expt (ratfun-denominator q) (poly-degree p v))))))
