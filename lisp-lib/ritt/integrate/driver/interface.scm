;;; What users call.

(define (integrand-argument who f)
  (let ((e (scalar-argument who f)))
    (when (infinity? e) (argument-error who "the integrand must be finite" e))
    e))

;; The last problem that integrate left unfinished. integrability is often asked about it next.
(define last-failure #f)

(define (whole-problem f x) (list f x (assumed-signs) methods))

(define (indefinite-integral f x)
  (let ((result (partial-antiderivative f x)))
    (unless (finished? result f x) (set! last-failure (whole-problem f x)))
    (or result (leave-unevaluated f x))))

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

(define (proved-integrability f x)
  "elementary or nonelementary, if there is a proof that needs no search; else #f."
  (let-values (((fixed varying) (split-factors (rebuild f) x)))
    (cond ((or (rational-in? varying x) (known-zero? fixed)) 'elementary)
          (else (and (elementary? varying x)
                     (known-nonzero? fixed)
                     (any (lambda (prover)
                            (and (method-applies? prover varying x) (run-method prover varying x)))
                          provers))))))

(define (finds-elementary? f x)
  (let ((result (and (not (equal? (whole-problem f x) last-failure)) (antiderivative f x))))
    (and result (elementary? result x))))

(define (integrability f x)
  "Whether the formula f has an elementary antiderivative in x: elementary if one is found,
nonelementary if there is a proof of none for generic real parameters, else undecided."
  (let ((f (integrand-argument 'integrability f))
        (x (variable-argument 'integrability x)))
    (or (with-real (cons x (variables-of f)) (lambda () (proved-integrability f x)))
        (if (finds-elementary? f x) 'elementary 'undecided))))
