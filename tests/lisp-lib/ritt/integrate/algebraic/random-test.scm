;;; The derivative of a random function on a curve integrates to an elementary function again.
(import (scheme base) (srfi 1) (ritt) (tests harness) (tests lisp-lib ritt support)
        (only (ritt integrate) elementary?))

(define random (make-random 17))

(define (polynomial degree)
  (fold (lambda (_ p) (+ (* p 'x) (- (random 7) 2))) (pick random '(1 2 3)) (iota degree)))

(define (fraction) (/ (polynomial (random 3)) (polynomial (random 2))))

(define (root degrees exponents) (expt (polynomial (pick random degrees)) (pick random exponents)))

(define (random-function)
  (case (random 4)
    ((0) (* (fraction) (root '(1 2 3 5) '(1/2 -3/2 1/3 3/4))))
    ((1) (* (fraction) (root '(1 2) '(1/2 -1/2)) (root '(1) '(1/2 2/3))))
    ((2) (atan (* (polynomial (random 2)) (root '(1 2 3 4) '(1/2 -1/2)))))
    (else (log (+ (polynomial (random 3)) (root '(1 2 3) '(1/2)))))))

(do ((round 0 (+ round 1))) ((= round 30))
  (let* ((f (infix (together (diff (random-function) 'x))))
         (answer (integrate f 'x)))
    (test-antiderivative f answer)
    (test (list f #t) (list f (and (elementary? answer 'x) #t)))))

(test-report)
