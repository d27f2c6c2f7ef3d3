;;; The tape, a batch on one thread, and generated C, beside GSL's rk8pd with a compiled right side.
;;;
;;; An error is the root mean square, over the starts, of the distance at the end from a solution to
;;; 22 digits. GSL gets its loosest tolerance that comes within twice its least error. ritt gets the
;;; loosest that does at least as well. A time is the least processor time of many, for one
;;; trajectory; a speed is as a multiple of GSL's.
(import (scheme base) (scheme file) (scheme process-context) (scheme read) (scheme time) (ritt)
        (ritt host) (only (builtins core) processor-jiffies) (only (builtins vm) collect-garbage))

(define-record-type problem
  (make-problem name equations states end start)
  problem?
  (name problem-name)
  (equations problem-equations)
  (states problem-states)
  (end problem-end)
  (start problem-start))

;; The starts of Kepler's problem are turned copies of one orbit, of eccentricity 0.5.
(define problems
  (list (make-problem "Kepler" '("x'' = -x/(x^2 + y^2)^(3/2)" "y'' = -y/(x^2 + y^2)^(3/2)")
                      '("x" "x'" "y" "y'") 128
                      (lambda (k) (list (/ (cos k) 2) (* (sqrt 3.) -1 (sin k))
                                        (/ (sin k) 2) (* (sqrt 3.) (cos k)))))
        (make-problem "Lorenz" '("x' = 10*(y - x)" "y' = x*(28 - z) - y" "z' = x*y - 8/3*z")
                      '("x" "y" "z") 10 (lambda (k) (list (- (/ k 8) 8) 8. 27.)))
        (make-problem "pendulum" '("y'' = -sin(y)") '("y" "y'") 200
                      (lambda (k) (list (+ 1 (/ k 8)) 0.)))))

(define rounds 15)
(define repeats 4)
(define default-tolerance (expt 2. -52))
(define tolerances '(1e-12 3e-13 1e-13 3e-14 1e-14 3e-15 1e-15 2.2e-16 1e-16 3e-17 1e-17))
(define (starts problem) (map (problem-start problem) (iota 8 1.)))

(define (conditions problem values)
  (map (lambda (state value) (string-append state "(0) = " (infix value)))
       (problem-states problem) values))

(define (prepare problem . options)
  (let ((names (take '(a b c d) (length (problem-states problem)))))
    (apply taylor-prepare (problem-equations problem) 't (conditions problem names) names
           'dense #f options)))

(define (final-states problem solutions)
  (append-map (lambda (s) (solution-at s (problem-states problem) (problem-end problem)))
              solutions))

(define (one-by-one problem system rows)
  (map (lambda (row) (taylor-run system row (problem-end problem))) rows))

(define (seconds-for clock thunk)
  (let ((start (clock)))
    (thunk)
    (/ (- (clock) start) 1. (jiffies-per-second))))

(define (least-seconds thunk)
  (apply min (list-tabulate repeats (lambda (_) (seconds-for processor-jiffies thunk)))))

(define (print . columns)
  (for-each (lambda (text width)
              (write-string (make-string (max 1 (- width (string-length text))) #\space))
              (write-string text))
            columns '(9 14 10 10 10 10))
  (newline)
  (flush-output-port))

(define (short x) (number->string (if (>= x 100) (exact (round x)) (numeric x 3))))

(define (compile folder name . flags)
  (let ((program (string-append folder "/" name)))
    (run-tool 'bench folder
              `("cc" "-O2" ,@(if (memq 'x86-64 (features)) '("-march=native") '()) "-o" ,program
                "tests/bench/taylor-compiled.c" ,@flags "-lm"))
    program))

(define (generate problem tolerance folder)
  (let ((source (string-append folder "/solver.c")))
    (taylor-program (problem-equations problem) 't (conditions problem (car (starts problem))) 1
                    'tolerance tolerance 'dense #f 'file source)
    (compile folder "generated" (string-append "-DSOLVER=\"" source "\""))))

(define (compare problem folder gsl)
  (define rows (starts problem))
  (define reference
    (final-states problem (one-by-one problem (prepare problem 'digits 22)
                                      (map (lambda (row) (map exact row)) rows))))
  (define (error-of states)
    (sqrt (/ (apply + (map (lambda (a b) (square (- (exact a) (exact b)))) states reference))
             1. (length rows))))
  (define (run program tolerance repeats)
    (call-with-input-file
        (run-tool 'bench folder
                  (cons* program (problem-name problem)
                         (map number->string
                              (cons* (problem-end problem) tolerance repeats (concatenate rows)))))
      read))
  (define (timed tolerance copies solve)
    (let ((system (prepare problem 'tolerance tolerance))
          (many (concatenate (make-list copies rows))))
      (lambda ()
        (cons (/ (least-seconds (lambda () (solve system many))) copies)
              (final-states problem (solve system rows))))))
  (define (by-tape tolerance)
    (timed tolerance 1 (lambda (system rows) (one-by-one problem system rows))))
  (define (by-batch tolerance)
    (timed tolerance 2
           (lambda (system rows) (taylor-batch system rows (problem-end problem) 'threads 1))))
  (let* ((errors (map (lambda (tolerance) (error-of (cdr (run gsl tolerance 1)))) tolerances))
         (index (list-index (lambda (error) (<= error (* 2 (apply min errors)))) errors))
         (theirs (list-ref tolerances index))
         (ours (or (find (lambda (tolerance)
                           (<= (error-of (cdr ((by-tape tolerance)))) (list-ref errors index)))
                         tolerances)
                   (last tolerances)))
         (compiling (seconds-for current-jiffy (lambda () (generate problem ours folder))))
         (results (best-results
                   (list (lambda () (run gsl theirs repeats)) (by-tape ours) (by-batch ours)
                         (lambda () (run (string-append folder "/generated") ours repeats))
                         (by-tape default-tolerance)))))
    (for-each (lambda (method tolerance result)
                (print (problem-name problem) method (short tolerance)
                       (short (error-of (cdr result)))
                       (short (/ (* 1e6 (car result)) (length rows)))
                       (short (/ (caar results) (car result)))))
              '("GSL rk8pd" "tape" "batch" "generated C" "tape, default")
              (list theirs ours ours ours default-tolerance) results)
    (print "" "its compiling" "" "" (string-append (short compiling) " s"))))

(define (best-results methods)
  "For each thunk, its quickest result (seconds state ...). They take turns, to share any noise."
  (apply map (lambda results (car (sort results (lambda (a b) (< (car a) (car b))))))
         (list-tabulate rounds (lambda (_) (map (lambda (method) (method)) methods)))))

(define (memory-after problem end)
  (let* ((solution (taylor-run (prepare problem) (car (starts problem)) end))
         (bytes (collect-garbage)))
    (write-string (string-append "heap after " (number->string (solution-step-count solution))
                                 " steps without dense output: "
                                 (number->string (quotient bytes 1024)) " kB\n"))))

(print "problem" "method" "tolerance" "error" "microsec" "speed")
(with-temporary-folder
 (lambda (folder)
   (let ((gsl (compile folder "gsl" "-lgsl" "-lgslcblas"))
         (wanted (cdr (command-line))))
     (for-each (lambda (problem)
                 (when (or (null? wanted) (member (problem-name problem) wanted))
                   (compare problem folder gsl)))
               problems))))
(for-each (lambda (end) (memory-after (last problems) end)) '(1000 1000000))
