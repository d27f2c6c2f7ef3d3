;;; A solution as a table.

(define (even-points who solution count)
  (let ((start (point-x (vector-ref (solution-points solution) 0)))
        (end (point-x (solution-point solution))))
    (list-tabulate count
                   (lambda (k)
                     (let* ((x (if (= k (- count 1))
                                   end
                                   (+ start (/ (* k (- end start)) (- count 1)))))
                            (point (vector-copy (point-at who solution x))))
                       (vector-set! point 0 x)
                       point)))))

(define (csv-field text)
  (if (string-index text (lambda (c) (string-index ",\"\n\r" c)))
      (string-append "\"" (string-join (string-split text #\") "\"\"") "\"")
      text))

(define (write-csv solution destination . options)
  "Write a solution from taylor-solve as a table, to the file of this name or to a port. A line of
headings comes first, and then a row for each step: the variable, the functions and their lower
derivatives.
  'points   the number of rows, at evenly spaced values of the variable
  'columns  the formulas that follow the variable"
  (let* ((who 'write-csv)
         (problem (solution-problem (checked-solution who solution)))
         (options (parse-options who options '(points columns)))
         (columns (match (assq 'columns options)
                    ((_ . formulas)
                     (cons (solution-variable solution) (formulas-on solution formulas)))
                    (#f (problem-labels problem))))
         (readers (map (lambda (e) (point-reader who solution e)) columns))
         (points (match (integer-option who options 'points 2 (expt 10 8))
                   (#f (vector->list (solution-points solution)))
                   (count (even-points who solution count)))))
    (define (write-table port)
      (define (line fields) (write-string (string-join fields ",") port) (newline port))
      (line (map (lambda (e) (csv-field (infix e))) columns))
      (for-each (lambda (point) (line (map (lambda (read) (number->string (read point))) readers)))
                points))
    (cond ((string? destination) (call-with-output-file destination write-table))
          ((output-port? destination) (write-table destination))
          (else (argument-error who "expected the name of a file, or a port" destination)))))
