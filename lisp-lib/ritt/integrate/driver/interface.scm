;;; What users call.

(define (integrand-argument who f)
  (let ((e (scalar-argument who f)))
    (when (infinity? e) (argument-error who "the integrand must be finite" e))
    e))

(define (indefinite-integral f x)
  (or (partial-antiderivative f x) (leave-unevaluated f x)))

;; Named only here, so that the library is not loaded for an indefinite integral.
(define (integral-between f x a b) (definite-integral f x a b))

(define integrate
  (case-lambda
    ((f x)
     "An antiderivative of the formula f in x. A part that cannot be done stays as integral(g, x).
With ends a and b, the definite integral: an error if it diverges, and unevaluated if not found."
     (indefinite-integral (integrand-argument 'integrate f) (variable-argument 'integrate x)))
    ((_f _x _a) (raise-error 'arity "integrate: a definite integral needs both ends"))
    ((f x a b)
     (let ((x (variable-argument 'integrate x)))
       (integral-between (with-bound-variable x (lambda () (integrand-argument 'integrate f)))
                         x (scalar-argument 'integrate a) (scalar-argument 'integrate b))))))

(define (elementary? e x)
  "Whether e is written with algebraic operations, exponentials, logarithms and their relatives."
  (define (elementary-call? part)
    (or (memq (head-of part) '(log abs sign rootsum rootof))
        (let ((definition (unfold-definition part)))
          (and definition (elementary? definition x)))))
  (every elementary-call? (parts-depending-on x call? e)))

;; The decision procedures, in the form of the list of methods. Each takes an elementary f that has
;; no constant factor, and returns elementary or nonelementary if it has a proof, or else #f.
(define provers
  (map (lambda (row) (apply built-in-method row))
       `((radical-decision (ritt integrate algebraic decision) ,has-root? ,(* 20 large-budget))
         (risch-decision (ritt integrate risch) ,always ,(* 2 large-budget)))))

(define (proved-integrability f x)
  (any (lambda (prover) (and (method-applies? prover f x) (run-method prover f x))) provers))

(define (integrability f x)
  "Whether the formula f has an elementary antiderivative in x: elementary if one is found,
nonelementary if there is a proof of none for generic real parameters, else undecided."
  (let ((f (integrand-argument 'integrability f))
        (x (variable-argument 'integrability x)))
    (with-real (cons x (variables-of f))
      (lambda ()
        (let-values (((fixed varying) (split-factors (rebuild f) x)))
          (cond ((or (rational-in? varying x) (known-zero? fixed)) 'elementary)
                ((and (elementary? varying x) (known-nonzero? fixed)
                      (proved-integrability varying x)))
                (else (let ((result (antiderivative f x)))
                        (if (and result (elementary? result x)) 'elementary 'undecided)))))))))
