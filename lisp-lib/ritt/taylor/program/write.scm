;;; The text of a solver: the frame of its language, with the holes filled.

(define (label symbol)
  "The name, with nothing that could end a string or a comment."
  (string-map (lambda (c) (if (or (char-alphabetic? c) (char-numeric? c) (char=? c #\')) c #\_))
              (symbol->string symbol)))

(define (program-language who problem)
  (let ((language (or (problem-option problem 'language) 'c)))
    (unless (memq language '(c fortran))
      (argument-error who "the language must be the symbol c or fortran" language))
    (when (problem-option problem 'digits)
      (taylor-error 'type who "a program computes in doubles, so it cannot have 'digits"))
    (unless (lset<= eq? (map watch-kind (problem-watches problem)) '(root pole))
      (taylor-error 'unsolved who "a program cannot have events, nor abs, sign or floor"))
    language))

;; Beyond this many recurrences, unrolled code is slow to compile and outgrows the cache.
(define most-unrolled 24)

(define (small? tape) (<= (length (tape-series tape)) most-unrolled))

(define (program-text who problem solution failure-status)
  "The solver that takes the solution from its first point to its end."
  (let* ((language (program-language who problem))
         (tape (problem-tape problem))
         (engine (problem-engine problem))
         (states (length (tape-slopes tape)))
         (point (solution-point solution)))
    (define (listing texts)
      (code-line language 4 (string-join texts ", ") (if (eq? language 'c) "" " &")))
    (define (rows numbers) (listing (map number->string (cons 0 numbers))))
    (define holes
      `((order . ,(engine-order engine))
        (rows . ,(tape-row-count tape))
        (states . ,states)
        (inputs . ,(length (tape-inputs tape)))
        (tolerance . ,(code-number language (double (engine-tolerance engine))))
        (step . ,(code-number language
                              (if (problem-option problem 'step) (abs (point-step point)) 1.)))
        (dense . ,(if (problem-dense? problem) 1 0))
        (most-steps . ,(or (problem-option problem 'max-steps) 0))
        (unroll . ,(if (small? tape) 20 1))
        (inline . ,(if (small? tape)
                       "inline __attribute__((always_inline, unused))"
                       "__attribute__((noinline, unused))"))
        (failure . ,failure-status)
        (guards . ,(rows (tape-guards tape)))
        (limiters . ,(rows (tape-limiters tape)))
        (names . ,(listing (map (lambda (name) (string-append "\"" (label name) "\""))
                                (tape-inputs tape))))
        (start . ,(listing (map (lambda (x) (signed-number language x))
                                (cons (solution-end solution)
                                      (drop-right (vector->list point) 1)))))
        ,@(tape-statements who language tape)))
    (let fill ((parts (string-split (if (eq? language 'c) c-frame fortran-frame) #\@)) (done '()))
      (match parts
        ((final) (apply string-append (reverse (cons final done))))
        ((before hole . rest)
         (let ((value (cdr (assq (string->symbol hole) holes))))
           (fill rest (cons* (if (string? value) value (number->string value)) before done))))))))

(define (taylor-program equations x conditions end . options)
  "The text of a whole program that solves an initial value problem, given as for taylor-solve, and
prints its steps as CSV. The options are those of taylor-solve, but for 'events, 'stop, 'digits and
'compiler; and these.
  'language  c, the default, or fortran
  'file      the name of a file to write, in place of returning the text"
  (let* ((who 'taylor-program)
         (options (parse-options who options (append problem-keys '(language file))))
         (problem (prepare-problem who equations x conditions '() options))
         (text (program-text who problem (car (start-solutions problem who '(()) end #f)) 1)))
    (match (option-value options 'file #f)
      (#f text)
      ((? string? path) (write-text-file path text))
      (other (argument-error who "the name of the file must be a string" other)))))
