;;; From expressions to elements.

(define (error-function? e)
  (and (memq (head-of e) '(erf erfc erfi)) #t))

(define (outside-class e) (give-up "this is outside the calculus of the error function" e))

(define (read-exponential base u)
  "base^u, where u is at most quadratic."
  (let ((p (and (polynomial-in? u (the-variable)) (native u))))
    (unless (and p (<= (poly-degree p 0) 2)) (outside-class (power base u)))
    (let ((rate (native (call 'log base))))
      (single-term (native (power base (multiply-out (symbolic (poly-coefficient p 0 0)))))
                   (exponent-with (* rate (poly-coefficient p 0 2))
                                  (* rate (poly-coefficient p 0 1)))
                   '()))))

(define (read-reciprocal e)
  (match (read-element e)
    ((($ term c q ()))
     (single-term (/ c) (exponent-with (- (exponent-quadratic q)) (- (exponent-linear q))) '()))
    (_ (outside-class (/ e)))))

(define (same-up-to-factor? e form)
  "Whether two integrals of proportional functions are proportional themselves."
  (define (has-factor? names e)
    (any (lambda (factor) (memq (head-of factor) names)) (factors-of e)))
  (or (free-of? (/ form e) (the-variable))
      (let ((names (if (style? 'from-infinity) '(erfc erfi) '(erf erfi))))
        (and (has-factor? names e) (has-factor? names form)))))

(define (read-generator e) (read-primitive e (read-element (derivative e (the-variable)))))

(define (read-primitive e slope)
  "An expression whose derivative is the element slope, a multiple of that of a generator."
  (match slope
    ((($ term c exponent monomial))
     (match (call-with-values (lambda () (reduce-rational c exponent)) list)
       ((0 ((pole . factor)))
        (let ((g (generator-with exponent pole monomial factor e)))
          (let-values (((least outer) (split-monomial exponent pole monomial)))
            (unless (and (eq? least g) (null? outer)
                         (same-up-to-factor? e (generator->expression g)))
              (outside-class e)))
          (single-term (/ factor (generator-slope g)) (zero-exponent) `((,g . 1)))))
       (_ (outside-class e))))
    (_ (outside-class e))))

(define (read-hypergeometric e upper lower z)
  "One of the three series that hypergeometric-integral writes, at a constant times a square."
  (match (polynomial-coefficients z (the-variable))
    ((_ b a)
     (let ((u (tidy (+ (the-variable) (/ b (* 2 a))))))
       (define (gaussian sign) (gaussian-integral (* sign a) u))
       (define (primitive n slope)
         (element-scale (power u (- n)) (read-primitive (* (power u n) e) (read-element slope))))
       (match (and (known-zero? (- z (* a u u))) (list upper lower))
         (((1 1) (3/2 2)) (primitive 2 (* 2 (exponential z) (gaussian -1))))
         (((1/2 1) (3/2 3/2)) (primitive 1 (/ (* (exponential z) (gaussian -1)) u)))
         (((1/2 1/2) (3/2 3/2)) (primitive 1 (/ (gaussian 1) u)))
         (_ (outside-class e)))))
    (_ (outside-class e))))

(define (read-definite f t from to)
  "An integral with x or -x as its upper end."
  (let* ((x (the-variable))
         (direction (/ to x))
         (slope (and (memv direction '(1 -1)) (free-of? from x) (or (eq? t x) (free-of? f x))
                     (read-element (* direction (replace f t to))))))
    (unless (and slope (entire? slope)) (outside-class (call 'integral f t from to)))
    (let ((primitive (element-integral slope)))
      (add-elements primitive
                    (rational-element (- (native (element-value primitive (* direction from)))))))))

(define (direction-of u)
  "The sign of u for large x."
  (real-sign (derivative u (the-variable))))

(define (read-call e)
  (interned (calculus-calls (current-calculus)) e (lambda () (read-new-call e))))

(define (read-new-call e)
  (match e
    (($ compound 'erf (u))
     (if (style? 'from-infinity)
         (let ((sign (direction-of u))) (read-element (* sign (- 1 (call 'erfc (* sign u))))))
         (read-generator e)))
    (($ compound 'erfc (u))
     (if (or (style? 'as-written) (and (style? 'from-infinity) (= (direction-of u) 1)))
         (read-generator e)
         (read-element (- 1 (call 'erf u)))))
    (($ compound 'integral (f t from to))
     (if (anchored?) (read-definite f t from to) (outside-class e)))
    (($ compound 'integral _) (if (anchored?) (outside-class e) (read-generator e)))
    (($ compound 'hyper (upper lower z))
     (if (anchored?)
         (outside-class e)
         (read-hypergeometric e (operands-of upper) (operands-of lower) z)))
    (($ compound (or 'erfi 'Ei 'log) _) (read-generator e))
    (($ compound (or 'sin 'cos 'sinh 'cosh) _) (read-element (unfold-definition e)))
    (_ (outside-class e))))

(define (read-element e)
  (let ((x (the-variable)))
    (cond ((rational-in? e x) (rational-element (native e)))
          ((sum? e) (element-sum (map read-element (operands-of e))))
          ((product? e)
           (let-values (((rational others)
                         (partition (lambda (factor) (rational-in? factor x)) (operands-of e))))
             (element-scale (product rational)
                            (reduce element-product #f (map read-element others)))))
          ((call? e) (read-call e))
          ((free-of? (base-of e) x) (read-exponential (base-of e) (exponent-of e)))
          ((not (exact-integer? (exponent-of e))) (outside-class e))
          (else (element-power ((if (negative? (exponent-of e)) read-reciprocal read-element)
                                (base-of e))
                               (abs (exponent-of e)))))))

(define (expression->element e)
  "The element that equals the expression. It gives up if there is none."
  ;; The input's own functions go first, so that their generators are written as they are.
  (for-each read-call
            (parts-depending-on (the-variable)
                                (lambda (part) (memq (head-of part) '(erf erfc erfi Ei log)))
                                e))
  (read-element e))

(define (style-for e x)
  "The style, normal or from-zero, in which the integrals in e are written."
  (define (definite? part) (and (integral? part) (= (length (operands-of part)) 4)))
  (if (null? (parts-depending-on x definite? e)) 'normal 'from-zero))

(define (erf-normal-form f x)
  "The formula f multiplied out, as a sum of rational functions of the variable x times exponentials
of quadratics, erf and erfi of linear arguments, and integrals of such terms that do not reduce.
erfc becomes 1 - erf, and the result is 0 if f is zero. All symbols are taken as real. Any other f
is an error of kind unsolved."
  (let ((f (scalar-argument 'erf-normal-form f))
        (x (variable-argument 'erf-normal-form x)))
    (with-real (cons x (variables-of f))
      (lambda ()
        (with-erf-calculus x (list f) (style-for f x)
          (lambda () (element->expression (expression->element f))))))))
