;;; solve, as users call it: the candidates are found, checked and put in order.

(define solve-budget 60000000)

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
             (true (best-solutions (lambda (solution) (verdict residuals solution unknowns))
                                   (delete-duplicates (map finish found))))
             (wanted (filter (lambda (solution) (admissible? solution real-unknowns)) true)))
        (cond ((pair? wanted) (distinct-solutions wanted))
              ((not (or partial? (and periodic? (or (pair? (cdr residuals)) (pair? true))
                                      (not (never-real? residuals unknowns true)))))
               '())
              ((pair? (cdr turns)) (try (cdr turns)))
              (else (give-up "the principal values are no solutions, but others may be, of"
                             (build 'list (map (lambda (e) (equation e 0)) residuals)))))))))

(define (solve equations variables)
  "The solutions of an equation, or of a list of them, for a variable or a list of them: a list in
which each solution is a list of equations variable = value. A formula that is no equation is set to
0. A variable that a solution leaves out is free, and other symbols are generic parameters.
Variables are complex unless assuming, abs or sign makes them real. Where solutions are infinitely
many it gives those of one period, or else those from the principal values of the inverse functions.
The list is empty only if there is no solution; an equation that it cannot solve is an error of kind
unsolved."
  (define (residual-argument e)
    (unless (or (scalar? e) (equation? e)) (argument-error 'solve "expected an equation" e))
    (when (any infinity? (cons e (operands-of e)))
      (argument-error 'solve "an equation must be finite" e))
    (reduce-roots (without-abbreviations (residual e))))
  (let ((residuals (map residual-argument (expr-list equations)))
        (unknowns (map (lambda (x) (variable-argument 'solve x))
                       (if (list? variables) variables (expr-list variables)))))
    (when (null? unknowns) (argument-error 'solve "expected at least one variable" variables))
    (unless (equal? unknowns (delete-duplicates unknowns))
      (argument-error 'solve "a variable is repeated" variables))
    (map solution->equations
         (naming-failures 'solve
           (lambda ()
             (or (with-budget solve-budget (lambda () (checked-solutions residuals unknowns)))
                 (give-up "this needs too much work" (expr equations))))))))
