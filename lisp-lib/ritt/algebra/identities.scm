;;; Identities beyond the normal form, which the zero test tries next and simplify draws on.

(define (fine-ring e)
  "A ring in which a symbol is a power of its roots, and exponentials have rising exponents."
  (make-ring '() (cons e (map / (collect-parts exponential? e)))))

(define (modulus-factors e)
  "Like positive-factors, but a base may be zero, and the square of a real u gives abs(u)."
  (let split ((entries (signed-factors (fine-ring e) e)) (outside '()) (rest 1))
    (match entries
      (() (values outside rest))
      (((base . n) . entries)
       (cond ((and (known-nonnegative? base) (known-real? n))
              (split entries (alist-cons base n outside) rest))
             ((and (exact-integer? n) (> (abs n) 1) (known-real? base))
              (split entries (alist-cons (call 'abs base) (- n (remainder n 2)) outside)
                     (* rest (power base (remainder n 2)))))
             (else (split entries outside (* rest (power base n)))))))))

(define (opposite-factors e)
  "A list (u v) with e = u*v, where a positive combination of u and v is positive, so that their
principal arguments add up to that of e; or (e)."
  (define (opposite? u v)
    (any (lambda (term)
           (any (lambda (other)
                  (let ((ratio (/ term other)))
                    (and (number? ratio) (negative? ratio) (known-positive? (- u (* ratio v))))))
                (terms-of v)))
         (terms-of u)))
  (match (symbolic-factors e)
    ((u v) (let ((u (distribute (numeric-factor e) u)))
             (cond ((opposite? u v) (list u v))
                   ((opposite? (- u) (- v)) (list (- u) (- v)))
                   (else (list e)))))
    ((($ compound '+ (term (? number? (? positive? c)))))
     (if (and (= (numeric-factor e) 1) (not (known-real? term)) (positive? (numeric-factor term))
              (every (lambda (f) (and (exact-integer? (exponent-of f)) (even? (exponent-of f))))
                     (symbolic-factors term)))
         (let ((root (product (cons* 'i (square-root (numeric-factor term))
                                     (map (lambda (f) (power (base-of f) (/ (exponent-of f) 2)))
                                          (symbolic-factors term))))))
           (list (+ (square-root c) root) (- (square-root c) root)))
         (list e)))
    (_ (list e))))

(define (split-logarithm u)
  "log(u) as a sum of the logarithms of factors, as far as that holds on every branch."
  (define (of-factor f)
    (if (and (radical? f) (< -1 (exponent-of f) 1))
        (* (exponent-of f) (split-logarithm (base-of f)))
        (call 'log f)))
  (let-values (((outside rest) (modulus-factors u)))
    (+ (logarithm-of-parts outside 1) (sum (map of-factor (opposite-factors rest))))))

(define (with-pythagoras e)
  "The smallest of e and its forms with the squares of one function in those of another."
  (define (through name partner a b)
    (let ((new (rewrite (lambda (part)
                          (and (eq? (head-of (base-of part)) name) (eqv? (exponent-of part) 2)
                               (+ a (* b (square (call partner (argument-of (base-of part))))))))
                        e)))
      (and (not (eq? new e)) (tidy new))))
  (smallest (cons e (map (lambda (rule) (apply through rule))
                         '((sin cos 1 -1) (cos sin 1 -1) (tan sec -1 1) (sec tan 1 1) (cot csc -1 1)
                           (csc cot 1 1) (sinh cosh -1 1) (cosh sinh 1 1) (tanh sech 1 -1))))))

(define (split-power base exponent)
  (let-values (((outside rest) (modulus-factors base)))
    (product (append (map (lambda (f) (power f exponent)) (opposite-factors rest))
                     (map (lambda (entry) (power (car entry) (* (cdr entry) exponent))) outside)))))

;;; An inverse function of its function

(define (nearest-multiple u period)
  "The integer k for which the assumptions put u within period/2 of k*period, or #f."
  (and (known-real? u)
       (any (lambda (point)
              (let* ((value (approximate (/ u period) point 64))
                     (k (and value (exact (round (real-part value))))))
                (and k
                     (known-nonnegative? (- (* (+ k 1/2) period) u))
                     (known-nonnegative? (- u (* (- k 1/2) period)))
                     k)))
            (sample-points (variables-of u) 1))))

(define (lambert-value z)
  "A w >= -1 with w*exp(w) = z that shows in z, or #f."
  (let* ((logarithms (collect-parts (lambda (part) (eq? (head-of part) 'log)) z))
         (value (and (constant? z) (approximate (call 'lambertw z) '() 100)))
         (multiples (filter-map (lambda (unit)
                                  (let* ((ratio (and value (/ value (approximate unit '() 100))))
                                         (q (and ratio (real? ratio) (nearby-rational ratio))))
                                    (and q (* q unit))))
                                (cons 1 logarithms))))
    (find (lambda (w) (and (known-nonnegative? (+ w 1)) (known-zero? (- z (* w (exponential w))))))
          (append multiples logarithms (map exponent-of (collect-parts exponential? z))))))

(define (cancel-inverse e)
  "For a call such as asin(sin(u)), its value in u if the assumptions settle the branch; else #f."
  (define (arcsine u)
    (let ((k (nearest-multiple u 'pi))) (and k (* (expt -1 k) (- u (* k 'pi))))))
  (define (arctangent u)
    (let ((k (nearest-multiple u 'pi))) (and k (- u (* k 'pi)))))
  (define (complement u) (and u (- (/ 'pi 2) u)))
  (match e
    (($ compound 'lambertw (z)) (lambert-value z))
    (($ compound 'log ((? exponential? z)))
     (let*-values (((real imaginary) (split-terms (exponent-of z) 'i))
                   ((angle) (multiple-of-i imaginary))
                   ((k) (and angle (known-real? real) (nearest-multiple angle (* 2 'pi)))))
       (and k (known-positive? (- angle (* (- (* 2 k) 1) 'pi)))
            (- (exponent-of z) (* 2 k 'pi 'i)))))
    (($ compound outer (($ compound inner (u))))
     (match (list outer inner)
       (('asin 'sin) (arcsine u))
       (('asin 'cos) (arcsine (complement u)))
       (('acos 'sin) (complement (arcsine u)))
       (('acos 'cos) (complement (arcsine (complement u))))
       (('atan 'tan) (arctangent u))
       (('atan 'cot) (arctangent (complement u)))
       ((or ('asinh 'sinh) ('atanh 'tanh)) (and (known-real? u) u))
       (('acosh 'cosh) (and (known-real? u) (call 'abs u)))
       (_ #f)))
    (_ #f)))

;;; The gamma function (DLMF 5.5)

(define (complete-gamma? e)
  "Whether e is gamma of one argument."
  (and (eq? (head-of e) 'gamma) (null? (cdr (operands-of e)))))

(define (rewrite-gammas rule e)
  (rewrite (lambda (part) (and (complete-gamma? part) (rule (multiply-out (argument-of part))))) e))

(define (shift-gammas e)
  "e with the rational term of each argument of gamma in [0, 1), by the recurrence."
  (rewrite-gammas (lambda (a) (normal-gamma a #f)) e))

(define (varying-part a) (sum (remove number? (flat-terms a))))

(define (reflected-gamma a)
  (and (if (number? a) (< 1/2 a 1) (looks-negative? (varying-part a)))
       (/ 'pi (call 'sin (distribute 'pi a)) (call 'gamma (- 1 a)))))

(define (halved-gamma a)
  "For a rational whose denominator is twice an odd number, gamma(a) by the duplication formula."
  (and (number? a) (= (modulo (denominator a) 4) 2)
       (/ (* (power 2 (- 1 (* 2 a))) (square-root 'pi) (call 'gamma (* 2 a)))
          (call 'gamma (+ a 1/2)))))

(define (multiplied-gamma a arguments)
  "gamma(a) by Gauss's formula, if a is a multiple of another argument, rational terms aside."
  (let* ((ratios (filter-map (lambda (b)
                               (let ((ratio (and (not (number? a)) (not (number? b))
                                                 (canonical (/ (varying-part b)
                                                               (varying-part a))))))
                                 (and (number? ratio) ratio)))
                             arguments))
         (n (/ (fold rational-gcd 1 ratios))))
    (and (< 1 n 13)
         (product (cons* (power (* 2 'pi) (/ (- 1 n) 2))
                         (power n (- a 1/2))
                         (map (lambda (k) (call 'gamma (distribute (/ n) (+ a k)))) (iota n)))))))

(define (relate-gammas e)
  "e with its gamma functions related by the reflection and multiplication formulas too."
  (let* ((e (rewrite-gammas reflected-gamma (rewrite-gammas halved-gamma e)))
         (arguments (map argument-of (collect-parts complete-gamma? e))))
    (shift-gammas (rewrite-gammas (lambda (a) (multiplied-gamma a arguments)) e))))

;;; Recurrences (DLMF 5.15, 10.6, 10.16, 10.29 and 10.39)

(define (half-order-bessel name n z)
  (* (square-root (/ 2 'pi)) (power z -1/2)
     (case name
       ((besselj) (call (if (positive? n) 'sin 'cos) z))
       ((bessely) (if (positive? n) (- (call 'cos z)) (call 'sin z)))
       ((besseli) (call (if (positive? n) 'sinh 'cosh) z))
       (else (* 'pi 1/2 (exponential (- z)))))))

(define (reduced-bessel name n z)
  "The function in two neighbouring orders, or in elementary functions for half an odd order."
  (let* ((half? (and (number? n) (= (denominator n) 2)))
         (steps (if half? (+ n 1/2) (whole-part n)))
         (low (- n steps))
         (of-order (lambda (n) (if half? (half-order-bessel name n z) (call name n z))))
         ;; f(n + 1) = a*(2*n/z)*f(n) + b*f(n - 1)
         (a (if (eq? name 'besseli) -1 1))
         (b (if (memq name '(besselj bessely)) -1 1)))
    (and (< (abs steps) 50)
         (let walk ((order low) (here (of-order low)) (above (of-order (+ low 1))) (left steps))
           (cond ((zero? left) here)
                 ((positive? left)
                  (walk (+ order 1) above
                        (multiply-out (+ (/ (* 2 a (+ order 1) above) z) (* b here))) (- left 1)))
                 (else (walk (- order 1) (multiply-out (* b (- above (/ (* 2 a order here) z))))
                             here (+ left 1))))))))

(define (reduced-polygamma n z)
  (define (step z) (* (expt -1 n) (call 'gamma (+ n 1)) (power z (- -1 n))))
  (cond ((<= 1 (whole-part z) 100) (+ (reduced-polygamma n (- z 1)) (step (- z 1))))
        ((<= -100 (whole-part z) -1) (- (reduced-polygamma n (+ z 1)) (step z)))
        (else (call 'polygamma n z))))

(define (lambert-exponential u)
  "exp(u), with exp(w) as z/w for each integer multiple of a w = lambertw(z) among its terms."
  (product (map (lambda (term)
                  (match (and (integer? (numeric-factor term)) (without-numeric-factor term))
                    ((and w ($ compound 'lambertw (z))) (power (/ z w) (numeric-factor term)))
                    (_ (exponential term))))
                (flat-terms (multiply-out (canonical u))))))

(define (unfold-reciprocal e)
  (and (memq (head-of e) '(acot asec acsc acoth asech acsch)) (unfold-definition e)))

(define (lambert? e) (eq? (head-of e) 'lambertw))

(define (apply-identity e)
  (match e
    ((= cancel-inverse (? values value)) value)
    (($ compound '^ (-1 (? number? turn)))
     (let ((rectangular (+ (call 'cos (* turn 'pi)) (* 'i (call 'sin (* turn 'pi))))))
       (and (not (find-part call? rectangular)) rectangular)))
    (($ compound '^ (base exponent))
     (cond ((find-part lambert? exponent) (lambert-exponential (* exponent (call 'log base))))
           (else (and (compound? base) (not (exact-integer? exponent))
                      (split-power (with-pythagoras base) exponent)))))
    (($ compound 'log ((and w ($ compound 'lambertw ((? known-positive? z)))))) (- (call 'log z) w))
    (($ compound 'log (u)) (split-logarithm u))
    (($ compound 'floor (u)) (+ (whole-part u) (call 'floor (- u (whole-part u)))))
    (($ compound 'rootsum (p t summand)) (and (rational-in? summand t) (trace-over p t summand)))
    (($ compound 'sign (u)) (/ u (split-modulus u)))
    (($ compound 'abs (u)) (split-modulus u))
    (($ compound (and name (or 'besselj 'bessely 'besseli 'besselk)) (n z))
     (reduced-bessel name n z))
    (($ compound 'polygamma ((? exact-integer? n) (? compound? z))) (reduced-polygamma n z))
    (_ #f)))

(define (conjugate-of e)
  "The complex conjugate, if e is built from real parts and i by single-valued functions; or #f."
  (cond ((known-real? e) e)
        ((eq? e 'i) (- 'i))
        ((or (memq (head-of e) '(+ * sin cos tan sinh cosh tanh))
             (and (power? e) (or (exact-integer? (exponent-of e)) (known-positive? (base-of e)))))
         (let ((operands (map conjugate-of (operands-of e))))
           (and (every values operands) (build (head-of e) operands))))
        (else #f)))

(define (split-modulus u)
  "abs(u) as a product over the factors of u, with sqrt(v*conjugate) for a v that is not real."
  (define (modulus v)
    (let ((conjugate (and (not (known-real? v)) (conjugate-of v))))
      (if conjugate (square-root (canonical (* v conjugate))) (call 'abs v))))
  (product (map (lambda (entry)
                  (if (known-real? (cdr entry))
                      (power (modulus (car entry)) (cdr entry))
                      (modulus (power (car entry) (cdr entry)))))
                (signed-factors (fine-ring u) u))))

(define (apply-identities e)
  "An equal expression, in which more of the relations among the parts of e are rational."
  (define (as-radical part)
    (match part
      (($ compound 'log (($ compound '^ (u 1/2)))) (/ (call 'log u) 2))
      (_ (real-modulus-as-radical part))))
  (rewrite as-radical (relate-gammas (rewrite apply-identity e))))
