;;; The system is made rational, so that steps may leave the real line and stay on their branch.

(define bits 192)
(define order 40)
(define tolerance 1e-34)

;; Near the position, a function behaves as (position - x)^-order.
(define-record-type singularity
  (make-singularity position order)
  singularity?
  (position singularity-position)
  (order singularity-order))

(define (three-term-analysis row k)
  "The singularity R of (1 - t/R)^-s, for which k*c[k]/c[k - 1] is (k - 1 + s)/R; or #f."
  (define (ratio k) (/ (* k (vector-ref row k)) (vector-ref row (- k 1))))
  (and (not (any (lambda (j) (zero? (vector-ref row (- k j)))) '(0 1 2)))
       (let ((position (/ (- (ratio k) (ratio (- k 1))))))
         (make-singularity position (- (* position (ratio k)) (- k 1))))))

(define (solve-linear rows)
  "The solution for an augmented matrix, by elimination with partial pivoting."
  (if (null? rows)
      '()
      (let* ((pivot (reduce (lambda (a b) (if (> (abs (car a)) (abs (car b))) a b)) #f rows))
             (scaled (map (lambda (entry) (/ entry (car pivot))) (cdr pivot)))
             (others (solve-linear
                      (map (lambda (row)
                             (map (lambda (a b) (- a (* (car row) b))) (cdr row) scaled))
                           (delete pivot rows eq?)))))
        (cons (- (last scaled) (apply + (map * scaled others))) others))))

(define (six-term-analysis row k)
  "The upper of the conjugate singularities of (1 - b*t + q*t^2)^-s, or #f. Its coefficients satisfy
k*c[k] = b*(k - 1 + s)*c[k - 1] - q*(k - 2 + 2*s)*c[k - 2], which is linear in b, b*s, q and q*s."
  (define (condition k)
    (let ((previous (vector-ref row (- k 1))) (earlier (vector-ref row (- k 2))))
      (map (lambda (entry) (bigfloat entry bits))
           (list (* (- k 1) previous) previous (* (- 2 k) earlier) (* -2 earlier)
                 (* k (vector-ref row k))))))
  (match-let (((b _ q q*s) (solve-linear (map condition (iota 4 k -1)))))
    (and (< (square b) (* 4 q))
         (make-singularity (/ (make-rectangular b (sqrt (- (* 4 q) (square b)))) (* 2 q))
                           (/ q*s q)))))

(define (estimate analysis row point)
  "What the analysis finds from the series at a point, if a lower order finds the same; or #f."
  (let ((high (analysis row order)) (low (analysis row (- order 7))))
    (and high low
         (< (magnitude (- (/ (singularity-position low) (singularity-position high)) 1)) 1/50)
         (< (magnitude (- (singularity-order low) (singularity-order high))) 1/2)
         ;; An entire function gives a far position with an order to match.
         (< (magnitude (singularity-order high)) 100)
         (make-singularity (+ (point-x point) (* (singularity-position high) (point-step point)))
                           (singularity-order high)))))

(define (natural-step point rows)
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
  (let ((place (expt 10 (min 0 (exact (ceiling (log (max (double error) 1e-10) 10)))))))
    (double (* (round (/ (exact value) place)) place))))

(define (search who expand start indices direction most-steps)
  "Walk along the real line until no singularity ahead of the start can be nearer than the best."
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

(define (without-noise z size)
  (define (clean part) (if (< (abs part) (* 1e-18 size)) 0. (double part)))
  (if (zero? (clean (imag-part z)))
      (clean (real-part z))
      (make-rectangular (clean (real-part z)) (abs (clean (imag-part z))))))

(define (nearest-singularity equations x conditions direction . options)
  "Two values: the position of the solution's nearest pole or branch point to the right of its
conditions, or for direction -1 to the left; and its order, which is 2 for a double pole, 0 for a
logarithm and -1/2 for a square root. Of a conjugate pair the upper is given. The options are
'parameters, and 'max-steps for the search along the real line."
  (let*-values
      (((who) 'nearest-singularity)
       ((options) (parse-options who options '(parameters max-steps)))
       ((system) (read-system who equations #f (variable-argument who x)))
       ((general) (system->flow who system))
       ((fixed) (read-parameters who (option-value options 'parameters '()) general))
       ((flow) (flow-substitute general fixed))
       ((initial) (starting-values who conditions system))
       ((rational _others)
        (adjoin-kernels who flow '() (lambda (e) (and (irrational? e) (not (constant? e))))
                        (name-supply '%w (map car initial)))))
    (define (start-of input)
      (let ((e (or (attempt (lambda ()
                              (fold (lambda (bindings e) (substitute e bindings)) input
                                    (list (flow-definitions rational) initial fixed))))
                   (taylor-error 'range who "the equations are singular at the start"))))
        (check-has-values who (list e) '())
        (real-constant who e '() bits)))
    (unless (memv direction '(1 -1)) (argument-error who "the direction must be 1 or -1" direction))
    (check-has-values who (flow-slopes flow) (map car initial))
    (when (any (lambda (entry) (memq (head-of (cdr entry)) '(abs sign floor)))
               (flow-definitions rational))
      (taylor-error 'unsolved who "abs, sign and floor are not analytic"))
    (let* ((tape (make-tape rational '() '()))
           (start (list->vector (append (map start-of (tape-inputs tape))
                                        (list (bigfloat direction bits)))))
           (found (search who (engine-expand (make-engine who tape order tolerance bits)) start
                          (map (lambda (y) (list-index (lambda (z) (eq? y z)) (tape-inputs tape)))
                               (system-functions system))
                          direction
                          (natural-argument who "number of steps"
                                            (option-value options 'max-steps 500))))
           (position (singularity-position found)))
      (values (without-noise position (magnitude (- position (point-x start))))
              (singularity-order found)))))
