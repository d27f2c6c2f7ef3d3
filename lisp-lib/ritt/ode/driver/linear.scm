;;; Conditions on a linear equation, whose one family holds every solution.

(define (regular-at? ode x)
  "Whether the value x of the variable is a finite point at which a linear equation is regular."
  (let ((leading (last (ode-coefficients ode))))
    (and (not (infinity? x))
         (every (lambda (a) (value-at (tidy (/ a leading)) `((,(ode-variable ode) . ,x))))
                (cons (ode-forcing ode) (ode-coefficients ode))))))

(define (regular-initial-problem? conditions ode)
  "Whether a linear equation is sure to have a solution."
  (and (initial-values conditions ode)
       (= (length conditions) (ode-order ode))
       (regular-at? ode (car (condition-points conditions ode)))))

(define (jumps-at? solution ode x)
  "Whether a solution of a linear equation, or a derivative that must be continuous, changes to
another branch at a regular point."
  (define (jump? f)
    (let ((sides (map (lambda (step) (replace f (ode-variable ode) (+ x step)))
                      (list (expt 2 -60) (- (expt 2 -60))))))
      (any (lambda (sample)
             (match (map (lambda (side) (approximate side sample 8)) sides)
               (((? number? a) (? number? b)) (> (magnitude (- a b)) (/ (+ 1 (magnitude a)) 1000)))
               (_ #f)))
           (sample-points (variables-of (build 'list sides)) 1 'moderate))))
  (and (regular-at? ode x)
       (not (find-part integral? solution))
       (attempt-within 200000
                       (lambda ()
                         (any jump? (curve-derivatives (solution->curve solution ode)
                                                       (ode-order ode)))))))

(define (fit-linear solution conditions ode)
  "The solutions of a linear equation that meet the conditions; the empty list only if none does."
  (define (fit family constants)
    (let ((found (fitted family conditions ode constants)))
      (unless (if (null? found)
                  (not (regular-initial-problem? conditions ode))
                  (and (holds-beside? (car found) conditions ode)
                       (not (any (lambda (point) (jumps-at? (car found) ode point))
                                 (condition-points conditions ode)))))
        (give-up "dsolve: the solution found does not reach the conditions" solution))
      found))
  (fit-family solution conditions ode fit))
