;;; Antiderivatives against areas from mpmath's quadrature. Each row is (integrand from to area).
(define-library (tests lisp-lib ritt integrate algebraic areas)
  (export test-elementary-areas test-special-areas)
  (import (scheme base) (scheme complex) (ritt) (tests harness)
          (only (ritt expression) substitute) (only (ritt integrate) elementary?))
  (begin
    (define parameters '((a . 3/2) (b . 2/3) (c . 5/4) (d . 7/5) (m . 1/3) (n . 7/4) (p . 2/5)))

    (define (outcome f from to area elementary)
      "f if its antiderivative is of the right kind and rises by the area; else the antiderivative."
      (let* ((answer (integrate f 'x))
             (at (lambda (x) (numeric (substitute answer (cons (cons 'x x) parameters))))))
        (if (and (not (string-contains (infix answer) "integral("))
                 (eq? elementary (and (elementary? answer 'x) #t))
                 (< (magnitude (- (at to) (at from) area)) (* 1e-10 (abs area))))
            f
            (infix answer))))

    (define (test-areas rows elementary)
      (for-each (lambda (row)
                  (match-let (((f from to area) row))
                    (test f (outcome f from to area elementary))))
                rows))

    (define (test-elementary-areas rows) (test-areas rows #t))
    (define (test-special-areas rows) (test-areas rows #f))))
