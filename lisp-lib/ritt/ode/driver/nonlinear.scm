;;; Conditions on a nonlinear equation, which may have several families, and solutions in none.

(define (meets? solution conditions ode)
  "Whether an explicit solution meets the conditions, where the parameters are positive."
  (attempt (lambda ()
             (every vanishes-everywhere?
                    (solution-residuals (explicit-value solution ode) conditions ode '())))))

(define (level-through solution point conditions ode)
  "The member of the family G(x, y) = C1 through the initial point: explicit if it can be."
  (let* ((integral (left-side solution))
         (level (equation integral (substitute integral point)))
         (y (ode-function ode))
         (slope (value-at (second (curve-derivatives (solution->curve level ode) 2)) point))
         (wanted (assq (ode-derivative ode 1) point)))
    (match (filter (lambda (explicit)
                     (and (meets? explicit conditions ode) (holds-beside? explicit conditions ode)))
                   (map (lambda (value) (equation y value)) (branches (residual level) y)))
      (() (if (or (fails-beside? level ode (list (assq (ode-variable ode) point) (assq y point)))
                  (and wanted slope (not (vanishes-everywhere? (- slope (cdr wanted))))))
              '()
              (list level)))
      (explicit explicit))))

(define (members solution conditions ode constants)
  "The checked members of one family of a nonlinear equation that meet the conditions."
  (let ((point (initial-values conditions ode)))
    (if (and point (equation? solution) (equal? (list (right-side solution)) constants)
             (not (explicit-value solution ode)))
        (level-through solution point conditions ode)
        (filter (lambda (member)
                  (if (explicit-value member ode)
                      (and (meets? member conditions ode) (holds-beside? member conditions ode))
                      (depends-on? member (ode-function ode))))
                (fitted solution conditions ode constants)))))

(define (fit-families solutions conditions ode)
  "The checked members of all the families that meet the conditions; the real ones, if any are."
  (define (fit family constants)
    (or (attempt-within large-budget (lambda () (members family conditions ode constants))) '()))
  (real-ones (delete-duplicates
              (append-map (lambda (solution) (fit-family solution conditions ode fit)) solutions))
             (build 'list (cons (ode-residual ode) conditions))))

(define (limiting-families solutions ode)
  "The limits of the explicit families as their first constant grows."
  (define (limit-of value)
    (guard (condition ((nonexistent-limit? condition) #f))
      (attempt-within 200000 (lambda () (limit-at value (car (ode-constants ode)) 'inf -1)))))
  (map (lambda (value) (equation (ode-function ode) value))
       (remove infinity?
               (filter-map limit-of
                           (filter-map (lambda (solution) (explicit-value solution ode))
                                       solutions)))))

(define (fit-by-stages conditions ode)
  "For initial values above the first order: fix the constant of an intermediate integral before
integrating again, which is then often far easier."
  (define (solutions-of lower)
    (filter (lambda (solution)
              (and (solves? solution ode) (holds-beside? solution conditions ode)))
            (or (attempt (lambda () (solve-ode lower conditions))) '())))
  (let ((point (and (> (ode-order ode) 1) (initial-values conditions ode))))
    (define (stages) (integrals-through point ode general-solutions))
    (delete-duplicates
     (append-map solutions-of (or (and point (attempt-within large-budget stages)) '())))))

(define (fit-nonlinear conditions ode)
  "The solutions that meet the conditions, of those found. Some lie in no family: constants, and
the limits of families."
  (define (fit solutions) (fit-families solutions conditions ode))
  (define (fit-candidates candidates)
    (filter (lambda (solution) (solves? solution ode)) (fit candidates)))
  (let ((constant (fit-candidates (list (equation (ode-function ode) (car (ode-constants ode))))))
        (solutions (delay (all-solutions ode))))
    (define (by-stages) (fit-by-stages conditions ode))
    (define (by-families) (fit (force solutions)))
    (define (by-limits) (fit-candidates (limiting-families (force solutions) ode)))
    (define (by-integrals) (parameterize ((explicit-wanted? #f)) (fit (all-solutions ode))))
    (if (pair? constant)
        (delete-duplicates (append constant (or (attempt by-families) '())))
        (first-real (list by-stages by-families by-limits by-integrals)))))
