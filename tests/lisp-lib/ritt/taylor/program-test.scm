;;; These compile and run C and Fortran.
(import (scheme base) (scheme file) (ritt) (ritt host) (tests harness))

;; Every kind of recurrence, with names that the languages would confuse. The solution is u = x,
;; and U = x^2.
(define equations
  '("u' = int*sin(u)^2 + cos(x)^2*(u^2 + 1)/(U + 1)" "U' = 2*u*(U + 1)^(1/3)/(x^2 + 1)^(1/3)"))

(for-each
 (lambda (language)
   (let ((s (taylor-solve equations 'x '("u(2) = 2" "U(2) = 4") 1/2 'parameters "int = 1"
                          'language language 'order 8)))
     (test-close 0.7 (solution-at s 'u 0.7))
     (test-close 1/4 (solution-at s 'U 1/2)))
   (test-error "blows up near x = 1.0"
               (taylor-solve "y' = y^2" 'x "y(0) = 1" 2 'language language 'order 10))
   (test-error "x = 0.0"
               (taylor-solve "y' = x/sqrt(x^2)" 'x "y(-1) = 0" 1 'language language 'order 12)))
 '(c fortran))

;; A program on its own prints CSV, takes other values, and fails with a message.
(define (check-program language compiler standard file)
  (with-temporary-folder
   (lambda (folder)
     (define source (string-append folder file))
     (define program (string-append folder "/solver"))
     (define (lines . arguments)
       (string-split (call-with-input-file (run-tool 'test folder (cons program arguments))
                       (lambda (port) (read-string 10000 port)))
                     #\newline))
     (define (last-value lines)
       (string->number (last (string-split (last (drop-right lines 1)) #\,))))
     (taylor-program "y' = -a*sqrt(y)" 'x "y(0) = 1" 1 'parameters "a = 1" 'order 4 'step 1/8
                     'language language 'file source)
     (run-tool 'test folder (list compiler standard "-Werror" "-o" program source "-lm"))
     (test "step,x,y" (car (lines)))
     (test 11 (length (lines)))
     (test-close 1/4 (last-value (lines)))
     (test-close 9 (last-value (lines "1" "0" "4" "-2")))
     (test-error "near x = " (lines "3"))
     (test-error "usage" (lines "text")))))

(check-program 'c "cc" "-std=c99" "/solver.c")
(check-program 'fortran "gfortran" "-std=f2008" "/solver.f90")

(define (compiled . options) (apply taylor-solve "y' = y" 'x "y(0) = 1" 1 options))
(test-error "cannot run no-such-compiler"
            (compiled 'language 'fortran 'compiler "no-such-compiler"))
(test-error "c or fortran" (compiled 'language 'pascal))
(test-error "cannot have events" (compiled 'language 'c 'stop "y = 2"))
(test-error "cannot have 'digits" (compiled 'language 'c 'digits 30))

(test-report)
