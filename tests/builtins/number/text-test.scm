;; Reading and writing numbers.
(import (scheme base) (builtins number) (tests harness))

(define random (make-random 3))
(define (rewritten text) (number->string (string->number text)))

(for-each (lambda (text) (test text (rewritten text)))
          '("0" "-17" "-4611686018427387904" "123456789012345678901234567890" "-3/4" "100.0" "0.1"
            "-0.0" "1.25e-13" "1.0e+21" "100000000000000000000.0" "0.0000001" "1.0e-8"
            "123.456" "1.0e+23" "5.0e-324" "2.2250738585072014e-308" "2.225073858507201e-308"
            "1.7976931348623157e+308"
            "9007199254740992.0" "0.30000000000000004" "+inf.0" "-inf.0" "+nan.0" "+i" "-i" "1+2i"
            "-3/2-i" "+2/3i" "0.0+1.0i" "-0.0-0.0i" "+inf.0-inf.0i" "1.0+nan.0i"))

(for-each (lambda (entry) (test (cdr entry) (rewritten (car entry))))
          '(("+1" . "1") ("-0" . "0") ("#i-0" . "-0.0") ("#e-.0" . "0") ("1." . "1.0")
            ("-.5" . "-0.5") ("1E2" . "100.0") ("1s2" . "100.0") ("1L+2" . "100.0")
            ("#e1.5e-1" . "3/20") ("#e1e25" . "10000000000000000000000000") ("#i1/4" . "0.25")
            ("10/04" . "5/2") ("0/10" . "0") ("#xFf" . "255") ("#X1e2" . "482") ("#b-101" . "-5")
            ("#o17/2" . "15/2") ("#d10" . "10") ("#e#x10" . "16") ("#x#i1/10" . "0.0625")
            ("#b1.1" . "1.5") ("+InF.0" . "+inf.0") ("-NAN.0" . "+nan.0") ("1+0i" . "1")
            ("0+1I" . "+i") ("1/2+.5i" . "0.5+0.5i") ("1e2-1e-1i" . "100.0-0.1i")
            ("+inf.0i" . "0.0+inf.0i") ("#x10+11i" . "16+17i") ("#e1.5+2.5i" . "3/2+5/2i")
            ("2@0" . "2") ("2@0.0" . "2.0+0.0i") ("1e400" . "+inf.0") ("-1e-400" . "-0.0")
            ("1e99999999999999999999999" . "+inf.0") ("#e0e999999999999" . "0")
            ("2.4703282292062327e-324" . "0.0") ("2.4703282292062328e-324" . "5.0e-324")
            ("9007199254740993.0" . "9007199254740992.0")
            ("9007199254740993.000000000000000000000000001" . "9007199254740994.0")))

(for-each (lambda (text) (test (list text #f) (list text (string->number text))))
          '("" "+" "-" "." "..." "+." "-.i" "i" "1i" "1+" "1+2" "1+2ii" "+i+i" "1e" "1e+" "e1" ".e1"
            "1/" "/2" "+/2" "1/0" "1/00" "1/2/3" "1/-2" "1.5/2" "1/2e3" "1..2" "1@" "@1" "1@+i" "#"
            "#x" "#t" "#b2" "#x#x1" "#e#i1" "#e+inf.0" "inf.0" "+inf" "+inf.00" "+in" " 1" "1 "
            "->x" "1\x0;" "\x661;" "#e1e999999999999x"))

(test-error 'limit (string->number "#e1e999999999"))
(test-error 'limit (string->number "#e1e999999999999"))
(test-error 'limit (string->number "#e1e-999999999999"))
(test-close 1.0806046117362795+1.682941969615793i (string->number "2@1") 1e-15)
(test '(256 10 1295) (map string->number '("100" "#d10" "zz") '(16 2 36)))
(test '("ff" "-1/11" "0.1" "-ff.8" "a+bi" "10000000000000000")
      (map number->string '(255 -1/3 0.5 -255.5 10+11i 18446744073709551616) '(16 2 2 16 16 16)))
(test-error 'range (number->string 1 1))
(test-error 'range (string->number "1" 37))
(test-error 'range (number->string +i 36))
(test-error 'type (number->string 'one))

(define (significant-digits text)
  (let collect ((chars (string->list text)) (n 0))
    (cond ((or (null? chars) (char=? (car chars) #\e))
           (do ((n n (quotient n 10))) ((positive? (remainder n 10)) n)))
          ((char=? (car chars) #\.) (collect (cdr chars) n))
          (else (collect (cdr chars) (+ (* 10 n) (string->number (string (car chars)))))))))

;; Neither neighbour with one digit fewer reads back as x.
(define (is-shortest? x text)
  (let* ((digits (significant-digits text))
         (unit (/ (string->number (string-append "#e" text)) digits))
         (below (* 10 (quotient digits 10))))
    (or (< digits 10)
        (not (memv x (list (inexact (* unit below)) (inexact (* unit (+ below 10)))))))))

(define (check x)
  (let ((text (number->string x)) (radix (+ 2 (random 17))))
    (test (list x x #t)
          (list (string->number text) (string->number (number->string x radix) radix)
                (is-shortest? x text)))))

(do ((exponent -1074 (+ exponent 1))) ((> exponent 1023))
  (check (inexact (expt 2 exponent)))
  (check (inexact (* (+ 1 (/ (random (expt 2 52)) (expt 2 52))) (expt 2 exponent)))))

(do ((i 0 (+ i 1))) ((= i 300))
  (let ((q (/ (- (random (expt 2 (random 200))) 1000) (+ 1 (random (expt 2 (random 80))))))
        (radix (+ 2 (random 35))))
    (test q (string->number (number->string q radix) radix))))

(test-report)
