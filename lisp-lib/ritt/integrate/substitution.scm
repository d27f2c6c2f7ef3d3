;;; Substitutions that the integrand's own parts suggest.

;;; Derivative-divides (Moses, Symbolic Integration)

(define (eliminate e u t x)
  "e as a rational function of t = u and of parts free of x, or #f. With u = p/q in kernels, the
numerator and the denominator of e are reduced modulo p - t*q."
  (let* ((ring (make-ring (list t) (list u e)))
         (inner (to-ring-reduced ring u))
         (outer (to-ring-reduced ring e)))
    (define (varying f)
      (filter (lambda (v) (depends-on? (kernel-at ring v) x)) (poly-variables f)))
    (define (reduced p)
      (let-values (((_quotient remainder)
                    (poly-divide p (ratfun-numerator (- inner (poly-variable 0)))
                                 (last (varying inner)))))
        remainder))
    (and (pair? (varying inner))
         (lset<= = (varying outer) (varying inner))
         (let ((result (/ (reduced (ratfun-numerator outer)) (reduced (ratfun-denominator outer)))))
           (and (null? (varying result)) (from-ring-compact ring result))))))

(define (in-terms-of e u t x)
  "e with as much as possible written in t = u. The result may still hold x."
  (define (descend e)
    (cond ((free-of? e x) e)
          ((equal? e u) t)
          ((or (sum? e) (product? e) (eq? (base-of e) x)) (map-operands descend e))
          (else (map-operands express e))))
  (define (express e)
    (if (scalar? e)
        (let-values (((fixed varying) (split-factors (descend e) x)))
          (* fixed (or (and (compound? varying) (eliminate varying u t x)) varying)))
        (descend e)))
  (express e))

(define (candidates f x)
  "The parts of f that might be the new variable, without their constant factors."
  (define (core e) (if (eq? (varying-factor e x) x) e (varying-factor e x)))
  (define (useful? u)
    (and (compound? u)
         (not (equal? u f))
         ;; A part inside a rootsum may hold its bound variable.
         (lset<= eq? (variables-of u) (variables-of f))
         (not (and (power? u) (exact-integer? (exponent-of u)) (compound? (base-of u))))
         (if (rational-in? f x)
             (polynomial-in? u x)
             ;; The methods for radicals gain nothing by a linear change, which spoils the radicand.
             (or (has-any-function? f x)
                 (not (linear-coefficients u x))
                 (null? (parts-depending-on x radical? f))))))
  (filter useful? (delete-duplicates (map core (parts-depending-on x scalar? f)))))

(define (derivative-divides-method f x)
  "f = g(u)*u' for a part u of f, where g is smaller than f. The smallest g are tried."
  (let* ((t (new-variable f x))
         (reduced (filter-map
                   (lambda (u)
                     (let ((g (attempt (lambda () (in-terms-of (/ f (derivative u x)) u t x)))))
                       (and g (free-of? g x) (< (expression-size g) (expression-size f))
                            (cons u g))))
                   (candidates f x)))
         (ranked (sort reduced
                       (lambda (a b) (< (expression-size (cdr a)) (expression-size (cdr b)))))))
    (any (lambda (entry) (by-substitution (cdr entry) t (car entry)))
         (take ranked (min 2 (length ranked))))))

;;; A power of x as the new variable

(define (with-powers-replaced e x replacement)
  "e with (replacement n) for each x^n."
  (if (and (eq? (base-of e) x) (free-of? (exponent-of e) x))
      (replacement (exponent-of e))
      (map-operands (lambda (part) (with-powers-replaced part x replacement)) e)))

(define (monomial-degree g x)
  "The greatest k such that g is a function of x^k, or #f. It is negative if the exponents within
all functions are."
  (let* ((exponents (exponents-of g x))
         (functions (parts-depending-on x (lambda (e) (transcendental-in? e x)) g))
         (inner (append-map (lambda (part) (exponents-of part x)) functions))
         (unit (and (pair? exponents) (common-measure exponents))))
    (and unit (if (and (pair? inner) (every looks-negative? inner)) (- unit) unit))))

(define (monomial-method f x)
  "t = x^k, where x*f is a function of x^k."
  (let* ((g (* x f))
         (k (monomial-degree g x))
         (t (new-variable f x)))
    (and k
         (not (eq? k 1))
         (by-substitution (/ (with-powers-replaced g x (lambda (n) (power t (tidy (/ n k))))) k t)
                          t
                          (power x k)))))

;;; A linear form as the new variable

(define (irrational-parts f x)
  "The outermost parts of f that are not rational in x."
  (cond ((rational-in? f x) '())
        ((or (sum? f) (product? f) (integer-power? f))
         (append-map (lambda (part) (irrational-parts part x)) (operands-of f)))
        (else (list f))))

(define (centred-form p x)
  "The linear form in which a polynomial has no second term; p itself if it is linear."
  (match (reverse (or (polynomial-coefficients p x) '()))
    ((_ _) p)
    ((leading second . rest) (+ x (tidy (/ second leading (+ (length rest) 1)))))
    (_ x)))

(define (awkwardness f x)
  "How many sums, and places of x, the parts that are not rational have. A linear argument of a wave
costs nothing."
  (define (linear-wave? part)
    (cond ((exponential-in? part x) (linear-coefficients (exponent-of part) x))
          (else (and (memq (head-of part) '(sin cos sinh cosh))
                     (linear-coefficients (argument-of part) x)))))
  (apply + (map (lambda (part)
                  (+ (length (parts-depending-on x sum? part)) (length (exponents-of part x))))
                (remove linear-wave? (irrational-parts f x)))))

(define (in-partial-fractions e x)
  "e with its rational parts in partial fractions; a polynomial only if that makes it no larger."
  (cond ((free-of? e x) e)
        ((and (rational-in? e x) (not (power? e)))
         (if (polynomial-in? e x) (smallest (list (apart e x) e)) (apart e x)))
        (else (map-operands (lambda (part) (in-partial-fractions part x)) e))))

(define (shift-method f x)
  "t = a*x + b, where that makes the parts of f that are not rational simpler."
  (define (polynomials-in part)
    (parts-depending-on x (lambda (e) (and (sum? e) (polynomial-in? e x))) part))
  (define (by-shift form)
    (match-let (((b a) (linear-coefficients form x))
                (t (new-variable f x))
                (g (in-partial-fractions (replace (replace f form t) x (/ (- t b) a)) t)))
      (and (< (awkwardness g t) (awkwardness f x)) (by-substitution (/ g a) t form))))
  (any by-shift
       (filter sum? (delete-duplicates (map (lambda (p) (centred-form p x))
                                            (append-map polynomials-in (irrational-parts f x)))))))
