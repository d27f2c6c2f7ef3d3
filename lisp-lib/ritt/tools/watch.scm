;;; Timing, profiling, tracing and reloading. The reports go to the current error port.

(define (report . parts)
  (flush-output-port)
  (parameterize ((current-output-port (current-error-port))) (apply print-line parts)))

(define (pad text width)
  (string-append (make-string (max 0 (- width (string-length text))) #\space) text))

(define (decimal x places)
  (let-values (((whole part) (floor/ (round (* x (expt 10 places))) (expt 10 places))))
    (string-append (number->string whole) "."
                   (string-copy (number->string (+ part (expt 10 places))) 1))))

(define (seconds jiffies) (string-append (decimal (/ jiffies (jiffies-per-second)) 4) " s"))

(define (call-timing thunk)
  (let ((clock #f) (processor #f))
    (dynamic-wind (lambda () (set! clock (current-jiffy)) (set! processor (processor-jiffies)))
                  thunk
                  (lambda ()
                    (let ((used (- (processor-jiffies) processor)))
                      (report "time: " (seconds (- (current-jiffy) clock)) ", of the processor "
                              (seconds used)))))))

;; (time expression) reports the time that the expression takes, and returns its values.
(define-syntax time
  (syntax-rules () ((_ expression) (call-timing (lambda () expression)))))

(define profile-rows 12)

(define (print-profile rows)
  (define (own row) (match row ((_name _place own _total) own)))
  (define (total row) (match row ((_name _place _own total) total)))
  (define (in-tools? row)
    (match row
      ((name place . _)
       (or (eq? name #t)
           (and place (or (string-prefix? "lisp-lib/ritt/tools/" place)
                          (and (zero? (own row))
                               (or (not name) (string-prefix? "lisp-lib/scheme/" place)))))))))
  (define (largest measure)
    (let ((sorted (sort (remove in-tools? rows) (lambda (a b) (> (measure a) (measure b))))))
      (take sorted (min profile-rows (count (lambda (row) (> (measure row) 0)) sorted)))))
  (let ((samples (fold + 0 (map own rows))))
    (define (share ticks) (pad (decimal (/ (* 100 ticks) samples) 1) 7))
    (report "profile: " samples " samples")
    (when (> samples 0) (report "  own %  all %"))
    (for-each (lambda (row)
                (match-let (((name place . _) row))
                  (report (share (own row)) (share (total row)) "  " (or name "a lambda")
                          (if place " at " " in C") (or place ""))))
              (delete-duplicates (append (largest own) (largest total)) eq?))))

(define (call-profiling thunk)
  (dynamic-wind start-profile! thunk (lambda () (print-profile (finish-profile!)))))

;; (profile expression) reports the procedures that take the most time: by themselves, and with all
;; that they call. It returns the values of the expression, and also reports after Ctrl-C.
(define-syntax profile
  (syntax-rules () ((_ expression) (call-profiling (lambda () expression)))))

;; From a name to its tracing procedure and the original one.
(define traced '())
(define trace-depth 0)
(define reporting? #f) ; The report may call what is traced.

(define (report-call prefix objects suffix)
  (define (text object)
    (let ((port (open-output-string))) (write object port) (get-output-string port)))
  (dynamic-wind (lambda () (set! reporting? #t))
                (lambda ()
                  (report (make-string (* 2 (min trace-depth 20)) #\space) prefix
                          (string-join (map text objects)) suffix))
                (lambda () (set! reporting? #f))))

(define (tracing name procedure)
  (define (call-reporting arguments)
    (report-call "(" (cons name arguments) ")")
    (let ((results (dynamic-wind (lambda () (set! trace-depth (+ trace-depth 1)))
                                 (lambda ()
                                   (call-with-values (lambda () (apply procedure arguments)) list))
                                 (lambda () (set! trace-depth (- trace-depth 1))))))
      (report-call "=> " results "")
      (apply values results)))
  (lambda arguments
    (if reporting? (apply procedure arguments) (call-reporting arguments))))

(define (untraced name)
  (match (assq name traced)
    ((_ (? (lambda (tracer) (eq? tracer (value-of name)))) original) original)
    (_ (value-of name))))

(define (start-tracing object)
  (let ((name (name-argument "trace" object)))
    (unless (kind-of name) (no-such-name "trace" name))
    (unless (eq? (kind-of name) 'procedure) (raise-error 'type "trace: this is no procedure" name))
    (when (memq (value-of name) (list dynamic-wind call-with-values))
      (raise-error 'range "trace: tracing itself depends on this procedure" name))
    (stop-tracing name)
    (let* ((original (value-of name))
           (tracer (tracing name original)))
      (set! traced (cons (list name tracer original) traced))
      (replace-procedure! name (interaction-environment) tracer))))

(define (stop-tracing object)
  (let ((name (name-argument "untrace" object)))
    (when (and (assq name traced) (eq? (kind-of name) 'procedure))
      (replace-procedure! name (interaction-environment) (untraced name)))
    (set! traced (alist-delete name traced))))

;; (trace name ...) reports each call of these procedures, and what it returns.
(define-syntax trace
  (syntax-rules () ((_ name ...) (for-each start-tracing '(name ...)))))

;; (untrace name ...) ends the reports of trace; with no name, for all procedures.
(define-syntax untrace
  (syntax-rules ()
    ((_) (for-each stop-tracing (map car traced)))
    ((_ name ...) (for-each stop-tracing '(name ...)))))

(define (reload-named object)
  (match object
    ((or ('quote (? pair? name)) (? pair? name)) (reload-library name (interaction-environment)))
    (_ (raise-error 'type "reload: expected the name of a library, such as (my tools)" object))))

;; (reload (my library) ...) reads and runs each library again, for all that imports it.
(define-syntax reload
  (syntax-rules () ((_ first name ...) (for-each reload-named '(first name ...)))))
