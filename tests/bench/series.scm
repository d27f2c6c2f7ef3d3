;;; ritt's side of tests/bench/series.
;;;     series.scm growth                   the operations on coefficients from 100 to 1,000 terms
;;;     series.scm solve EQUATION Y0 Y1 N   prints seconds, and a checksum of the last coefficient
;;;     series.scm pade FORMULA N           prints seconds, and a checksum of the value at 1
(import (scheme base) (scheme process-context) (scheme time) (scheme write) (ritt)
        (only (ritt series arithmetic) operation-count))

(define (print . items)
  (for-each display items)
  (newline))

(define (operations-of thunk)
  (let ((before (operation-count)))
    (thunk)
    (- (operation-count) before)))

(define (growth-holds? name power solver)
  "Print the row. Ten times the terms may take 10^power times as many, and a fifth more."
  (let* ((few (operations-of (lambda () (solver 100))))
         (many (operations-of (lambda () (solver 1000))))
         (holds? (<= many (* 6/5 (expt 10 power) few))))
    (print name "\t" few "\t" many "\t" (inexact (/ many few)) "\t" (if holds? "" "too many"))
    holds?))

(define (by-frobenius equation) (lambda (n) (frobenius equation 'y 'x 0 n)))

(define (by-series-solve equation y0 y1)
  (lambda (n)
    (series-solve equation 'y 'x (list (string-append "y(0) = " y0) (string-append "y'(0) = " y1))
                  n)))

(define growth-problems
  `(("frobenius, Bessel, with log" 1 ,(by-frobenius "x^2*y'' + x*y' + (x^2 - 1)*y"))
    ("frobenius, Heun" 1 ,(by-frobenius "x*(x - 1)*(x - 2)*y'' + (x^2 + 1)*y' + (x - 3)*y"))
    ("series-solve, linear" 1 ,(by-series-solve "(1 + x^2)*y'' + x*y' = (x + 2)*y" "1" "1"))
    ("series-solve, y^2 + y'" 2 ,(by-series-solve "y'' = y^2 + y'" "1" "1"))
    ("series-solve, -sin(y)" 2 ,(by-series-solve "y'' = -sin(y)" "0" "1"))))

(define (mean-seconds thunk)
  "The mean time of as many runs as fill half a second, which is how the peers are timed."
  (let ((start (current-jiffy)))
    (let repeat ((runs 1))
      (thunk)
      (let ((seconds (/ (- (current-jiffy) start) (jiffies-per-second))))
        (if (< seconds 1/2) (repeat (+ runs 1)) (inexact (/ seconds runs)))))))

(define (report thunk summary)
  "Print the time, and the checksum that the peers print too."
  (let ((checksum (modulo (numerator (summary (thunk))) 1000003)))
    (print "result " (mean-seconds thunk) " " checksum)))

(match (cdr (command-line))
  (("growth") (exit (every values (map (lambda (row) (apply growth-holds? row)) growth-problems))))
  (("solve" equation y0 y1 (= string->number n))
   (report (lambda () ((by-series-solve equation y0 y1) n)) (lambda (y) (coefficient y 'x n))))
  (("pade" formula (= string->number n))
   (let ((terms (series formula 'x 0 (* 2 n))))
     (report (lambda () (pade terms 'x n n)) (lambda (f) (subst f 'x 1))))))
