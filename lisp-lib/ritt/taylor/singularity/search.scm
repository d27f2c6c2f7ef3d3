;;; The search for the nearest singularity: a walk along the real line, with a side trip towards
;;; each one that the series point to.

(define (natural-step point rows)
  "The length of step that the series allow, or #f if they are not finite."
  (let ((states (take (cdr (vector->list rows)) (- (vector-length point) 2))))
    (and (every (lambda (row) (every finite? (vector->list row))) states)
         (* (exact (min 4 (natural-fraction states tolerance))) (magnitude (point-step point))))))

(define (stepped point rows step)
  (with-step (point-after point rows (/ step (point-step point))) step))

(define (refine expand point index guess)
  "Step towards a guess at a singularity of the state of this index, and improve it on the way by
the three-term analysis. Gives #f unless the estimates settle. The order keeps its settled digits."
  (let next ((point point) (guess guess) (steps 0))
    (let* ((rows (expand point))
           (new (estimate three-term-analysis (vector-ref rows index) point))
           (way (- (singularity-position (or new guess)) (point-x point)))
           (size (natural-step point rows)))
      (define (change part) (magnitude (- (part new) (part guess))))
      (define scale (+ (magnitude (point-x point)) (magnitude (singularity-position guess))))
      (cond ((and new (> steps 0) (< (change singularity-position) (* 1e-19 (max scale 1e-9)))
                  (or (< (change singularity-order) 1e-15) (< (magnitude way) (* 1e-16 scale))))
             (make-singularity (singularity-position new)
                               (settled (real-part (singularity-order new))
                                        (* 1000 (change singularity-order)))))
            ((or (not size) (> steps 400) (and (not new) (< (magnitude way) size))) #f)
            (else (next (stepped point rows (* way (min 1/2 (/ size (magnitude way)))))
                        (or new guess) (+ steps 1)))))))

(define (settled value error)
  "The value as a double, without the decimals that the error makes doubtful."
  (let ((place (expt 10 (min 0 (exact (ceiling (log (max (double error) 1e-10) 10)))))))
    (double (* (round (/ (exact value) place)) place))))

(define (search who expand start indices direction most-steps)
  "The nearest singularity, ahead of the start, of the states with these indices. The walk goes on
until none can be nearer than the best."
  (define (offset found) (- (singularity-position found) (point-x start)))
  (define (ahead? found slack)
    (>= (* direction (real-part (offset found))) (* (- slack) (magnitude (offset found)))))
  (define (blocking? found) (and (real? (singularity-position found)) (ahead? found 0)))
  (define (nearest found)
    (reduce (lambda (a b) (if (< (magnitude (offset a)) (magnitude (offset b))) a b)) #f
            (filter (lambda (s) (ahead? s 1e-15)) (reverse found))))
  (define (discover point rows index found)
    (define (known? guess)
      (any (lambda (s) (< (magnitude (- (singularity-position s) (singularity-position guess)))
                          (/ (magnitude (- (singularity-position guess) (point-x point))) 10)))
           found))
    (let* ((row (vector-ref rows index))
           (guess (or (estimate three-term-analysis row point)
                      (estimate six-term-analysis row point)))
           (new (and guess (ahead? guess 1/50) (not (known? guess))
                     (refine expand point index guess))))
      (if new (cons new found) found)))
  (let walk ((point start) (found '()) (steps 0))
    (let* ((rows (expand point))
           (size (natural-step point rows))
           (found (if size
                      (fold (lambda (index found) (discover point rows index found)) found indices)
                      found))
           (best (nearest found))
           (walked (abs (- (point-x point) (point-x start)))))
      (cond ((and best (or (not size) (= steps most-steps) (any blocking? found)
                           (> walked (magnitude (offset best)))))
             best)
            ((and (not size) (zero? steps))
             (taylor-error 'range who "the equations are singular at the start"))
            ((or (not size) (= steps most-steps))
             (taylor-error 'unsolved who "no pole or branch point was found in " steps
                           " steps, which reached " (double (point-x point))))
            (else (walk (stepped point rows (* direction size)) found (+ steps 1)))))))
