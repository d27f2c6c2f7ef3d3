;;; Lowering the order by what is known: solutions, which are right factors of the operator, and
;;; integrating factors, which are left ones.

(define (right-quotient operator known x)
  "Two values q and r: the operator is q after r, where r is monic and annihilates just the known
functions."
  (let* ((z (apply fresh-variable 'z x (append operator known)))
         (unknowns (list-tabulate (+ (length known) 1) (lambda (k) (primed z k))))
         (whole (determinant (cons unknowns
                                   (map (lambda (f) (derivatives-of f x (length unknowns)))
                                        known))))
         (r (map (lambda (u)
                   (simplified (/ (derivative whole u) (derivative whole (last unknowns)))))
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

(define (basis-of-product left right known x)
  "A basis for the operator that is left after right, given the known one for right; or #f."
  (let ((images (solution-basis left x)))
    (and images (append known (map (lambda (g) (particular-solution right g known x)) images)))))

(define (completed-basis operator known x)
  "The known solutions and the others that they lead to; #f if there are none."
  (cond ((null? known) #f)
        ((= (length known) (operator-order operator)) known)
        ((= (operator-order operator) 2)
         (note-step! "reduction of order from " (car known))
         (list (car known) (second-solution (second operator) (car known) x)))
        (else (note-step! "the operator has a right factor with the solutions " (build 'list known))
              (let-values (((left right) (right-quotient operator known x)))
                (basis-of-product left right known x)))))

(define (missing-function-method operator x)
  "An equation for y'."
  (let ((slopes (and (eq? (car operator) 0) (solution-basis (cdr operator) x))))
    (and slopes (cons 1 (map (lambda (slope) (times-integral 1 slope x)) slopes)))))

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

(define (exponential-solutions-method operator x)
  "A basis from the exponential solutions and the factor of the operator that they leave; or #f."
  (completed-basis operator (exponential-basis operator x) x))
