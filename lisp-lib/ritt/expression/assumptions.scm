;;; What is assumed of the signs of expressions.

;; A list of (expression . signs).
(define assumptions (make-parameter '()))

(define (assumed-signs)
  "The assumptions in force, as a list of (expression . signs)."
  (assumptions))

(define (add-fact e signs facts)
  (let ((narrowed (lset-intersection = signs (or (signs-given e facts) all-signs))))
    (when (null? narrowed)
      (raise-error 'range "the assumptions contradict each other on the sign of" e))
    (alist-cons e narrowed facts)))

(define (with-signs expressions signs thunk)
  "Call the thunk on the assumption that each expression is real with one of these signs."
  (parameterize ((assumptions (fold (lambda (e facts) (add-fact e signs facts))
                                    (assumptions)
                                    expressions)))
    (thunk)))

(define (with-real expressions thunk)
  "Call the thunk on the assumption that the expressions are real."
  (with-signs expressions all-signs thunk))

(define (with-positive-parameters parameters thunk)
  "Call the thunk with those of the symbols taken as positive that the assumptions allow to be."
  (with-signs (filter (lambda (a) (memv 1 (or (signs-of a) all-signs))) parameters) '(1) thunk))

(define (with-bound-variable x thunk)
  "Call the thunk with nothing assumed of x. What is known of a symbol outside a limit, a series or
a definite integral says nothing of the variable of the same name inside."
  (parameterize ((assumptions (remove (lambda (fact) (depends-on? (car fact) x)) (assumptions))))
    (thunk)))

(define (relation-signs relation)
  (case (head-of relation)
    ((>) '(1)) ((>=) '(0 1)) ((<) '(-1)) ((<=) '(-1 0)) ((!=) '(-1 1))
    (else (raise-error 'type "assuming: an assumption is an inequality, such as a > 0" relation))))

(define (add-relation relation facts)
  "The facts with an inequality, whose symbols are taken as real."
  (let* ((signs (relation-signs relation))
         (difference (- (left-side relation) (right-side relation)))
         (scale (cond ((sum? difference) (if (looks-negative? difference) -1 1))
                      ((eq? difference 0) 1)
                      (else (numeric-factor difference))))
         (facts (fold (lambda (x facts) (add-fact x all-signs facts))
                      facts
                      (variables-of relation)))
         (more (add-fact (/ difference scale) (multiply-signs (signs-of scale) signs) facts)))
    ;; Of a constant of known sign nothing is learnt, once add-fact has found no contradiction.
    (if (or (number? difference) (infinity? difference)) facts more)))

(define (call-assuming formulas thunk)
  (parameterize ((assumptions (fold add-relation (assumptions) (expr-list formulas))))
    (thunk)))

;; (assuming inequalities body ...) evaluates the body on the assumption of an inequality such as
;; "a > 0", or of a list of them. Their symbols are then real; "x > -inf" says no more than that.
(define-syntax assuming
  (syntax-rules ()
    ((_ inequalities body ...) (call-assuming inequalities (lambda () body ...)))))
