;;; Running solutions to their end. The tape takes the ordinary steps, many at a time; a step in
;;; which a watch may fire is taken here.

(define (keep! solution point)
  "A point that has not moved replaces the one before it."
  (let* ((kept (solution-kept solution))
         (moved? (not (= (point-x (car kept)) (point-x point)))))
    (set-solution-kept! solution (cons point (if moved? kept (cdr kept))))))

(define (move! solution point)
  (set-solution-point! solution point)
  (when (solution-dense? solution) (keep! solution point)))

(define (first-firing solution rows)
  "A pair of the least fraction of the step at which a watch fires, and that watch; else (1 . #f)."
  (let ((problem (solution-problem solution)))
    (fold (lambda (watch row best)
            (let ((t (first-crossing (vector-ref rows row))))
              (if (and t (or (not (cdr best)) (< t (car best)))) (cons t watch) best)))
          '(1 . #f) (problem-watches problem) (tape-guards (problem-tape problem)))))

(define (fire! solution watch at-start?)
  "Act on a watch at the present point, which is fresh. Returns whether the run goes on."
  (let* ((point (solution-point solution))
         (problem (solution-problem solution))
         (index (tape-input-row (problem-tape problem) (watch-switch watch))))
    (when index (vector-set! point index ((watch-change watch) (vector-ref point index))))
    (cond ((eq? (watch-kind watch) 'root)
           (fail! solution 'range (watch-formula watch) " reaches a branch point at "
                  (place-of solution) ", where the solution is not smooth or not unique"))
          ((eq? (watch-kind watch) 'pole)
           (fail! solution 'range "the equations are singular at " (place-of solution) ", where "
                  (watch-formula watch) " is zero"))
          ((> (solution-stalls solution) (* 4 (length (problem-watches problem))))
           (fail! solution 'range "the solution sticks at the jump of " (watch-formula watch)
                  " at " (place-of solution)))
          ((or (eq? (watch-kind watch) 'corner) at-start?
               (not (wanted-crossing? (watch-formula watch) (vector-ref point index))))
           #t)
          (else (set-found-events! solution (alist-cons (watch-formula watch) (point-x point)
                                                        (found-events solution)))
                (keep! solution point)
                (eq? (watch-kind watch) 'record)))))

(define (watched-step! solution)
  "Take the step of the present point, as far as the first watch. Returns whether the run goes on."
  (match-let ((point (solution-point solution))
              (step (point-step point))
              (rows ((engine-expand (solution-engine solution)) point))
              ((t . watch) (first-firing solution rows))
              (end (solution-end solution))
              (x (let ((x (+ (point-x point) (* t step))))
                   (if (< (/ (- end x) step) (* 16 (unit-roundoff solution))) end x)))
              (new (point-after point rows (/ (- x (point-x point)) step)))
              (stalled? (< t (* 1024 (unit-roundoff solution))))
              (at-start? (and stalled? (zero? (step-count solution)))))
    (vector-set! new 0 x)
    (move! solution new)
    (set-solution-stalls! solution (if (or stalled? (= x (point-x point)))
                                       (+ (solution-stalls solution) 1)
                                       0))
    (unless stalled? (set-step-count! solution (+ (step-count solution) 1)))
    (and (or (not watch) (fire! solution watch at-start?))
         (not (= x end))
         (or (not (problem-option (solution-problem solution) 'max-steps))
             (may-continue? solution)))))

(define (unit-roundoff solution)
  (match (engine-bits (solution-engine solution))
    (#f 1.1102230246251565e-16)
    (bits (expt 2 (- 16 bits)))))

(define (absorb! solution result)
  "Add to a solution what tape-advance gave for it. Returns whether the run goes on."
  (match-let (((outcome steps point . earlier) result))
    (set-step-count! solution (+ (step-count solution) steps))
    (unless (zero? steps) (set-solution-stalls! solution 0))
    (unless (null? earlier)
      (set-solution-kept! solution (append! earlier (solution-kept solution))))
    (move! solution point)
    (case outcome
      ((finished) (and (not (every finite? (vector->list point))) (diagnose! solution 'undefined)))
      ((paused) (may-continue? solution))
      ((event) (watched-step! solution))
      (else (diagnose! solution outcome)))))

(define (round-length problem group round dense?)
  "How many steps each of a group may take before Lisp looks again: some hundredths of a second."
  (let* ((engine (problem-engine problem))
         (work (* (tape-row-count (problem-tape problem)) (square (engine-order engine))))
         (steps (if (engine-bits engine)
                    (quotient 1000000 (* work (length group)))
                    (max 1000 (quotient 1000000000 (* work (length group))))))
         (limit (problem-option problem 'max-steps)))
    (max 1 (min steps
                (if dense? (* 128 (expt 2 (min round 8))) steps)
                (if limit (- limit (apply max (map step-count group))) steps)))))

(define group-size 512)

(define (drive! solutions threads)
  "Run solutions of one problem to their common end, or until each stops or fails."
  (define (unfinished? solution)
    (not (= (point-x (solution-point solution)) (solution-end solution))))
  (define (run-group! group done report)
    (let* ((problem (solution-problem (car group)))
           (dense? (solution-dense? (car group)))
           (advance (engine-advance (problem-engine problem))))
      (do ((round 0 (+ round 1))
           (active (filter unfinished? group)
                   (filter-map (lambda (solution result) (and (absorb! solution result) solution))
                               active
                               (advance (map solution-point active) (solution-end (car active))
                                        (round-length problem active round dense?)
                                        (and (not dense?) threads)))))
          ((null? active))
        (report (lambda () (progress-line (car active) done (length solutions)))))))
  (unless (null? solutions)
    (with-progress (solution-who (car solutions))
                   (lambda (report)
                     (let next ((rest solutions) (done 0) (left (length solutions)))
                       (unless (null? rest)
                         (let*-values (((size) (min left (* threads group-size)))
                                       ((group rest) (split-at rest size)))
                           (run-group! group done report)
                           (next rest (+ done size) (- left size)))))))))
