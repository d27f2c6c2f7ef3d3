;;; The [m/n] entry of Pade's table is P/Q, for any polynomials with deg P <= m, deg Q <= n and
;;; Q*f - P = O(t^(m + n + 1)), Q not 0 (Frobenius's definition: all of them give one fraction).
;;; For the Q of least degree, P and Q can have no common factor but a power of t.

(define (least-denominator ring coefficient m n)
  "The coefficients, from degree 0, of the Q of least degree. The last is 1."
  (let*-values (((rows pivots)
                 (checked-row-reduce
                  ring (list-tabulate n (lambda (i)
                                          (list-tabulate (+ n 1)
                                                         (lambda (j) (coefficient (- (+ m i 1) j))))))))
                ((degree) (find (lambda (j) (not (memv j pivots))) (iota (+ n 1)))))
    (append (map (lambda (row) (- (list-ref row degree))) (take rows degree)) '(1))))

(define (pade-coefficients ring coefficients m n)
  "Two values: the coefficients of P and of Q in lowest terms, with Q(0) = 1, for a vector of those
of a power series."
  (define (coefficient k) (if (< k 0) 0 (vector-ref coefficients k)))
  (define (zero-coefficient? c) (coefficient-zero? ring c))
  (let* ((whole (least-denominator ring coefficient m n))
         (reduced (drop-while zero-coefficient? whole))
         (scale (coefficient-inverse ring (car reduced)))
         (bottom (map (lambda (c) (coefficient-reduce ring (* scale c))) reduced)))
    (define (top k)
      (coefficient-reduce
       ring (poly-sum (map (lambda (c j) (* c (coefficient (- k j)))) bottom (iota (+ k 1))))))
    (values (list-tabulate (max 0 (- (+ m 1) (- (length whole) (length reduced)))) top) bottom)))

(define (series-terms-of f x point degree)
  "The list of (exponent . coefficient) of a formula, or of a list of coefficients."
  (cond ((eq? (head-of f) 'list)
         (when (depends-on? f x) (argument-error 'pade "a coefficient must not hold the variable" f))
         (map (lambda (c k) (cons k (scalar-argument 'pade c))) (operands-of f) (iota (+ degree 1))))
        ((laurent-terms (scalar-argument 'pade f) x point degree))
        (else (raise-error 'range "pade: the formula has no series in integer powers at"
                           (equation x point)))))

(define (pole-order terms) (- (fold min 0 (map car terms))))

(define (approximant terms x point m n)
  "A pole of the series takes its order out of the degree of the denominator."
  (let* ((pole (pole-order terms))
         (ring (make-field '() (map cdr terms)))
         (coefficients (make-vector (+ m n 1) 0)))
    (define (polynomial coefficients)
      (coefficients->expression
       (map (lambda (c) (if (coefficient-zero? ring c) 0 (coefficient->expression ring c))) coefficients)
       x point 0))
    (when (> pole n)
      (raise-error 'range "pade: the degree of the denominator is below the order of the pole" pole))
    (for-each (lambda (term)
                (when (<= (+ (car term) pole) (+ m n))
                  (vector-set! coefficients (+ (car term) pole)
                               (coefficient-reduce ring (to-ring ring (cdr term))))))
              terms)
    (let-values (((top bottom) (pade-coefficients ring coefficients m (- n pole))))
      (/ (polynomial top) (polynomial bottom) (power (local-variable x point) pole)))))

(define (list-or-formula items)
  "A list such as (exp x) is a formula, and one such as (a b c) holds coefficients."
  (let ((parts (expr-list items)))
    (if (= (length parts) (length items)) (build 'list parts) (expr items))))

(define (known-degree f x point stated)
  "The degree through which f is known, or #f if it is an exact formula."
  (cond ((eq? (head-of f) 'list)
         (let ((last-degree (- (length (operands-of f)) 1))) (min (or stated last-degree) last-degree)))
        (stated)
        ((find-truncation f x)
         => (lambda (entry)
              (unless (equal? (truncation-point entry) point)
                (raise-error 'range "pade: the series is about another point; give the option 'at"
                             (truncation-point entry)))
              (truncation-degree entry)))
        (else #f)))

(define (pade formula x m n . options)
  "The [m/n] Pade approximant at 0, or at the point of the option 'at, in lowest terms. The formula
may be a series or a list of its coefficients; too few of them are an error of kind range. The option
'through gives the degree of a series that does not come straight from series or series-solve."
  (let* ((x (variable-argument 'pade x))
         (options (parse-options 'pade options '(at through)))
         (point (match (assq 'at options) (#f 0) ((_ . point) (point-argument 'pade point x))))
         (f (if (list? formula) (list-or-formula formula) (expr formula)))
         (degree (degree-argument 'pade (+ (degree-argument 'pade m) (degree-argument 'pade n))))
         (known (known-degree f x point (match (assq 'through options)
                                          (#f #f)
                                          ((_ . stated) (degree-argument 'pade stated))))))
    (naming-failures
     'pade
     (lambda ()
       (let* ((terms (series-terms-of f x point degree))
              (needed (- degree (* 2 (pole-order terms)))))
         (when (and known (< known needed))
           (raise-error 'range "pade: the series is too short; this entry needs it through degree"
                        needed))
         (approximant terms x point m n))))))
