;;; A place is a point together with an equation. One place may stand for all the roots of an
;;; irreducible factor of the leading coefficient, since they behave alike (Watanabe, section 5).

(define-record-type place
  (new-place ode point factor points deepen analysis logarithms)
  place?
  (ode place-ode)
  ;; An expression; or an auxiliary symbol for any root of the factor, if that is not linear. The
  ;; indicial polynomial and the exponents are then written in this symbol.
  (point place-point)
  ;; A polynomial in x that has the points as its roots; #f at infinity.
  (factor place-factor)
  (points place-points-promise)
  ;; From a depth to an analysis that goes so deep.
  (deepen place-deepen)
  ;; #f where the coefficients have no Laurent series.
  (analysis place-analysis)
  (logarithms place-logarithms-promise))

(define-record-type analysis
  (make-analysis operator exponents)
  analysis?
  (operator analysis-operator)
  (exponents analysis-exponents-promise))

(define (analyse operator)
  (and operator (make-analysis operator (delay (operator-exponents operator)))))

(define (analysis-exponents analysis) (force (analysis-exponents-promise analysis)))
(define (analysis-ring analysis) (operator-ring (analysis-operator analysis)))

(define (make-place ode point factor points operator)
  (let ((analysis (analyse operator)))
    (define (deepen depth)
      (if (or (= depth 0) (operator-exact? operator))
          analysis
          (analyse (or (analytic-operator ode point depth) (no-laurent-series ode point)))))
    (letrec ((place (new-place ode point factor points deepen analysis
                               (delay (find-logarithms place)))))
      place)))

(define (no-laurent-series ode point)
  (give-up "the coefficients have no Laurent series at" (equation (ode-variable ode) point)))

(define (place-at ode point)
  "The place of a linear equation at a point, which is an expression and may be inf or -inf."
  (make-place ode point (and (not (infinity? point)) (- (ode-variable ode) point))
              (delay (list point))
              (if (rational-ode? ode)
                  (rational-operator ode point)
                  (analytic-operator ode point 0))))

(define (place-points place)
  "The expressions for all the points that the place stands for."
  (force (place-points-promise place)))

(define (place-rank place)
  "The rank: 0 unless the point is irregular, where solutions grow like exp(c/t^rank) in the local
variable t. It is #f if the coefficients have no Laurent series."
  (and (place-analysis place) (operator-rank (analysis-operator (place-analysis place)))))

(define (analysis-at place depth)
  "The analysis, with an operator that goes at least so deep."
  (unless (place-analysis place) (no-laurent-series (place-ode place) (place-point place)))
  ((place-deepen place) depth))

(define (regular-analysis-at place depth)
  (unless (eqv? (place-rank place) 0)
    (raise-error 'range "the point is an irregular singular point" (place-point place)))
  (analysis-at place depth))

(define (place-kind place)
  "ordinary; apparent, for a singular point at which all solutions are analytic; regular, for any
other regular singular point; or irregular."
  (if (eqv? (place-rank place) 0)
      (let ((roots (map exponent-root (analysis-exponents (place-analysis place))))
            (order (ode-order (place-ode place))))
        (cond ((or (not (every (lambda (r) (and (exact-integer? r) (>= r 0))) roots))
                   (place-logarithms? place))
               'regular)
              ;; The Wronskian of such a basis does not vanish.
              ((= (apply max roots) (- order 1)) 'ordinary)
              (else 'apparent)))
      'irregular))

;;; Exponents

(define (in-exponent ring f value)
  (factor (replace (from-ring ring f) (kernel-at ring theta-index) value)))

(define (place-indicial-polynomial place r)
  "The monic indicial polynomial at the expression r. Its degree is below the order if the point is
irregular."
  (let* ((analysis (analysis-at place 0)) (ring (analysis-ring analysis)))
    (define (written exponent)
      (power (collect-in ring (exponent-factor exponent) theta-index
                         (lambda (c) (from-ring-compact ring c)))
             (exponent-multiplicity exponent)))
    (replace (product (map written (analysis-exponents analysis))) (kernel-at ring theta-index) r)))

(define (place-exponents place)
  "The roots of the indicial polynomial, each as often as it counts. Solutions begin with these
powers of the local variable, which is 1/x at infinity."
  (let ((analysis (analysis-at place 0)))
    (sort-by-value
     (append-map (lambda (exponent)
                   (append-map (lambda (root) (make-list (exponent-multiplicity exponent) root))
                               (explicit-roots (analysis-ring analysis) (exponent-factor exponent)
                                               theta-index)))
                 (analysis-exponents analysis))
     values -1)))

(define (place-recurrence place s count)
  "The list of the p_j for which the sum of p_j*c(s - j) is 0, where c(s) is the coefficient of t^s
in a solution without logarithms. It has at most count items; or, if count is #f, all of them."
  (let ((operator (analysis-operator (analysis-at place (if count (max 0 (- count 1)) 0)))))
    (unless (or count (operator-exact? operator))
      (give-up "the recurrence has no end unless the coefficients are rational"))
    (map (lambda (f j) (in-exponent (operator-ring operator) (shifted f (- j)) s))
         (operator-polynomials operator)
         (iota (or count (length (operator-polynomials operator)))))))

;;; Logarithms

(define (repeated-exponent? place)
  (any (lambda (exponent) (> (exponent-multiplicity exponent) 1))
       (analysis-exponents (regular-analysis-at place 0))))

(define (analysis-past-resonances place)
  (analysis-at place (fold max 0 (map greatest-gap (analysis-exponents (analysis-at place 0))))))

(define (find-logarithms place)
  (or (repeated-exponent? place)
      (let* ((analysis (analysis-past-resonances place)) (operator (analysis-operator analysis)))
        (any (lambda (exponent)
               (and (pair? (exponent-resonances exponent))
                    (or (obstructed-at-sample? operator exponent)
                        (pair? (obstructions operator exponent)))))
             (analysis-exponents analysis)))))

(define (place-logarithms? place)
  "Whether some solution at a point that is not irregular has a logarithm."
  (force (place-logarithms-promise place)))

(define (vanishing-condition factors)
  "An equation that holds where a product of finite expressions is zero, or #f if it never is."
  (define (bases e)
    (let-values (((top _bottom) (fraction-parts e))) (map base-of (factors-of (factor top)))))
  (match (delete-duplicates (remove constant? (append-map bases factors)))
    (() #f)
    (found (equation (product found) 0))))

(define (place-log-conditions place)
  "The list of the equations in the parameters that must all hold for no solution to have a
logarithm, or #f if one of them is false. Exponents that hold parameters stay generic."
  (and (not (repeated-exponent? place))
       (let ((analysis (analysis-past-resonances place)))
         (define (conditions-of exponent)
           (append-map (lambda (factors)
                         (map (lambda (instance)
                                (vanishing-condition
                                 (map (cdr instance) (map ratfun-numerator factors))))
                              (exponent-instances (analysis-ring analysis) exponent)))
                       (obstructions (analysis-operator analysis) exponent)))
         (let ((conditions (append-map conditions-of (analysis-exponents analysis))))
           (and (every values conditions) (delete-duplicates conditions))))))

;;; Solutions

(define (rows->expression rows exponent log-power x point)
  "The solution for rows of expressions, scaled to begin with a plain power of the logarithm."
  (let* ((far? (infinity? point))
         (base (if far? (/ (local-variable x point)) (local-variable x point)))
         (whole? (exact-integer? exponent)))
    (define (part j)
      (let ((scale (* (if (and far? (odd? (- j log-power))) -1 1)
                      (/ (factorial log-power) (factorial j)))))
        (* (power (call 'log base) j)
           (coefficients->expression
            (map (lambda (row) (if (< j (length row)) (* scale (list-ref row j)) 0)) rows)
            x point (if whole? exponent 0)))))
    (* (if whole? 1 (power base (if far? (- exponent) exponent)))
       (sum (list-tabulate (fold max 0 (map length rows)) part)))))

(define (product-rows ratios write count)
  "The rows c(0) to c(count), as expressions, from what product-ratios gave."
  (match-let (((step . ratios) ratios))
    (let next ((n 1) (c 1) (ratios ratios) (rows '((1))))
      (cond ((> n count) (reverse rows))
            ((> (remainder n step) 0) (next (+ n 1) c ratios (cons '() rows)))
            (else (let ((c (* c (write (car ratios)))))
                    (next (+ n 1) c (cdr ratios) (cons (list c) rows))))))))

(define (solution-writer operator exponent log-power count)
  "The procedure that takes the writer of an instance of the exponent to the rows of a solution."
  (let* ((ratios (and (= log-power 0) (product-ratios operator exponent count)))
         (rows (and (not ratios) (solution-rows operator exponent log-power count))))
    (lambda (write)
      (if ratios (product-rows ratios write count) (map (lambda (row) (map write row)) rows)))))

(define (place-solutions place count)
  "A basis of the solutions at a point that is not irregular, in the order of place-exponents, each
through count powers past its exponent. Each begins with a term t^r*log(t)^j that no other has."
  (let* ((analysis (regular-analysis-at place count))
         (operator (analysis-operator analysis))
         (x (ode-variable (place-ode place))))
    (define (solutions-of exponent)
      (let* ((powers (iota (exponent-multiplicity exponent)))
             (writers (map (lambda (j) (solution-writer operator exponent j count)) powers)))
        (append-map (lambda (instance)
                      (match-let (((value . write) instance))
                        (map (lambda (rows j)
                               (cons value (rows->expression (rows write) value j x
                                                             (place-point place))))
                             writers
                             powers)))
                    (exponent-instances (analysis-ring analysis) exponent))))
    (map cdr (sort-by-value (append-map solutions-of (analysis-exponents analysis)) car -1))))
