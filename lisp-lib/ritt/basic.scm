;;; Substitution, and derivatives of any order.

(define subst
  (case-lambda
    ((f old new)
     "The formula f with new in the place of old, which is a symbol or a whole part such as sin(x):
x*y is no part of x*y*z, nor y of y'. (subst f equations) puts the right side of an equation, or of
each in a list, for its left side, all at once. The variable of a definite integral is left alone."
     (subst f (list (equation (scalar-argument 'subst old) (scalar-argument 'subst new)))))
    ((f equations)
     (substitute (expr f) (reverse (fold add-substitution '() (expr-list equations)))))))

(define (add-substitution e pairs)
  "The list of (old . new), with the sides of the equation in front."
  (unless (equation? e) (argument-error 'subst "expected an equation" e))
  (let* ((old (left-side e)) (new (right-side e)) (earlier (assoc old pairs)))
    (when (number? old) (argument-error 'subst "the variable must be a symbol" old))
    (when (and earlier (not (equal? (cdr earlier) new)))
      (argument-error 'subst "two equations give different values to" old))
    (alist-cons old new pairs)))

(define diff
  (case-lambda
    ((f x)
     "The derivative of the formula f with respect to the variable x; with a natural n, the nth. All
other symbols are constants, even y and y'. It applies to each side of an equation and each item of
a list. Those of abs, sign and floor hold for real x, between their corners and jumps. If the table
of functions lacks a derivative, the error is of kind unsolved."
     (diff f x 1))
    ((f x n)
     (let ((x (variable-argument 'diff x)))
       (let repeat ((e (without-abbreviations (expr f))) (left (natural-argument 'diff "order" n)))
         (cond ((or (zero? left) (eq? e 0)) e)
               ((= n 1) (derivative e x))
               (else (repeat (tidy-derivative (derivative e x)) (- left 1)))))))))

(define (tidy-derivative e)
  "Repeated derivatives grow exponentially unless like terms are brought together."
  (smallest (list e (with-budget (* 100 (expression-size e)) (lambda () (spread-products e))))))

(define (spread-products e)
  "e with the products at its top multiplied out, but not the powers of sums."
  (if (scalar? e)
      (sum (map (lambda (term)
                  (fold (lambda (factor total)
                          (sum (map (lambda (part) (distribute part total)) (terms-of factor))))
                        1
                        (factors-of term)))
                (terms-of e)))
      (map-operands spread-products e)))
