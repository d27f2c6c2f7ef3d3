;;; An initial value problem, made ready for any number of runs.

(define-record-type problem
  (make-problem who options flow functions names fixed tape engine watches starts)
  problem?
  (who problem-who)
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

(define (integer-option who options key least most)
  (let ((value (option-value options key #f)))
    (when (and (assq key options) (not (and (exact-integer? value) (<= least value most))))
      (taylor-error 'range who "the option '" key " must be an integer from " least " to " most))
    value))

(define (positive-option who options key)
  (and (assq key options)
       (let ((e (scalar-argument who (option-value options key #f))))
         (unless (and (constant? e) (known-positive? e) (not (infinity? e)))
           (taylor-error 'range who "the option '" key " must be a positive number, not " e))
         e)))

(define guard-bits 40)

(define (engine-for who tape options)
  "The order that a tolerance calls for is that of Jorba and Zou."
  (let* ((digits (integer-option who options 'digits 1 10000))
         (bits (and digits (+ (digits->bits digits) guard-bits)))
         (fixed? (positive-option who options 'step))
         (least (expt 2 (if bits (- 16 bits) -52)))
         (given (positive-option who options 'tolerance))
         (tolerance (if given (real-constant who given '() 64) least))
         (order (or (integer-option who options 'order (if fixed? 1 4) (if bits 20000 100))
                    (max 6 (+ 1 (exact (ceiling (/ (log (bigfloat tolerance 64)) -2))))))))
    (when (and given fixed?)
      (taylor-error 'type who "a fixed 'step leaves no room for a 'tolerance"))
    (unless (< (/ least 256) tolerance 1)
      (taylor-error 'range who "the tolerance must be below 1, and within the precision;"
                    " the option 'digits raises that"))
    (integer-option who options 'max-steps 1 (expt 10 18))
    (make-engine who tape order (cond (fixed? 0) (bits (bigfloat tolerance bits)) (else tolerance))
                 bits)))

(define (in-states flow e)
  "e with each derivative that is no state replaced by its value from the equations."
  (define (value-of name)
    (let-values (((stem primes) (split-primes name)))
      (if (and (> primes 0) (memq stem (flow-states flow)) (not (memq name (flow-states flow))))
          (flow-derivative flow (value-of (primed stem (- primes 1))))
          name)))
  (substitute e (map (lambda (name) (cons name (value-of name))) (variables-of e))))

(define (read-events who options flow known)
  "A list of (kind formula function), with the known parameters put into each function."
  (append-map (lambda (key kind)
                (map (lambda (e)
                       (list kind e (substitute (in-states flow (event-function who e)) known)))
                     (expr-list (option-value options key '()))))
              '(events stop) '(record stop)))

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
      (fold (lambda (bindings e) (substitute e bindings)) input
            (list (flow-definitions whole) switches initial fixed)))
    (check-names who names flow fixed)
    (check-has-values who (append (flow-slopes flow) (map last events) (map cdr initial)) known)
    (check-has-values who (map cdr fixed) names)
    (let* ((tape (make-tape whole (append (map car variables) names (map car switches)) guards))
           (engine (engine-for who tape options)))
      (make-problem who options flow (system-functions system) names fixed tape engine watches
                    (map (lambda (input)
                           (let ((e (guard (condition ((error-of-kind? condition 'division-by-zero)
                                                       (singular-start who initial)))
                                      (start-of input))))
                             (if (constant? e) (real-constant who e '() (engine-bits engine)) e)))
                         (tape-inputs tape))))))

(define (singular-start who initial)
  (taylor-error 'range who "the equations are singular at " (caar initial) " = " (cdar initial)))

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
