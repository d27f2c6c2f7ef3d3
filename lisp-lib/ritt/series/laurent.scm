;;; The local variable t at a point a is x - a, or 1/x at inf, or -1/x at -inf.

(define (point-argument who formula x)
  "The expression for a point, which may be infinite and must be free of x. Errors name who."
  (let ((point (scalar-argument who formula)))
    (when (depends-on? point x)
      (argument-error who "the point must not depend on the variable" point))
    point))

(define greatest-degree 100000)

(define (degree-argument who n)
  "The object, which must be a degree that a series can be taken to. Errors name who."
  (when (> (natural-argument who "degree" n) greatest-degree)
    (raise-error 'range (string-append (symbol->string who) ": the degree is too large") n))
  n)

(define (naming-failures who thunk)
  "The value of the thunk. The message of an error of kind unsolved gets the name who before it."
  (guard (condition ((error-of-kind? condition 'unsolved)
                     (apply give-up
                            (string-append (symbol->string who) ": "
                                           (error-object-message condition))
                            (error-object-irritants condition))))
    (thunk)))

(define (local-variable x point)
  "The local variable, as an expression in x."
  (cond ((not (infinity? point)) (- x point))
        ((eq? point 'inf) (/ x))
        (else (/ -1 x))))

(define (at-local-variable t point)
  "x, as an expression in the local variable t."
  (if (infinity? point) (local-variable t point) (+ point t)))

;;; From formulas

(define (one-sided-terms e x point side degree)
  (let ((t (fresh-variable '%t e point)))
    (define (plain-term? term)
      (and (exact-integer? (car term)) (free-of? (cdr term) (primed t 1))))
    (define (expand scale)
      (match (expansion-terms scale (replace e x (at-local-variable (* side t) point)) degree)
        (((0 1 . terms))
         (and (every plain-term? terms)
              (map (lambda (term) (cons (car term) (* (expt side (car term)) (cdr term)))) terms)))
        (_ #f)))
    (guard (condition ((essential-singularity? condition) #f))
      (with-real (delete x (variables-of (build 'list (list e point))))
        (lambda () (with-small-variable t expand))))))

(define (essential-singularity? condition)
  (and (error-of-kind? condition 'unsolved)
       (string-contains (error-object-message condition) "essential singularity")))

(define (branching-parts e x point)
  "The parts of e that may have a branch point, a corner or a jump at the point."
  (define (clear? w)
    (or (free-of? w x)
        (let ((value (and (not (infinity? point)) (attempt (lambda () (replace w x point))))))
          (and value (known-nonzero? value)))))
  (collect-parts (lambda (part)
                   (and (or (power? part) (call? part))
                        (not (every clear? (if (memq (head-of part) '(abs sign floor))
                                               (poles-of part)
                                               (cuts-of part))))))
                 e))

(define (sum-of-monomials? e x)
  (every (lambda (term)
           (match (symbolic-factors term)
             (() #t)
             ((factor) (and (eq? (base-of factor) x) (exact-integer? (exponent-of factor))))
             (_ #f)))
         (terms-of e)))

(define (monomial-terms e degree)
  (sort (filter-map (lambda (term)
                      (let ((k (match (symbolic-factors term) (() 0) ((u) (exponent-of u)))))
                        (and (<= k degree) (cons k (numeric-factor term)))))
                    (terms-of e))
        (lambda (a b) (< (car a) (car b)))))

;; Branches may cancel, as in cos(sqrt(x)). So many further terms must show no sign of one.
(define branch-margin 12)

(define (laurent-terms e x point degree)
  "The nonzero terms of e through the degree in the local variable, as a rising list of
(exponent . coefficient); or #f if e has a branch point, a corner or an essential singularity there.
At infinity the expansion is that along the real axis."
  (match (if (and (eq? point 0) (sum-of-monomials? e x)) 'plain (branching-parts e x point))
    ('plain (monomial-terms e degree))
    (() (one-sided-terms e x point 1 degree))
    (_
     (let* ((exponents (filter number? (map exponent-of (collect-parts power? e))))
            (deeper (+ (max degree 0) branch-margin (ceiling (fold max 0 (map abs exponents)))))
            (right (one-sided-terms e x point 1 deeper))
            (left (and right (if (infinity? point) right (one-sided-terms e x point -1 deeper)))))
       (and left
            (equal? (map car left) (map car right))
            (every (lambda (a b) (or (equal? a b) (decide-zero (- (cdr a) (cdr b))))) left right)
            (take-while (lambda (term) (<= (car term) degree)) right))))))

;;; Coefficients in a ring of kernels. Beside parameters, a root stays in the denominator, where it
;;; keeps the factors short and brings no false poles.

(define (coefficient-reduce ring c)
  "c with its numerator reduced by the relations of the ring."
  (if (and (not (number? c)) (algebraic? ring c))
      (/ (ring-reduce ring (ratfun-numerator c)) (ratfun-denominator c))
      c))

(define (algebraic-number-in? ring c)
  "Whether c holds no parameter and no transcendental kernel."
  (every (lambda (v) (relation-of ring v))
         (append-map poly-variables
                     (cons c (map (lambda (v) (relation-of ring v)) (generators-under ring c))))))

(define (coefficient-inverse ring c)
  "1/c, with a rational denominator if c is an algebraic number."
  (if (and (not (number? c)) (algebraic-number-in? ring c))
      (ring-inverse ring c)
      (/ (coefficient-reduce ring c))))

(define (coefficient-zero? ring c)
  "Whether c is zero for all values of the parameters. It gives up if that is unknown."
  (let ((top (if (number? c) c (ring-reduce ring (ratfun-numerator c)))))
    (cond ((number? top) (eq? top 0))
          ((every (lambda (v) (variable? (kernel-at ring v))) (poly-variables top)) #f)
          (else (decide-zero (from-ring ring top))))))

(define (coefficient->expression ring c)
  "The expression for c, which is factored or collected unless it is long."
  (define (written p)
    (if (<= (poly-term-count p) 30)
        (from-ring-compact ring p)
        (let ((content (poly-content p))) (* content (from-ring ring (/ p content))))))
  (cond ((number? c) c)
        ((poly? c) (written c))
        (else (/ (written (ratfun-numerator c)) (from-ring-factored ring (ratfun-denominator c))))))

(define (coefficients->expression coefficients x point lowest)
  "The sum of a list of expressions times the powers of the local variable from the lowest up."
  (let ((t (local-variable x point)))
    (if (and (eq? t x) (eq? lowest 0) (every number? coefficients))
        (rational-polynomial coefficients x)
        (sum (filter-map (lambda (c k) (and (not (eq? c 0)) (product (list c (power t k)))))
                         coefficients
                         (iota (length coefficients) lowest))))))
