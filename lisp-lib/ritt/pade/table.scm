;;; The entries of Pade's table, from the coefficients of a power series.
;;;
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

(define (remainder-below bound cofactor f)
  "The remainder that has this cofactor, and a degree below the bound."
  (let next ((k (- bound 1)))
    (if (< k 0)
        (make-remainder cofactor k 0)
        (let ((c (integer-convolution cofactor f k)))
          (if (eq? c 0) (next (- k 1)) (make-remainder cofactor k c))))))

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
        (let ((content (apply gcd cofactor)))
          (make-remainder (map (lambda (c) (quotient c content)) cofactor)
                          (remainder-degree a) (quotient (remainder-leading a) content)))
        (let* ((ratio (/ (remainder-leading a) (remainder-leading b)))
               (reduced (combination (denominator ratio) cofactor
                                     (numerator ratio) (remainder-cofactor b) shift)))
          (next-remainder (remainder-below (remainder-degree a) reduced f) b f)))))

(define (by-euclid coefficients m)
  "Two values: the coefficients of P and of the least Q, for rational ones of the series. P is the
first remainder of degree at most m."
  ;; The last denominator comes first, since the others often divide it.
  (let* ((scale (apply lcm (reverse (map denominator coefficients))))
         (f (list->vector (map (lambda (c) (* (numerator c) (quotient scale (denominator c))))
                               coefficients))))
    (let divide ((a (make-remainder '() (vector-length f) 1))
                 (b (remainder-below (vector-length f) '(1) f)))
      (if (> (remainder-degree b) m)
          (divide b (next-remainder a b f))
          (let ((bottom (remainder-cofactor b)))
            (values (list-tabulate (+ (remainder-degree b) 1)
                                   (lambda (k) (integer-convolution bottom f k)))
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
