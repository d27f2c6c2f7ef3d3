;;; What the elements of the calculus are made of: exponentials, and generators, which are the
;;; integrals that do not reduce. Coefficients are native rational functions in which x has index 0.

(define-record-type calculus
  (make-calculus variable ring style exponents generators calls)
  calculus?
  (variable calculus-variable)
  (ring calculus-ring)
  (style calculus-style)
  (exponents calculus-exponents)
  (generators calculus-generators)
  ;; The elements for the calls that have been read, and the scales of Gaussians.
  (calls calculus-calls))

(define current-calculus (make-parameter #f))

(define (with-erf-calculus x expressions style thunk)
  "Call the thunk with a calculus in the symbol x that is fit for the expressions. Elements have a
meaning only within it. The style chooses the generators:
  as-written     the error functions of the input, erfc included, before all others
  normal         erf and erfi in a fixed order, and integral(g, x)
  from-zero      the same, but integral(g, t, 0, x)
  to-infinity    like from-zero, with the error functions of the input first
  from-infinity  the same, but erfc for erf, and integrals from inf wherever they converge"
  (parameterize ((current-calculus
                  (make-calculus x (make-field (list x) (cons (square-root 'pi) expressions))
                                 style (make-hash-table) (make-hash-table) (make-hash-table))))
    (thunk)))

(define (the-variable) (calculus-variable (current-calculus)))
(define (the-ring) (calculus-ring (current-calculus)))
(define (style? . names) (and (memq (calculus-style (current-calculus)) names) #t))
(define (anchored?) (not (style? 'as-written 'normal)))

(define (normalize c) (if (number? c) c (ring-normalize (the-ring) c)))
(define (native e) (normalize (to-ring (the-ring) e)))

(define (symbolic c)
  (if (and (poly? c) (<= (poly-term-count c) 1))
      (from-ring (the-ring) c)
      (from-ring-compact (the-ring) c)))

(define (interned table key make)
  (or (hash-table-ref/default table key #f)
      (let ((object (make)))
        (hash-table-set! table key object)
        object)))

;;; Exponents

;; quadratic*x^2 + linear*x. Equal ones are the same object.
(define-record-type exponent
  (make-exponent index quadratic linear)
  exponent?
  (index exponent-index)
  (quadratic exponent-quadratic)
  (linear exponent-linear))

(define (plain-if-zero c)
  "The reduction divides by these, so a zero that the ring does not see must be found."
  (define (parameter? v) (variable? (kernel-at (the-ring) v)))
  (if (and (> (poly-term-count (ratfun-numerator c)) 1)
           (not (every parameter? (poly-variables c)))
           (decide-zero (symbolic c)))
      0
      c))

(define (exponent-with quadratic linear)
  (let ((table (calculus-exponents (current-calculus)))
        (key (list (normalize quadratic) (normalize linear))))
    (interned table key
              (lambda ()
                (let ((plain (map plain-if-zero key)))
                  (if (equal? plain key)
                      (apply make-exponent (hash-table-size table) key)
                      (apply exponent-with plain)))))))

(define (zero-exponent)
  (or (hash-table-ref/default (calculus-exponents (current-calculus)) '(0 0) #f)
      (exponent-with 0 0)))

(define (add-exponents p q)
  (exponent-with (+ (exponent-quadratic p) (exponent-quadratic q))
                 (+ (exponent-linear p) (exponent-linear q))))

(define (exponent-polynomial q)
  (poly-from-coefficients (list 0 (exponent-linear q) (exponent-quadratic q)) 0))

;;; Generators

;; Its derivative is slope*exp(exponent)*monomial, divided by x - pole unless the pole is #f.
;; Without the monomial it is an error function, an exponential integral or a logarithm. The paper's
;; INT(l, 0, n) has the exponent -l*x^2 and the monomial erf(x)^n.
(define-record-type generator
  (make-generator exponent pole monomial slope rank form)
  generator?
  (exponent generator-exponent)
  (pole generator-pole)
  (monomial generator-monomial)
  (slope generator-slope)
  (rank generator-rank-promise)
  ;; The expression, or #f until it is needed.
  (form generator-form set-generator-form!))

(define (generator-rank g) (force (generator-rank-promise g)))

(define (generator<? g h)
  (and (not (eq? g h)) (expression<? (generator-rank g) (generator-rank h))))

(define (generator-depth g) (+ 1 (monomial-depth (generator-monomial g))))

(define (monomial-depth monomial)
  (fold (lambda (entry total) (+ total (* (cdr entry) (generator-depth (car entry))))) 0 monomial))

(define (gaussian-scale exponent)
  "(sign . scale), where the quadratic coefficient of the exponent is sign*scale^2."
  (let ((a (exponent-quadratic exponent)))
    (interned (calculus-calls (current-calculus)) (list 'scale a)
              (lambda ()
                (let* ((rate (coefficient->expression a))
                       (sign (if (presumed-negative? rate) -1 1)))
                  (cons sign (formal-root (* sign rate) 2)))))))

(define (rank-for exponent pole monomial favoured?)
  "What orders the generators: first the depth of nesting, so that each follows those inside it.
Error functions come before poles, erf before erfi, and a small or plain scale before another."
  (let* ((rate (symbolic (exponent-quadratic exponent)))
         (grows? (if (number? rate) (>= rate 0) (= (car (gaussian-scale exponent)) 1))))
    (build 'list
           (cons* (monomial-depth monomial) (if pole 1 0) (if favoured? 0 1) (if grows? 1 0)
                  (if (number? rate) 0 (expression-size (cdr (gaussian-scale exponent))))
                  (if grows? rate (- rate)) (symbolic (exponent-linear exponent))
                  (symbolic (or pole 0))
                  (append-map (lambda (entry) (list (generator-rank (car entry)) (cdr entry)))
                              monomial)))))

(define (generator-with exponent pole monomial slope form)
  "The one generator with this derivative, up to a constant. If it is new, it gets the slope and
the form, which may be #f."
  (interned (calculus-generators (current-calculus))
            (cons* (exponent-index exponent) pole
                   (map (lambda (entry) (cons (generator-rank (car entry)) (cdr entry))) monomial))
            (lambda ()
              (make-generator exponent pole monomial slope
                              (delay (rank-for exponent pole monomial
                                               (and form (not (style? 'normal 'from-zero)))))
                              form))))

;;; A monomial is a list of (generator . power), the greatest generator first.

(define (monomial-product as bs)
  (cond ((null? as) bs)
        ((null? bs) as)
        ((eq? (caar as) (caar bs))
         (alist-cons (caar as) (+ (cdar as) (cdar bs)) (monomial-product (cdr as) (cdr bs))))
        ((generator<? (caar as) (caar bs)) (cons (car bs) (monomial-product as (cdr bs))))
        (else (cons (car as) (monomial-product (cdr as) bs)))))

(define (monomial-quotient monomial g)
  (filter-map (lambda (entry)
                (cond ((not (eq? (car entry) g)) entry)
                      (else (and (> (cdr entry) 1) (cons g (- (cdr entry) 1))))))
              monomial))

(define (compare-monomials as bs)
  "Lexicographically: positive, zero or negative."
  (cond ((null? as) (if (null? bs) 0 -1))
        ((null? bs) 1)
        ((not (eq? (caar as) (caar bs))) (if (generator<? (caar as) (caar bs)) -1 1))
        ((= (cdar as) (cdar bs)) (compare-monomials (cdr as) (cdr bs)))
        (else (- (cdar as) (cdar bs)))))
