;;; Runs the examples of one page of the manual, for manual-test.sh. A block is fenced or indented.
;;;
;;; - A scheme block that starts with ";;; NAME.scm", perhaps after "#!", is saved as that file.
;;; - The other scheme blocks run in one environment. A comment that starts with "; =>" after a form
;;;   gives what the form prints and then returns, or "error: " and a part of the message. It may go
;;;   on in further comment lines. Spacing is free.
;;; - In a block that starts with "$ ", such lines are shell commands, each followed by its output.
;;; - The blocks that start with "> " are together one session at the prompt, on a terminal.
(import (scheme base) (scheme char) (scheme eval) (scheme file) (scheme process-context)
        (scheme read) (scheme repl) (scheme write) (ritt) (only (builtins core) run-program)
        (tests harness))

(define (starting prefix) (lambda (line) (string-prefix? prefix line)))
(define (blank? line) (string=? line ""))

(define (blocks lines)
  "A list of (language line ...); the language of an indented block is the empty string."
  (match lines
    (() '())
    (((? (starting "```") fence) . rest)
     (let-values (((inside after) (break (starting "```") rest)))
       (cons (cons (string-copy fence 3) inside) (blocks (cdr after)))))
    (("" (? (starting "    ")) . _)
     (let-values (((inside after) (span (lambda (line) (or (blank? line) ((starting "    ") line)))
                                        (cdr lines))))
       (cons (cons "" (map (lambda (line) (if (blank? line) line (string-copy line 4))) inside))
             (blocks after))))
    ((_ . rest) (blocks rest))))

;;; Scheme

(define (words text)
  (remove blank?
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
  "Run the form, and return whether the comments promised anything of it."
  (match (words (string-join comments " "))
    (("=>" "error:" . message) (test-error (string-join message " ") (outcomes form)) #t)
    (("=>" . expected)
     (test (cons form expected)
           (let ((found (outcomes form)))
             (cons form (if (member expected found) expected (car found)))))
     #t)
    (_ (outcomes form) #f)))

(define (check-forms lines)
  "An expectation that follows no form would go unchecked, so they are counted."
  (let ((port (open-input-string (string-join lines "\n"))))
    (let next ((checked 0))
      (match (read port)
        ((? eof-object?)
         (test (list (car lines) (count expectation? lines)) (list (car lines) checked)))
        (form (next (if (check-example form (following-comments port)) (+ checked 1) checked)))))))

(define (expectation? line)
  (or (string-contains line "; =>") (string-contains line ";=>")))

(define (save-script name lines)
  (call-with-output-file name (lambda (port) (write-string (string-join lines "\n") port)))
  (output-of "chmod" "+x" name))

;;; Transcripts

(define (visible lines)
  "The lines that are not empty, without their trailing blanks."
  (define (trimmed line)
    (list->string (reverse (drop-while char-whitespace? (reverse (string->list line))))))
  (remove blank? (map trimmed lines)))

(define (output-of . command)
  (run-program command ".output" ".errors")
  (visible (string-split (string-append (read-text ".output") (read-text ".errors")) #\newline)))

(define (check-commands lines)
  (unless (null? lines)
    (let-values (((command) (string-copy (car lines) 2))
                 ((expected rest) (break (starting "$ ") (cdr lines))))
      (test (cons command (visible expected))
            (cons command (output-of "sh" "-c" (string-append "exec 2>&1; " command))))
      (check-commands rest))))

(define (check-session lines)
  (define (typing keys) (list "\n> " keys))
  (let ((steps (append-map (lambda (line) (typing (string-append (string-copy line 2) "\r")))
                           (filter (starting "> ") lines))))
    (test (visible (append lines '("> quit")))
          (find-tail (starting ">")
                     (apply output-of "terminal" "ritt" (append steps (typing "quit\r")))))))

(define (script-name line)
  (and (string-prefix? ";;; " line) (string-suffix? ".scm" line) (string-copy line 4)))

(define (check-page path)
  (let ((session '()))
    (for-each (lambda (block)
                (match block
                  ((or ("scheme" (= script-name (? string? name)) . _)
                       ("scheme" (? (starting "#!")) (= script-name (? string? name)) . _))
                   (save-script name (cdr block)))
                  (("scheme" . lines) (check-forms lines))
                  ((_ (? (starting "$ ")) . _) (check-commands (cdr block)))
                  ((_ (? (starting "> ")) . _) (set! session (append session (cdr block))))
                  ((_ . lines) (test '() (filter expectation? lines)))))
              (blocks (string-split (read-text path) #\newline)))
    (unless (null? session) (check-session session))))

(check-page (cadr (command-line)))
(test-report)
