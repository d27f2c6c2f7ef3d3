;;; Initial and boundary conditions.

(define (values-in e y)
  "The parts of e such as y(0) and y'(inf)."
  (collect-parts (lambda (part) (unknown-call? part y)) e))

(define (read-conditions who formulas functions x)
  "A list of equations such as y'(0) = 1, in which the functions of x are taken at fixed points."
  (define (checked condition)
    (unless (and (equation? condition)
                 (any (lambda (y) (pair? (values-in condition y))) functions)
                 (not (any (lambda (name) (derivative-of-any? name functions))
                           (variables-of condition))))
      (argument-error who "a condition is an equation in values such as y(0) or y'(inf)" condition))
    (when (depends-on? condition x)
      (argument-error who "a condition must not hold the variable" condition))
    (when (any infinity? (operands-of condition))
      (argument-error who "the value in a condition must be finite" condition))
    condition)
  (with-unknown-functions functions (lambda () (map checked (expr-list formulas)))))

(define (condition-error who message irritant)
  (raise-error 'range (string-append (symbol->string who) ": " message) irritant))

(define (read-initial-values who formulas system)
  "Two values: the one finite point of the conditions, and an association list from symbols such as
y' to their values there. It has every state of the system, and any higher derivative given.
Missing and contradictory conditions are errors of kind range."
  (let* ((functions (system-functions system))
         (conditions (read-conditions who formulas functions (system-variable system)))
         (whole (build 'list conditions))
         (calls (append-map (lambda (y) (values-in whole y)) functions))
         (points (delete-duplicates (map argument-of calls))))
    (define (missing name)
      (condition-error who "an initial condition is missing for" name))
    (when (null? points) (missing (car functions)))
    (when (or (pair? (cdr points)) (infinity? (car points)))
      (condition-error who "the conditions must be at one finite point" whole))
    (let* ((names (map head-of calls))
           (known (solve-conditions who (substitute whole (map cons calls names)) names whole)))
      (for-each (lambda (name) (unless (assq name known) (missing name)))
                (append (system-states system) names))
      (values (car points) known))))

(define (solve-conditions who equations names written)
  "The association list of the values that a list of equations gives to the names."
  (define (plain? e)
    (and (memq (left-side e) names) (every (lambda (name) (free-of? (right-side e) name)) names)))
  (define (entry e) (cons (left-side e) (right-side e)))
  (if (and (every plain? (operands-of equations))
           (= (length (operands-of equations)) (length names)))
      (map entry (operands-of equations))
      (match (solve equations names)
        (() (condition-error who "the conditions contradict each other" written))
        ((solution) (map entry (filter plain? solution)))
        (_ (condition-error who "the conditions allow several initial values" written)))))
