;;; Running a table of problems, for the command line TABLE [DETAILS].
(define-library (table)
  (export run-table)
  (import (scheme base) (scheme file) (scheme process-context) (scheme time) (scheme write)
          (srfi 1) (ritt language))
  (begin
    (define-record-type outcome
      (make-outcome kind verdict milliseconds)
      outcome?
      (kind outcome-kind)
      (verdict outcome-verdict)
      (milliseconds outcome-milliseconds))

    (define (read-rows port)
      (let ((header (map string->symbol (string-split (read-line port) #\tab))))
        (unfold eof-object?
                (lambda (line) (map cons header (string-split line #\tab)))
                (lambda (_) (read-line port))
                (read-line port))))

    (define (try-row solve row details)
      (define (field name default) (match (assq name row) (#f default) ((_ . text) text)))
      (match-let ((start (current-jiffy))
                  ((verdict . notes)
                   (guard (condition ((error-object? condition)
                                      (cons* 'error (error-object-message condition)
                                             (map cdr row))))
                     (solve field)))
                  (milliseconds (quotient (* 1000 (- (current-jiffy) start)) (jiffies-per-second))))
        (display verdict details)
        (for-each (lambda (item) (write-char #\tab details) (display item details))
                  (cons milliseconds notes))
        (newline details)
        (flush-output-port details)
        (make-outcome (field 'kind "all") verdict milliseconds)))

    (define (report kind outcomes)
      (let ((times (sort (map outcome-milliseconds outcomes) <))
            (verdicts (map (lambda (outcome) (symbol->string (outcome-verdict outcome))) outcomes)))
        (for-each display (list kind ": " (length outcomes) " rows"))
        (for-each (lambda (verdict)
                    (for-each display
                              (list ", " (count (lambda (v) (equal? v verdict)) verdicts) " "
                                    verdict)))
                  (sort (delete-duplicates verdicts) string<?))
        (for-each display (list ", median " (list-ref times (quotient (length times) 2))
                                " ms, longest " (last times) " ms\n"))))

    (define (run-table solve)
      "(solve field) tries one row, and returns a list of a verdict and notes for the details.
(field name default) is the text in a column of the row."
      (match (cdr (command-line))
        ((table . details)
         (let* ((port (if (null? details) (open-output-string) (open-output-file (car details))))
                (outcomes (map-in-order (lambda (row) (try-row solve row port))
                                        (call-with-input-file table read-rows))))
           (for-each (lambda (kind)
                       (report kind (filter (lambda (o) (equal? (outcome-kind o) kind)) outcomes)))
                     (sort (delete-duplicates (map outcome-kind outcomes)) string<?))))
        (() (display "The arguments are TABLE [DETAILS].\n" (current-error-port))
            (exit 2))))))
