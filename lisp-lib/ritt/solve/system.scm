;;; Systems that are not polynomial. Each method takes the residuals and the unknowns, and returns
;;; candidates from simpler systems, or #f if it does not apply.

(define (rational-in-all unknowns) (lambda (e) (every (lambda (x) (rational-in? e x)) unknowns)))

(define (system-solutions residuals unknowns)
  "Candidates for a system. Unknowns that a solution leaves out are free."
  (let-values (((open closed) (partition (lambda (e) (holds-unknown? e unknowns)) residuals)))
    (cond ((not (every decide-zero closed)) '())
          ((and (every (rational-in-all unknowns) open) (not (= 1 (length open) (length unknowns))))
           (polynomial-system-solutions open unknowns))
          ((find known-zero? open) => (lambda (e) (system-solutions (delete e open) unknowns)))
          (else (or (any (lambda (method) (method open unknowns))
                         (list by-rational-part by-lone-unknown by-linear-unknown by-factors
                               by-kernel-values by-one-inversion by-kernel-unknowns by-quotient))
                    (give-up "no method applies to"
                             (build 'list (map (lambda (e) (equation e 0)) open))))))))

(define (continue-with partial-solutions others unknowns)
  "Solve the other residuals at each partial solution, which gives some of the unknowns."
  (define (completions partial)
    (define (joined rest)
      (let ((found (map (lambda (entry) (value-at (cdr entry) rest)) partial)))
        (and (every values found) (append (map cons (map car partial) found) rest))))
    (let ((residuals (map (lambda (e) (value-at e partial)) others)))
      (if (every values residuals)
          (filter-map joined
                      (system-solutions residuals (remove (lambda (x) (assq x partial)) unknowns)))
          '())))
  (append-map completions partial-solutions))

(define (by-rational-part residuals unknowns)
  "Rational equations that are as many as their unknowns come first: they give all of their
solutions, where a periodic one gives only some."
  (let*-values (((rational others) (partition (rational-in-all unknowns) residuals))
                ((own) (filter (lambda (x) (depends-on? (build 'list rational) x)) unknowns)))
    (and (pair? others)
         (<= 1 (length own) (length rational))
         (continue-with (system-solutions rational own) others unknowns))))

(define (by-lone-unknown residuals unknowns)
  "An equation in one unknown gives its values. The rational ones go first, and then the short."
  (any (lambda (e)
         (match (filter (lambda (x) (depends-on? e x)) unknowns)
           ((x) (let ((partial (if (null? (cdr residuals))
                                   (equation-solutions e x '())
                                   (attempt (lambda () (equation-solutions e x residuals))))))
                  (and partial (continue-with partial (delete e residuals) unknowns))))
           (_ #f)))
       (let-values (((rational others)
                     (partition (rational-in-all unknowns)
                                (sort residuals
                                      (lambda (a b) (< (expression-size a) (expression-size b)))))))
         (append rational others))))

(define (by-linear-unknown residuals unknowns)
  "a*x + b = 0 gives x, if a is never zero."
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
  "The candidates from the systems that have one of the alternatives in the place of the residual
e."
  (append-map (lambda (new) (system-solutions (cons new (delete e residuals)) unknowns))
              alternatives))

(define (by-factors residuals unknowns)
  "A product is zero where one of its factors is."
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
                    (everywhere))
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
