;;; Why a run cannot go on.

(define (rounded-to x unit)
  "The double nearest to x at the decimal place of the positive unit."
  (let ((place (expt 10 (exact (floor (log (bigfloat unit 64) 10))))))
    (double (* (round (/ (exact x) place)) place))))

(define (place-of solution)
  "Text such as x = 1.5 for where the run stands, to twelve digits of the way that it has come."
  (let* ((x (point-x (solution-point solution)))
         (size (max (abs x) (abs (point-x (last (solution-kept solution)))))))
    (string-append (infix (solution-variable solution)) " = "
                   (number->string (if (zero? size) 0. (rounded-to x (/ size 1e11)))))))

(define (fail! solution kind . parts)
  "Note the error that ends the run, and return #f."
  (guard (condition ((error-object? condition) (set-solution-failure! solution condition) #f))
    (apply taylor-error kind (solution-who solution) parts)))

(define (state-rows solution point)
  "A list of (name . coefficients) for the user's states."
  (let ((rows ((engine-expand (solution-engine solution)) point))
        (states (flow-states (problem-flow (solution-problem solution)))))
    (map (lambda (name row) (cons name (vector-ref rows row))) states (iota (length states) 1))))

(define (growing-state solution)
  "The first state whose size grows markedly even within the last, tiny step; or #f."
  (any (lambda (entry)
         (let ((growth (/ (vector-ref (cdr entry) 1) (vector-ref (cdr entry) 0))))
           (and (real? growth) (> growth 1e-5) (car entry))))
       (state-rows solution (solution-point solution))))

(define (diagnose! solution outcome)
  "Explain why the tape stopped with the outcome undefined or collapsed."
  (let* ((inputs (drop-right (vector->list (solution-point solution)) 1))
         (huge? (and (not (engine-bits (solution-engine solution)))
                     (any (lambda (value) (not (< (abs value) 1e150))) inputs)))
         (place (and (finite? (car inputs)) (place-of solution))))
    (cond ((or (not place)
               (and (> (abs (car inputs)) 1e150) (not (finite? (solution-end solution)))))
           (fail! solution 'range "no event stops the run"))
          ((zero? (step-count solution))
           (fail! solution 'range "the equations are singular, or not real, at the start " place))
          (huge? (fail! solution 'range "the solution blows up beyond the range of doubles near "
                        place))
          ((eq? outcome 'undefined)
           (fail! solution 'range "the equations are singular, or not real, at " place))
          ((growing-state solution)
           => (lambda (name) (fail! solution 'range "the solution blows up near " place ": " name
                                    " grows without bound")))
          (else (fail! solution 'range "the solution has a singularity near " place
                       ", where the step collapses")))))

(define (stiff? solution)
  "Whether the steps stay far too short to reach the end, though the solution hardly moves in one."
  (let* ((point (solution-point solution))
         (engine (solution-engine solution))
         (slow (max 1e-3 (* 100 (engine-tolerance engine))))
         (tiny (if (engine-bits engine) (expt 2 -9000) 1e-200)))
    (and (> (step-count solution) 1000)
         (positive? (engine-tolerance engine))
         (> (/ (- (solution-end solution) (point-x point)) (point-step point))
            (if (engine-bits engine) 1e5 5e6))
         (every (lambda (entry)
                  (<= (abs (vector-ref (cdr entry) 1))
                      (+ (* slow (abs (vector-ref (cdr entry) 0))) tiny)))
                (state-rows solution point))
         (match ((engine-advance engine) (list point) (solution-end solution) 60 1)
           ((('paused _ later)) (< 1/16 (/ (point-step later) (point-step point)) 16))
           (_ #f)))))

(define (may-continue? solution)
  "Whether a run that has paused should go on. If not, its failure is noted."
  (match (problem-option (solution-problem solution) 'max-steps)
    (#f (or (not (stiff? solution))
            (let ((step (abs (point-step (solution-point solution)))))
              (fail! solution 'limit "the equations seem stiff at " (place-of solution)
                     ": the step has collapsed to " (rounded-to step (/ step 10))
                     "; the option 'max-steps lets the run go on"))))
    (most (or (< (step-count solution) most)
              (fail! solution 'limit "the limit of " most " steps was reached at "
                     (place-of solution))))))
