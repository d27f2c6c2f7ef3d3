;;; write, write-shared, write-simple and display (R7RS 6.13.3).
(import (scheme base) (scheme read) (scheme write) (tests harness))

(define (text-of print object)
  (let ((port (open-output-string)))
    (print object port)
    (get-output-string port)))

(define (parse text) (read (open-input-string text)))

;; Each of these is written just as it is read.
(for-each (lambda (text) (test text (text-of write (parse text))))
          '("()" "#t" "#f" "0" "-4611686018427387904" "(1 2 . 3)" "#(a #(b) ())"
            "#u8()" "#u8(1 255)"
            "\"a\\\"b\\\\c\\n\\t\\r\\a\\x0;λ\"" "#\\a" "#\\space" "#\\newline" "#\\null" "#\\delete"
            "#\\x1" "#\\λ" "#\\(" "abc" "Abc" "+" "-" "..." "->x" "λ" "||" "|.|" "|a b|" "|a\\|b|"
            "|\\\\123|" "|,a|" "|\"|" "|2|" "|+3|" "|-.4|" "|+i|" "|-i|" "|+inf.0|" "|+NaN.0abc|"
            "|#a|" "|;|" "|a\\nb|" "(quote a)" "#0=(1 . #0#)" "#0=(#0#)" "(1 . #0=(2 3 . #0#))"
            "#0=#(1 #0#)" "(#0=(a . #0#) #0# #1=(b #1#))"))

(let* ((part (list 1 2)) (whole (list part part (cdr part))))
  (test "((1 2) (1 2) (2))" (text-of write whole))
  (test "((1 2) (1 2) (2))" (text-of write-simple whole))
  (test "(#0=(1 . #1=(2)) #0# #1#)" (text-of write-shared whole)))

(test "(a b c d \"e\" #(f))" (text-of display '("a" #\b |c d| "\"e\"" #("f"))))
(test "#0=(a . #0#)" (text-of display '#0=("a" . #0#)))

(define-record-type <box> (box content) box? (content unbox set-box!))
(test "#<box \"s\">" (text-of write (box "s")))
(test "#0=#<box #0#>" (let ((self (box #f))) (set-box! self self) (text-of write self)))
(test-assert (and (box? (box 1)) (unbox (box 1))))
(test "(#<procedure car> #<procedure parse> #<eof>)" (text-of write (list car parse (eof-object))))

;; Every character survives in a string, in a symbol and alone.
(for-each (lambda (code)
            (let* ((char (integer->char code))
                   (data (list char (string char) (string->symbol (string char))
                               (string->symbol (string #\+ char #\1)))))
              (test data (parse (text-of write data)))))
          (do ((code 0 (+ code 1))
               (codes '(#x2028 #xD7FF #xE000 #xFEFF #xFFFD #x10FFFF) (cons code codes)))
              ((= code 260) codes)))

(test-report)
