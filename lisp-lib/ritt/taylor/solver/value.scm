;;; Dense output: the value of a formula anywhere on a solution. The series of a step is found again
;;; from its first point.

(define (series-at solution point)
  (match (solution-series solution)
    (((? (lambda (cached) (eq? cached point))) . rows) rows)
    (_ (let ((rows ((engine-expand (solution-engine solution)) point)))
         (set-solution-series! solution (cons point rows))
         rows))))

(define (point-at who solution x)
  "The point of the solution at the float x. What is within rounding of the range is within it."
  (let* ((points (solution-points solution))
         (final (- (vector-length points) 1))
         (x-of (lambda (index) (point-x (vector-ref points index))))
         (before? (if (< (x-of final) (x-of 0)) > <))
         (index (let search ((low 0) (high (+ final 1)))
                  (let ((middle (quotient (+ low high) 2)))
                    (cond ((= middle low) low)
                          ((before? x (x-of middle)) (search low middle))
                          (else (search middle high))))))
         (digits (or (problem-option (solution-problem solution) 'digits) 16)))
    (define (near? index) (<= (* (abs (- x (x-of index))) (expt 10 (- digits 1))) (abs x)))
    (define (from index)
      (let ((point (vector-ref points index)))
        (point-after point (series-at solution point)
                     (/ (- x (point-x point)) (point-step point)))))
    (cond ((= x (x-of index)) (vector-ref points index))
          ((and (solution-dense? solution) (< index final) (before? (x-of 0) x)) (from index))
          ((find near? (list index (min final (+ index 1))))
           => (lambda (index) (vector-ref points index)))
          ((or (= index final) (before? x (x-of 0)))
           (match-let (((start end) (solution-range solution)))
             (taylor-error 'range who (solution-variable solution) " = " (delivered solution x)
                           " is outside the solved range, from " start " to " end)))
          (else (taylor-error 'range who "without dense output, a solution is known only at its"
                              " ends and its events")))))

(define (solution-formula who solution formula)
  "Two values: the expression for a formula on the solution, and the association list of its symbols
with their indices in a point."
  (let* ((problem (solution-problem solution))
         (inputs (tape-inputs (problem-tape problem)))
         (e (if (memq formula inputs)
                formula
                (substitute (in-states (problem-flow problem) (scalar-argument who formula))
                            (problem-fixed problem)))))
    (values e (map (lambda (name)
                     (cons name (or (tape-input-row (problem-tape problem) name)
                                    (taylor-error 'unbound who name
                                                  " is no part of the solution"))))
                   (if (variable? e) (list e) (variables-of e))))))

(define (point-reader who solution formula)
  "A procedure that gives the value of a formula at a point of the solution."
  (let-values (((e places) (solution-formula who solution formula)))
    (define (evaluate point)
      (define (binding place) (cons (car place) (exact (vector-ref point (cdr place)))))
      (or (approximate e (map binding places) (or (engine-bits (solution-engine solution)) 56))
          (taylor-error 'range who e " has no finite value at " (solution-variable solution) " = "
                        (delivered solution (point-x point)))))
    (lambda (point)
      (delivered solution (if (variable? e) (vector-ref point (cdar places)) (evaluate point))))))

(define (formulas-on solution formulas)
  "The list of expressions for one formula or several, in which y(x) is another way to write y."
  (let ((names (tape-inputs (problem-tape (solution-problem solution))))
        (at-variable (list (solution-variable solution))))
    (define (bare part)
      (and (call? part) (equal? (operands-of part) at-variable)
           (let-values (((stem _primes) (split-primes (head-of part))))
             (and (memq stem names) (head-of part)))))
    (map (lambda (e) (rewrite bare e))
         (with-unknown-functions names (lambda () (expr-list formulas))))))

(define (one-item-list? solution formula)
  "Whether what gave one expression is a list of one formula, and not that formula itself."
  (if (list? formula)
      (null? (cdr formula))
      (with-unknown-functions (tape-inputs (problem-tape (solution-problem solution)))
                              (lambda () (eq? (head-of (expr formula)) 'list)))))

(define (solution-at solution formula x)
  "The value of a formula on a solution from taylor-solve, at a point x of its range: a double, or a
float of the solution's digits. The formula may hold the functions, their derivatives of any order,
the variable and the parameters. A list of formulas gives a list, and so does a list of points."
  (let* ((who 'solution-at)
         (problem (solution-problem (checked-solution who solution)))
         (formulas (formulas-on solution formula))
         (several? (or (not (= (length formulas) 1)) (one-item-list? solution formula)))
         (readers (map (lambda (e) (point-reader who solution e)) formulas)))
    (define (at x)
      (let* ((point (point-at who solution (problem-float problem who x)))
             (results (map (lambda (read) (read point)) readers)))
        (if several? results (car results))))
    (if (and (pair? x) (symbol? (car x)))
        (at x)
        (match (list-items x) ((points ...) (map at points)) (_ (at x))))))
