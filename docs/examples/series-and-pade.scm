;;; A series converges only up to the nearest pole. Its Pade approximant, made from the same
;;; coefficients, goes on past the pole and tells where it is. Here y' = 1 + y^2 and y(0) = 0, so
;;; that the true solution is tan(x), with a pole at pi/2.

(define truncated (series-solve "y' = 1 + y^2" 'y 'x '("y(0) = 0") 11))
(define approximant (pade truncated 'x 5 6))

(define (print . items)
  (for-each display items)
  (newline))

(define (column item)
  (let ((text (if (string? item) item (number->string item))))
    (string-append (make-string (max 1 (- 14 (string-length text))) #\space) text)))

(define (print-row items) (apply print (map column items)))

(print "series:      " (infix truncated))
(print "approximant: " (infix approximant) "\n")

(print-row '("x" "series" "approximant" "tan(x)"))
(for-each (lambda (x)
            (print-row (cons x (map (lambda (f) (numeric (subst f 'x x) 8))
                                    (list truncated approximant "tan(x)")))))
          '(0.5 1.0 1.5 2.0 3.0))

(define poles
  (map (lambda (solution) (numeric (subst 'x solution) 8)) (solve (/ approximant) 'x)))

(print "\nfirst pole of the approximant: " (apply min (filter positive? poles))
       "; pi/2 = " (numeric "pi/2" 8))
