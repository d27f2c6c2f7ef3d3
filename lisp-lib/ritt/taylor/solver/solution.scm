;;; Solutions. One keeps only the points at the ends of its steps: the series of a step is found
;;; again when a value within it is wanted.

(define-record-type solution
  (make-solution problem end dense? point kept steps events stalls failure)
  solution?
  (problem solution-problem)
  (end solution-end)
  (dense? solution-dense?)
  ;; The point that the run has reached, and those before it, the newest first.
  (point solution-point set-solution-point!)
  (kept solution-kept set-solution-kept!)
  (steps step-count set-step-count!)
  ;; A list of (formula . x), the newest first.
  (events found-events set-found-events!)
  ;; How many watches have fired since x last moved.
  (stalls solution-stalls set-solution-stalls!)
  (failure solution-failure set-solution-failure!)
  ;; Made when first needed: the vector of all the points, and the last series as (point . rows).
  (table solution-table set-solution-table!)
  (series solution-series set-solution-series!))

(define (start-solutions problem who rows end dense?)
  "For each list of values of the problem's names, a solution that has taken no step yet."
  (let ((end (match (if (and (real? end) (finite? end)) end (scalar-argument who end))
               ((? infinity? end)
                (unless (problem-option problem 'stop)
                  (taylor-error 'range who "an infinite end needs the option 'stop"))
                (engine-float (problem-engine problem) (if (eq? end 'inf) +inf.0 -inf.0)))
               (end (problem-float problem who end)))))
    (map (lambda (numbers)
           (let ((point (first-point problem who numbers end)))
             (make-solution problem end dense? point (list point) 0 '() 0 #f)))
         rows)))

(define (checked-solution who object)
  "The object, which must be a solution. The failure of one from a batch is raised here."
  (cond ((not (solution? object)) (argument-error who "expected a solution of taylor-solve" object))
        ((solution-failure object) => raise)
        (else object)))

(define (solution-failed? solution)
  "Whether a solution from a batch ended in an error."
  (unless (solution? solution) (checked-solution 'solution-failed? solution))
  (and (solution-failure solution) #t))

(define (solution-engine solution) (problem-engine (solution-problem solution)))

(define (solution-variable solution)
  "The independent variable."
  (flow-variable (problem-flow (solution-problem solution))))

(define (solution-functions solution)
  "The unknown functions."
  (problem-functions (solution-problem solution)))

(define (solution-points solution)
  "The vector of the points that were kept, from the first."
  (unless (vector? (solution-table solution))
    (let ((kept (solution-kept solution)) (final (solution-point solution)))
      (set-solution-table! solution
                           (list->vector (reverse (if (= (point-x (car kept)) (point-x final))
                                                      kept
                                                      (cons final kept)))))))
  (solution-table solution))

(define (delivered solution value)
  "The float without the guard bits."
  (match (problem-option (solution-problem solution) 'digits)
    (#f (double value))
    (digits (round-to-digits value digits (digits->bits digits)))))

(define (solution-range solution)
  "The list of the first and the last value of the variable. An event may have ended the run."
  (checked-solution 'solution-range solution)
  (map (lambda (point) (delivered solution (point-x point)))
       (list (vector-ref (solution-points solution) 0) (solution-point solution))))

(define (solution-step-count solution)
  "The number of steps that were taken."
  (step-count (checked-solution 'solution-step-count solution)))

(define (solution-events solution . formula)
  "The values of the variable at the events, in the order found; with a formula, at its own only."
  (checked-solution 'solution-events solution)
  (let ((wanted (map expr formula))
        (known (map watch-formula (problem-watches (solution-problem solution)))))
    (unless (lset<= equal? wanted known)
      (argument-error 'solution-events "this was not given to 'events or 'stop" (car wanted)))
    (filter-map (lambda (event)
                  (and (or (null? wanted) (member (car event) wanted))
                       (delivered solution (cdr event))))
                (reverse (found-events solution)))))

(set-record-printer! solution
                     (lambda (solution)
                       (if (solution-failure solution)
                           (string-append "#<failed solution: "
                                          (error-object-message (solution-failure solution)) ">")
                           (string-append "#<solution for " (infix (solution-variable solution))
                                          " from " (string-join (map number->string
                                                                     (solution-range solution))
                                                                " to ")
                                          ">"))))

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
                     (cons name (or (list-index (lambda (input) (eq? input name)) inputs)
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
  "The list of expressions, in which y(x) is another way to write y."
  (let ((names (tape-inputs (problem-tape (solution-problem solution))))
        (at-variable (list (solution-variable solution))))
    (map (lambda (e)
           (rewrite (lambda (part)
                      (and (memq (head-of part) names) (equal? (operands-of part) at-variable)
                           (head-of part)))
                    e))
         (with-unknown-functions (filter symbol? names) (lambda () (expr-list formulas))))))

(define (solution-at solution formula x)
  "The value at x of a formula in the functions, their derivatives, the variable and the parameters.
A list of formulas gives a list, and so does a list of points."
  (let* ((who 'solution-at)
         (problem (solution-problem (checked-solution who solution)))
         (formulas (formulas-on solution formula))
         (several? (or (not (= (length formulas) 1))
                       (and (list? formula) (null? (cdr formula)))
                       (and (string? formula) (string-prefix? "[" formula))))
         (readers (map (lambda (e) (point-reader who solution e)) formulas)))
    (define (at x)
      (let* ((point (point-at who solution (problem-float problem who x)))
             (results (map (lambda (read) (read point)) readers)))
        (if several? results (car results))))
    (if (and (list? x) (not (and (pair? x) (symbol? (car x))))) (map at x) (at x))))

(define (csv-field text)
  (if (string-index text (lambda (c) (string-index ",\"\n\r" c)))
      (string-append "\"" (string-join (string-split text #\") "\"\"") "\"")
      text))

(define (write-csv solution destination . options)
  "Write a table, with a line of headings, to the file of this name or to a port. It has a row for
each step, or with the option 'points n for n evenly spaced values of the variable. The option
'columns lists formulas to follow the variable, in place of the functions and their derivatives."
  (let* ((who 'write-csv)
         (problem (solution-problem (checked-solution who solution)))
         (options (parse-options who options '(points columns)))
         (columns (match (assq 'columns options)
                    ((_ . formulas) (cons (solution-variable solution) (expr-list formulas)))
                    (#f (problem-labels problem))))
         (readers (map (lambda (e) (point-reader who solution e)) columns))
         (points (match (integer-option who options 'points 2 (expt 10 8))
                   (#f (vector->list (solution-points solution)))
                   (count (even-points who solution count)))))
    (define (write-table port)
      (define (line fields) (write-string (string-join fields ",") port) (newline port))
      (line (map (lambda (e) (csv-field (infix e))) columns))
      (for-each (lambda (point) (line (map (lambda (read) (number->string (read point))) readers)))
                points))
    (cond ((string? destination) (call-with-output-file destination write-table))
          ((output-port? destination) (write-table destination))
          (else (argument-error who "expected the name of a file, or a port" destination)))))

(define (even-points who solution count)
  (let ((start (point-x (vector-ref (solution-points solution) 0)))
        (end (point-x (solution-point solution))))
    (list-tabulate count
                   (lambda (k)
                     (let* ((x (if (= k (- count 1))
                                   end
                                   (+ start (/ (* k (- end start)) (- count 1)))))
                            (point (vector-copy (point-at who solution x))))
                       (vector-set! point 0 x)
                       point)))))
