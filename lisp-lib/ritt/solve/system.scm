;;; solve itself, and systems that are not polynomial.

(define solve-budget 60000000)

(define (period-in e x)
  "A period of e, where x occurs only in exponentials and circular and hyperbolic functions of
linear arguments that have one in common; else #f."
  ;; A frequency f stands for the period 2*pi/f.
  (define (frequencies e)
    (define (of u scale)
      (match (linear-coefficients u x)
        ((_ slope) (list (* slope scale)))
        (#f (frequencies u))))
    (cond ((free-of? e x) '())
          ((eq? e x) '(#f))
          ((trigonometric? e)
           (of (argument-of e) (* (if (memq (head-of e) '(tan cot tanh coth)) 2 1)
                                  (if (circular? e) 1 (- 'i)))))
          ((and (power? e) (free-of? (base-of e) x) (not (eq? (base-of e) 0)))
           (of (exponent-of e) (* -1 'i (call 'log (base-of e)))))
          (else (append-map frequencies (operands-of e)))))
  (let* ((all (frequencies e))
         (common (and (pair? all) (every values all) (common-unit all))))
    (and common
         (let ((period (/ (* 2 'pi) (car common))))
           (if (looks-negative? period) (- period) period)))))

(define (centred value period)
  "A constant moved by whole periods to within half of one from 0, the upper end included."
  (let* ((ratio (and period (/ value period)))
         (z (and ratio (constant? ratio) (approximate ratio '() 64))))
    (if z
        (- value (* period (exact (ceiling (- (real-part z) 1/2 1e-12)))))
        value)))

(define (equation-solutions e x others)
  "The candidates from e, in a period that it shares with the other residuals if there is one."
  (let ((period (or (period-in (build 'list (cons e others)) x) (period-in e x))))
    (define (placed value)
      (let ((moved (map (lambda (k)
                          `((,x . ,(+ (centred value period) (* period (+ k (family-turn)))))))
                        '(0 1 -1))))
        (or (find (lambda (solution) (admissible? solution '())) moved) (car moved))))
    (when period ((on-periodic)))
    (map (if period placed (lambda (value) `((,x . ,value))))
         (parameterize ((equation-period period)) (candidates e x)))))

;; Called when the candidates are those of one period of an equation.
(define on-periodic (make-parameter (lambda () #f)))

(define (system-solutions residuals unknowns)
  "Candidates for a system. Unknowns that a solution leaves out are free."
  (let-values (((open closed) (partition (lambda (e) (holds-unknown? e unknowns)) residuals)))
    (define (rational? e) (every (lambda (x) (rational-in? e x)) unknowns))
    (cond ((not (every decide-zero closed)) '())
          ((and (every rational? open) (not (= 1 (length open) (length unknowns))))
           (polynomial-system-solutions open unknowns))
          ((find known-zero? open) => (lambda (e) (system-solutions (delete e open) unknowns)))
          (else (or (any (lambda (method) (method open unknowns))
                         (list by-lone-unknown by-linear-unknown by-factors by-kernel-values
                               by-one-inversion by-kernel-unknowns by-quotient))
                    (give-up "solve: no method applies to"
                             (build 'list (map (lambda (e) (equation e 0)) open))))))))

(define (continue-with partial-solutions others unknowns)
  "Solve the other residuals at each partial solution, which gives one unknown."
  (append-map (lambda (partial)
                (let ((residuals (map (lambda (e) (value-at e partial)) others)))
                  (if (every values residuals)
                      (filter-map (lambda (rest)
                                    (let ((value (value-at (cdar partial) rest)))
                                      (and value (alist-cons (caar partial) value rest))))
                                  (system-solutions residuals (delete (caar partial) unknowns)))
                      '())))
              partial-solutions))

(define (by-lone-unknown residuals unknowns)
  (any (lambda (e)
         (match (filter (lambda (x) (depends-on? e x)) unknowns)
           ((x) (let ((partial (if (null? (cdr residuals))
                                   (equation-solutions e x '())
                                   (attempt (lambda () (equation-solutions e x residuals))))))
                  (and partial (continue-with partial (delete e residuals) unknowns))))
           (_ #f)))
       (sort residuals (lambda (a b) (< (expression-size a) (expression-size b))))))

(define (by-linear-unknown residuals unknowns)
  (any (lambda (x)
         (any (lambda (e)
                (match (linear-coefficients e x)
                  ((b a) (and (or (not (holds-unknown? a unknowns)) (exponential? a))
                              (known-nonzero? a)
                              (continue-with `(((,x . ,(- (/ b a))))) (delete e residuals)
                                             unknowns)))
                  (#f #f)))
              residuals))
       unknowns))

(define (by-quotient residuals unknowns)
  "a*x + b = 0 where x = -b/a, and where a and b are both zero."
  (define (through e x b a)
    (append (filter (lambda (solution)
                      (let ((value (value-at a solution))) (and value (not (decide-zero value)))))
                    (continue-with `(((,x . ,(- (/ b a))))) (delete e residuals) unknowns))
            (system-solutions (cons* a b (delete e residuals)) unknowns)))
  (any (lambda (x)
         (any (lambda (e)
                (let ((line (linear-coefficients e x)))
                  (and line (known-nonzero? (second line)) (apply through e x line))))
              residuals))
       unknowns))

(define (with-replacements e alternatives residuals unknowns)
  (append-map (lambda (new) (system-solutions (cons new (delete e residuals)) unknowns))
              alternatives))

(define (by-factors residuals unknowns)
  (any (lambda (e)
         (let ((factors (filter (lambda (f) (holds-unknown? f unknowns)) (numerator-factors e))))
           (and (> (length factors) 1) (with-replacements e factors residuals unknowns))))
       residuals))

(define (by-kernel-values residuals unknowns)
  "An equation in one function of one argument gives the values of that argument."
  (any (lambda (e)
         (match (kernels-in e unknowns)
           (((? compound? kernel))
            (match (filter (lambda (u) (holds-unknown? u unknowns)) (operands-of kernel))
              ((u) (let* ((w (apply fresh-variable 'w residuals))
                          (in-w (replace e kernel
                                         (map-operands (lambda (v) (if (eq? v u) w v)) kernel))))
                     (with-replacements e (map (lambda (solution) (- u (cdar solution)))
                                               (equation-solutions in-w w '()))
                                        residuals unknowns)))
              (_ #f)))
           (_ #f)))
       residuals))

(define (by-one-inversion residuals unknowns)
  "Radicals go by their norm, and a sum of logarithms by its exponential."
  (define (without-logarithms e kernels)
    (match (and (every logarithm? kernels) (integer-form e kernels unknowns))
      (#f #f)
      ((rest . multiples) (- (logarithms-exponential kernels multiples) (exponential (- rest))))))
  (any (lambda (e)
         (let* ((kernels (kernels-in e unknowns))
                (new (or (without-logarithms e kernels) (radical-norm e kernels unknowns))))
           (and new
                (let ((solutions (with-replacements e (list new) residuals unknowns)))
                  (when (any (lambda (solution) (< (length solution) (length unknowns))) solutions)
                    (everywhere e))
                  solutions))))
       residuals))

(define (by-kernel-unknowns residuals unknowns)
  "A system that is polynomial in as many kernels as it has equations gives their values."
  (let ((kernels (delete-duplicates (append-map (lambda (e) (kernels-in e unknowns)) residuals))))
    (and (<= (length kernels) (length residuals))
         (not (every (lambda (e) (null? (cdr (kernels-in e unknowns)))) residuals))
         (let-values (((hidden symbols) (hide (build 'list residuals) kernels)))
           (append-map (lambda (solution)
                         (system-solutions
                          (map (lambda (entry)
                                 (substitute (- (car entry) (cdr entry))
                                             (map cons symbols kernels)))
                               solution)
                          unknowns))
                       (polynomial-system-solutions (operands-of hidden) symbols))))))

(define (checked-solutions residuals unknowns)
  "The solutions. Where those of the principal period all fail, the periods beside it are tried."
  (let* ((moduli (filter (lambda (part) (holds-unknown? part unknowns))
                         (collect-parts modulus? (build 'list residuals))))
         (real-unknowns (filter (lambda (x) (any (lambda (part) (depends-on? part x)) moduli))
                                unknowns))
         (partial? #f)
         (periodic? #f))
    (define (finish solution)
      (filter-map (lambda (x)
                    (match (assq x solution) (#f #f) ((_ . value) (cons x (plain-value value)))))
                  unknowns))
    (let try ((turns '(0 1 -1)))
      (let* ((found (parameterize ((family-turn (car turns))
                                   (on-partial (lambda () (set! partial? #t)))
                                   (on-periodic (lambda () (set! periodic? #t))))
                      (system-solutions residuals unknowns)))
             (true (true-solutions residuals (delete-duplicates (map finish found)) unknowns))
             (wanted (filter (lambda (solution) (admissible? solution real-unknowns)) true)))
        (cond ((pair? wanted) (distinct-solutions wanted))
              ((not (or partial? (and periodic? (or (pair? (cdr residuals)) (pair? true))
                                      (not (never-real? residuals unknowns true)))))
               '())
              ((pair? (cdr turns)) (try (cdr turns)))
              (else (give-up "solve: the principal values are no solutions, but others may be, of"
                             (build 'list (map (lambda (e) (equation e 0)) residuals)))))))))

(define (never-real? residuals unknowns solutions)
  "Whether no member of the families of one periodic equation, rejected as not real, can be real."
  (match (list residuals unknowns)
    (((e) (x))
     (let ((period (period-in e x)))
       (and period
            (or (known-real? period) (known-real? (/ period 'i)))
            (every (lambda (solution)
                     (and (constant? (cdar solution))
                          (not (may-have-signs? (centred (cdar solution) period) '(-1 0 1)))))
                   solutions))))
    (_ #f)))

(define (solve equations variables)
  "A list of solutions, each a list of equations variable = value. Either argument may be a list;
a formula that is no equation is set to 0. A variable that a solution leaves out is free, and other
symbols are generic parameters. Of a periodic family it gives one period. The list is empty only if
there is no solution; an equation that it cannot solve is an error of kind unsolved."
  (define (residual-argument e)
    (unless (or (scalar? e) (equation? e)) (argument-error 'solve "expected an equation" e))
    (when (any infinity? (cons e (operands-of e)))
      (argument-error 'solve "an equation must be finite" e))
    (reduce-roots (residual e)))
  (let ((residuals (map residual-argument (expr-list equations)))
        (unknowns (map (lambda (x) (variable-argument 'solve x))
                       (if (list? variables) variables (expr-list variables)))))
    (when (null? unknowns) (argument-error 'solve "expected at least one variable" variables))
    (unless (equal? unknowns (delete-duplicates unknowns))
      (argument-error 'solve "a variable is repeated" variables))
    (map solution->equations
         (or (with-budget solve-budget (lambda () (checked-solutions residuals unknowns)))
             (give-up "solve: this needs too much work" (expr equations))))))
