;;; The processor time of reading, printing, summing and differentiating, on ten times the input.
;;; The argument is the smaller size. The status is 1 if a time grows more than 25-fold.
(import (scheme base) (scheme process-context) (scheme read) (scheme time) (scheme write) (ritt)
        (only (builtins core) processor-jiffies) (only (builtins vm) collect-garbage))

(define (text-of print value)
  (let ((port (open-output-string))) (print value port) (get-output-string port)))

(define (numbered before after n)
  (map (lambda (k) (string-append before (number->string k) after)) (iota n 1)))

(define (repeated text n) (string-join (make-list n text) ""))

(define (data n) (map (lambda (k) (list k 'name "text" (/ k 7.))) (iota n)))
(define (polynomial n) (string-join (numbered "3*x^" "" n) " + "))
(define (waves n) (string-join (numbered "a*sin(" "*x)*exp(x)" n) " - "))
(define (names n) (string-join (numbered "a" "" n) "*"))
(define (nested n)
  (string-append (repeated "sin(1 + " (quotient n 10)) "x" (repeated ")" (quotient n 10))))
(define (horner n)
  (string-append (repeated "1 + x*(" (quotient n 10)) "x" (repeated ")" (quotient n 10))))

(define (formula-of make) (lambda (n) (expr (make n))))
(define (slope e) (diff e 'x))

;; Each has a title, a procedure from a size to an input, and the procedure that is timed.
(define cases
  `(("read Lisp data" ,(lambda (n) (text-of write (data n)))
                      ,(lambda (text) (read (open-input-string text))))
    ("write Lisp data" ,data ,(lambda (value) (text-of write value)))
    ("read a polynomial" ,polynomial ,expr)
    ("read a sum of waves" ,waves ,expr)
    ("read a product" ,names ,expr)
    ("read nested calls" ,nested ,expr)
    ("read Horner's form" ,horner ,expr)
    ("print a polynomial" ,(formula-of polynomial) ,infix)
    ("print a sum of waves" ,(formula-of waves) ,infix)
    ("print nested calls" ,(formula-of nested) ,infix)
    ("print Horner's form" ,(formula-of horner) ,infix)
    ("show a polynomial" ,(formula-of polynomial)
                         ,(lambda (e)
                            (parameterize ((current-output-port (open-output-string))) (show e))))
    ("sum terms with apply" ,(lambda (n) (map expr (numbered "x^" "" n)))
                            ,(lambda (terms) (apply + terms)))
    ("differentiate a polynomial" ,(formula-of polynomial) ,slope)
    ("differentiate a sum of waves" ,(formula-of waves) ,slope)
    ("differentiate a product" ,(formula-of (lambda (n) (string-append (names n) "*x^2"))) ,slope)))

(define (milliseconds work input runs)
  "The least of three means."
  (define (mean _)
    (collect-garbage)
    (let ((start (processor-jiffies)))
      (do ((i 0 (+ i 1))) ((= i runs)) (work input))
      (/ (* 1000 (- (processor-jiffies) start)) (jiffies-per-second) runs)))
  (apply min (map mean '(1 2 3))))

(define (print-row title . cells)
  (define (padding text width) (make-string (max 0 (- width (string-length text))) #\space))
  (display title)
  (display (padding title 30))
  (for-each (lambda (cell) (display (padding cell 14)) (display cell)) cells)
  (newline)
  (flush-output-port))

(define (rounded x) (number->string (/ (round (* x 10)) 10.)))
(define size (string->number (cadr (command-line))))

(define (growth entry)
  (match-let (((title make work) entry)
              (small (milliseconds work (make size) 5))
              (large (milliseconds work (make (* 10 size)) 1)))
    (print-row title (rounded small) (rounded large) (rounded (/ large small)))
    (/ large small)))

(print-row "milliseconds for terms:" (number->string size) (number->string (* 10 size)) "ratio")
(exit (<= (apply max (map-in-order growth cases)) 25))
