(define-library (scheme r5rs)
  (export null-environment scheme-report-environment)
  (re-export
   (only (scheme base)
         ... => _ else unquote unquote-splicing
         * + - / < <= = > >= abs and append apply assoc assq assv begin boolean? caar cadr
         call-with-current-continuation call-with-values car case cdar cddr cdr ceiling
         char->integer char-ready? char<=? char<? char=? char>=? char>? char? close-input-port
         close-output-port complex? cond cons current-input-port current-output-port define
         define-syntax denominator do dynamic-wind eof-object? eq? equal? eqv? even? exact? expt
         floor for-each gcd if inexact? input-port? integer->char integer? lambda lcm length let
         let* let-syntax letrec letrec-syntax list list->string list->vector list-ref list-tail
         list? make-string make-vector map max member memq memv min modulo negative? newline not
         null? number->string number? numerator odd? or output-port? pair? peek-char positive?
         procedure? quasiquote quote quotient rational? rationalize read-char real? remainder
         reverse round set! set-car! set-cdr! string string->list string->number string->symbol
         string-append string-copy string-fill! string-length string-ref string-set! string<=?
         string<? string=? string>=? string>? string? substring symbol->string symbol? syntax-rules
         truncate values vector vector->list vector-fill! vector-length vector-ref vector-set!
         vector? write-char zero?)
   (only (scheme char)
         char-alphabetic? char-ci<=? char-ci<? char-ci=? char-ci>=? char-ci>? char-downcase
         char-lower-case? char-numeric? char-upcase char-upper-case? char-whitespace? string-ci<=?
         string-ci<? string-ci=? string-ci>=? string-ci>?)
   (only (scheme file)
         call-with-input-file call-with-output-file open-input-file open-output-file
         with-input-from-file with-output-to-file)
   (only (scheme inexact) acos asin atan cos exp log sin sqrt tan)
   (only (builtins number) exact->inexact inexact->exact)
   (only (scheme eval) eval)
   (only (scheme lazy) delay force)
   (only (scheme write) display write)
   (scheme complex) (scheme cxr) (scheme load) (scheme read) (scheme repl))
  (import (scheme base) (only (builtins vm) environment raise-error))
  (include "r5rs.scm"))
