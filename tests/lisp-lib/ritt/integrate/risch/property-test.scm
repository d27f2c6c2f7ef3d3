;;; Random functions: the derivative of each must integrate, and equations built around a solution
;;; must give it back.
(import (scheme base) (srfi 1) (ritt) (ritt expression) (only (ritt algebra) known-nonzero?)
        (ritt integrate risch) (tests harness) (tests lisp-lib ritt support))

(define random (make-random 5))

(define (random-function depth leaves functions)
  "A random formula that depends on x and has no radical."
  (let ((g (rebuild (random-formula random depth leaves functions))))
    (if (and (not (find-part radical? g)) (known-nonzero? (derivative g 'x)))
        g
        (random-function depth leaves functions))))

(define (test-round-trip g)
  (let ((f (together (derivative g 'x))))
    (test-antiderivative (infix f) (risch-method f 'x))
    (test-assert (not (eq? (risch-decision-method f 'x) 'nonelementary)))))

(define (test-equation leaves)
  "With f = -z'/z the leading terms cancel, so that z is found only if each bound is right."
  (let* ((z (* (random-function 2 leaves '(square)) (power (pick random leaves) (- (random 9) 4))))
         (y (random-function 2 leaves '(square)))
         (f (tidy-quotient (- (derivative z 'x)) z))
         (g (+ (derivative y 'x) (* f y))))
    ;; The leaves are right sides too, so that the field holds them.
    (let ((solutions (risch-equation-solutions f (cons g leaves) 'x)))
      (test-assert (every (lambda (solution) (solves? solution f (cons g leaves))) solutions))
      (test-assert (any (lambda (solution) (not (eq? (cadr solution) 0))) solutions))
      (test-assert (>= (length solutions) 2)))))

(define (tidy-quotient a b) (together (/ a b)))

(define (solves? solution f gs)
  (match-let (((y . weights) solution))
    (same-values? (+ (derivative y 'x) (* f y) 'x) (+ (sum (map * weights gs)) 'x) 2)))

(define-function 'square '(z) 'rule (lambda (z) (* z z)))

(with-real '(x a)
  (lambda ()
    (do ((n 0 (+ n 1))) ((= n 30))
      (test-round-trip (random-function 4 '(x x x 1 2 a) '(exp log atan)))
      (test-round-trip (random-function 3 '(x x x 1 2 a) '(exp log sin cos tan atan tanh))))
    (for-each (lambda (leaves)
                (do ((n 0 (+ n 1))) ((= n 4)) (test-equation (map expr leaves))))
              '(("x" "x + 1") ("x" "exp(x)" "exp(x) + 1") ("x" "log(x)" "log(x) + 1")
                ("x" "tan(x)" "tan(x)^2 + 1") ("exp(x)" "log(exp(x) + x)" "x")
                ("atan(x)" "exp(1/x)" "x")))))

(test-report)
