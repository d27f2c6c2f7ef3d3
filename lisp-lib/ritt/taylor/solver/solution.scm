;;; Solutions: the record of a run, which keeps only the points at the ends of its steps.

(define-record-type solution
  (make-solution who problem end dense? point kept steps events stalls failure)
  solution?
  ;; The procedure that was called, for messages.
  (who solution-who)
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
             (make-solution who problem end dense? point (list point) 0 '() 0 #f)))
         rows)))

(define (checked-solution who object)
  "The object, which must be a solution. The failure of one from a batch is raised here."
  (cond ((not (solution? object)) (argument-error who "expected a solution of taylor-solve" object))
        ((solution-failure object) => raise)
        (else object)))

(define (solution-failed? solution)
  "Whether a solution from taylor-batch ended in an error, which any other use of it raises."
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
  "The list of the first and the last value of the variable in a solution from taylor-solve. The
last is the end that was asked for, unless the option 'stop ended the run before it."
  (checked-solution 'solution-range solution)
  (map (lambda (point) (delivered solution (point-x point)))
       (list (vector-ref (solution-points solution) 0) (solution-point solution))))

(define (solution-step-count solution)
  "The number of steps that a solution from taylor-solve took."
  (step-count (checked-solution 'solution-step-count solution)))

(define (solution-events solution . formulas)
  "The list of the values of the variable at the events of a solution from taylor-solve, in the
order found. With formulas that were given to 'events or 'stop, only their own events are listed."
  (checked-solution 'solution-events solution)
  (let ((wanted (map expr formulas))
        (known (map watch-formula (problem-watches (solution-problem solution)))))
    (for-each (lambda (e)
                (unless (member e known)
                  (argument-error 'solution-events "this was not given to 'events or 'stop" e)))
              wanted)
    (filter-map (lambda (found)
                  (match-let (((formula . x) found))
                    (and (or (null? wanted) (member formula wanted)) (delivered solution x))))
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
