;;; The line of progress that a long run shows on a terminal.

(define (with-progress who procedure)
  "Call the procedure with one that takes a thunk for a line of progress. After a second, and only
on a terminal, such a line is shown now and then."
  (let ((port (current-error-port))
        (due (+ (current-jiffy) (jiffies-per-second)))
        (shown? #f))
    (define (put . texts)
      (for-each (lambda (text) (write-string text port)) (cons "\r\x1b;[K" texts))
      (flush-output-port port))
    (define (report line)
      (when (> (current-jiffy) due)
        (set! due (+ (current-jiffy) (quotient (jiffies-per-second) 5)))
        (when (terminal? port)
          (set! shown? #t)
          (put (symbol->string who) ": " (line)))))
    (dynamic-wind values (lambda () (procedure report)) (lambda () (when shown? (put))))))

(define (progress-line solution done total)
  (string-append (if (> total 1)
                     (string-append (number->string done) " of " (number->string total) " done, ")
                     "")
                 (place-of solution) " of " (number->string (double (solution-end solution))) ", "
                 (number->string (step-count solution)) " steps "))
