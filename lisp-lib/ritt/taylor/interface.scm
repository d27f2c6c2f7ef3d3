(define (taylor-solve equations x conditions end . options)
  "The numeric solution of an initial value problem from its conditions to the end, for solution-at.
  'parameters  equations such as a = 2
  'tolerance   the relative error allowed in a step; by default that of the arithmetic
  'digits      the precision, in place of doubles
  'order, 'step  fixed ones, in place of those that the tolerance calls for
  'stop        formulas at whose first zero the run ends
  'events      formulas whose zeros are recorded, for solution-events
  'dense       if #f, only the ends and the events are kept
  'max-steps   an error after so many steps, in place of the test for stiffness
  'language    c or fortran, to compile and run a program; 'compiler names the command"
  (let* ((who 'taylor-solve)
         (options (parse-options who options (append problem-keys '(language compiler))))
         (problem (prepare-problem who equations x conditions '() options))
         (solution (car (start-solutions problem who '(()) end (problem-dense? problem)))))
    (if (or (assq 'language options) (assq 'compiler options))
        (run-compiled! problem solution)
        (drive! (list solution) 1))
    (checked-solution who solution)))

(define (taylor-prepare equations x conditions names . options)
  "A system for taylor-run and taylor-batch, which give values to the names: a list of symbols in
the equations and the conditions. The options are those of taylor-solve, but for 'language."
  (let ((who 'taylor-prepare))
    (prepare-problem who equations x conditions
                     (map (lambda (name) (variable-argument who name))
                          (if (list? names) names (expr-list names)))
                     (parse-options who options problem-keys))))

(define (check-prepared who object)
  (unless (problem? object) (argument-error who "expected a system from taylor-prepare" object)))

(define (taylor-run system numbers end)
  "The solution of a prepared system, with a list of values for its names."
  (check-prepared 'taylor-run system)
  (let ((solutions (start-solutions system 'taylor-run (list numbers) end (problem-dense? system))))
    (drive! solutions 1)
    (checked-solution 'taylor-run (car solutions))))

(define (taylor-batch system rows end . options)
  "A list of solutions of a prepared system, one for each list of values, without dense output. One
that fails satisfies solution-failed?, and raises its error when it is used. The option 'threads is
by default the number of processors."
  (let* ((who 'taylor-batch)
         (threads (match (parse-options who options '(threads))
                    (((_ . count) . _) (natural-argument who "number of threads" count))
                    (() (processor-count)))))
    (check-prepared who system)
    (unless (list? rows) (argument-error who "expected a list of lists of values" rows))
    (unless (<= 1 threads 1024)
      (raise-error 'range "taylor-batch: the number of threads must be from 1 to 1024" threads))
    (let ((solutions (start-solutions system who rows end #f)))
      (drive! solutions threads)
      solutions)))
