;;; Rational operations on formulas, whose other parts are kernels.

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
  "The formula as one fraction in lowest terms, with numerator and denominator multiplied out. Parts
such as sin(x) count as variables. It applies to each side of an equation and each item of a list."
  (on-scalars (lambda (e)
                (let ((ring (make-ring '() (list e))))
                  (from-ring-as-fraction
                   ring (cancel-over-field ring (to-ring-reduced ring e)))))
              (expr f)))

(define (factor-polynomial ring p extension)
  (let ((variables (free-variables ring (list p) extension)))
    (if (and variables (apply algebraic? ring p extension))
        (let-values (((unit factors) (factors-over-field ring p variables extension)))
          (product-of-factors (lambda (p) (from-ring ring p)) (from-ring-factored ring unit)
                              factors))
        (from-ring-factored ring p))))

(define (simple-powers e)
  "Such kernels as exp(x) for exp(2*x), and x^n for x^(3*n)."
  (append-map (lambda (part)
                (map (lambda (term) (power (base-of part) (without-numeric-factor term)))
                     (remove number? (terms-of (exponent-of part)))))
              (collect-parts power? e)))

(define (factor-expression e extension)
  (cond ((product? e) (product (map (lambda (f) (factor-expression f extension)) (operands-of e))))
        ((integer-power? e)
         (power (factor-expression (base-of e) extension) (exponent-of e)))
        ((sum? e)
         (let* ((ring (make-field (variables-of e) (cons e (append extension (simple-powers e)))))
                (elements (map (lambda (root) (to-ring ring root)) extension))
                (f (to-ring-reduced ring e)))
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
  "The partial fractions of the formula f in the variable x: a polynomial, plus fractions whose
denominators are powers of polynomials that are irreducible over the field of the coefficients.
Other parts that hold x, such as sin(x), count as coefficients."
  (let ((x (variable-argument 'apart x)))
    (on-scalars (lambda (e)
                  (let ((result (sum (partial-fraction-terms e x))))
                    (if (divides-by-zero? result (list x))
                        (give-up
                         "apart: a hidden identity makes poles coincide; simplify the constants of"
                         e)
                        result)))
                (expr f))))

(define (partial-fraction-terms e x)
  (let*-values (((ring) (make-field (list x) (list e)))
                ((f) (to-ring-reduced ring e))
                ;; Roots that depend on x count as independent kernels.
                ((field) (if (any (lambda (v) (depends-on? (kernel-at ring v) x))
                                  (generators-under ring f))
                             (make-ring '() '())
                             ring))
                ((polynomial parts) (partial-fractions field f 0)))
    (define (fractions part)
      (match-let (((factor . numerators) part))
        (map (lambda (top k)
               (product-of-powers (from-ring-factored ring top)
                                  `((,(from-ring ring factor) . ,(- k)))))
             numerators
             (iota (length numerators) 1))))
    (cons (collect-in ring polynomial 0 (lambda (c) (from-ring-factored ring c)))
          (append-map fractions parts))))

(define (formula-gcd f g)
  "The greatest common divisor of two formulas, as polynomials in their symbols and other kernels.
It includes the gcd of their rational contents. Denominators give their least common multiple."
  (let* ((operands (list (scalar-argument 'poly-gcd f) (scalar-argument 'poly-gcd g)))
         (ring (make-field '() operands))
         (elements (map (lambda (e) (to-ring-reduced ring e)) operands)))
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
  "The resultant in the variable x of the formulas f and g, which must be polynomials in x: the
determinant of their Sylvester matrix. It is 0 just if they have a common factor that holds x."
  (let* ((x (variable-argument 'resultant x))
         (operands (list (scalar-argument 'resultant f) (scalar-argument 'resultant g)))
         (ring (make-field (list x) operands)))
    (define (polynomial e)
      (let ((p (to-ring-reduced ring e)))
        (when (or (involves? (ratfun-denominator p) 0)
                  (any (lambda (v) (and (> v 0) (depends-on? (kernel-at ring v) x)))
                       (poly-variables p)))
          (argument-error 'resultant "expected a polynomial in the variable" e))
        p))
    (match-let (((p q) (map polynomial operands)))
      (from-ring ring (field-resultant ring p q 0)))))
