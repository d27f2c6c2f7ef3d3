;;; Telling solutions from false candidates. A solution is an association list.

(define (holds-unknown? e unknowns) (any (lambda (x) (depends-on? e x)) unknowns))

(define (pole-conditions e unknowns)
  "Expressions that are zero at the poles of the parts of e, inner ones first."
  (filter-map (lambda (part)
                (and (holds-unknown? part unknowns)
                     (case (head-of part)
                       ((^) (and (known-negative? (exponent-of part)) (base-of part)))
                       ((log) (argument-of part))
                       ((tan sec) (call 'cos (argument-of part)))
                       ((cot csc) (call 'sin (argument-of part)))
                       ((tanh sech) (call 'cosh (argument-of part)))
                       ((coth csch) (call 'sinh (argument-of part)))
                       (else #f))))
              (collect-parts compound? e)))

(define (single-valued? e unknowns)
  "Whether e is meromorphic in the unknowns, so that the methods bring in no false roots but poles."
  (not (find-part (lambda (part)
                    (cond ((power? part) (and (not (exact-integer? (exponent-of part)))
                                              (holds-unknown? (base-of part) unknowns)))
                          (else (and (call? part) (not (trigonometric? part))
                                     (holds-unknown? part unknowns)))))
                  e)))

(define (value-at e solution)
  "e at the solution, or #f if it plainly has a pole there."
  (guard (condition ((error-of-kind? condition 'division-by-zero) #f))
    (substitute e solution)))

(define (finite-at? e solution unknowns)
  "Whether no part of e has a pole at the solution."
  (every (lambda (condition)
           (let ((value (value-at condition solution)))
             (and value (not (decide-zero value)))))
         (pole-conditions e unknowns)))

(define (vanishing-points e parameters)
  "The sample points, which stand in no special relation, at which e seems to be zero."
  (filter (lambda (point)
            (let ((value (value-at e point)))
              (and value (eq? (approximate value '() 64) 0))))
          (sample-points parameters sample-count)))

(define sample-count 24)

;; The verdicts on a solution, from the worst. Where it depends on parameters it holds for none that
;; were tried; for some real ones; for positive ones at which it is not real; or at which it is.
(define verdicts '(false doubtful real complex positive true))

(define (parametric-verdict e solution)
  "The verdict on a solution that leaves the residual e, for real parameters."
  (let ((parameters (variables-of (build 'list (cons e (map cdr solution))))))
    (define (real-at? point)
      (every (lambda (entry) (real? (approximate (cdr entry) point 32))) solution))
    (define (for-positive)
      (let ((points (vanishing-points e parameters)))
        (and (pair? points)
             (if (or (any real-at? points) (= (length points) sample-count)) 'positive 'complex))))
    (with-real parameters
      (lambda ()
        (cond ((member (signs-of (rebuild e)) '((1) (-1) (-1 1))) 'false)
              ((known-zero? e) 'true)
              ((with-positive-parameters parameters for-positive))
              ((pair? (vanishing-points e parameters)) 'real)
              ((every (lambda (a) (rational-in? e a)) parameters) 'false)
              (else 'doubtful))))))

(define (verdict residuals solution unknowns)
  "The worst of the verdicts that the residuals give on a solution."
  (define (of-residual e)
    (let ((value (and (finite-at? e solution unknowns) (value-at e solution))))
      (cond ((not value) 'false)
            ((single-valued? (build 'list residuals) unknowns) 'true)
            ((constant? value) (if (decide-zero value) 'true 'false))
            (else (parametric-verdict value solution)))))
  (let ((answers (cons 'true (map of-residual residuals))))
    (find (lambda (answer) (memq answer answers)) verdicts)))

(define (best-solutions verdict-on solutions)
  "Those that hold, or hold for the most ordinary range of parameters for which any does."
  (let ((answers (map verdict-on solutions)))
    (define (those . wanted)
      (filter-map (lambda (solution answer) (and (memq answer wanted) solution)) solutions answers))
    (cond ((find pair? (list (those 'true 'positive) (those 'complex) (those 'real))))
          ((pair? (those 'doubtful))
           (give-up "cannot decide for which parameters this is a solution"
                    (build 'list (solution->equations (car (those 'doubtful))))))
          (else '()))))

(define (solution->equations solution)
  (map (lambda (entry) (equation (car entry) (cdr entry))) solution))

(define (may-have-signs? e signs)
  "Whether e may be real with one of the signs. For a constant it gives up unless that is decided."
  (cond ((signs-of e) => (lambda (own) (pair? (lset-intersection = own signs))))
        ((constant? e)
         (match (approximate e '() 200)
           (#f (give-up "cannot decide whether this is real" e))
           (z (and (real? z) (memv (cond ((zero? z) 0) ((positive? z) 1) (else -1)) signs) #t))))
        (else (not (and (multiple-of-i e)
                        (with-real (variables-of e)
                                   (lambda () (known-real? (multiple-of-i e)))))))))

(define (admissible? solution real-unknowns)
  "Whether the solution may meet the assumptions, with those unknowns real."
  (every (lambda (fact)
           (or (not (holds-unknown? (car fact) (map car solution)))
               (let ((value (value-at (car fact) solution)))
                 (and value (may-have-signs? (simplify value) (cdr fact))))))
         (append (map (lambda (x) (list x -1 0 1)) real-unknowns) (assumed-signs))))
