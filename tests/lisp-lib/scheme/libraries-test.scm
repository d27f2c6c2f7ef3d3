;;; What the standard libraries export, eval, and the system interface (R7RS A, 6.12 and 6.14).
(import (scheme base) (scheme eval) (scheme process-context) (scheme repl) (scheme time)
        (only (scheme r5rs) null-environment scheme-report-environment)
        (tests harness))

(define (missing library names)
  (let loop ((names names))
    (cond ((null? names) '())
          ((guard (_ (else #f)) (environment `(only ,library ,(car names)))) (loop (cdr names)))
          (else (cons (car names) (loop (cdr names)))))))

(define (check library keywords procedures)
  (test '() (missing library (append keywords procedures)))
  (test (map (lambda (_) #t) procedures)
        (map procedure? (eval (cons 'list procedures)
                              (environment library '(only (scheme base) list))))))

(check '(scheme base)
       '(... => _ and begin case cond cond-expand define define-record-type define-syntax
         define-values do else guard if include include-ci lambda let let* let*-values let-syntax
         let-values letrec letrec* letrec-syntax or parameterize quasiquote quote set! syntax-error
         syntax-rules unless unquote unquote-splicing when)
       '(* + - / < <= = > >= abs append apply assoc assq assv binary-port? boolean=? boolean?
         bytevector bytevector-append bytevector-copy bytevector-copy! bytevector-length
         bytevector-u8-ref bytevector-u8-set! bytevector? caar cadr call-with-current-continuation
         call-with-port call-with-values call/cc car cdar cddr cdr ceiling char->integer char-ready?
         char<=? char<? char=? char>=? char>? char? close-input-port close-output-port close-port
         complex? cons current-error-port current-input-port current-output-port denominator
         dynamic-wind eof-object eof-object? eq? equal? eqv? error error-object-irritants
         error-object-message error-object? even? exact exact-integer-sqrt exact-integer? exact?
         expt features file-error? floor floor-quotient floor-remainder floor/ flush-output-port
         for-each gcd get-output-bytevector get-output-string inexact inexact? input-port-open?
         input-port? integer->char integer? lcm length list list->string list->vector list-copy
         list-ref list-set! list-tail list? make-bytevector make-list make-parameter make-string
         make-vector map max member memq memv min modulo negative? newline not null? number->string
         number? numerator odd? open-input-bytevector open-input-string open-output-bytevector
         open-output-string output-port-open? output-port? pair? peek-char peek-u8 port? positive?
         procedure? quotient raise raise-continuable rational? rationalize read-bytevector
         read-bytevector! read-char read-error? read-line read-string read-u8 real? remainder
         reverse round set-car! set-cdr! square string string->list string->number string->symbol
         string->utf8 string->vector string-append string-copy string-copy! string-fill!
         string-for-each string-length string-map string-ref string-set! string<=? string<? string=?
         string>=? string>? string? substring symbol->string symbol=? symbol? textual-port? truncate
         truncate-quotient truncate-remainder truncate/ u8-ready? utf8->string values vector
         vector->list vector->string vector-append vector-copy vector-copy! vector-fill!
         vector-for-each vector-length vector-map vector-ref vector-set! vector?
         with-exception-handler write-bytevector write-char write-string write-u8 zero?))
(check '(scheme case-lambda) '(case-lambda) '())
(check '(scheme char) '()
       '(char-alphabetic? char-ci<=? char-ci<? char-ci=? char-ci>=? char-ci>? char-downcase
         char-foldcase char-lower-case? char-numeric? char-upcase char-upper-case? char-whitespace?
         digit-value string-ci<=? string-ci<? string-ci=? string-ci>=? string-ci>? string-downcase
         string-foldcase string-upcase))
(check '(scheme complex) '() '(angle imag-part magnitude make-polar make-rectangular real-part))
(check '(scheme cxr) '()
       '(caaar caadr cadar caddr cdaar cdadr cddar cdddr caaaar caaadr caadar caaddr cadaar cadadr
         caddar cadddr cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr))
(check '(scheme eval) '() '(environment eval))
(check '(scheme file) '()
       '(call-with-input-file call-with-output-file delete-file file-exists? open-binary-input-file
         open-binary-output-file open-input-file open-output-file with-input-from-file
         with-output-to-file))
(check '(scheme inexact) '() '(acos asin atan cos exp finite? infinite? log nan? sin sqrt tan))
(check '(scheme lazy) '(delay delay-force) '(force make-promise promise?))
(check '(scheme load) '() '(load))
(check '(scheme process-context) '()
       '(command-line emergency-exit exit get-environment-variable get-environment-variables))
(check '(scheme read) '() '(read))
(check '(scheme repl) '() '(interaction-environment))
(check '(scheme time) '() '(current-jiffy current-second jiffies-per-second))
(check '(scheme write) '() '(display write write-shared write-simple))
(check '(scheme r5rs)
       '(and case cond define define-syntax delay do let let* quasiquote syntax-rules)
       '(angle assoc cadddr call-with-input-file char-ci=? display dynamic-wind eval exact->inexact
         force inexact->exact interaction-environment load null-environment read
         scheme-report-environment sqrt string-ci<? with-output-to-file write))
(test '(display sqrt fold caddr) (missing '(scheme base) '(display sqrt fold caddr)))

(test 21 (eval '(* 7 3) (environment '(scheme base))))
(test 3 (eval '(s:+ 1 2) (environment '(prefix (scheme base) s:))))
(test 20 ((eval '(lambda (f x) (f x x)) (null-environment 5)) + 10))
(test .5 (eval '(exact->inexact 1/2) (scheme-report-environment 5)))
(test '(1 2) (call-with-values (lambda () (eval '(values 1 2) (environment '(scheme base)))) list))
(test 1 (call/cc (lambda (k) (eval `(,k 1) (environment)))))
(test-error 'unbound (eval 'car (null-environment 5)))
(test-error 'range (null-environment 4))
(test-error 'type (eval 1 2))
(eval '(define made-by-eval 4) (interaction-environment))
(test 4 (eval 'made-by-eval (interaction-environment)))
(test 1 (begin (eval '(set! car cdr) (environment '(scheme base))) (apply car '((1 2)))))

(test-assert (string? (car (command-line))))
(test #f (get-environment-variable "NO SUCH VARIABLE"))
(test (get-environment-variable "PATH") (cdr (assoc "PATH" (get-environment-variables))))
(test-assert (and (inexact? (current-second)) (> (current-second) 1e9)))
(test-assert (and (exact-integer? (current-jiffy)) (exact-integer? (jiffies-per-second))))
(test-assert (memq 'r7rs (features)))

(test-report)
