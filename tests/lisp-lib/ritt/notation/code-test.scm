;;; The functions are compiled and run, and their values compared with those of numeric.
(import (scheme base) (scheme file) (ritt) (ritt host) (tests harness)
        (tests lisp-lib ritt support))

(test "#include <math.h>\n\ndouble f(double x) {\n    return 1.0 + x*(2.0 + x*(4.0*x - 3.0));\n}\n"
      (c-code "4*x^3 - 3*x^2 + 2*x + 1"))
(test '("pure double precision function g(y, x)"
        "  implicit none"
        "  double precision, intent(in) :: y, x"
        "  double precision :: t1"
        "  t1 = sin(x + y)"
        "  g = exp(t1) + t1"
        "end function g" "")
      (string-split (fortran "sin(x + y) + exp(sin(x + y))" 'name 'g 'arguments '(y x)) #\newline))
(test-error "no real double" (c-code "i*x"))
(test-error "no real double" (fortran "10^400*x"))
(test-error "no such function" (c-code "airyai(x)"))
(test-error "among the arguments" (c-code "x + y" 'arguments '(x)))
(test-error "does not allow this name" (c-code "x" 'name 'double))

(define names (list 'x 'X 'f 't1 'int 'pow 'NAN 'M_PI 'result 'Sin 'θ '_u (string->symbol "y'")
                    (string->symbol (make-string 80 #\a)) (string->symbol (make-string 81 #\a))))
(define point (map (lambda (k) (/ (+ k 3) 16)) (iota (length names))))
(define (value-of e) (numeric (subst e (map (lambda (x value) `(= ,x ,value)) names point))))

(define random (make-random 9))
(define (usable? e)
  (guard (_ (else #f))
    (and (c-code e) (real? (value-of e)) (< 1e-3 (abs (value-of e)) 1e6))))

(define formulas
  `(,(apply + (map (lambda (x k) (* k (sin x))) names (iota (length names) 1)))
    ,(expand "(x - X/3 + 2)^12")
    ,@(map expr '("x^X^f - (x^X)^f + 2^(-x)" "1/3 - x/(X*f) - (x - X)/7" "x^(-5/2) + x^(7/2)"
                  "sign(x - X) + 2*floor(-10*x) + abs(x - f)" "sec(x)*acot(X) + gamma(x) + erfc(f)"
                  "besselj(2, x) - bessely(1, X)" "x/10^30 + 10^30*pi" "-x" "0"))
    ,@(filter usable?
              (list-tabulate 40 (lambda (_) (random-formula random 4 '(x X f t1 2 1/3)
                                                            '(sin cos atan exp)))))))

(define (check compiler file . texts)
  (with-temporary-folder
   (lambda (folder)
     (let ((source (string-append folder file)) (program (string-append folder "/test")))
       (write-text-file source (apply string-append texts))
       (run-tool 'test folder (list compiler "-Wall" "-Werror" "-o" program source "-lm"))
       (call-with-input-file (run-tool 'test folder (list program))
         (lambda (port)
           (for-each (lambda (e) (test-close (value-of e) (string->number (read-line port)) 1e-10))
                     formulas)))))))

(define count-text (number->string (length formulas)))
(define (point-text suffix separator)
  (string-join (map (lambda (x) (string-append (number->string (inexact x)) suffix)) point)
               separator))

(check "cc" "/test.c" (c-code formulas 'arguments names)
       "#include <stdio.h>\nint main(void) { double r[" count-text "]; f(" (point-text "" ", ")
       ", r);\nfor (int i = 0; i < " count-text "; i++) printf(\"%.17g\\n\", r[i]); }\n")
(check "gfortran" "/test.f90" (fortran formulas 'arguments names)
       "double precision r(" count-text ")\ncall f(" (point-text "d0" ", &\n") ", r)\n"
       "write (*, '(g0.17)') r\nend\n")

(test-report)
