;;; Integrates each row of a table, and counts the answers, which integrate has checked.
;;;
;;;     build/ritt tests/bench/integrals.scm TABLE [DETAILS]
;;;
;;; TABLE is tab-separated, with a header that names the columns integrand and variable, and
;;; perhaps kind and size (the node count of a reference answer). DETAILS gets a line for each row:
;;; verdict, milliseconds, size, reference size, integrand and answer.
(import (scheme base) (scheme file) (scheme process-context) (scheme time) (scheme write) (ritt)
        (only (ritt expression) layout))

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

(define (field row name default)
  (match (assq name row) (#f default) ((_ . text) text)))

(define (node-count datum)
  "A sign is free, and a chain of products and quotients is one node."
  (match datum
    (('- negated) (node-count negated))
    (('/ . sides)
     (apply + 1 (map (lambda (side) (- (node-count side) (match side (('* . _) 1) (_ 0)))) sides)))
    ((_ . operands) (apply + 1 (map node-count operands)))
    (_ 1)))

(define (try-row row details)
  (let* ((start (current-jiffy))
         (answer (guard (condition ((error-object? condition) (error-object-message condition)))
                   (integrate (field row 'integrand "") (field row 'variable "x"))))
         (milliseconds (quotient (* 1000 (- (current-jiffy) start)) (jiffies-per-second)))
         (size (if (string? answer) 0 (node-count (layout answer))))
         (reference (string->number (field row 'size "0")))
         (verdict (cond ((string? answer) 'error)
                        ((string-contains (infix answer) "integral(") 'unsolved)
                        ((<= size (+ (* 2 reference) 4)) 'compact)
                        (else 'large))))
    (for-each (lambda (item) (display item details) (write-char #\tab details))
              (list verdict milliseconds size reference (field row 'integrand "")))
    (display answer details)
    (newline details)
    (flush-output-port details)
    (make-outcome (field row 'kind "all") verdict milliseconds)))

(define (report kind outcomes)
  (define (tally . verdicts) (count (lambda (o) (memq (outcome-verdict o) verdicts)) outcomes))
  (let ((times (sort (map outcome-milliseconds outcomes) <)))
    (for-each display
              (list kind ": solved " (tally 'compact 'large) "/" (length outcomes)
                    ", compact " (tally 'compact) ", errors " (tally 'error)
                    ", median " (list-ref times (quotient (length times) 2))
                    " ms, longest " (last times) " ms\n"))))

(match (cdr (command-line))
  ((table . details)
   (let* ((port (if (null? details) (open-output-string) (open-output-file (car details))))
          (outcomes (map-in-order (lambda (row) (try-row row port))
                                  (call-with-input-file table read-rows))))
     (for-each (lambda (kind)
                 (report kind (filter (lambda (o) (equal? (outcome-kind o) kind)) outcomes)))
               (sort (delete-duplicates (map outcome-kind outcomes)) string<?))))
  (() (display "usage: ritt integrals.scm TABLE [DETAILS]\n" (current-error-port))
      (exit 2)))
