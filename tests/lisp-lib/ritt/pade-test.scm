(import (scheme base) (srfi 1) (ritt) (ritt expression) (ritt algebra) (tests harness)
        (tests lisp-lib ritt support))

(define tsushima (series-solve "U'' = U^2 + U'" 'U 'x '("U(0) = 1" "U'(0) = 1") 8))

(test (/ (expr "1 + 5/44*x + 29/308*x^2 - 829/9240*x^3 - 227/3696*x^4")
         (expr "1 - 39/44*x - 3/154*x^2 + 1381/9240*x^3 - 317/18480*x^4"))
      (pade tsushima 'x 4 4))

;; The table of the exponential function is known in closed form.
(define (exponential-part z m n)
  (sum (list-tabulate (+ m 1)
                      (lambda (k)
                        (/ (* (rising-factorial (- m) k) (power z k))
                           (rising-factorial (- 0 m n) k) (rising-factorial 1 k))))))

(for-each (lambda (z m n)
            (test (/ (exponential-part z m n) (exponential-part (- z) n m)) (pade (exp z) 'x m n)))
          (list 'x 'x 'x 'x (expr "a*x") (expr "i*x"))
          '(0 3 0 20 3 2)
          '(0 0 3 20 4 2))

(test-same "(a*b + (b^2 - a*c)*x)/(b - c*x)" (pade '(a b c) 'x 1 1))
(test-same "(2 + x)/(2 - x)" (pade '(exp x) 'x 1 1))
(test-same "3*(x^2 - 1)/(x^2 + 4*x + 1)" (pade "log(x)" 'x 2 2 'at 1))
(test-same "exp(a)*(2 + x - a)/(2 - x + a)" (pade "exp(x)" 'x 1 1 'at 'a))
(test-same "3*x/(3*x^2 + 1)" (pade "atan(1/x)" 'x 2 2 'at 'inf))
(test-same "(15 - 6*x^2)/(15*x - x^3)" (pade "cot(x)" 'x 2 3))

;;; Degenerate entries

(test 1 (pade "cos(x)" 'x 1 1))
(test 1 (pade "1 + x^4" 'x 2 2))
(test 0 (pade "x^3" 'x 1 2))
(test 0 (pade 0 'x 2 2))
(test 1 (pade "1 + (sin(1)^2 + cos(1)^2 - 1)*x + x^2" 'x 1 1))
(test-infix "x/(7/360*x^4 + x^2/6 + 1)" (pade (series "sin(x)" 'x 0 6) 'x 2 4))
(test (expr "1/(1 - a*x - b*x^2)") (pade "1/(1 - a*x - b*x^2)" 'x 4 5))

;;; For a random series, full of zeros: the degrees hold, and the order of contact is what the
;;; defect of the entry allows

(define random (make-random 3))
(define (degree p) (- (length (polynomial-coefficients p 'x)) 1))

(do ((count 0 (+ count 1))) ((= count 60))
  (let* ((m (random 5))
         (n (random 5))
         (coefficients (cons 1 (list-tabulate (+ m n) (lambda (_) (pick random '(0 0 0 1 1 -2))))))
         (f (sum (map (lambda (c k) (* c (power 'x k))) coefficients (iota (+ m n 1)))))
         (entry (pade coefficients 'x m n)))
    (let*-values (((top bottom) (fraction-parts entry))
                  ((defect) (min (- m (degree top)) (- n (degree bottom)))))
      (test-assert (>= defect 0))
      (test 0 (series (- f entry) 'x 0 (- (+ m n) defect))))))

;;; Bad input

(test-error "too short" (pade tsushima 'x 5 4))
(test-error "too short" (pade (series "exp(x)" 'x 0 3) 'x 2 2))
(test-error "too short" (pade '(1 1 1/2) 'x 2 1))
(test-error "too short" (pade "1 + x" 'x 1 1 'through 1))
(test-error "too short" (pade (infix tsushima) 'x 5 4 'through 8))
;; The note of its degree leaves a series equal to the polynomial, and may exceed its last term's.
(test #t (equal? (series "exp(x)" 'x 0 1) (expr "1 + x")))
(test (hash (expr "1 + x")) (hash (series "exp(x)" 'x 0 1)))
(test-same "1 + x + x^2" (pade (series "1 + x + x^2 + x^5" 'x 0 4) 'x 2 2))
(test-error "too short" (pade (series "x^2 + x^5" 'x 0 4) 'x 3 2))
(test-error "too short" (pade (series "sin(x)" 'x 0 6) 'x 3 4))
(test-error "too short" (pade (series "log(x)" 'x 1 3) 'x 2 2 'at 1))
(test-error "too short" (pade (series "atan(1/x)" 'x 'inf 3) 'x 3 3 'at 'inf))
(test-error "too short" (pade (series "cot(x)" 'x 0 2) 'x 2 3))
(test-same "(15 - 6*x^2)/(15*x - x^3)" (pade (series "cot(x)" 'x 0 3) 'x 2 3))
(test-same "3*(x^2 - 1)/(x^2 + 4*x + 1)" (pade (series "log(x)" 'x 1 4 'from 'left) 'x 2 2 'at 1))
(test-same "3*x/(3*x^2 + 1)" (pade (series "atan(1/x)" 'x 'inf 4) 'x 2 2 'at 'inf))
(test-same "(2 - x)/(1 - x)" (pade "1 + 1/(1 - x)" 'x 3 3))
(test-infix "x + 1" (pade "1 + x" 'x 1 1))
(test-infix "x + 1" (pade "1 + x" 'x 1 1 'through 2))
(test-error "another point" (pade (series "exp(x)" 'x 1 2) 'x 1 1))
(test-error "no series in integer powers" (pade "sqrt(x)" 'x 1 1))
(test-error "no series in integer powers" (pade "abs(x)" 'x 1 1))
(test-error "order of the pole" (pade "exp(x)/x^2" 'x 1 1))
(test-error "must not be negative" (pade "exp(x)" 'x 1 -1))
(test-error "unknown option" (pade "exp(x)" 'x 1 1 'about 1))

;; Polynomials that are built in order are canonical.
(test (expr "x^3/2 - x + 3") (pade '(3 -1 0 1/2) 'x 3 0))
(test (expr "-x") (pade '(0 -1) 'x 1 0))

(test-report)
