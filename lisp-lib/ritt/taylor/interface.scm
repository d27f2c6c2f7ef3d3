;;; The solvers, as users call them.

(define (taylor-solve equations x conditions end . options)
  "The numeric solution of an initial value problem, for solution-at, plot and write-csv. The
equations in the variable x are one formula or a list, real and linear in their highest derivatives.
The conditions, such as y(0) = 1, are all at one point, and the end lies on either side of it. A
solution that blows up or meets a singular point, and stiff equations, are errors that say where.
  'parameters  equations such as a = 2
  'tolerance   the relative error allowed in a step; by default that of the arithmetic
  'digits      the precision, in place of doubles
  'order       the degree of the series, in place of that which the tolerance calls for
  'step        a fixed step, whose error is not controlled
  'events      formulas, equations or inequalities whose zeros are recorded, for solution-events
  'stop        the same, but the first zero ends the run; the end may then be inf
  'dense       if #f, only the ends and the events are kept
  'max-steps   an error after so many steps, in place of the test for stiffness
  'language    c or fortran, to compile and run a program
  'compiler    the command for that, by default cc or gfortran"
  (when (symbol? conditions)
    (argument-error 'taylor-solve "name the variable only, not the functions; expected conditions"
                    conditions))
  (let* ((who 'taylor-solve)
         (options (parse-options who options (append problem-keys '(language compiler))))
         (problem (prepare-problem who equations x conditions '() options))
         (solution (car (start-solutions problem who '(()) end (problem-dense? problem)))))
    (if (or (assq 'language options) (assq 'compiler options))
        (run-compiled! problem solution)
        (drive! (list solution) 1))
    (checked-solution who solution)))

(define (taylor-prepare equations x conditions names . options)
  "An initial value problem made ready for taylor-run and taylor-batch, which give values to the
names: a list of symbols in the equations and the conditions. The other arguments and the options
are those of taylor-solve, but for 'language and 'compiler."
  (let ((who 'taylor-prepare))
    (prepare-problem who equations x conditions
                     (map (lambda (name) (variable-argument who name))
                          (if (list? names) names (expr-list names)))
                     (parse-options who options problem-keys))))

(define (check-prepared who object)
  (unless (problem? object) (argument-error who "expected a system from taylor-prepare" object)))

(define (taylor-run system numbers end)
  "The solution, as from taylor-solve, of a system from taylor-prepare. The numbers are a list of
values for its names, in their order."
  (check-prepared 'taylor-run system)
  (let ((solutions (start-solutions system 'taylor-run (list (list-items numbers)) end
                                    (problem-dense? system))))
    (drive! solutions 1)
    (checked-solution 'taylor-run (car solutions))))

(define (taylor-batch system rows end . options)
  "The list of what taylor-run gives for each of the rows, a list of lists of numbers, but without
dense output. A solution that fails satisfies solution-failed?, and raises its error when used.
  'threads  by default the number of processors"
  (let* ((who 'taylor-batch)
         (threads (match (parse-options who options '(threads))
                    (((_ . count) . _) (natural-argument who "number of threads" count))
                    (() (processor-count))))
         (rows (list-items rows)))
    (check-prepared who system)
    (unless (list? rows) (argument-error who "expected a list of lists of values" rows))
    (unless (<= 1 threads 1024)
      (raise-error 'range "taylor-batch: the number of threads must be from 1 to 1024" threads))
    (let ((solutions (start-solutions system who (map list-items rows) end #f)))
      (drive! solutions threads)
      solutions)))
