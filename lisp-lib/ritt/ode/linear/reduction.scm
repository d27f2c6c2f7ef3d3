;;; Lowering the order by what is known: solutions, which are right factors of the operator, and
;;; integrating factors, which are left ones.

(define (second-solution p known x)
  "Another solution of y'' + p*y' + q*y = 0."
  (let ((ratio (merged-powers (/ (exponential-of (- (quadrature p x)) x) (square known)) x)))
    (times-integral known ratio x)))

(define (times-integral known f x)
  (let* ((area (quadrature f x))
         (spread (sum (map (lambda (term) (tidy (* known term))) (terms-of area)))))
    (varying-factor (smallest (list (* known area) spread (tidy spread))) x)))

(define (right-quotient operator known x)
  "Two values q and r: the operator is q after r, where r is monic and annihilates just the known
functions."
  (let* ((z (apply fresh-variable 'z x (append operator known)))
         (unknowns (list-tabulate (+ (length known) 1) (lambda (k) (primed z k))))
         (whole (determinant (cons unknowns
                                   (map (lambda (f) (derivatives-of f x (length unknowns)))
                                        known))))
         (r (map (lambda (u)
                   (simplified-ratio (derivative whole u) (derivative whole (last unknowns))))
                 unknowns)))
    (let divide ((rest operator) (quotient '()))
      (if (< (length rest) (length r))
          (values quotient r)
          (let ((shifted (fold (lambda (_ p) (map (lambda (a lower) (+ (derivative a x) lower))
                                                  (append p '(0)) (cons 0 p)))
                               r
                               (iota (- (length rest) (length r))))))
            (divide (drop-right (map (lambda (a b) (tidy (- a (* (last rest) b)))) rest shifted) 1)
                    (cons (last rest) quotient)))))))

(define (simplified-ratio a b) (tidy (trig-simplify (tidy (/ a b)))))

(define (completed-basis operator known x)
  "The known solutions and the others that they lead to; #f if there are none."
  (cond ((null? known) #f)
        ((= (length known) (operator-order operator)) known)
        ((= (operator-order operator) 2)
         (note-step! "reduction of order from " (car known))
         (list (car known) (second-solution (second operator) (car known) x)))
        (else (let*-values (((q r) (right-quotient operator known x))
                            ((images) (solution-basis q x)))
                (note-step! "the operator has a right factor with the solutions "
                            (build 'list known))
                (and images
                     (append known (map (lambda (g) (particular-solution r g known x)) images)))))))

(define (missing-function-method operator x)
  "An equation for y'."
  (let ((slopes (and (eq? (car operator) 0) (solution-basis (cdr operator) x))))
    (and slopes (cons 1 (map (lambda (slope) (times-integral 1 slope x)) slopes)))))

(define (trial-functions operator x)
  "Low powers of x, alone and times the functions that occur in the coefficients."
  (let* ((kernels (append-map (lambda (part)
                                (if (memq (head-of part) circular)
                                    (map (lambda (name) (call name (argument-of part)))
                                         '(sin cos tan cot))
                                    (list part (/ part))))
                              (parts-depending-on x (lambda (e) (or (call? e) (exponential? e)))
                                                  (build 'list operator)))))
    (append-map (lambda (kernel) (map (lambda (k) (* (power x k) kernel)) '(0 1 2 -1)))
                (delete-duplicates (cons 1 kernels)))))

(define (combined-trials operator x)
  (let ((trials (trial-functions operator x)))
    (independent-among
     (map (lambda (weights) (varying-factor (tidy (sum (map * weights trials))) x))
          (expression-relations (map (lambda (f) (apply-operator operator f x)) trials) (list x)))
     x)))

(define (guessed-exponentials operator x)
  "At second order, a list of a solution whose logarithmic derivative can be guessed, if any."
  (match (match operator ((q p _) (guess-riccati-solution (- q) (- p) -1 x)) (_ #f))
    (#f '())
    (rate (list (exponential-of (quadrature rate x) x)))))

(define (trial-solutions operator x)
  "Some independent solutions of an operator that is not rational."
  (cond ((rational-operator? operator x) '())
        (else (match (combined-trials operator x)
                (() (guessed-exponentials operator x))
                (found found)))))

(define (trial-solutions-method operator x)
  "A basis from the solutions that can be guessed, if there are any."
  (completed-basis operator (trial-solutions operator x) x))

(define (integrating-factor-method operator x)
  "With a solution m of the adjoint, m times the equation is exact: the derivative of one of lower
order, which is then a constant."
  (let* ((dual (monic-operator (adjoint operator x)))
         (factors (if (rational-operator? dual x)
                      (if (> (operator-order operator) 2) (exponential-basis dual x) '())
                      (trial-solutions dual x))))
    (and (pair? factors)
         (let* ((m (car factors))
                (rate (tidy (/ (derivative m x) m)))
                (lower (fold-right (lambda (a higher)
                                     (cons (tidy (- a (derivative (car higher) x)
                                                    (* rate (car higher))))
                                           higher))
                                   '(1)
                                   (drop-right (cdr operator) 1)))
                (basis (solution-basis lower x)))
           (note-step! "the integrating factor " m)
           (and basis (append basis (list (particular-solution lower (/ m) basis x))))))))
