;;; plot, as users call it.

(define plot-keys '(file title range against width height unicode))
(define least-samples 500)
(define most-samples 50000)

(define (real-argument formula)
  (let* ((e (scalar-argument 'plot formula))
         (value (and (constant? e) (not (infinity? e)) (approximate e '() 53))))
    (if (and (real? value) (< (abs value) 1e300))
        (double value)
        (argument-error 'plot "the end of a range must be a finite real number" e))))

(define (range-argument ends)
  (match (sort (map real-argument (expr-list ends)) <)
    ((low high) (if (> (- high low) (+ (* 1e-13 (abs high)) 1e-300))
                    (make-range low high)
                    (raise-error 'range "plot: the range is empty" ends)))
    (_ (argument-error 'plot "a range is a list of two numbers" ends))))

(define (locator across up point-for)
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

(define (plain-text text)
  (unless (string? text) (argument-error 'plot "the title must be a string" text))
  (string-map (lambda (c) (if (or (char<? c #\space) (char<=? #\delete c #\x9f)) #\space c)) text))

(define (curves->picture curves against across options)
  (define labels (delete-duplicates (map curve-label curves)))
  (define (labelled label) (filter (lambda (curve) (string=? (curve-label curve) label)) curves))
  (when (null? curves) (raise-error 'range "plot: there is nothing to draw"))
  (for-each (lambda (label)
              (unless (any cdr (append-map curve-samples (labelled label)))
                (raise-error 'range
                             (string-append "plot: " label " has no real value in the range"))))
            labels)
  (let ((across (or across (fitting-range curves car)))
        (up (match (assq 'range options)
              ((_ . ends) (range-argument ends))
              (#f (fitting-range curves cdr)))))
    (make-picture (and (assq 'title options) (plain-text (option-value options 'title #f)))
                  (plain-text (infix against)) across up
                  (map (lambda (label)
                         (cons (plain-text label)
                               (append-map (lambda (curve) (strokes curve across up))
                                           (labelled label))))
                       labels))))

(define (formula-picture subject arguments options)
  (match arguments
    ((x from to)
     (let* ((x (variable-argument 'plot x))
            (range (range-argument (list (expr from) (expr to))))
            (against (option-value options 'against x)))
       (curves->picture (formula-curves (expr-list subject) against x range) against
                        (and (eq? against x) range) options)))
    (_ (raise-error 'arity
                    "plot: a formula needs its variable and two ends, as in (plot f 'x 0 1)"))))

(define (solution-picture solutions arguments options)
  (let* ((x (solution-variable (car solutions)))
         (against (option-value options 'against x))
         (formulas (if (or (null? arguments) (and (eq? (car arguments) x) (eq? against x)))
                       (solution-functions (car solutions))
                       (expr-list (car arguments))))
         (range (match arguments
                  ((_ from to) (range-argument (list (expr from) (expr to))))
                  ((or () (_)) #f)
                  (_ (raise-error 'arity "plot: a range has two ends" (cdr arguments))))))
    (curves->picture (append-map (lambda (solution)
                                   (solution-curves solution formulas against range))
                                 solutions)
                     against
                     (and (eq? against x)
                          (or range (let ((ends (sort (append-map solution-range solutions) <)))
                                      (range-argument (list (car ends) (last ends))))))
                     options)))

(define (plot subject . rest)
  "Draw a formula or a list of them, as in (plot f 'x a b); or a solution of taylor-solve or a list
of them, as in (plot s), (plot s formulas) and (plot s formulas a b).
  'against  a formula for the horizontal axis: so a phase portrait or a parametric curve
  'range    the two ends of the vertical axis
  'title    a string
  'file     the name of an SVG or PNG file, which gnuplot draws, in place of the terminal
  'width, 'height  in characters, or for a file in pixels
  'unicode  whether Braille patterns may be used; by default as the locale says"
  (let*-values (((arguments options) (break (lambda (item) (memq item plot-keys)) rest))
                ((arguments unknown) (split-at arguments (min 3 (length arguments))))
                ((options) (parse-options 'plot (append unknown options) plot-keys))
                ((path) (option-value options 'file #f))
                ((subjects) (if (list? subject) subject (list subject))))
    (define (size key default least)
      (let ((value (option-value options key (max least default))))
        (if (and (exact-integer? value) (<= least value (if path 10000 1000)))
            value
            (raise-error 'range
                         (string-append "plot: this " (symbol->string key) " is not possible")
                         value))))
    (when path (gnuplot-terminal path))
    (let ((picture (if (any solution? subjects)
                       (solution-picture (map (lambda (s) (checked-solution 'plot s)) subjects)
                                         arguments options)
                       (formula-picture subject arguments options))))
      (if path
          (save-picture picture path (size 'width 720 100) (size 'height 480 100))
          (print-picture picture (size 'width (min 120 (output-width)) 20) (size 'height 17 3)
                         (option-value options 'unicode (unicode-output?)))))))
