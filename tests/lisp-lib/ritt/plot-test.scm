(import (scheme base) (scheme file) (ritt) (ritt host) (tests harness))

(define (drawn . arguments)
  (let ((port (open-output-string)))
    (parameterize ((current-output-port port)) (apply plot arguments))
    (drop-right (string-split (get-output-string port) #\newline) 1)))

(define (small . arguments) (apply drawn (append arguments '(width 24 height 5 unicode #f))))

(test '("  1 +                ***"
        "    |           ******"
        "0.5 +       *****"
        "    |  ******"
        "  0 +***"
        "    +-------------------"
        "     0        x        1"
        "     * x")
      (small "x" 'x 0 1))

(define (row-marks row . arguments)
  "The number of separate runs of marks in a row of the picture."
  (let ((line (list-ref (apply drawn (append arguments '(width 70 height 21 unicode #f))) row)))
    (count (lambda (part) (string-index part #\*)) (string-split line #\space))))

;; Poles and jumps leave gaps; what is merely steep does not.
(test 3 (row-marks 10 "tan(x)" 'x -4 4))
(test 0 (row-marks 10 "1/(x - 0.1234)" 'x -1 1 'range '(-10 10)))
(test 0 (row-marks 5 "sign(x - 0.1234)" 'x -1 1))
(test 1 (row-marks 5 "tanh(10000*(x - 0.1234))" 'x -1 1))

;; The range follows a peak, but not a pole.
(define (top . arguments)
  (string->number (find (lambda (word) (not (string=? word "")))
                        (string-split (car (apply small arguments)) #\space))))
(test 1 (top "exp(-1000*x^2)" 'x -1 1))
(test-assert (< (top "1/x" 'x -1 1) 20))
(test-assert (< (top "tan(x)" 'x 0 "pi") 20))
(test 1 (top "sqrt(1 - x^2)" 'x -2 2))

(define wave (taylor-solve "y'' = -y" 'x '("y(0) = 0" "y'(0) = 1") 7))
(test (drop-right (small "sin(x)" 'x 0 7) 1) (drop-right (small wave) 1))
(test (small wave "y" 1 2) (small wave 'x 1 2))
(test 2 (row-marks 10 wave "y'" 'against "y"))
(test-assert (string-index (string-join (drawn "x" 'x 0 1 'unicode #t))
                           (lambda (c) (char<? #\x2800 c #\x2900))))
(test "     a [31m" (car (small "x" 'x 0 1 'title "a\x1b;[31m")))

(test-error "has no value" (plot "a*x" 'x 0 1))
(test-error "no real value" (plot "sqrt(x)" 'x -2 -1))
(test-error "range is empty" (plot "x" 'x 1 1))
(test-error "finite real" (plot "x" 'x 0 'inf))
(test-error "two ends" (plot "x" 'x))
(test-error "unknown option" (plot "x" 'x 0 1 'colour 'red))
(test-error "outside the solved range" (plot wave "y" 0 8))
(test-error ".svg or .png" (plot "x" 'x 0 1 'file "picture.txt"))

;; Through gnuplot, with text that it or a shell could take for commands.
(with-temporary-folder
 (lambda (folder)
   (let ((svg (string-append folder "/|it's \"a\" `b` $c.svg"))
         (png (string-append folder "/portrait.PNG")))
     (plot '("tan(x)" "x") 'x -4 4 'file svg 'title "it's \"x_1^2\" `echo a` \\ é <b> & @c\nd")
     (let ((text (call-with-input-file svg (lambda (port) (read-string 1000000 port)))))
       (test-assert (string-contains text "it's \"x_1^2\" `echo a` \\ é &lt;b> &amp; @c d"))
       (test-assert (string-contains text "tan(x)")))
     (plot (list wave wave) "y'" 'against "y" 'file png 'width 200 'height 150)
     (test #u8(137 80 78 71) (call-with-port (open-binary-input-file png)
                               (lambda (port) (read-bytevector 4 port))))
     (test-error 'file (plot "x" 'x 0 1 'file (string-append folder "/missing/p.svg"))))))

(test-report)
