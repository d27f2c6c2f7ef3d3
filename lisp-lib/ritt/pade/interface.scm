;;; pade, as users call it: from a formula, a series or a list of coefficients to a fraction.

(define (series-terms-of f x point degree)
  "The list of (exponent . coefficient) of a formula, or of a list of coefficients."
  (cond ((eq? (head-of f) 'list)
         (when (depends-on? f x)
           (argument-error 'pade "a coefficient must not hold the variable" f))
         (map (lambda (c k) (cons k (scalar-argument 'pade c)))
              (operands-of f)
              (iota (+ degree 1))))
        ((laurent-terms (scalar-argument 'pade f) x point degree))
        (else (raise-error 'range "pade: the formula has no series in integer powers at"
                           (equation x point)))))

(define (pole-order terms) (- (fold min 0 (map car terms))))

(define (approximant terms x point m n)
  "The [m/n] entry for a list of (exponent . coefficient). A pole of the series takes its order out
of the degree of the denominator."
  (let* ((pole (pole-order terms))
         (ring (make-field '() (remove number? (map cdr terms))))
         (coefficients (make-vector (max 0 (- (+ m n 1) pole)) 0)))
    (define (written c)
      (cond ((number? c) c) ((coefficient-zero? ring c) 0) (else (coefficient->expression ring c))))
    (define (polynomial items) (coefficients->expression (map written items) x point 0))
    (when (> pole n)
      (raise-error 'range "pade: the degree of the denominator is below the order of the pole"
                   pole))
    (for-each (lambda (term)
                (when (< (+ (car term) pole) (vector-length coefficients))
                  (vector-set! coefficients (+ (car term) pole)
                               (coefficient-reduce ring (to-ring ring (cdr term))))))
              terms)
    (let-values (((top bottom) (pade-coefficients ring (vector->list coefficients) m (- n pole))))
      (let ((entry (/ (polynomial top) (polynomial bottom) (power (local-variable x point) pole))))
        (if (infinity? point) (together entry) entry)))))

(define (list-or-formula items)
  "A list such as (exp x) is a formula, and one such as (a b c) holds coefficients."
  (let ((parts (expr-list items)))
    (if (= (length parts) (length items)) (build 'list parts) (expr items))))

(define (known-degree f x point stated)
  "The degree through which f holds, or #f if it is exact. stated is the option 'through."
  (cond ((eq? (head-of f) 'list)
         (let ((listed (- (length (operands-of f)) 1))) (min (or stated listed) listed)))
        (stated)
        ((truncation-of f x)
         => (lambda (truncation)
              (unless (equal? (truncation-point truncation) point)
                (raise-error 'range "pade: the series is about another point; give the option 'at"
                             (truncation-point truncation)))
              (truncation-degree truncation)))
        (else #f)))

(define (checked-approximant f x point m n known)
  "The [m/n] entry for f, which is an error if that needs terms beyond the known degree."
  (let* ((terms (series-terms-of f x point (+ m n)))
         (needed (- (+ m n) (* 2 (pole-order terms)))))
    (when (and known (< known needed))
      (raise-error 'range "pade: the series is too short; this entry needs it through degree"
                   needed))
    (approximant terms x point m n)))

(define (pade f x m n . options)
  "The [m/n] Pade approximant of f in x, in lowest terms: the fraction P/Q, of degrees at most m and
n, for which Q*f - P vanishes through degree m + n. f is a formula, a list of coefficients from
degree 0, or a result of series or series-solve. A list or a series that is too short is an error of
kind range. The option 'at gives the point, which may be inf, in place of 0. The option 'through
gives the degree through which f holds."
  (let* ((x (variable-argument 'pade x))
         (options (parse-options 'pade options '(at through)))
         (stated (option-value options 'through #f)))
    (degree-argument 'pade (+ (degree-argument 'pade m) (degree-argument 'pade n)))
    (when stated (degree-argument 'pade stated))
    (with-bound-variable x
      (lambda ()
        (let* ((point (point-argument 'pade (option-value options 'at 0) x))
               (f (if (list? f) (list-or-formula f) (expr f)))
               (known (known-degree f x point stated)))
          (naming-failures 'pade (lambda () (checked-approximant f x point m n known))))))))
