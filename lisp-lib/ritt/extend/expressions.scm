;;; Taking formulas apart, testing them and building them. The procedures beneath trust their
;;; arguments to be expressions; these take any formula, and check it.

;;; Parts

(define (head-of f)
  "The symbol at the top of f: + * ^, a relation, list, or the name of a function; #f for a number
or a symbol. a - b is a sum, a/b a product, sqrt(u) is u^(1/2), and exp(u) is e^u."
  (inner:head-of (expr f)))

(define (operands-of f)
  "The list of expressions under the head of f, empty for a number or a symbol. Those of a sum or a
product come in no promised order."
  (inner:operands-of (expr f)))

(define (terms-of f)
  "A list of expressions whose sum is f: empty for 0. Those of 2*(a + b) are 2*a and 2*b."
  (inner:flat-terms (scalar-argument 'terms-of f)))

(define (factors-of f)
  "A list of expressions whose product is f, as it is written: empty for 1."
  (inner:factors-of (scalar-argument 'factors-of f)))

(define (base-of f)
  "The base of a power; anything else is its own base."
  (inner:base-of (expr f)))

(define (exponent-of f)
  "The exponent of a power; 1 for anything else."
  (inner:exponent-of (expr f)))

(define (relation-argument who f)
  (let ((e (expr f)))
    (if (memq (inner:head-of e) '(= != < <= > >=)) e (argument-error who "expected a relation" e))))

(define (left-side relation)
  "The left side of an equation or an inequality."
  (inner:left-side (relation-argument 'left-side relation)))

(define (right-side relation)
  "The right side of an equation or an inequality."
  (inner:right-side (relation-argument 'right-side relation)))

(define (variables-of f)
  "The sorted list of the free symbols of f, other than the constants."
  (inner:variables-of (expr f)))

(define (find-part accept? f)
  "An outermost part of f, perhaps f itself, that satisfies the predicate; or #f."
  (inner:find-part accept? (expr f)))

(define (collect-parts accept? f)
  "The list of the distinct parts of f that satisfy the predicate, each after the parts inside it."
  (inner:collect-parts accept? (expr f)))

(define (on-variable who procedure f x)
  (procedure (scalar-argument who f) (variable-argument who x)))

(define (split-factors f x)
  "Two values whose product is f: its factors free of the symbol x, and the others."
  (on-variable 'split-factors inner:split-factors f x))

(define (fraction-parts f)
  "Two values: the numerator and the denominator of f as one fraction."
  (inner:fraction-parts (scalar-argument 'fraction-parts f)))

(define (polynomial-coefficients f x)
  "The list of the coefficients of f, from degree 0, if it is a polynomial in the symbol x; else #f.
The last is not zero, and there are none for 0. It gives up if the degree cannot be decided."
  (let ((coefficients (on-variable 'polynomial-coefficients inner:polynomial-coefficients f x)))
    (and coefficients (reverse (drop-while inner:decide-zero (reverse coefficients))))))

;;; Tests

(define (sum? f) "Whether the head of f is +." (eq? (head-of f) '+))
(define (product? f) "Whether the head of f is *." (eq? (head-of f) '*))
(define (power? f) "Whether the head of f is ^." (eq? (head-of f) '^))

(define (free-of? f . symbols)
  "Whether none of the symbols occurs free in f."
  (let ((e (expr f)))
    (every (lambda (x) (inner:free-of? e (variable-argument 'free-of? x))) symbols)))

(define (polynomial-in? f x)
  "Whether f is built from x and parts free of x by sums, products and natural powers."
  (on-variable 'polynomial-in? inner:polynomial-in? f x))

(define (rational-in? f x)
  "Whether f is built from x and parts free of x by sums, products and integer powers."
  (on-variable 'rational-in? inner:rational-in? f x))

(define (known-zero? f)
  "Whether zero-test answers zero. If not, f may still be zero: ask known-nonzero? before dividing."
  (eq? (inner:zero-test f) 'zero))

(define (known-nonzero? f)
  "Whether zero-test answers nonzero."
  (eq? (inner:zero-test f) 'nonzero))

(define (signs-of f)
  "A sublist of (-1 0 1) that holds every sign that f may take under the assumptions; #f if f is not
known to be real."
  (inner:signs-of (scalar-argument 'signs-of f)))

;;; Building

;; (formula text) builds the expression for a literal infix string in which each name, other than
;; the constants and the functions, is a Lisp variable that holds a formula.
(define-syntax formula
  (er-macro-transformer
   (lambda (form rename _compare)
     (match form
       ((_ (? string? text))
        (let translate ((datum (inner:parse-formula text (lambda (_name) #f))))
          (match datum
            ((head . operands)
             `(,(rename 'build) (,(rename 'quote) ,head)
                                (,(rename 'list) ,@(map translate operands))))
            ((? variable?) `(,(rename 'expr) ,datum))
            (_ `(,(rename 'expr) (,(rename 'quote) ,datum))))))
       (_ (raise-error 'syntax "formula: expected one literal string" form))))))

(define (build head operands)
  "The expression that applies an operator or a function, named by a symbol, to a list of formulas:
the inverse of head-of and operands-of."
  (unless (symbol? head) (argument-error 'build "the head must be a symbol" head))
  (unless (list? operands) (argument-error 'build "the operands must be a list" operands))
  (expr (cons head (map expr operands))))

(define (equation left right)
  "The equation left = right."
  (inner:equation (scalar-argument 'equation left) (scalar-argument 'equation right)))

(define (primed y n)
  "The symbol y with n more primes, which stands for its nth derivative in an equation."
  (inner:primed (variable-argument 'primed y) (natural-argument 'primed "order" n)))

(define (fresh-variable . formulas)
  "A symbol that occurs in none of the formulas, and of which nothing is assumed."
  (apply inner:fresh-variable 'u (map expr formulas)))

(define (rewrite rule f)
  "f rebuilt from the inside out, with the formula (rule part) for each part unless that is #f."
  (inner:rewrite (lambda (part) (cond ((rule part) => expr) (else #f))) (expr f)))
