;;; The curves of formulas and of solutions. A spot is a pair (x . y) of doubles.

;; The procedure locate gives the spot for a value of the parameter, or #f. The samples are a list
;; of (parameter . spot). Curves with one label are drawn alike.
(define-record-type curve
  (new-curve label locate samples)
  curve?
  (label curve-label)
  (locate curve-locate)
  (samples curve-samples))

(define (make-curve label locate grid)
  (new-curve label locate (map (lambda (t) (cons t (locate t))) grid)))

(define (even-grid from to count)
  (append (list-tabulate count (lambda (k) (+ from (* (- to from) (/ k count))))) (list to)))

(define least-samples 500)
(define most-samples 50000)

(define (locator across up point-for)
  "The procedure from a parameter to its spot, given those from a point to each coordinate."
  (lambda (t)
    (let* ((point (point-for t)) (x (across point)) (y (up point)))
      (and x y (cons x y)))))

(define (formula-curves formulas against x range)
  (define (compile formula)
    (let ((e (scalar-argument 'plot formula)))
      (match (delete x (variables-of e))
        (() (real-evaluator e (list (cons x 0))))
        ((name . _) (raise-error 'unbound "plot: this parameter has no value" name)))))
  (map (lambda (e)
         (make-curve (infix e) (locator (compile against) (compile e) vector)
                     (even-grid (range-low range) (range-high range) least-samples)))
       formulas))

(define (solution-grid solution range)
  "Several values in each step, since steps are short where the solution is lively."
  (let* ((ends (filter (lambda (x) (< (range-low range) x (range-high range)))
                       (map (lambda (point) (double (vector-ref point 0)))
                            (vector->list (solution-points solution)))))
         (ends `(,(range-low range) ,@(sort ends <) ,(range-high range)))
         (count (max 4 (quotient least-samples (- (length ends) 1)))))
    (if (> (* count (length ends)) most-samples)
        (even-grid (range-low range) (range-high range) most-samples)
        (cons (car ends) (append-map (lambda (from to) (cdr (even-grid from to count)))
                                     ends (cdr ends))))))

(define (solution-curves solution formulas against range)
  (define (compile formula)
    (call-with-values (lambda () (solution-formula 'plot solution formula)) real-evaluator))
  (let ((grid (solution-grid solution (or range (range-argument (solution-range solution))))))
    (map (lambda (e)
           (make-curve (infix e)
                       (locator (compile against) (compile e)
                                (lambda (x) (point-at 'plot solution x)))
                       grid))
         formulas)))
