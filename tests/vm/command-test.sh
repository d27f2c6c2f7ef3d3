# The command: its forms, its exit statuses and its reports.
. tests/vm/support.sh

expect 0 'ritt [0-9]*.*' ritt --version
expect 0 'Usage: ritt*--check*--time-limit*' ritt --help
expect 2 '*unknown option --nonesuch*--help*' ritt --nonesuch
expect 2 '*a value must follow -e*' ritt -e
expect 2 '*positive number*' ritt --time-limit soon -e 1
expect 2 '*positive number*' ritt --memory-limit -5 -e 1
expect 2 '*cannot open missing.scm: No such file*' ritt missing.scm
expect 2 '*cannot open .: Is a directory*' ritt .
expect 2 '*--check*' ritt --check

expect 0 3 ritt -e '(define a 1) (+ a 2)'
expect 0 '' ritt -e '(define a 1)'
expect 0 '' ritt -e ''
expect 0 'text' ritt -e '"text"'
expect 0 '("a" 6)' ritt -e '(define a "a")' -e '(list a (fold + 0 (iota 4)))'
expect 0 '1
2' ritt -e '(values 1 2)'
expect 0 '("ritt" "a")' ritt -e '(command-line)' a

echo '(write (command-line))' >arguments.scm
expect 0 '("arguments.scm" "-e" "two words")' ritt arguments.scm -e 'two words'
expect 0 '("-" "a")' piped '(write (command-line))' ritt - a
printf '#!/usr/bin/env ritt\n(write (read-line))\n' >echo.scm
chmod +x echo.scm
expect 0 '"input"' piped 'input\n' ./echo.scm
: >empty.scm
expect 0 '' ritt empty.scm

expect 0 '3
"s"' piped '(define a 1)\n(+ a\n 2) "s"' ritt
expect 1 'prompt:2:1: error (type): car*
5' piped '(define a 5)\n(car a)\na\n' ritt
expect 1 '*never closed*' piped '(+ 1' ritt
expect 0 '1
2' piped '(define (f) (iota 1)) (length (f)) (define (iota n) (list n n)) (length (f))' ritt
expect 0 '"a line"' piped '(read-line) \na line\n' ritt
expect 4 1 piped '1 (exit 4) 2' ritt

expect 0 '' ritt -e '(exit)'
expect 0 '' ritt -e '(exit #t)'
expect 1 '' ritt -e '(exit #f)'
expect 7 'after' ritt -e '(dynamic-wind list (lambda () (exit 7)) (lambda () (display "after")))'
expect 7 '' ritt -e '(dynamic-wind list (lambda () (emergency-exit 7)) (lambda () (display 1)))'
expect 0 '' ritt -e '(write (quote kept) (open-output-file "unclosed"))'
expect 0 kept cat unclosed

cat >fails.scm <<'END'
(define (inner x)
  (+ 1 (vector-ref x 5)))
(define (outer x) (list (inner x)))
(display "before ")
(outer "text")
(display "never")
END
expect 1 'before fails.scm:2:8: error (type): vector-ref: argument 1 must be a vector: "text"
  in inner at fails.scm:2:8
  in outer at fails.scm:3:25
  in a top-level form at fails.scm:5:1' ritt fails.scm
expect 1 'before ' sh -c 'ritt fails.scm 2>/dev/null'
expect 1 '-e:1:1: error: it broke: 1 "two"' ritt -e '(error "it broke" 1 "two")'
expect 1 '*raised and not caught: (a)' ritt -e "(raise '(a))"
expect 1 '-e:1:3: error (unbound): unbound variable: nonesuch' ritt -e '1 (list nonesuch)'
expect 1 '-e:2:1: error (unbound): unbound variable: nonesuch' ritt -e '1
nonesuch'
expect 1 '-e:1:7: error (syntax): malformed if: (if)' ritt -e '(list (if))'
expect 1 '-e:1:7: error (read): this string is never closed' ritt -e '(list "a)'
expect 1 '-e:1:13: error (type): car*in f at -e:1:13*' \
    ritt -e '(define (f) (car 0)) (guard (e (#f 0)) (list (f)))'
expect 1 '*#0=(1 . #0#)' ritt -e "(vector-ref '#0=(1 . #0#) 0)"
expect 1 '*error: large: ((((*...' \
    ritt -e '(error "large" (fold (lambda (_ x) (cons x x)) 0 (iota 300000)))'
expect 1 '*too deep*in f at -e:1:18 (* times or more)*' ritt -e '(define (f) (+ 1 (f))) (f)'

expect 1 '*time limit*in f *' ritt --time-limit 0.2 -e '(define (f) (f)) (guard (e (#t 0)) (f))'
expect 1 '*time limit*' ritt --time-limit 0.1 -e '(define-syntax m (syntax-rules () ((_) (m)))) (m)'
# Earlier output survives a stop in the middle of one long operation.
expect 1 'so far*time limit*' \
    ritt --time-limit 1 -e '(import (scheme base)) (write-string "so far") (expt 7 1000000000)'
expect 130 '*interrupted*' \
    timeout --foreground --preserve-status -s INT 0.5 ritt -e '(guard (e (#t 0)) (do () (#f)))'

# Limits hold inside GMP and MPFR, which then work as before; and bad sizes are refused at once.
expect 1 'kept*time limit*' ritt --time-limit 0.2 -e '(display "kept") (numeric "pi" 9000000)'
expect 1 '*out of memory (the limit is 20 MB)*' ritt --memory-limit 20 -e '(expt 7 40000000)'
expect 0 '3.1415926535897932385' ritt --memory-limit 20 \
    -e '(do ((i 0 (+ i 1))) ((= i 3) (numeric "pi" 20)) (guard (e (#t 0)) (numeric "pi" 9000000)))'
for form in '(expt 10 (expt 10 12))' '(make-vector (expt 10 11))' '(iota (expt 10 11))' \
    '(expand "(x + 1)^(10^12)")' "(expr '#0=(sin #0#))"; do
    expect 1 '*error (limit)*' ritt -e "$form"
done
expect 1 '*column 20002*nesting is deeper than 20000*' ritt -e '(expr (make-string 2000000 #\())'
expect 0 '#t' ritt -e "(let ((terms (map (lambda (k) (* k (expt 'x (modulo k 7)))) (iota 50))))
                         (equal? (apply + terms) (fold + 0 terms)))"

# Memory that has run out comes back, and the limit stays where it was.
fill='(define blocks (make-vector 9999))
      (define (fill) (let ((n 0))
                       (guard (e ((error-object? e) (vector-fill! blocks 0) n))
                         (do () (#f) (vector-set! blocks n (make-vector 500)) (set! n (+ n 1))))))'
expect 1 '*out of memory (the limit is 10 MB)*' \
    ritt --memory-limit 10 -e '(do ((all 0 (cons 0 all))) (#f))'
expect 0 '#t' ritt --memory-limit 10 \
    -e "$fill (every (lambda (_) (< 500 (fill) 2700)) (iota 6))"
expect 0 '#t' ritt --memory-limit 10 \
    -e '(do ((i 0 (+ i 1))) ((= i 200000) #t) (make-vector 10 (list i)))'

expect 0 y sh -c "ritt -e '(do () (#f) (display \"y\n\"))' | head -n 1"
expect 1 '*No space left*' sh -c 'ritt -e 1 >/dev/full'
expect 1 '*No space left*' sh -c 'ritt --help >/dev/full'
expect 1 '*type*car*' sh -c 'ritt -e "(display 1) (car 1)" >/dev/full'
expect 1 '' sh -c 'ritt -e "(car 1)" 2>/dev/full'
expect 0 '#t' ritt -e '(guard (e (#t (file-error? e))) (with-output-to-file "/dev/full" newline))'
expect 0 '#t' sh -c "ulimit -n 40
    ritt -e '(every (lambda (_) (port? (open-input-file \"empty.scm\"))) (iota 200))'"

# A script runs alike in any encoding and with any line ends, and its lines are counted alike.
printf '; caf\303\251\n(write (map char->integer (string->list "\303\251\n")))\n(car 0)\n' >clean
printf '\357\273\277' | cat - clean >marked
sed 's/$/\r/' clean >crlf
tr '\n' '\r' <clean >cr
iconv -f UTF-8 -t LATIN1 clean >latin1
iconv -f UTF-8 -t UTF-16 crlf >utf16
iconv -f UTF-8 -t UTF-16BE marked >utf16be
iconv -f UTF-8 -t UTF-16LE clean >utf16le
{ printf '; \351' && cat clean; } >mixed
for file in clean marked crlf cr latin1 mixed utf16 utf16be utf16le; do
    expect 1 "(233 10)$file:4:1: error*" ritt $file
done
expect 0 1 piped '\357\273\277#!/bin/ritt\r\n(write 1)\r\n' ritt -
expect 1 '*error (read)*' ritt "$RITT"

report
