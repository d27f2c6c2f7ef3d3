(import (scheme base) (srfi 1) (ritt series arithmetic) (tests harness))

(define (polynomial . coefficients)
  (terms->series rational-domain (map make-term (iota (length coefficients)) coefficients)))

(define (coefficients s count) (map (lambda (k) (series-coefficient s k)) (iota count)))
(define t (series-drop (polynomial 0 1) 1))

(test '(0 1 1 2 3 5 8) (coefficients (series-quotient t (polynomial 1 -1 -1)) 7))
(test '(1 1 1/2 1/6) (coefficients (series-exp t) 4))
(test '(0 1 -1/2 1/3) (coefficients (series-log t) 4))
(test '(1 1/2 -1/8 1/16) (coefficients (series-binomial t 1/2) 4))
(test '(1 5 10 10 5 1 0) (coefficients (series-expt (polynomial 1 1) 5) 7))
(test 1 (series-coefficient (series-quotient (polynomial 1) (polynomial 0 0 1)) -2))
(test-error 'division-by-zero (series-quotient t (polynomial 0 0)))

;; y' = 1 + y^2 defines the tangent by itself.
(define tangent
  (series-integral rational-domain 0
                   (lambda () (series-sum (list (polynomial 1) (series* tangent tangent))))))

(test '(0 1 0 1/3 0 2/15 0 17/315) (coefficients tangent 8))

(define circular (series-cons rational-domain (make-term 0 1) (lambda () (series-drop circular 1))))
(test-error "depends on itself" (series-term circular 1))

(define random (make-random 1))

(do ((k 0 (+ k 1))) ((= k 10))
  (let* ((v (series* t (apply polynomial (list-tabulate 5 (lambda (_) (- (random 9) 4))))))
         (whole (coefficients (series-sum (list (polynomial 1) v)) 9)))
    (test whole (coefficients (series-exp (series-log v)) 9))
    (test whole (coefficients (series-expt (series-binomial v 1/3) 3) 9))
    (test (coefficients (series-binomial v -1) 9)
          (coefficients (series-compose (lambda (k) (expt -1 k)) v) 9))
    (test whole
          (coefficients (series-integral rational-domain 1 (lambda () (series-derivative v))) 9))))

(test-report)
