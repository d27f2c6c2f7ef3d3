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

(define (polar-solutions integral point conditions ode)
  "The solutions through a point where the first integral is infinite: a divisor in it, or the
argument of a logarithm, vanishes along them."
  (define (critical part)
    (cond ((eq? (head-of part) 'log) (argument-of part))
          (else (and (looks-negative? (exponent-of part)) (base-of part)))))
  (let ((y (ode-function ode)))
    (append-map (lambda (curve)
                  (if (and (depends-on? curve y) (eq? (value-at curve point) 0))
                      (level-through (equation curve 0) point conditions ode)
                      '()))
                (delete-duplicates (map critical (collect-parts critical integral))))))

(define (members solution conditions ode constants)
  "The checked members of one family of a nonlinear equation that meet the conditions."
  (let ((point (initial-values conditions ode)))
    (define (fits? member)
      (if (explicit-value member ode)
          (and (meets? member conditions ode) (holds-beside? member conditions ode))
          (depends-on? member (ode-function ode))))
    (cond ((not (and point (equation? solution) (equal? (list (right-side solution)) constants)
                     (not (explicit-value solution ode))))
           (filter fits? (fitted solution conditions ode constants)))
          ((value-at (left-side solution) point) (level-through solution point conditions ode))
          (else (filter (lambda (member) (and (explicit-value member ode) (solves? member ode)))
                        (polar-solutions (left-side solution) point conditions ode))))))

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

(define (fit-by-reflection conditions ode)
  "Families are found for positive x and y. An initial point that is not there is reflected."
  (match-let ((x (ode-variable ode))
              (y (ode-function ode))
              (point (or (initial-values conditions ode) `((,x . 0) (,y . 0))))
              ((across up) (map (lambda (name) (if (known-negative? (cdr (assq name point))) -1 1))
                                (list x y))))
    (define (sign-of name) (if (eq? name x) across (* up (expt across (derivative-order name y)))))
    (define (reflected e)
      (substitute e (map (lambda (name) (cons name (* (sign-of name) name)))
                         (cons x (ode-unknowns ode)))))
    (define (condition-for entry)
      (match-let (((name . value) entry))
        (equation (with-unknown-functions (list y)
                                          (lambda () (call name (* across (cdr (assq x point))))))
                  (* (sign-of name) value))))
    (define (restored solution)
      (match (explicit-value solution ode)
        (#f (and (equation? solution) (reflected solution)))
        (value (equation y (* up (reflected value))))))
    (define (search)
      (solve-ode (make-ode (reflected (ode-residual ode)) y x)
                 (map condition-for (alist-delete x point))))
    (filter-map restored (or (and (= (min across up) -1) (attempt search)) '()))))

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
    (define (by-reflection) (fit-by-reflection conditions ode))
    (if (pair? constant)
        (delete-duplicates (append constant (or (attempt by-families) '())))
        (first-real (list by-stages by-families by-limits by-integrals by-reflection)))))
