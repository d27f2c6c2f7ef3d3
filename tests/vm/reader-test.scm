;;; Lexical conventions and external representations (R7RS 2 and 7.1).
(import (scheme base) (scheme read) (scheme write) (tests harness))

(define (parse text) (read (open-input-string text)))

(define (parse-all text)
  (let ((port (open-input-string text)))
    (let loop ((datum (read port)))
      (if (eof-object? datum) '() (cons datum (loop (read port)))))))

(define (codes text) (map char->integer (string->list text)))

;; Identifiers.
(for-each (lambda (name) (test (string->symbol name) (parse name)))
          '("+" "-" "..." "+soup+" "<=?" "->string" "a34kTMNs" "V17a" "!$%&*/:<=>?^_~" "+@" "-.a"
            ".." ".+" "+.-" "a.b" "a@b" "λ" "größe" "+inf" "-nan"))
(test (string->symbol "two words") (parse "|two words|"))
(test 'Hello (parse "|H\\x65;llo|"))
(test '(9 124 92 34 955) (codes (symbol->string (parse "|\\t\\|\\\\\\\"\\x3BB;|"))))
(test "" (symbol->string (parse "||")))
(test '(a b c) (parse-all "a|b|c"))
(test '(Ab ab strasse Ab) (parse-all "Ab #!fold-case Ab Straße #!no-fold-case Ab"))
(test '(#\space #\A Ab) (parse-all "#!fold-case #\\SPACE #\\A |Ab|"))

;; White space and comments.
(test '(a b c d) (parse-all "a ; one\nb ; two\r\nc ; three\rd ; four"))
(test '(a b) (parse-all "a #| x #| nested |# \" |# b"))
(test '(a d) (parse-all "a #; b #;(c #;c) d"))
(test '((a d)) (parse-all "(a #; #; b c d)"))
(test '(a . c) (parse "(a . #;b c)"))
(test '(a . b) (parse "(a . b #;c)"))
(test '(a (quote c)) (parse "(a '#;b c)"))
(test-assert (eof-object? (parse " \t\n;only a comment")))
(test-assert (eof-object? (parse "#;a #||#")))

;; Booleans, characters and strings.
(test '(#t #t #f #f #t (5) #f "s") (parse-all "#t #true #f #false #T(5) #false\"s\""))
(test '(7 8 127 27 10 0 13 32 9)
      (map char->integer
           (parse-all (string-append "#\\alarm #\\backspace #\\delete #\\escape #\\newline #\\null "
                                     "#\\return #\\space #\\tab"))))
(test '(120 65 955 955 40 41 59 32 124 128512)
      (map char->integer (parse "(#\\x #\\x41 #\\x03bb #\\λ #\\( #\\) #\\; #\\  #\\| #\\x1F600)")))
(test '(7 8 9 10 13 34 92 124 0 955) (codes (parse "\"\\a\\b\\t\\n\\r\\\"\\\\\\|\\x0;\\x3bb;\"")))
(test "one two" (parse "\"one \\  \t\n   two\""))
(test "onetwo" (parse "\"one\\\r\n\ttwo\""))
(test "one\n two" (parse "\"one\\\n \n two\""))
(test "one\ntwo" (parse "\"one\ntwo\""))

;; Numbers, as far as the reader tells them from other things.
(test '(1 -1 1 1/2 .5 -.5 5. 255 5 8 3/2 2. 100. 16 16.)
      (parse-all "1 -1 +1 2/4 .5 -.5 5. #xFF #b101 #o10 #e1.5 #i2 1E2 #e#x10 #X#I10"))
(test-assert (not (memq #f (map number? (parse-all "+i -i 1@0 +inf.0 -INF.0 +nan.0 1-2i")))))

;; Compound data and abbreviations.
(test (cons 1 (cons 2 3)) (parse "(1 . (2 . 3))"))
(test (list 1 2) (parse "(1 . (2 . ()))"))
(test (vector 1 (vector) "s" (list 'a)) (parse "#(1 #() \"s\" (a))"))
(test (list (bytevector) (bytevector 0 255 16)) (parse-all "#u8() #U8(0 255 #x10)"))
(test '((quote a) (quasiquote ((unquote b) (unquote-splicing c) unquote d)))
      (parse-all "'a `(,b ,@c . ,d)"))
(test #\space (let ((port (open-input-string "abc def"))) (read port) (read-char port)))

;; Datum labels.
(test-assert (let ((x (parse "#0=(a b . #0#)"))) (eq? x (cddr x))))
(test-assert (let ((x (parse "(#1=(a) #1# #2=\"s\" #2#)")))
               (and (eq? (car x) (cadr x)) (eq? (list-ref x 2) (list-ref x 3)))))
(test-assert (let ((x (parse "#12=#(1 (#12#))"))) (eq? x (car (vector-ref x 1)))))
(test-assert (let ((x (parse "#0=(#1=(#0# #1#) '#1#)")))
               (and (eq? x (caar x)) (eq? (car x) (cadr (car x))) (eq? (car x) (cadr (cadr x))))))
(test-assert (let ((x (parse "#0=(#1=#0# #1#)"))) (and (eq? x (car x)) (eq? x (cadr x)))))
(test-assert (let ((x '#0=(1 . #0#))) (eq? x (cdr x))))

(for-each (lambda (text) (test-error 'read (parse-all text)))
          '("(" ")" "(a" "#(a" "(a . )" "(. a)" "(a . b c)" "(a . b . c)" "." "#(a . b)" "'" "(')"
            "\"open" "|open" "#|open" "#;" "(#;)" "(a #;. b)" "(a . #;b)" "(#;a . b)" "#" "#q"
            "#tru" "#\\" "#\\nonesuch" "#\\xD800" "#\\x110000" "\"\\q\"" "\"\\x41\"" "\"\\xD800;\""
            "\"\\" "#u8(256)" "#u8(-1)" "#u8(a)" "#u8(1.)" "#0#" "#0=" "#0=#0#" "#0=(a) #0#" "#1x"
            "#99999999999999999999=a" "#xG" "#!unknown" "[a]" "{a}" "a\x0;"))
(test-assert (guard (error (else (read-error? error))) (parse ")")))
(test-error "line 2, column 3" (parse "(a\n  \"b)"))

;; Whatever the text, reading gives data that can be written and read back, or a read error.
(define random (make-random 1))
(define pieces
  '#("(" "(" ")" ")" " " " " "#" "\\" "\"" "|" ";" "\n" "." "'" "," "@" "a" "x" "1" "0=" "0#" "u8"
     "+" "-" "e" "i" "/" "λ"))
(do ((i 0 (+ i 1))) ((= i 1500))
  (let* ((text (do ((k (random 9) (- k 1))
                    (text "" (string-append text (vector-ref pieces (random 28)))))
                   ((< k 0) text)))
         (data (guard (error ((read-error? error) #f)) (parse-all text)))
         (port (open-output-string)))
    (when data
      (write data port)
      (test data (parse (get-output-string port))))))

;; In a string, every kind of line ending reads as a line feed.
(test "a\nb\nc\n\nd\r" (parse "\"a\r\nb\rc\n\rd\\r\""))

(test-report)
