;;; The [m/n] entry of Pade's table is P/Q, for any polynomials with deg P <= m, deg Q <= n and
;;; Q*f - P = O(t^(m + n + 1)), Q not 0 (Frobenius's definition: all of them give one fraction).
;;; For the Q of least degree, P and Q can have no common factor but a power of t.

(define (by-euclid coefficients m)
  "Two values: the coefficients of P and of the least Q, for rational ones of the series. P is the
first remainder of degree at most m in Euclid's algorithm on t^(m + n + 1) and f."
  (let divide ((a (expt (poly-variable 0) (length coefficients)))
               (b (poly-from-coefficients coefficients 0))
               (earlier 0)
               (cofactor 1))
    (if (<= (poly-degree b 0) m)
        (values (poly-coefficients b 0) (poly-coefficients cofactor 0))
        (let*-values (((quotient remainder) (poly-divide a b 0))
                      ((content) (if (eq? remainder 0) 1 (poly-content remainder))))
          (divide b (/ remainder content)
                  cofactor (/ (- earlier (* quotient cofactor)) content))))))

(define (by-elimination ring coefficients m n)
  "The same from Toeplitz's system, which keeps symbolic coefficients small and tests each pivot."
  (define table (list->vector coefficients))
  (define (coefficient k) (if (< k 0) 0 (vector-ref table k)))
  (define (row i) (list-tabulate (+ n 1) (lambda (j) (coefficient (- (+ m i 1) j)))))
  (let*-values (((rows pivots) (checked-row-reduce ring (list-tabulate n row)))
                ((degree) (find (lambda (j) (not (memv j pivots))) (iota (+ n 1))))
                ((bottom) (append (map (lambda (row) (- (list-ref row degree))) (take rows degree))
                                  '(1))))
    (define (top k)
      (poly-sum (map (lambda (c j) (* c (coefficient (- k j)))) bottom (iota (+ k 1)))))
    (values (list-tabulate (+ m 1) top) bottom)))

(define (pade-coefficients ring coefficients m n)
  "Two values: the coefficients of P and of Q in lowest terms, with Q(0) = 1, from the first
m + n + 1 of a power series."
  (let*-values (((top bottom) (if (every number? coefficients)
                                  (by-euclid coefficients m)
                                  (by-elimination ring coefficients m n)))
                ((common) (list-index (lambda (c) (not (coefficient-zero? ring c))) bottom))
                ((scale) (coefficient-inverse ring (list-ref bottom common))))
    (define (reduced coefficients)
      (map (lambda (c) (coefficient-reduce ring (* scale c)))
           (drop coefficients (min common (length coefficients)))))
    (values (reduced top) (reduced bottom))))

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
  "A pole of the series takes its order out of the degree of the denominator."
  (let* ((pole (pole-order terms))
         (ring (make-field '() (map cdr terms)))
         (coefficients (make-vector (max 0 (- (+ m n 1) pole)) 0)))
    (define (written c) (if (coefficient-zero? ring c) 0 (coefficient->expression ring c)))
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
  "The degree through which f is known, or #f if it is an exact formula."
  (cond ((eq? (head-of f) 'list)
         (let ((listed (- (length (operands-of f)) 1))) (min (or stated listed) listed)))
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
may be a series or a list of its coefficients; too few of them are an error of kind range. The
option 'through gives the degree of a series that is not straight from series or series-solve."
  (let ((x (variable-argument 'pade x)))
    (with-bound-variable x (lambda () (table-entry formula x m n options)))))

(define (table-entry formula x m n options)
  (let* ((options (parse-options 'pade options '(at through)))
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
