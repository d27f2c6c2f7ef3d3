;;; Seeded properties of frobenius. An argument multiplies the number of cases.
(import (scheme base) (scheme complex) (scheme process-context) (srfi 1) (ritt) (ritt expression)
        (tests harness) (tests lisp-lib ritt support))

(define random (make-random 6))
(define effort (match (command-line) ((_ text) (string->number text)) (_ 1)))
(define (repeat count thunk) (for-each (lambda (_) (thunk)) (iota (* effort count))))
(define (y-derivative k) (primed 'y k))
(define (derivatives f count) (list-tabulate count (lambda (k) (diff f 'x k))))
(define (combination coefficients items) (sum (map * coefficients items)))

(define (as-equation coefficients)
  (combination coefficients (map y-derivative (iota (length coefficients)))))

;;; The residual and the Wronskian, by their values very near the point

(define small (expt 10 -30))

(define (size-near e point)
  (let ((x (if (eq? point 'inf) (/ small) (+ point small))))
    (magnitude (approximate (subst (subst e 'x x) 'a 7/19) '() 400))))

(define (faults coefficients point n)
  "The solutions whose residual is too large, and a complaint if they are no basis."
  (let* ((order (- (length coefficients) 1))
         (solutions (frobenius (as-equation coefficients) 'y 'x point n))
         (exponents (indicial-exponents (as-equation coefficients) 'y 'x point))
         (t (if (eq? point 'inf) (/ 'x) (- 'x point)))
         (unit (if (eq? point 'inf) 'x t))
         (rows (map (lambda (f) (derivatives f (+ order 1))) solutions)))
    (define (too-large? row exponent)
      (> (size-near (/ (* (combination coefficients row) (power unit order))
                       (last coefficients) (power t (+ exponent n 1/2)))
                    point)
         1))
    (define (wronskian rows)
      (if (null? rows)
          1
          (sum (map (lambda (row k)
                      (* (expt -1 k) (car row) (wronskian (map cdr (delete row rows eq?)))))
                    rows
                    (iota (length rows))))))
    (append (filter-map (lambda (row r) (and (too-large? row r) (infix (car row)))) rows exponents)
            (if (and (= (length solutions) order) (positive? (size-near (wronskian rows) point)))
                '()
                (list "no basis for" (infix (as-equation coefficients)))))))

(define (random-indicial order)
  "A polynomial in r whose roots often coincide or differ by integers."
  (let ((shifted (- 'r (- (random 4) 1))))
    (cond ((= order 0) 1)
          ((and (> order 1) (= (random 4) 0))
           (* (- (square shifted) (pick random '(-1 2 a))) (random-indicial (- order 2))))
          (else (* (- shifted (pick random '(0 0 0 1/2 a))) (random-indicial (- order 1)))))))

(define (random-coefficients order point perturbation)
  "Those of an equation that has a regular singular point there."
  (let* ((indicial (random-indicial order))
         (t (if (eq? point 'inf) (/ 'x) (- 'x point)))
         (at (lambda (k) (subst indicial 'r (if (eq? point 'inf) (- k) k)))))
    ;; Newton's differences write the polynomial in falling factorials.
    (let next ((values (map at (iota (+ order 1)))) (k 0))
      (if (null? values)
          '()
          (cons (* (power (if (eq? point 'inf) 'x t) k)
                   (+ (expand (car values)) (* (- (random 5) 2) (perturbation t))))
                (next (map (lambda (a b) (/ (- b a) (+ k 1))) values (cdr values)) (+ k 1)))))))

(define (rational-perturbation t) (pick random (list t (square t) (/ t (+ t 2)))))
(define (analytic-perturbation t) (pick random (list (sin t) (log (+ 1 t)) (- (exp t) 1))))

(define (has-logarithm? solutions)
  (and (find-part (lambda (part) (eq? (head-of part) 'log)) (build 'list solutions)) #t))

(define (test-random points perturbation)
  (let* ((point (expr (pick random points)))
         (coefficients (random-coefficients (+ 1 (random 3)) point perturbation))
         (ode (as-equation coefficients)))
    (test '() (faults coefficients point (random 5)))
    ;; No two of the exponents are more than 3 apart, if by an integer.
    (test (has-logarithm? (frobenius ode 'y 'x point 3)) (frobenius-logs? ode 'y 'x point))))

(repeat 8 (lambda () (test-random '(0 0 -1/2 inf) rational-perturbation)))
(repeat 2 (lambda () (test-random '("sqrt(3)" "a" "1 + i") rational-perturbation)))
(repeat 2 (lambda () (test-random '(0 1 inf) analytic-perturbation)))

(test '() (faults (map expr '("x" "1" "x^2 - 2")) (expr "sqrt(2)") 3))
(test '() (faults (map expr '("1" "0" "(x^3 - x - 1)^2")) (expr "rootof(t^3 - t - 1, t, 2)") 1))
(test '() (faults (map expr '("x - 1" "0" "3*x^2" "x^3")) 0 2))

;;; An equation that is built from its solutions gives them back

(define (annihilator solutions)
  (let ((rows (map (lambda (f) (derivatives f (+ (length solutions) 1))) solutions)))
    (map together (car (null-space rows)))))

(define (random-solutions)
  "By falling exponent. None has a term with the exponent of another."
  (let* ((exponents (take (sort (delete-duplicates (list (- (random 3) 1) (+ (random 4) 2)
                                                         (pick random '(1/2 -3/2 7))))
                                >)
                          (+ 2 (random 2)))))
    (map (lambda (r)
           (sum (map (lambda (k)
                       (* (cond ((= k 0) 1) ((memv (+ r k) exponents) 0) (else (- (random 7) 3)))
                          (power 'x (+ r k))))
                     (iota 4))))
         exponents)))

(repeat 4 (lambda ()
            (let* ((solutions (random-solutions)) (ode (as-equation (annihilator solutions))))
              (test solutions (map expand (frobenius ode 'y 'x 0 9)))
              (test #f (frobenius-logs? ode 'y 'x 0)))))

(let* ((solutions (map expr '("x^3 + x^4" "1 + x + 5*(x^3 + x^4)*log(x)")))
       (ode (as-equation (annihilator solutions))))
  (test (map expand solutions) (map expand (frobenius ode 'y 'x 0 8)))
  (test #t (frobenius-logs? ode 'y 'x 0)))

(test-report)
