;;; The algorithms that methods call, on formulas: the rings of kernels stay out of sight. Each
;;; gives up rather than divide by what the zero test does not find nonzero.

(define (antiderivative f x)
  "An antiderivative of f in x with nothing left unevaluated, or #f. A method calls this, and not
integrate, for a simpler problem: it shares the budget of the search and is guarded against cycles."
  (on-variable 'antiderivative inner:antiderivative f x))

(define (by-substitution g u value)
  "An antiderivative of g in the fresh variable u, with value then put for u; or #f. While it is
sought, u has the signs that value is known to have."
  (inner:by-substitution (scalar-argument 'by-substitution g)
                         (variable-argument 'by-substitution u)
                         (scalar-argument 'by-substitution value)))

(define (with-polynomials who formulas x receiver)
  "(receiver ring p ...), where each p is a formula as a polynomial in x, the ring's variable 0."
  (let* ((x (variable-argument who x))
         (expressions (map (lambda (f) (scalar-argument who f)) formulas))
         (ring (inner:make-field (list x) expressions)))
    (define (polynomial e)
      (let-values (((p d) (inner:lowest-terms ring (inner:to-ring ring e) 0)))
        (unless (and (inner:rational-in? e x) (not (inner:involves? d 0)))
          (argument-error who "expected a polynomial in the variable" e))
        (inner:ring-normalize ring (/ p d))))
    (apply receiver ring (map polynomial expressions))))

(define (values-from ring . elements)
  (apply values (map (lambda (f) (inner:from-ring-compact ring f)) elements)))

;; The ring may miss a relation among constants, such as log(4) = 2*log(2). So the zero test
;; confirms what is taken to be nonzero.

(define (check-coprime ring p q)
  (when (and (inner:involves? p 0) (inner:involves? q 0)
             (inner:decide-zero (inner:from-ring ring (inner:field-resultant ring p q 0))))
    (give-up "a hidden relation among the coefficients gives these a common factor"
             (inner:from-ring ring p) (inner:from-ring ring q))))

(define (checked-squarefree ring p)
  (let* ((factors (inner:field-squarefree ring p 0))
         (radical (inner:ring-reduce ring (apply * (map car factors)))))
    (check-coprime ring radical (poly-derivative radical 0))
    factors))

(define (check-nonzero who ring p)
  (when (or (eq? p 0)
            (inner:decide-zero (inner:from-ring ring (poly-leading-coefficient p 0))))
    (raise-error 'division-by-zero
                 (string-append (symbol->string who) ": the leading coefficient is zero")
                 (inner:from-ring ring p))))

(define (polynomial-divide f g x)
  "Two values: the quotient and the remainder of f by g, as polynomials in x."
  (with-polynomials 'polynomial-divide (list f g) x
    (lambda (ring p q)
      (check-nonzero 'polynomial-divide ring q)
      (let-values (((quotient remainder) (inner:field-divide ring p q 0)))
        (values-from ring quotient remainder)))))

(define (extended-gcd f g x)
  "Three values d, s and t, all polynomials in x: d = s*f + t*g is the monic gcd of the nonzero
polynomials f and g, for generic values of their other parts."
  (with-polynomials 'extended-gcd (list f g) x
    (lambda (ring p q)
      (check-nonzero 'extended-gcd ring p)
      (check-nonzero 'extended-gcd ring q)
      (let-values (((d s t) (inner:field-extended-gcd ring p q 0)))
        (check-coprime ring (inner:field-quotient ring p d 0) (inner:field-quotient ring q d 0))
        (values-from ring d s t)))))

(define (squarefree-factors f x)
  "A list of pairs (factor . multiplicity), with squarefree and coprime factors, whose product is
the nonzero polynomial f in x, up to a factor free of x."
  (with-polynomials 'squarefree-factors (list f) x
    (lambda (ring p)
      (check-nonzero 'squarefree-factors ring p)
      (map (lambda (entry) (cons (inner:from-ring ring (car entry)) (cdr entry)))
           (checked-squarefree ring p)))))

(define (discriminant f x)
  "The discriminant of f, a polynomial in x of positive degree."
  (with-polynomials 'discriminant (list f) x
    (lambda (ring p)
      (check-nonzero 'discriminant ring p)
      (let ((degree (poly-degree p 0)))
        (when (zero? degree) (argument-error 'discriminant "the degree must be positive" f))
        (values-from ring (inner:ring-reduce ring (/ (poly-discriminant (ratfun-numerator p) 0)
                                                     (expt (ratfun-denominator p)
                                                           (* 2 (- degree 1))))))))))

(define (hermite-reduce f x)
  "Hermite's reduction of a rational function of x. Two values g and h, both rational, with
f = g' + h, where the denominator of h is squarefree."
  (let ((f (scalar-argument 'hermite-reduce f))
        (x (variable-argument 'hermite-reduce x)))
    (unless (inner:rational-in? f x)
      (argument-error 'hermite-reduce "expected a rational function of the variable" f))
    (let*-values (((ring) (inner:make-field (list x) (list f)))
                  ((a d) (inner:lowest-terms ring (inner:to-ring ring f) 0))
                  ((g b s) (inner:hermite-reduce ring a d 0 (lambda (p) (poly-derivative p 0)))))
      (check-coprime ring s (poly-derivative s 0))
      (values-from ring g (/ b s)))))

(define (augmented-rows rows right-sides)
  (unless (and (list? rows) (every list? rows)
               (every (lambda (row) (= (length row) (length (car rows)))) rows))
    (argument-error 'solve-linear "the rows must be lists of one length" rows))
  (unless (and (list? right-sides) (= (length right-sides) (length rows)))
    (argument-error 'solve-linear "expected a list with a right side for each row" right-sides))
  (map (lambda (row right)
         (map (lambda (f) (scalar-argument 'solve-linear f)) (append row (list right))))
       rows right-sides))

(define (solve-linear rows right-sides)
  "A list of expressions whose product with each row, a list of formulas, is its right side, for
generic values of the symbols; #f if there is none. A free unknown is 0: null-space gives the other
solutions. It gives up if a pivot cannot be told from zero."
  (let*-values (((matrix) (augmented-rows rows right-sides))
                ((width) (if (null? rows) 0 (length (car rows))))
                ((ring) (inner:make-ring '() (concatenate matrix)))
                ((reduced pivots)
                 (inner:checked-row-reduce
                  ring (map (lambda (row) (map (lambda (e) (inner:to-ring ring e)) row)) matrix)))
                ((rows-by-pivot) (map cons pivots reduced)))
    (and (not (memv width pivots))
         (list-tabulate width (lambda (column)
                                (match (assv column rows-by-pivot)
                                  (#f 0)
                                  ((_ . row) (inner:from-ring-compact ring (last row)))))))))

(define (with-budget work thunk)
  "The value of the thunk, or #f if it needs more units of work than this. A unit is about one term
built, so the outcome is the same on every machine. Budgets nest."
  (inner:with-budget (natural-argument 'with-budget "budget" work) thunk))
