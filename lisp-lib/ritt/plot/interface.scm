;;; plot, as users call it.

(define plot-keys '(file title range against width height unicode))

(define (formula-picture subject arguments options)
  (match arguments
    ((x from to)
     (let* ((x (variable-argument 'plot x))
            (range (range-argument (list (expr from) (expr to))))
            (against (expr (option-value options 'against x))))
       (curves->picture (formula-curves (expr-list subject) against x range) against
                        (and (eq? against x) range) options)))
    (_ (raise-error 'arity
                    "plot: a formula needs its variable and two ends, as in (plot f 'x 0 1)"))))

(define (solution-picture solutions arguments options)
  (let* ((x (solution-variable (car solutions)))
         (against (match (formulas-on (car solutions) (option-value options 'against x))
                    ((only) only)
                    (other (argument-error 'plot "the option 'against takes one formula" other))))
         (formulas (if (or (null? arguments) (and (eq? (car arguments) x) (eq? against x)))
                       (solution-functions (car solutions))
                       (formulas-on (car solutions) (car arguments))))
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
of them, as in (plot s), (plot s formulas) and (plot s formulas a b). A curve has a gap at a
pole, at a jump, and where it is not real.
  'against  a formula for the horizontal axis: so a phase portrait or a parametric curve
  'range    a list of the two ends of the vertical axis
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
