;;; The comparison in Noda and Iwashita's paper: Taylor's method of order 6 beside the classical
;;; Runge-Kutta method, with the same fixed step, by their relative errors. Taylor's method is
;;; exact for the first solution, a polynomial. It runs with 'digits, since in doubles the table
;;; would show its rounding, which depends on the processor.

(define (runge-kutta f y step count)
  (do ((k 0 (+ k 1))
       (y y (let* ((x (* k step))
                   (k1 (f x y))
                   (k2 (f (+ x (/ step 2)) (+ y (* step k1 1/2))))
                   (k3 (f (+ x (/ step 2)) (+ y (* step k2 1/2))))
                   (k4 (f (+ x step) (+ y (* step k3)))))
              (+ y (* step 1/6 (+ k1 (* 2 k2) (* 2 k3) k4))))))
      ((= k count) y)))

(define (print-row . items)
  (for-each (lambda (item)
              (let ((text (if (string? item) item (number->string item))))
                (display (make-string (max 1 (- 13 (string-length text))) #\space))
                (display text)))
            items)
  (newline))

(define (compare equation f exact ends)
  (define (true-value x) (numeric (subst exact 'x x)))
  (define (error-at x y) (numeric (abs (- (/ y (true-value x)) 1)) 2))
  (for-each display (list equation ", whose solution is " exact "\n"))
  (print-row "step" "x" "Taylor" "Runge-Kutta")
  (for-each (lambda (step)
              (let ((solution (taylor-solve equation 'x
                                            (string-append "y(0) = " (infix (subst exact 'x 0)))
                                            (last ends) 'order 6 'step step 'digits 16)))
                (for-each (lambda (x)
                            (print-row step x
                                       (error-at x (solution-at solution "y" x))
                                       (error-at x (runge-kutta f (true-value 0) step (/ x step)))))
                          ends)))
            '(1/10 1/100))
  (newline))

(compare "y' = 10*(y - x^2)" (lambda (x y) (* 10 (- y (* x x)))) "x^2 + x/5 + 1/50" '(1/2 1 2))
(compare "y' = y - 2*x/y" (lambda (x y) (- y (/ (* 2 x) y))) "sqrt(2*x + 1)" '(1 3 5))
