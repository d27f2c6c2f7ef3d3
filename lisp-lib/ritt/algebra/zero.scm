;;; The zero test. An expression is nonzero once a ball around one of its values excludes 0. It is
;;; zero once its normal form in exponentials, logarithms and radicals is 0. Else it is unknown.

(define normal-form-budget 2000000)

(define (zero-test f)
  "Whether the formula is identically zero under the assumptions: zero, nonzero or unknown."
  (test-for-zero (residual (expr f))))

(define (test-for-zero e)
  (cond ((not (compound? e)) (if (eq? e 0) 'zero 'nonzero))
        ((or (infinity? e) (exponential? e)) 'nonzero)
        ((and (power? e) (number? (exponent-of e)))
         (let ((answer (zero-test (base-of e))))
           (if (and (eq? answer 'zero) (negative? (exponent-of e))) 'unknown answer)))
        ((nonzero-somewhere? e 1 160) 'nonzero)
        ((with-budget normal-form-budget (lambda () (attempt (lambda () (decide-by-algebra e))))))
        ((nonzero-somewhere? e 12 (if (constant? e) 4000 400)) 'nonzero)
        (else 'unknown)))

(define (known-zero? e) "Whether the zero test answers zero." (eq? (zero-test e) 'zero))
(define (known-nonzero? e) "Whether the zero test answers nonzero." (eq? (zero-test e) 'nonzero))

(define (decide-zero e)
  "Whether e is zero. It gives up if that is unknown."
  (case (zero-test e)
    ((zero) #t)
    ((nonzero) #f)
    (else (give-up "cannot decide whether this is zero" e))))

(define (nonzero-somewhere? e count most-bits)
  (any (lambda (point)
         (let ((ball (attempt (lambda () (refine-ball e point 8 most-bits)))))
           (and ball (ball-accurate? ball 4) (not (ball-holds-zero? ball)))))
       (sample-points (variables-of e) count)))

(define (reduced-numerator make e)
  (let ((ring (make '() (list e))))
    (from-ring ring (ratfun-numerator (ring-reduce ring (to-ring ring e))))))

(define (algebraic-formula? e)
  "Whether e is a rational function of symbols over algebraic numbers."
  (not (find-part (lambda (part)
                    (or (memq part '(pi e))
                        (and (call? part) (not (and (eq? (head-of part) 'rootof) (constant? part))))
                        (and (power? part) (not (exact-integer? (exponent-of part)))
                             (not (and (radical? part) (constant? part))))))
                  e)))

(define (decide-by-algebra e)
  (if (eq? (reduced-numerator make-ring e) 0)
      'zero
      ;; Multiplying out merges exponentials, whose new exponents the second pass brings to form.
      (let* ((once (reduced-numerator make-ring (normal-form e)))
             (twice (reduced-numerator make-field (normal-form once))))
        (cond ((eq? twice 0) 'zero)
              ((algebraic-formula? twice) 'nonzero)
              ((logarithms-cancel? twice) 'zero)
              (else #f)))))

(define (canonical e)
  (if (or (not (compound? e)) (infinity? e))
      e
      (on-scalars (lambda (e)
                    (let* ((ring (make-ring '() (list e)))
                           (f (ring-reduce ring (to-ring ring e))))
                      (from-ring ring (or (attempt (lambda () (ring-normalize ring f))) f))))
                  e)))

(define (signed-factors e)
  "e factored, with each factor of known sign made positive, as a list of (base . exponent)."
  (let ((ring (make-ring (variables-of e) (list e))))
    (append-map (lambda (factor)
                  (let ((base (base-of factor)) (n (exponent-of factor)))
                    (if (and (exact-integer? n) (known-negative? base))
                        `((-1 . ,n) (,(- base) . ,n))
                        `((,base . ,n)))))
                (factors-of (from-ring-factored ring (to-ring ring e))))))

(define (positive-factors e)
  "Two values: a list of (base . exponent), each base positive and each exponent real, and the
cofactor of their product in e."
  (let-values (((positive others)
                (partition (lambda (entry)
                             (and (known-positive? (car entry)) (known-real? (cdr entry))))
                           (signed-factors e))))
    (values positive (product (map (lambda (entry) (power (car entry) (cdr entry))) others)))))

(define (normal-logarithm u)
  (define (of-positive base)
    (if (number? base)
        (- (prime-logarithms (numerator base)) (prime-logarithms (denominator base)))
        (call 'log base)))
  (define (prime-logarithms n)
    (sum (map (lambda (entry) (* (cdr entry) (call 'log (car entry)))) (integer-factors n))))
  (let-values (((positive rest) (positive-factors u)))
    (sum (cons (call 'log rest)
               (map (lambda (entry) (* (cdr entry) (of-positive (car entry)))) positive)))))

(define (normal-radical u exponent)
  (let-values (((positive rest) (positive-factors u)))
    (product (cons (power rest exponent)
                   (map (lambda (entry) (power (car entry) (* (cdr entry) exponent))) positive)))))

(define (normal-exponential u)
  "exp(u), with exp(i*pi*q) as the algebraic number that it is."
  (let-values (((turns others) (partition (lambda (term) (equal? (symbolic-factors term) '(i pi)))
                                          (terms-of (multiply-out (canonical u))))))
    (* (power -1 (sum (map numeric-factor turns))) (exponential (sum others)))))

(define (whole-part e)
  "The integer that leaves the rational term of e in [0, 1)."
  (floor (or (find number? (flat-terms e)) 0)))

(define (normal-gamma a z)
  "gamma(a), or gamma(a, z), by its recurrence from an order whose rational term is in [0, 1)."
  (define (edge a) (if z (* (normal-power z a) (normal-exponential (- z))) 0))
  (cond ((<= 1 (whole-part a) 100) (+ (* (- a 1) (normal-gamma (- a 1) z)) (edge (- a 1))))
        ((<= -100 (whole-part a) -1) (/ (- (normal-gamma (+ a 1) z) (edge a)) a))
        ((not z) (call 'gamma a))
        ((eqv? a 1/2) (* (square-root 'pi) (- 1 (call 'erf (normal-radical z 1/2)))))
        (else (call 'gamma a z))))

(define (normal-power base exponent)
  (cond ((eq? base 'e) (normal-exponential exponent))
        ((exact-integer? exponent) (power base exponent))
        ((number? exponent) (normal-radical (canonical base) exponent))
        (else (normal-exponential (* exponent (normal-logarithm (canonical base)))))))

(define (normal-call e)
  (match e
    (($ compound 'log (u)) (normal-logarithm u))
    (($ compound 'abs ((? known-real? u))) (normal-radical (square u) 1/2))
    (($ compound 'sign ((? known-real? u))) (/ (normal-radical (square u) 1/2) u))
    (($ compound 'gamma (a)) (normal-gamma a #f))
    (($ compound 'gamma (a z)) (normal-gamma a z))
    (($ compound 'erfi (z)) (* -1 'i (call 'erf (canonical (* 'i z)))))
    (_ e)))

(define (normal-form e)
  "An equal expression in which functions are unfolded to exponentials, logarithms and radicals
as far as they can be, with their arguments in canonical form."
  (let ((known (make-hash-table)))
    (let visit ((e e))
      (define (compute)
        (cond ((power? e) (normal-power (visit (base-of e)) (visit (exponent-of e))))
              ((unfold-definition e) => visit)
              (else (let ((inner (map-operands (lambda (u) (canonical (visit u))) e)))
                      (if (eq? (head-of inner) (head-of e)) (normal-call inner) (visit inner))))))
      (cond ((not (or (power? e) (call? e))) (map-operands visit e))
            ((hash-table-ref/default known e #f))
            (else (let ((result (compute)))
                    (hash-table-set! known e result)
                    result))))))

(define (logarithms-cancel? e)
  "Whether the constant e is a multiple of a rational combination of logarithms and i*pi that is
zero: its exponential is 1, and it is too small to be another multiple of 2*pi*i."
  (let ((logarithms (collect-parts (lambda (part) (eq? (head-of part) 'log)) e)))
    (and (pair? logarithms)
         (constant? e)
         (not (eq? (coefficient e (last logarithms) 1) 0))
         (let* ((combination (multiply-out (canonical (/ e (coefficient e (last logarithms) 1)))))
                (scale (fold lcm 1 (map (lambda (term) (denominator (numeric-factor term)))
                                        (terms-of combination))))
                (whole (distribute scale combination)))
           (and (every (lambda (term)
                         (match (symbolic-factors term)
                           ((or (($ compound 'log _)) ('i 'pi))
                            (< (abs (numeric-factor term)) 10000))
                           (_ #f)))
                       (terms-of whole))
                (eq? (approximate whole '() 16) 0)
                (known-zero? (- (exponential whole) 1)))))))
