#!/usr/bin/env ritt
;;; Integrates each row of a table: table.scm [FILE], or standard input.
;;;
;;; The fields are separated by tabs, semicolons or commas. The header names a column "integrand",
;;; and may name "name", "variable" (else x), "from" and "to". Each row gives one line: its name, a
;;; verdict, and the answer or the reason for none. The status is 1 if a row was bad.
;;;
;;;   parallel --pipe --header : -N 20 -k ritt --time-limit 600 table.scm < table.tsv

(define (trim text)
  (let ((strip (lambda (characters) (reverse (drop-while char-whitespace? characters)))))
    (list->string (strip (strip (string->list text))))))

(define (split-fields line separator)
  "A separator counts only outside double quotes."
  (let scan ((rest (string->list line)) (field '()) (quoted? #f))
    (define (finish) (trim (list->string (reverse field))))
    (match rest
      (() (list (finish)))
      ((#\" . rest) (scan rest field (not quoted?)))
      ((c . rest) (if (and (char=? c separator) (not quoted?))
                      (cons (finish) (scan rest '() #f))
                      (scan rest (cons c field) quoted?))))))

(define (header-of line)
  "If the line is the header, a list of the separator and the names of the columns; else #f."
  (let ((separator (or (find (lambda (c) (string-index line c)) '(#\tab #\; #\, #\|)) #\tab)))
    (let ((columns (split-fields (string-downcase line) separator)))
      (and (member "integrand" columns) (cons separator columns)))))

(define (placeholder? text)
  "Whether a spreadsheet means no value by this text, which would also read as a formula."
  (member (string-downcase text) '("nan" "n/a" "na" "null" "none")))

(define (answer field)
  (let ((f (field "integrand" "")) (x (field "variable" "x")))
    (match (list (field "from" #f) (field "to" #f))
      ((#f #f) (integrate f x))
      ((or (#f _) (_ #f)) (error "only one end is given"))
      ((or ((? placeholder? text) _) (_ (? placeholder? text))) (error "an end is no value:" text))
      ((from to) (integrate f x from to)))))

(define (reason condition)
  (let ((port (open-output-string)))
    (display (car (string-split (error-object-message condition) #\newline)) port)
    (for-each (lambda (irritant) (display " " port) (display irritant port))
              (error-object-irritants condition))
    (get-output-string port)))

(define (work-row columns fields)
  "Print the line for a row, and return whether the row was good."
  (define (field column default)
    (match (assoc column (map cons columns fields))
      ((or #f (_ . "")) default)
      ((_ . text) text)))
  (define (print verdict text)
    (display (string-join (list (field "name" (field "integrand" "")) verdict text) "\t"))
    (newline)
    (flush-output-port))
  (match (guard (condition ((error-object? condition) condition))
           (when (any (lambda (text) (not (string=? text "")))
                      (drop fields (min (length fields) (length columns))))
             (error "the row has more fields than the header"))
           (infix (answer field)))
    ((? string? text) (print (if (string-contains text "integral(") "unsolved" "ok") text) #t)
    (condition (print "bad" (reason condition)) #f)))

(define (complain status . parts)
  (for-each (lambda (part) (display part (current-error-port))) `("table.scm: " ,@parts "\n"))
  (exit status))

(define (blank? fields) (every (lambda (text) (string=? text "")) fields))

(define (work-table path)
  (match (find-tail header-of (string-split (read-text path) #\newline))
    (#f (complain 2 "no line is a header with the column integrand"))
    (((= header-of (separator . columns)) . lines)
     (let* ((rows (remove blank? (map (lambda (line) (split-fields line separator)) lines)))
            (bad (count not (map-in-order (lambda (fields) (work-row columns fields)) rows))))
       (when (> bad 0) (complain 1 bad " of " (length rows) " rows were bad"))))))

(match (cdr (command-line))
  (() (work-table "-"))
  ((path) (work-table path))
  (_ (complain 2 "the only argument is a table")))
