;;; Generated and mutated input for the Lisp reader, the expander, the decoder of source files, the
;;; infix reader and the prompt's infix. The arguments are a seed and a number of rounds.
;;;
;;; Each input must give a value that prints and reads back equal, or an error of a fitting kind.
(import (scheme base) (scheme file) (scheme process-context) (scheme read) (scheme write)
        (scheme eval) (srfi 1) (ritt language)
        (only (builtins vm) compile read-source) (only (ritt host) with-temporary-folder)
        (only (ritt expression) expr infix with-budget) (only (ritt prompt) infix->form)
        (tests harness))

(define-values (seed rounds)
  (match (map string->number (cdr (command-line)))
    (() (values 1 300))
    ((seed rounds) (values seed rounds))))

(define random (make-random seed))
(define (pick items) (list-ref items (random (length items))))

(define (generate grammar depth)
  "A grammar is a list of leaves and a list of shapes, in which each @ stands for a part."
  (match-let (((leaves shapes) grammar))
    (if (or (zero? depth) (zero? (random 5)))
        (pick leaves)
        (reduce (lambda (piece text) (string-append text (generate grammar (- depth 1)) piece))
                ""
                (string-split (pick shapes) #\@)))))

(define lisp
  '(("a" "b" "..." "_" "else" "+" "-" "." "()" "0" "-17" "1/3" "2.5e-3" "#e1.5" "#x-fF" "#i1/3"
     "+inf.0" "-nan.0" "1+2i" "+i" "123456789012345678901234567890" "1e400" "#e1e99" "#t" "#false"
     "#\\a" "#\\space" "#\\x3bb" "#\\(" "\"text\"" "\"\\x41;\\n\\\n  λ\"" "|a b|" "||" "|\\x0;|"
     "#u8(1 255)" "#0#" "#1#" "#!fold-case Ab" "λ")
    ("(@)" "(@ @)" "(@ @ @)" "(@ . @)" "#(@ @)" "'@" "`@" ",@" "#0=@" "#1=(@ . #1#)" "#;@ @"
     "#| @ |# @" "; @\n@" "(lambda (a . b) @)" "(lambda @ @)" "(let ((a @)) @)" "(let a (@) @)"
     "(define @ @)" "(if @ @ @)" "(cond (@ => @) (@))" "(case @ ((@) @))" "(do ((a @ @)) (@) @)"
     "(set! @ @)" "(begin @ @)" "(let-values (((a b) @)) @)" "(guard (a (@)) @)"
     "(define-record-type a (b @) @ (@ @))" "(match @ (@ @))"
     "(let-syntax ((m (syntax-rules () ((_ @) @)))) (m @))")))

(define formulas
  '(("x" "y" "a" "y'" "pi" "e" "i" "inf" "0" "1" "2" "17" "0.1" "1e3" ".5" "1/2" "π" "x²" "x⁻¹" "α")
    ("@ + @" "@ - @" "@*@" "@/@" "(@)^(@)" "@^2" "@**@" "-@" "−@" "(@)" "2(@)" "@ @" "√(@)" "(@)!"
     "sin(@)" "ln(@)" "exp(@)" "sqrt(@)" "abs(@)" "erf(@)" "atan(@)" "gamma(@, @)" "floor(@)"
     "besselj(@, @)" "polylog(@, @)" "hyper([@], [@], @)" "integral(@, @)" "integral(@, x, @, @)"
     "rootof(@, x, @)" "rootsum(@, x, @)" "[@, @]" "@ = @" "@ <= @")))

(define (mutate text)
  (define (position) (random (+ (string-length text) 1)))
  (let* ((start (position))
         (end (min (string-length text) (+ start (random 4))))
         (patch (case (random 5)
                  ((0) "")
                  ((1) (string-copy text (position)))
                  ((2) (string (integer->char (random (pick '(128 #x2300 #xD800))))))
                  (else (string (pick (string->list "()[]#\\|\"';.,@=^*/+-e019 \n\r%_:")))))))
    (string-append (substring text 0 start) patch (string-copy text end))))

(define (sample grammar)
  (fold (lambda (_ text) (mutate text)) (generate grammar (random 5)) (iota (pick '(0 0 1 1 2 5)))))

(define (written datum)
  (let ((port (open-output-string))) (write datum port) (get-output-string port)))

(define (or-refused kinds thunk)
  "The thunk's value; #f if it raises an error of one of the kinds."
  (guard (condition ((and (error-object? condition) (memq (error-object-kind condition) kinds)) #f))
    (thunk)))

(define (read-boxed text)
  (or-refused '(read limit) (lambda () (list (read (open-input-string text))))))

(define (lisp-survives? text)
  (match (read-boxed text)
    ((or #f ((? eof-object?))) #t)
    ((datum)
     (or-refused '(syntax limit)
                 (lambda () (compile datum (environment '(scheme base) '(ritt language)))))
     (equal? (written (list datum)) (written (read-boxed (written datum)))))))

(define (formula-survives? text)
  (or-refused '(read limit) (lambda () (infix->form text)))
  (match (or-refused '(read type range division-by-zero limit unsolved)
                     (lambda () (with-budget 20000 (lambda () (expr text)))))
    (#f #t)
    (e (equal? e (expr (infix e))))))

(define (random-bytes)
  (let ((bytes (bytevector-append (pick '(#u8() #u8(255 254) #u8(254 255) #u8(239 187 191)))
                                  (string->utf8 (sample lisp)))))
    (do ((count (random 4) (- count 1))) ((or (zero? count) (zero? (bytevector-length bytes)))
                                          bytes)
      (bytevector-u8-set! bytes (random (bytevector-length bytes))
                          (pick (list 0 216 (random 256)))))))

(define (file-survives? path bytes)
  (call-with-port (open-binary-output-file path) (lambda (port) (write-bytevector bytes port)))
  (or-refused '(read limit) (lambda () (read-source path)))
  (not (string-index (read-text path) #\return)))

(define (faults make survives?)
  "The inputs that fail, each with the message of its error. Ctrl-C shows the one in hand."
  (define (fault input)
    (guard (condition ((error-object? condition) (list input (error-object-message condition))))
      (and (not (survives? input)) (list input))))
  (let ((input #f))
    (dynamic-wind (lambda () #f)
                  (lambda ()
                    (let ((found (filter-map (lambda (_) (set! input (make)) (fault input))
                                             (iota rounds))))
                      (set! input #f)
                      found))
                  (lambda () (when input (write input) (newline))))))

(test '() (faults (lambda () (sample lisp)) lisp-survives?))
(test '() (faults (lambda () (sample formulas)) formula-survives?))
(test '() (with-temporary-folder
           (lambda (folder)
             (faults random-bytes
                     (lambda (bytes) (file-survives? (string-append folder "/input") bytes))))))

(test-report)
