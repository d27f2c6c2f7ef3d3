;;; What users call.

(define (integrand-argument who f)
  (let ((e (scalar-argument who f)))
    (when (infinity? e) (argument-error who "the integrand must be finite" e))
    e))

(define (indefinite-integral f x)
  (or (partial-antiderivative f x) (leave-unevaluated f x)))

(define integrate
  (case-lambda
    ((f x)
     "An antiderivative of the formula f in x. A part that cannot be done stays as integral(g, x)."
     (indefinite-integral (integrand-argument 'integrate f) (variable-argument 'integrate x)))))

(define (elementary? e x)
  "Whether e is written with algebraic operations, exponentials, logarithms and their relatives."
  (define (elementary-call? part)
    (or (memq (head-of part) '(log abs sign rootsum rootof))
        (let ((definition (unfold-definition part)))
          (and definition (elementary? definition x)))))
  (every elementary-call? (parts-depending-on x call? e)))

(define (integrability f x)
  "Whether the formula f has an elementary antiderivative in x: elementary if one is found,
nonelementary if there is a proof of none, else undecided."
  (let* ((f (integrand-argument 'integrability f))
         (x (variable-argument 'integrability x))
         (result (and (elementary? f x) (antiderivative f x))))
    (if (and result (elementary? result x)) 'elementary 'undecided)))
