;;; Runs the scheme blocks of one page of the manual, in one environment.
;;;
;;; A comment that starts with "; =>" after a form gives what the form prints and then returns, or
;;; "error: " and a part of the message. It may go on in further comment lines. Spacing is free.
(import (scheme base) (scheme char) (scheme eval) (scheme file) (scheme process-context)
        (scheme read) (scheme repl) (scheme write) (ritt) (tests harness))

(define (scheme-blocks port)
  (let next ((block #f))
    (let ((line (read-line port)))
      (cond ((eof-object? line) '())
            ((not block) (next (and (string=? line "```scheme") '())))
            ((string=? line "```") (cons (string-join (reverse block) "\n") (next #f)))
            (else (next (cons line block)))))))

(define (words text)
  (remove (lambda (word) (string=? word ""))
          (string-split (string-map (lambda (c) (if (char-whitespace? c) #\space c)) text)
                        #\space)))

(define (following-comments port)
  "The comment lines that come next, up to an empty line, without their semicolons."
  (let skip ((line-ends 0))
    (match (peek-char port)
      (#\space (read-char port) (skip line-ends))
      (#\newline (read-char port) (if (zero? line-ends) (skip 1) '()))
      (#\; (read-char port) (let ((line (read-line port)))
                              (cons (if (eof-object? line) "" line) (skip 1))))
      (_ '()))))

(define (outcomes form)
  "The texts that may stand for what the form does."
  (define (text print values)
    (let ((port (open-output-string)))
      (for-each (lambda (value) (print value port) (newline port)) values)
      (get-output-string port)))
  (let* ((port (open-output-string))
         (results (parameterize ((current-output-port port))
                    (call-with-values (lambda () (eval form (interaction-environment))) list)))
         (shown (delete (if #f #f) results eq?)))
    (map (lambda (print) (words (string-append (get-output-string port) " " (text print shown))))
         (list display write))))

(define (check-example form comments)
  (match (words (string-join comments " "))
    (("=>" "error:" . message) (test-error (string-join message " ") (outcomes form)))
    (("=>" . expected)
     (test (cons form expected)
           (let ((found (outcomes form)))
             (cons form (if (member expected found) expected (car found))))))
    (_ (outcomes form))))

(for-each (lambda (block)
            (let ((port (open-input-string block)))
              (do ((form (read port) (read port))) ((eof-object? form))
                (check-example form (following-comments port)))))
          (call-with-input-file (cadr (command-line)) scheme-blocks))

(test-report)
