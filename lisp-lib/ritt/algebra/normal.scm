;;; The normal form in exponentials, logarithms and radicals. Equal forms mean equal values; the
;;; converse may fail, since the kernels are not shown to be independent.

(define (canonical e)
  "e as a quotient of expanded polynomials in its kernels, with no radical below if that can be."
  (if (or (not (compound? e)) (infinity? e))
      e
      (on-scalars (lambda (e)
                    (let* ((ring (make-ring '() (list e)))
                           (f (to-ring-reduced ring e)))
                      (from-ring ring (or (attempt (lambda () (ring-normalize ring f))) f))))
                  e)))

(define (signed-factors ring e)
  "e factored, with each factor of known sign made positive, as a list of (base . exponent)."
  (append-map (lambda (factor)
                (let ((base (base-of factor)) (n (exponent-of factor)))
                  (if (and (exact-integer? n) (known-negative? base))
                      `((-1 . ,n) (,(- base) . ,n))
                      `((,base . ,n)))))
              (factors-of (from-ring-factored ring (to-ring ring e)))))

(define (positive-factors e)
  "Two values: a list of (base . exponent), each base positive and each exponent real, and the
cofactor of their product in e."
  (let-values (((positive others)
                (partition (lambda (entry)
                             (and (known-positive? (car entry)) (known-real? (cdr entry))))
                           (signed-factors (make-ring (variables-of e) (list e)) e))))
    (values positive (product (map (lambda (entry) (power (car entry) (cdr entry))) others)))))

(define (logarithm-of-parts positive rest)
  "The logarithm of rest times a list of (base . exponent) whose bases are not negative."
  (define (of-positive base)
    (if (number? base)
        (- (prime-logarithms (numerator base)) (prime-logarithms (denominator base)))
        (call 'log base)))
  (define (prime-logarithms n)
    (sum (map (lambda (entry) (* (cdr entry) (call 'log (car entry)))) (integer-factors n))))
  (sum (cons (or (and (exponential? rest) (cancel-inverse (call 'log rest))) (call 'log rest))
             (map (lambda (entry) (* (cdr entry) (of-positive (car entry)))) positive))))

(define (normal-logarithm u)
  (call-with-values (lambda () (positive-factors u)) logarithm-of-parts))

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

(define (real-modulus-as-radical e)
  (match e
    (($ compound 'abs ((? known-real? u))) (square-root (square u)))
    (($ compound 'sign ((? known-real? u))) (/ (square-root (square u)) u))
    (_ #f)))

(define (normal-call e)
  (match e
    ((= real-modulus-as-radical (? values radical)) (normal-form radical))
    (($ compound 'log (u)) (normal-logarithm u))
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
              ((real-modulus-as-radical e) => visit)
              ((unfold-definition e) => visit)
              (else (let ((inner (map-operands (lambda (u) (canonical (visit u))) e)))
                      (if (eq? (head-of inner) (head-of e)) (normal-call inner) (visit inner))))))
      (cond ((not (or (power? e) (call? e))) (map-operands visit e))
            ((hash-table-ref/default known e #f))
            (else (let ((result (compute)))
                    (hash-table-set! known e result)
                    result))))))
