;;; The environment, the terminal, temporary folders and other programs.

(define (setting name)
  "The value of the environment variable; #f if it is unset or empty."
  (let ((value (get-environment-variable name)))
    (and value (not (string=? value "")) value)))

(define (terminal? port)
  "Whether the port writes to a terminal."
  (and (terminal-columns port) #t))

(define (output-width)
  "The columns of the terminal behind the current output port; else COLUMNS; else 80."
  (find (lambda (width) (and (exact-integer? width) (positive? width)))
        (list (terminal-columns (current-output-port))
              (string->number (or (setting "COLUMNS") ""))
              80)))

(define (unicode-output?)
  "Whether the locale says that the terminal shows UTF-8."
  (let ((locale (any setting '("LC_ALL" "LC_CTYPE" "LANG"))))
    (and locale (string-contains (string-downcase locale) "utf") #t)))

(define (with-temporary-folder procedure)
  "Call the procedure with the path of a private folder, which is removed however the call ends."
  (let ((folder #f))
    (dynamic-wind (lambda () (set! folder (push-temporary-folder)))
                  (lambda () (procedure folder))
                  pop-temporary-folder)))

(define (write-text-file path text)
  "Make the text the whole content of the file."
  (call-with-output-file path (lambda (port) (write-string text port))))

(define (run-tool who folder words)
  "Run a program with no shell, and return the path of a file in the folder that holds its output.
If it is missing or fails, the error names the procedure who."
  (define (fail kind . parts)
    (raise-error kind (apply string-append (symbol->string who) ": " parts)))
  (let* ((output (string-append folder "/output"))
         (errors (string-append folder "/errors"))
         (status (guard (condition ((file-error? condition)
                                    (fail 'file "cannot run " (car words)
                                          "; is it installed, and on the PATH?")))
                   (run-program words output errors))))
    (unless (zero? status)
      (let ((complaint (call-with-input-file errors (lambda (port) (read-string 2000 port)))))
        (fail 'error (car words)
              (if (negative? status) " was ended by signal " " failed with status ")
              (number->string (abs status))
              (if (string? complaint) (string-append ":\n" complaint) ""))))
    output))
