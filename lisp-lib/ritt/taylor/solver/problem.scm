;;; An initial value problem, made ready for any number of runs.

(define-record-type problem
  (make-problem options flow functions names fixed tape engine watches starts)
  problem?
  (options problem-options)
  ;; The user's system, and its unknown functions.
  (flow problem-flow)
  (functions problem-functions)
  ;; The parameters that each run gives values to, and the association list of the others.
  (names problem-names)
  (fixed problem-fixed)
  (tape problem-tape)
  (engine problem-engine)
  (watches problem-watches)
  ;; For each input of the tape, its first value as an expression in the names, or else a float.
  (starts problem-starts))

(set-record-printer! problem
                     (lambda (problem)
                       (string-append "#<prepared system in "
                                      (infix (build 'list (problem-names problem))) ">")))

(define problem-keys '(parameters tolerance digits order step max-steps stop events dense))

(define (problem-option problem key)
  "The value that the option was given, or #f."
  (option-value (problem-options problem) key #f))

(define (problem-dense? problem)
  "Whether a run keeps all its steps."
  (option-value (problem-options problem) 'dense #t))

(define (problem-labels problem)
  "The user's variable and states, which are the first inputs of the tape."
  (cons (flow-variable (problem-flow problem)) (flow-states (problem-flow problem))))

(define (in-exponent? name flow)
  (find-part (lambda (part) (and (power? part) (not (exponential? part))
                                 (depends-on? (exponent-of part) name)))
             (build 'list (flow-slopes flow))))

(define (check-names who names flow fixed)
  (for-each (lambda (name)
              (when (or (flow-varies? flow name) (assq name fixed)
                        (memq name (cdr (memq name names))))
                (argument-error who "this name is already in use" name)))
            names))

(define (prepare-problem who equations x conditions names options)
  "The problem whose runs give values to the list of names. The options are an association list."
  (let*-values
      (((system) (read-system who equations #f (variable-argument who x)))
       ((flow) (system->flow who system))
       ((initial) (starting-values who conditions system))
       ((fixed) (read-parameters who (option-value options 'parameters '()) flow))
       ;; A power with a known exponent may need no more than products.
       ((exponents variables) (partition (lambda (entry) (in-exponent? (car entry) flow)) fixed))
       ((events) (read-events who options flow exponents))
       ((known) (append (map car initial) (map car fixed) names))
       ((new-name) (name-supply '%w known))
       ((smooth watches switches) (watch-flow (flow-substitute flow exponents) events new-name))
       ((whole guards)
        (adjoin-kernels who smooth (map watch-guard watches)
                        (lambda (e)
                          (and (call? e) (not (tape-function? (head-of e))) (not (constant? e))))
                        new-name)))
    (define (start-of input)
      (guard (condition ((error-of-kind? condition 'division-by-zero) (singular-start who initial)))
        (substitute-in-turn input (list (flow-definitions whole) switches initial fixed))))
    (check-names who names flow fixed)
    (check-has-values who (append (flow-slopes flow) (map event-function events) (map cdr initial))
                      known)
    (check-has-values who (map cdr fixed) names)
    (let* ((tape (make-tape whole (append (map car variables) names (map car switches)) guards))
           (engine (engine-for who tape options)))
      (make-problem options flow (system-functions system) names fixed tape engine watches
                    (map (lambda (e)
                           (if (constant? e) (real-constant who e '() (engine-bits engine)) e))
                         (map start-of (tape-inputs tape)))))))

(define (problem-float problem who object)
  "A number or a constant formula at the problem's precision."
  (let ((bits (engine-bits (problem-engine problem))))
    (if (and (not bits) (real? object) (finite? (double object)))
        (double object)
        (let ((e (substitute (scalar-argument who object) (problem-fixed problem))))
          (check-has-values who (list e) '())
          (real-constant who e '() bits)))))

(define (first-point problem who numbers end)
  "The point at which the run with these values of the names starts."
  (unless (and (list? numbers) (= (length numbers) (length (problem-names problem))))
    (argument-error who (string-append "expected a list with a value for each of "
                                       (infix (build 'list (problem-names problem))))
                    numbers))
  (let* ((engine (problem-engine problem))
         (given (map (lambda (name number) (cons name (problem-float problem who number)))
                     (problem-names problem) numbers))
         (inputs (map (lambda (start)
                        (cond ((number? start) start)
                              ((assq start given) => cdr)
                              (else (real-constant who start (exact-values given)
                                                   (engine-bits engine)))))
                      (problem-starts problem)))
         (step (match (problem-option problem 'step)
                 (#f (engine-float engine (min 1 (abs (- end (car inputs))))))
                 (step (problem-float problem who step)))))
    (list->vector (append inputs (list (if (< end (car inputs)) (- step) step))))))

(define (exact-values bindings)
  (map (lambda (entry) (cons (car entry) (exact (cdr entry)))) bindings))
