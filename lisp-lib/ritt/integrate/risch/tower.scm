;;; From an expression to an element of a tower of monomials.
;;;
;;; A function becomes a new monomial unless the field already has one with the same derivative, or
;;; for an exponential with the same logarithmic derivative (section 5.1). Asking this of the field
;;; itself (section 5.12) stands for the structure theorems, and serves for any primitive, such as
;;; erf. The two then differ by a constant. That may be only locally constant, as
;;; log(c*x^n) - n*log(x) is, and then gets a symbol of its own.

(define-record-type tower
  (make-tower x field complex? primes? restart known angles stand-ins faithful?)
  tower?
  (x tower-x)
  (field tower-field set-tower-field!)
  ;; A complex tower may hold i, and has exponentials in the place of tangents.
  (complex? tower-complex?)
  ;; Whether the logarithms of rationals are written over those of primes.
  (primes? tower-primes?)
  ;; (restart complex? seeds) abandons this tower for one that starts with those expressions.
  (restart tower-restart)
  (known tower-known)
  (angles tower-angles set-tower-angles!)
  (stand-ins tower-stand-ins set-tower-stand-ins!)
  ;; False once a radical has been taken as a monomial: answers hold, but a failure proves nothing.
  (faithful? tower-faithful? set-tower-faithful!))

;; A local constant: its symbol, and its value as an element in which the kernel that gave rise to
;; it has a variable of its own.
(define-record-type stand-in
  (make-stand-in symbol value)
  stand-in?
  (symbol stand-in-symbol)
  (value stand-in-value))

(define (tower-ring tower) (field-ring (tower-field tower)))

(define (building-order expressions x)
  "Simple kernels come first; and primitives last, where a failure still integrates by parts."
  (define (rank e)
    (+ (expression-size e)
       (cond ((or (power? e) (hyperbolic? e)) 0) ((circular? e) 1000) (else 2000))))
  (sort (filter (lambda (e) (depends-on? e x))
                (delete-duplicates (append-map outer-kernels expressions)))
        (lambda (a b) (< (rank a) (rank b)))))

(define (build-tower expressions x)
  "A tower that holds the expressions. It gives up on a function that is not Liouvillian."
  (let try ((complex? #f) (seeds '()))
    (when (> (length seeds) 12) (give-up "the monomials are refined without end" seeds))
    ((call/cc
      (lambda (return)
        (let* ((ring (make-field (list x) (constant-kernels expressions x)))
               (tower (make-tower x (extend-field (constant-field ring) 'primitive 0 1) complex?
                                  (logarithms-related? expressions)
                                  (lambda (complex? more)
                                    (return (lambda () (try complex? (append more seeds)))))
                                  (make-hash-table) '() '() #t)))
          (for-each (lambda (e) (to-tower tower e))
                    (append seeds
                            (building-order (if complex? expressions (map in-tangents expressions))
                                            x)
                            expressions))
          (lambda () tower)))))))

(define (constant-kernels expressions x)
  (filter (lambda (e) (free-of? e x)) (append-map outer-kernels expressions)))

(define (restart-as-complex tower) ((tower-restart tower) #t '()))
(define (restart-with tower seeds) ((tower-restart tower) (tower-complex? tower) seeds))

;; How many kernels are in conversion, each needed for the derivative of the one before.
(define nesting (make-parameter 0))

(define (to-tower tower e)
  "The element for an expression. The tower grows as need be."
  (define (convert e)
    (cond ((number? e) e)
          ((eq? e (tower-x tower)) (poly-variable 0))
          ((sum? e) (poly-sum (map-in-order convert (operands-of e))))
          ((product? e) (fold * 1 (map-in-order convert (operands-of e))))
          ((integer-power? e)
           (expt (convert (base-of e)) (exponent-of e)))
          ((hash-table-ref/default (tower-known tower) e #f))
          ((> (nesting) 16) (give-up "the derivatives of this never close" e))
          (else (let ((element (parameterize ((nesting (+ (nesting) 1))) (convert-kernel tower e))))
                  (hash-table-set! (tower-known tower) e element)
                  element))))
  (ring-normalize (tower-ring tower) (convert (if (tower-complex? tower) e (in-tangents e)))))

(define (convert-kernel tower e)
  (cond ((free-of? e (tower-x tower)) (convert-constant tower e))
        ((power? e) (convert-power tower e))
        ((hyperbolic? e) (convert-hyperbolic tower e))
        ((circular? e)
         (if (tower-complex? tower)
             (to-tower tower (unfold-definition e))
             (convert-circular tower e)))
        ((memq (head-of e) '(abs sign floor integral rootof rootsum))
         (give-up "this is no monomial" e))
        (else (convert-primitive tower e))))

(define (adjoin-monomial! tower kind kernel slope)
  (set-tower-field! tower (extend-field (tower-field tower) kind
                                        (kernel-index (tower-ring tower) kernel) slope))
  (monomial (tower-field tower)))

;;; Constants

(define (imaginary? e)
  "Whether the constant holds a number that is not real. With any such, as with sqrt(1 - sqrt(2)),
a tangent may be a rational function of exponentials."
  (find-part (lambda (part)
               (or (eq? part 'i)
                   (and (or (radical? part) (eq? (head-of part) 'rootof))
                        (constant? part)
                        (not (known-real? part))
                        (not (real? (approximate part '() 32))))))
             e))

(define (convert-constant tower e)
  (when (and (imaginary? e) (not (tower-complex? tower))) (restart-as-complex tower))
  (match e
    (($ compound 'log ((? number? n)))
     (to-ring (tower-ring tower) (if (tower-primes? tower) (prime-logarithms n) e)))
    (_ (to-ring (tower-ring tower) e))))

(define (prime-logarithms n)
  "The logarithm of a positive rational as a sum over those of primes."
  (define (of-integer n)
    (sum (map (lambda (entry) (* (cdr entry) (call 'log (car entry)))) (integer-factors n))))
  (- (of-integer (numerator n)) (of-integer (denominator n))))

(define (logarithms-related? expressions)
  "Whether two of the rationals whose logarithms may be needed have a prime in common."
  (define (number-under e)
    (and (or (logarithm? e) (and (power? e) (not (radical? e))))
         (number? (car (operands-of e)))
         (car (operands-of e))))
  (let ((sizes (map (lambda (n) (abs (* (numerator n) (denominator n))))
                    (delete-duplicates
                     (map number-under (collect-parts number-under (build 'list expressions)))))))
    (< (apply lcm sizes) (apply * sizes))))

(define (local-constant tower value)
  "The element for a locally constant value, which is a rational function of kernels of the ring."
  (let* ((ring (tower-ring tower))
         (e (from-ring ring value)))
    (match (without-variable e (tower-x tower))
      (#f (let ((index (fresh-index ring)))
            (set-tower-stand-ins! tower (cons (make-stand-in (kernel-at ring index) value)
                                              (tower-stand-ins tower)))
            (poly-variable index)))
      (plain (to-tower tower plain)))))

(define (without-variable e x)
  "An equal expression that is free of x, or #f if none is found."
  (any (lambda (transform)
         (let ((plain (attempt-within 50000 (lambda () (transform e)))))
           (and plain (free-of? plain x) plain)))
       (list values
             (lambda (e) (together (expand e)))
             (lambda (e) (together (normal-form (together (normal-form e))))))))

(define (own-variable tower kernel) (kernel-variable (tower-ring tower) kernel))

;;; Primitives and exponentials

(define (convert-primitive tower e)
  "A logarithm, an inverse tangent, or any function whose derivative is in the field."
  (let* ((x (tower-x tower))
         (slope (to-tower tower (match e
                                  (($ compound 'log (($ compound 'abs (u))))
                                   (/ (derivative u x) u))
                                  (_ (derivative e x))))))
    (match (limited-integrate (tower-field tower) slope '())
      (#f (adjoin-monomial! tower 'primitive e slope))
      ((y) (+ y (local-constant tower (- (own-variable tower e) y)))))))

(define (convert-power tower e)
  "A power. A whole part of its exponent gives a factor of its own, unless the base is constant."
  (let* ((base (base-of e))
         (whole (floor (or (find number? (terms-of (exponent-of e))) 0))))
    (if (or (zero? whole) (free-of? base (tower-x tower)))
        (convert-exponential tower e)
        (let ((rational (to-tower tower (power base whole))))
          (* rational (to-tower tower (power base (- (exponent-of e) whole))))))))

(define (convert-exponential tower e)
  "b^w, by its logarithmic derivative; log(b) joins the tower only if that holds it."
  (let* ((x (tower-x tower))
         (base (base-of e))
         (slope (to-tower tower (+ (* (derivative (exponent-of e) x) (call 'log base))
                                   (* (exponent-of e) (/ (derivative base x) base)))))
         (factors (radical-factors (tower-field tower) slope))
         (fractional (remove (lambda (entry) (integer? (cdr entry))) (or factors '()))))
    (cond ((not factors) (adjoin-monomial! tower 'exponential e slope))
          ((null? fractional)
           (let ((y (product-of-factors factors 1)))
             (* y (local-constant tower (/ (own-variable tower e) y)))))
          ((every (lambda (entry) (exponential-field (tower-field tower) (car entry))) fractional)
           (restart-with tower (map (lambda (entry) (monomial-root tower entry)) fractional)))
          (else (set-tower-faithful! tower #f)
                (adjoin-monomial! tower 'exponential e slope)))))

(define (monomial-root tower entry)
  "The root of an exponential monomial t that has t^r among its powers, for the entry (t . r)."
  (let* ((kernel (from-ring (tower-ring tower) (car entry)))
         (base (base-of kernel))
         (n (denominator (cdr entry))))
    (if (and (tower-primes? tower) (number? base) (positive? base) (number? (power base (/ n))))
        (power (power base (/ n)) (exponent-of kernel))
        (power base (/ (exponent-of kernel) n)))))
