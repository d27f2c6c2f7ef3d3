;;; The session: what is waiting to be evaluated, and the results so far.

(define waiting-lines '())
(define waiting-forms '())
(define line-count 0)
(define result-count 0)

;; Whether the last form gave no result. On a terminal the rest of a paste is then dropped.
(define failed? #f)

(define (next-line interactive? prompt)
  "The next line of the input, or #f at its end."
  (cond ((pair? waiting-lines)
         (let ((line (car waiting-lines)))
           (set! waiting-lines (cdr waiting-lines))
           line))
        ((and interactive? (open-editor! (history-path)))
         (let ((lines (edited-lines)))
           (set! waiting-lines (or lines '()))
           (and lines (next-line interactive? prompt))))
        (else (when interactive? (write-string prompt))
              (let ((line (read-line))) (and (string? line) line)))))

(define (read-entry interactive?)
  "A list that starts with the next form to evaluate, or the end-of-file object."
  (when (and failed? interactive?)
    (set! waiting-lines '())
    (set! waiting-forms '()))
  (set! failed? #t)
  (let more ()
    (cond ((pair? waiting-forms)
           (let ((forms waiting-forms))
             (set! waiting-forms (cdr forms))
             forms))
          ((next-line interactive? "> ")
           => (lambda (line)
                (let-values (((first-number) (+ line-count 1))
                             ((lines _complete?)
                              (gather-entry line (lambda () (next-line interactive? "  ")))))
                  (set! line-count (+ line-count (length lines)))
                  (for-each note-typed-line! lines)
                  (set! waiting-forms (entry->forms (string-join lines "\n") first-number))
                  (more))))
          (else (when interactive? (newline))
                (eof-object)))))

(define (name-result! value)
  "Bind the value to % and to the next of %1, %2 and so on, and return that name."
  (set! result-count (+ result-count 1))
  (let ((name (string-append "%" (number->string result-count))))
    (for-each (lambda (name)
                (eval `(define ,(string->symbol name) (,(lambda () value)))
                      (interaction-environment)))
              (list name "%"))
    name))

(define (formula-tree? value depth)
  (or (compound? value) (symbol? value) (and (number? value) (exact? value) (real? value))
      (and (list? value) (> depth 0)
           (every (lambda (item) (formula-tree? item (- depth 1))) value))))

(define (holds-compound? value)
  (if (pair? value) (any holds-compound? value) (compound? value)))

;; A picture of more than a screenful is harder to read than the line that it stands for.
(define longest-drawn 1500)

(define (printed print value)
  (let ((port (open-output-string)))
    (parameterize ((current-output-port port)) (print value))
    (get-output-string port)))

(define (result-lines value width)
  (let ((text (printed write value)))
    (if (and (formula-tree? value 3) (holds-compound? value)
             (<= (string-length text) longest-drawn))
        (drop-right (lines-of (printed (lambda (e) (show e 'width width))
                                       (value->expression value)))
                    1)
        (list text))))

(define (print-named name value)
  (let* ((label (string-append (coloured name "") " ="))
         (lines (result-lines value (max 16 (- (output-width) (string-length name) 4)))))
    (write-string label)
    (match lines
      ((line) (write-string (string-append " " line "\n")))
      (_ (for-each (lambda (line) (write-string (string-append "\n    " line))) lines)
         (write-string "\n\n")))))

(define (print-results interactive? results)
  "Print and name each value: on a terminal with its name, and a formula in two dimensions."
  (for-each (lambda (value)
              (let ((name (name-result! value)))
                (cond ((and interactive? (terminal? (current-output-port)))
                       (print-named name value))
                      (else (write value) (newline)))))
            results)
  (set! failed? #f))
