;;; nearest-singularity, as users call it.

(define (without-noise z size)
  "z in doubles and in the upper half plane, with 0 for a part that is negligible beside the size."
  (define (clean part) (if (< (abs part) (* 1e-18 size)) 0. (double part)))
  (if (zero? (clean (imag-part z)))
      (clean (real-part z))
      (make-rectangular (clean (real-part z)) (abs (clean (imag-part z))))))

(define (rational-start who system conditions parameters)
  "Two values: a tape for the system, and the list of the first values of its inputs. The tape is
rational, so that steps may leave the real line and stay on their branch."
  (let* ((general (system->flow who system))
         (fixed (read-parameters who parameters general))
         (flow (flow-substitute general fixed))
         (initial (starting-values who conditions system))
         (rational (begin (check-has-values who (flow-slopes flow) (map car initial))
                          (rational-flow who flow (name-supply '%w (map car initial)))))
         (definitions (flow-definitions rational)))
    (define (start-of input)
      (let ((e (or (attempt (lambda () (substitute-in-turn input (list definitions initial fixed))))
                   (singular-start who initial))))
        (check-has-values who (list e) '())
        (real-constant who e '() bits)))
    (when (any (lambda (entry) (memq (head-of (cdr entry)) '(abs sign floor))) definitions)
      (taylor-error 'unsolved who "abs, sign and floor are not analytic"))
    (let ((tape (make-tape rational '() '())))
      (values tape (map start-of (tape-inputs tape))))))

(define (nearest-singularity equations x conditions direction . options)
  "Two values: the position of the nearest pole or branch point of the solution of an initial value
problem, given as for taylor-solve; and its order, which is 2 for a double pole, 0 for a logarithm
and -1/2 for a square root. The direction is 1 to look to the right of the conditions, and -1 to the
left. Of a conjugate pair the upper is given. To find none is an error of kind unsolved.
  'parameters  equations such as a = 2
  'max-steps   the most steps along the real line, by default 500"
  (define who 'nearest-singularity)
  (unless (memv direction '(1 -1)) (argument-error who "the direction must be 1 or -1" direction))
  (let*-values (((options) (parse-options who options '(parameters max-steps)))
                ((most-steps)
                 (natural-argument who "number of steps" (option-value options 'max-steps 500)))
                ((system) (read-system who equations #f (variable-argument who x)))
                ((tape inputs)
                 (rational-start who system conditions (option-value options 'parameters '()))))
    (let* ((start (list->vector (append inputs (list (bigfloat direction bits)))))
           (found (search who (engine-expand (make-engine who tape order tolerance bits)) start
                          (map (lambda (y) (tape-input-row tape y)) (system-functions system))
                          direction most-steps))
           (position (singularity-position found)))
      (values (without-noise position (magnitude (- position (point-x start))))
              (singularity-order found)))))
