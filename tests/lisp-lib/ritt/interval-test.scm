(import (scheme base) (ritt) (ritt expression) (ritt interval) (tests harness)
        (tests lisp-lib ritt support))

(define (sign-on f low high) (range-sign (expr f) `((x ,low . ,high))))

(test 1 (sign-on "exp(x) - x - 9/10" -3. 3.))
(test -1 (sign-on "sin(x) + cos(x) - 3/2" 0. 7.))
(test #f (sign-on "sin(x) + cos(x) - 7/5" 0. 7.))
(test #f (sign-on "1/x^2 - 1/(x - 1/3)^2 + 1000" 0.1 1.))
(test #f (sign-on "sqrt(x) + 1" -1. 1.))

;;; An interval holds the values at the points of its box.

(define random (make-random 6))

(do ((k 0 (+ k 1))) ((= k 200))
  (let* ((f (random-formula random 3 '(x x 1 3) '(sin cos tan exp log atan abs cosh erf)))
         (low (/ (- (random 40) 20) 4))
         (bounds (interval-of f `((x ,(inexact low) . ,(inexact (+ low 1/2))))))
         (value (and bounds (approximate f `((x . ,(+ low (/ (random 9) 16)))) 64))))
    (when value
      (test (list f #t) (list f (and (real? value) (<= (car bounds) value (cdr bounds))))))))

(test-report)
