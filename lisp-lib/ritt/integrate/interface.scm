;;; What users call.

(define (integrand-argument who f)
  (let ((e (scalar-argument who f)))
    (when (infinity? e) (argument-error who "the integrand must be finite" e))
    (without-abbreviations e)))

(define integrate
  (case-lambda
    ((f x)
     "An antiderivative of the formula f in the symbol x, without a constant. A part that cannot be
done stays as integral(g, x). With the ends a and b, which may be inf or -inf, the definite
integral: an error of kind range if it diverges, and integral(f, x, a, b) if no value is found.
Parameters are real and generic, and where a sign matters positive, unless assuming says otherwise."
     (indefinite-integral (integrand-argument 'integrate f) (variable-argument 'integrate x)))
    ((f x a b)
     (let ((x (variable-argument 'integrate x)))
       (definite-integral (with-bound-variable x (lambda () (integrand-argument 'integrate f)))
                          x (scalar-argument 'integrate a) (scalar-argument 'integrate b))))))

(define (integrability f x)
  "Whether the formula f has an elementary antiderivative in the symbol x. The result is a symbol:
elementary if it has one, nonelementary if there is a proof of none for generic real parameters,
and else undecided."
  (decide-integrability (integrand-argument 'integrability f) (variable-argument 'integrability x)))
