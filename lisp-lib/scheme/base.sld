(define-library (scheme base)
  (re-export
   (only (builtins vm)
         ... => _ and apply begin cond-expand define define-syntax else error error-object-irritants
         error-object-message error-object? features if include include-ci lambda let let-syntax
         letrec letrec* letrec-syntax or quote raise set! syntax-error syntax-rules unquote
         unquote-splicing values)
   (only (builtins number)
         * + - / < <= = > >= abs ceiling complex? denominator even? exact exact-integer-sqrt
         exact-integer? exact? expt floor floor-quotient floor-remainder floor/ gcd inexact inexact?
         integer? lcm max min modulo negative? number->string number? numerator odd? positive?
         quotient rational? rationalize real? remainder round square string->number truncate
         truncate-quotient truncate-remainder truncate/ zero?)
   (only (builtins core)
         append assq assv binary-port? boolean=? boolean? bytevector bytevector-append
         bytevector-copy bytevector-copy! bytevector-length bytevector-u8-ref bytevector-u8-set!
         bytevector? caar cadr car cdar cddr cdr char->integer char-ready? char<=? char<? char=?
         char>=? char>? char? close-input-port close-output-port close-port cons eof-object
         eof-object? eq? equal? eqv? flush-output-port get-output-bytevector get-output-string
         input-port-open? input-port? integer->char length list list->string list->vector list-copy
         list-ref list-set! list-tail list? make-bytevector make-list make-string make-vector memq
         memv newline not null? open-input-bytevector open-input-string open-output-bytevector
         open-output-string output-port-open? output-port? pair? peek-char peek-u8 port? procedure?
         read-bytevector read-bytevector! read-char read-line read-string read-u8 reverse set-car!
         set-cdr! string string->list string->symbol string->utf8 string->vector string-append
         string-copy string-copy! string-fill! string-length string-ref string-set! string<=?
         string<? string=? string>=? string>? string? substring symbol->string symbol=? symbol?
         textual-port? u8-ready? utf8->string vector vector->list vector->string vector-append
         vector-copy vector-copy! vector-fill! vector-length vector-ref vector-set! vector?
         write-bytevector write-char write-string write-u8)
   (only (scheme base derived)
         assoc call-with-port call-with-values case cond current-error-port current-input-port
         current-output-port define-record-type define-values do for-each let* let*-values
         let-values make-parameter map member quasiquote string-for-each string-map unless
         vector-for-each vector-map when)
   (only (scheme base control)
         call-with-current-continuation call/cc dynamic-wind file-error? guard parameterize
         raise-continuable read-error? with-exception-handler)))
