;;; Solving for the guessed shape, from small to large.

(define (ordered-indices system)
  "The kernels that depend on x, the most significant first: by falling rank, and then late ones."
  (sort (sort (varying-indices system) >)
        (lambda (u v) (> (rank-of system u) (rank-of system v)))))

(define (thresholds-for system variables common)
  "The keys down to which the terms of the integrand are to be matched. All of them, at best; or
those with kernels of the highest rank, if the common denominator has none, for what is then left
is a simpler problem."
  (let*-values (((rank) (rank-of system (car variables)))
                ((high low) (span (lambda (v) (= (rank-of system v) rank)) variables)))
    (if (or (null? low) (any (lambda (v) (involves? common v)) high))
        '(0)
        (list (expt key-base (length low)) 0))))

(define (product-element exponents)
  (fold (lambda (entry p) (* p (expt (poly-variable (car entry)) (cdr entry)))) 1 exponents))

(define (partial-slope system b v)
  "b times the derivative of the kernel of index v."
  (ring-normalize (system-ring system) (* b (derive system (poly-variable v)))))

(define (product-columns system variables b products common)
  "The derivative of b times each of the products, multiplied by the common denominator, as vectors.
By the product rule each is a sum of shifts of a few fixed vectors."
  (define (as-vector f) (polynomial->vector (* f common) variables))
  (define (key-of exponents)
    (product-key (map (lambda (v) (match (assv v exponents) (#f 0) ((_ . n) n))) variables)))
  (define (partial v)
    (cons v (shift-vector (as-vector (partial-slope system b v)) (- (key-of `((,v . 1)))))))
  (let ((own (as-vector (derive system b)))
        (partials (map partial (free-indices system))))
    (define (add-partial entry column)
      (match entry
        ((_ . 0) column)
        ((v . n) (add-multiple column n (cdr (assv v partials)) values))))
    (map (lambda (exponents) (shift-vector (fold add-partial own exponents) (key-of exponents)))
         products)))

(define (denominator-for system f bases candidates)
  "A common denominator of f and of the derivatives of all the terms."
  (define (parts-for b)
    (cons (derive system b) (map (lambda (v) (partial-slope system b v)) (free-indices system))))
  (common-denominator (cons f (append (map candidate-slope candidates)
                                      (append-map parts-for bases)))))

(define (fit system f bases products candidates)
  "The list of (term . weight) that accounts for f, or for its terms of highest rank; or #f. A term
is one of the candidates, or a thunk for one of the bases times one of the products."
  (let ((variables (ordered-indices system))
        (common (denominator-for system f bases candidates)))
    (define (as-vector g) (polynomial->vector (* g common) variables))
    (define (columns-for b) (product-columns system variables b products common))
    (define (terms-for b) (map (lambda (p) (lambda () (* b (product-element p)))) products))
    (let ((terms (list->vector (append (append-map terms-for bases) candidates)))
          (weights (solve-columns (system-ring system)
                                  (append (append-map columns-for bases)
                                          (map as-vector (map candidate-slope candidates)))
                                  (as-vector f)
                                  (thresholds-for system variables common))))
      (and (pair? weights)
           (map (lambda (entry) (cons (vector-ref terms (car entry)) (cdr entry))) weights)))))

(define (compact-form system f)
  "A small expression for an element whose denominator was made free of algebraic kernels."
  (let ((ring (system-ring system)))
    (define (with-power v n)
      (* (power (kernel-at ring v) n)
         (from-ring-compact ring (ring-normalize ring (/ f (expt (poly-variable v) n))))))
    (define (collects? v)
      (and (> (rank-of system v) 0) (not (relation-of ring v))
           (involves? f v) (not (involves? (ratfun-denominator f) v))))
    (define (try thunk) (attempt-within 20000 thunk))
    (let ((roots (filter (lambda (v) (varies? system (poly-variable v)))
                         (generators-under ring f))))
      (smallest
       (cons* (from-ring-compact ring f)
              (match (find collects? (ordered-indices system))
                (#f #f)
                (v (collect-in ring f v (lambda (c) (compact-form system c)))))
              (and (pair? roots)
                   (try (lambda () (/ (from-ring-compact ring (ring-inverse ring f))))))
              (append-map (lambda (v)
                            (map (lambda (n) (try (lambda () (with-power v n)))) '(-1 3 -3)))
                          roots))))))

(define (shortened e)
  "e, or its form in Bessel functions of lower orders, or with shorter trigonometry."
  (let ((lower (map (lambda (f) (call (head-of f) (- (order-of f) 1) (argument-of f)))
                    (lowest-orders e))))
    (smallest (list e
                    (and (pair? lower) (every recurrent? lower) (tidy (in-orders lower e)))
                    (with-budget 50000 (lambda () (trig-simplify e)))))))

(define (assemble system f solution)
  "The antiderivative from the weighted terms, if other methods can integrate what they leave."
  (let*-values (((ring) (system-ring system))
                ((logarithms products)
                 (partition (lambda (entry) (candidate? (car entry))) solution))
                ((weighted) (lambda (part entries)
                              (poly-sum (map (lambda (entry) (* (cdr entry) (part (car entry))))
                                             entries))))
                ((g) (ring-normalize ring (weighted (lambda (thunk) (thunk)) products)))
                ((rest) (ring-normalize ring (- f (derive system g)
                                                (weighted candidate-slope logarithms))))
                ((more) (if (eq? rest 0)
                            0
                            (antiderivative (compact-form system rest) (system-x system)))))
    (and more
         (sum (cons* (shortened (compact-form system g))
                     more
                     (map (lambda (entry)
                            (* (from-ring-compact ring (cdr entry))
                               ((candidate-thunk (car entry)))))
                          logarithms))))))

(define (norman-method integrand x)
  "An antiderivative that is a rational function of the kernels of the integrand and of their
derivatives, plus logarithms and arctangents, if one of moderate degree exists."
  (let*-values (((system f) (close-system integrand x))
                ((candidates) (logarithmic-candidates system f integrand))
                ((basis) (algebraic-basis system)))
    (define (try d slack most-unknowns)
      (let* ((products (exponent-lists system f d slack (quotient most-unknowns (length basis))))
             (solution (and products
                            (fit system f (map (lambda (b) (/ b d)) basis) products candidates))))
        (and solution (assemble system f solution))))
    (cond ((eq? f 0) 0)
          ((try (tight-denominator system f) 1 2500))
          ((try (wide-denominator system f 1) 2 1500))
          ((elementary? integrand x) #f)
          (else (any (lambda (order) (try (wide-denominator system f order) (+ order 1) 600))
                     '(2 4))))))
