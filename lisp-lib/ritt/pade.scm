;;; The [m/n] entry of Pade's table is P/Q, for any polynomials with deg P <= m, deg Q <= n and
;;; Q*f - P = O(t^(m + n + 1)), Q not 0 (Frobenius's definition: all of them give one fraction).
;;; For the Q of least degree, P and Q can have no common factor but a power of t.

;; A remainder of Euclid's algorithm on t^(m + n + 1) and f is its cofactor times f, cut off there.
;; Only its leading term is ever needed. The cofactor is a list of integers from degree 0.
(define-record-type euclid-remainder
  (make-remainder cofactor degree leading)
  remainder?
  (cofactor remainder-cofactor)
  (degree remainder-degree)
  (leading remainder-leading))

(define (product-coefficient cofactor f k)
  "The coefficient of degree k in the product of a list of coefficients and a vector of them."
  (do ((rest cofactor (cdr rest))
       (k k (- k 1))
       (total 0 (+ total (* (car rest) (vector-ref f k)))))
      ((or (null? rest) (< k 0)) total)))

(define (remainder-below bound cofactor f)
  (let next ((k (- bound 1)))
    (let ((c (product-coefficient cofactor f k)))
      (if (and (eq? c 0) (>= k 0)) (next (- k 1)) (make-remainder cofactor k c)))))

(define (combination u as v bs shift)
  "The coefficients of u*A - v*t^shift*B."
  (cond ((null? bs) (map (lambda (a) (* u a)) as))
        ((null? as) (combination u '(0) v bs shift))
        ((> shift 0) (cons (* u (car as)) (combination u (cdr as) v bs (- shift 1))))
        (else (cons (- (* u (car as)) (* v (car bs))) (combination u (cdr as) v (cdr bs) 0)))))

(define (next-remainder a b f)
  "The remainder of a by b, with a primitive cofactor."
  (let ((shift (- (remainder-degree a) (remainder-degree b))) (cofactor (remainder-cofactor a)))
    (if (< shift 0)
        (let ((content (fold gcd 0 cofactor)))
          (make-remainder (map (lambda (c) (quotient c content)) cofactor)
                          (remainder-degree a) (quotient (remainder-leading a) content)))
        (let* ((ratio (/ (remainder-leading a) (remainder-leading b)))
               (reduced (combination (denominator ratio) cofactor
                                     (numerator ratio) (remainder-cofactor b) shift)))
          (next-remainder (remainder-below (remainder-degree a) reduced f) b f)))))

(define (by-euclid coefficients m)
  "Two values: the coefficients of P and of the least Q, for rational ones of the series. P is the
first remainder of degree at most m."
  (let* ((scale (fold-right (lambda (c multiple) (lcm multiple (denominator c))) 1 coefficients))
         (f (list->vector (map (lambda (c) (* (numerator c) (quotient scale (denominator c))))
                               coefficients))))
    (let divide ((a (make-remainder '() (vector-length f) 1))
                 (b (remainder-below (vector-length f) '(1) f)))
      (if (> (remainder-degree b) m)
          (divide b (next-remainder a b f))
          (let ((bottom (remainder-cofactor b)))
            (values (list-tabulate (+ (remainder-degree b) 1)
                                   (lambda (k) (product-coefficient bottom f k)))
                    (map (lambda (c) (* scale c)) bottom)))))))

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
