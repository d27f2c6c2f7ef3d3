;;; Choosing the solutions that meet the conditions. Families hold on regions, so each member that
;;; is chosen is checked beside the points of the conditions.

(define (condition-points conditions ode)
  (delete-duplicates (map argument-of (values-in (build 'list conditions) (ode-function ode)))))

(define (initial-values conditions ode)
  "An association list for x, y, y' and so on, if the conditions just give such values at one finite
point, up to the order less one at least; else #f."
  (let ((y (ode-function ode)))
    (define (entry condition)
      (and (equal? (values-in condition y) (list (left-side condition)))
           (cons (head-of (left-side condition)) (right-side condition))))
    (match-let ((entries (map entry conditions))
                ((point . others) (condition-points conditions ode)))
      (and (null? others)
           (not (infinity? point))
           (every values entries)
           (= (length (delete-duplicates (map car entries))) (length entries))
           (every (lambda (k) (assq (ode-derivative ode k) entries)) (iota (ode-order ode)))
           (alist-cons (ode-variable ode) point entries)))))

(define (value-at e point)
  "e at the association list, or #f if it has a pole there."
  (attempt (lambda () (substitute e point))))

(define (anchored solution point)
  "The solution with its indefinite integrals taken from the point, an association list."
  (rewrite (lambda (part)
             (match part
               (($ compound 'integral (f t end))
                (let ((start (value-at end point)) (new (fresh-variable 't solution)))
                  (and start
                       (not (equal? start end))
                       (value-at f `((,t . ,start)))
                       (call 'integral (replace f t new) new start end))))
               (_ #f)))
           solution))

(define (turned solution point)
  "The solution with the branches of logarithms, powers and inverse functions that are real and
finite at the point. Often that just changes the constants."
  (define (negative-there? u)
    (let ((value (value-at u point)))
      (and value (not (equal? value u)) (known-negative? value))))
  (rewrite (lambda (part)
             (match part
               (($ compound 'log ((? negative-there? u))) (call 'log (- u)))
               (($ compound 'acosh ((? negative-there? u))) (- (call 'acosh (- u))))
               (($ compound 'atan (u)) (and (not (value-at u point)) (- (call 'atan (tidy (/ u))))))
               (_ (and (power? part)
                       (not (exact-integer? (exponent-of part)))
                       (negative-there? (base-of part))
                       (power (- (base-of part)) (exponent-of part))))))
           solution))

(define (holds-beside? solution conditions ode)
  (not (any (lambda (point)
              (and (not (infinity? point))
                   (fails-beside? solution ode `((,(ode-variable ode) . ,point)))))
            (condition-points conditions ode))))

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

(define (first-real ways)
  "The first list from the thunks that is not empty and shows no i; else the first that is not
empty. Once there is one, the others may give up."
  (let next ((ways ways) (kept '()))
    (if (or (null? ways) (and (pair? kept) (free-of? (build 'list kept) 'i)))
        kept
        (let ((found (if (null? kept) ((car ways)) (or (attempt (car ways)) '()))))
          (next (cdr ways)
                (if (or (null? kept) (and (pair? found) (free-of? (build 'list found) 'i)))
                    found
                    kept))))))

(define (fit-family solution conditions ode fit)
  "What (fit solution constants) finds first, on the branches suited to the conditions or on those
given. The constants get names that the conditions do not use."
  (let* ((x (ode-variable ode))
         (constants (constants-beside (ode-order ode)
                                      (cons* (ode-residual ode) (ode-function ode) x conditions)))
         (points (condition-points conditions ode))
         (point (or (initial-values conditions ode)
                    (if (any infinity? points) '() `((,x . ,(car points))))))
         (family (anchored (substitute solution (map cons (ode-constants ode) constants)) point))
         (real (if (find-part integral? family) family (turned family point))))
    (define (as-given) (fit family constants))
    (define (as-turned) (or (attempt (lambda () (fit real constants))) '()))
    (first-real (if (equal? real family) (list as-given) (list as-turned as-given)))))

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

(define (fit-families solutions conditions ode)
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
