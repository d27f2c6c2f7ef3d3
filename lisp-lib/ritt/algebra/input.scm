;;; The way from expressions to native rational functions.
;;;
;;; A family is a pair (base . t) that stands for the powers base^(c*t) with c rational. All of them
;;; are written as integer powers of one kernel, or of a few that are each a root of the one before.

(define (outer-kernels e)
  "The parts of e that it is a rational function of, perhaps with repeats."
  (cond ((number? e) '())
        ((or (sum? e) (product? e)) (append-map outer-kernels (operands-of e)))
        ((integer-power? e) (outer-kernels (base-of e)))
        (else (list e))))

(define (family-powers e)
  "e as a list of (family . c), whose product it is."
  (cond ((eq? e 'i) '(((-1 . 1) . 1/2)))
        ((and (radical? e) (number? (base-of e)) (positive? (base-of e)))
         (map (lambda (entry) (cons (cons (car entry) 1) (* (cdr entry) (exponent-of e))))
              (integer-factors (base-of e))))
        (else (map (lambda (term)
                     (cons (cons (base-of e) (without-numeric-factor term)) (numeric-factor term)))
                   (terms-of (exponent-of e))))))

(define (foresee! ring e)
  "Refine the unit of each family so that it divides the exponents in e. It stays negative while
they all are."
  (define (finer unit c)
    (if (and (negative? unit) (negative? c)) (- (rational-gcd unit c)) (rational-gcd unit c)))
  (cond ((or (sum? e) (product? e) (not (scalar? e)))
         (for-each (lambda (part) (foresee! ring part)) (operands-of e)))
        ((integer-power? e) (foresee! ring (base-of e)))
        ((or (power? e) (eq? e 'i))
         (for-each (lambda (entry)
                     (match-let (((family . c) entry))
                       (when (eq? (cdr family) 1) (foresee! ring (car family)))
                       (hash-table-update!/default (ring-units ring) family
                                                   (lambda (unit) (finer unit c))
                                                   (if (eq? (cdr family) 1) 1 c))))
                   (family-powers e)))
        ((eq? (head-of e) 'rootof) (foresee! ring (car (operands-of e))))
        (else #f)))

(define (free-kernel? ring base)
  "Whether the base may be written as a power of its own root, with no relation."
  (and (or (symbol? base) (and (call? base) (not (eq? (head-of base) 'rootof))))
       (not (hash-table-exists? (ring-indices ring) base))))

(define (first-roots ring family)
  "The roots of a family that the ring meets for the first time."
  (match-let (((base . t) family)
              (unit (hash-table-ref/default (ring-units ring) family 1)))
    (cond ((or (not (eq? t 1)) (free-kernel? ring base))
           (list (cons unit (kernel-variable ring (power base (* unit t))))))
          ((or (symbol? base) (call? base)) (list (cons 1 (whole-kernel ring base))))
          (else (list (cons 1 (to-ring ring base)))))))

(define (finer-root ring family coarse c)
  "Adjoin the root of a family that has both c and the coarse root among its powers."
  (match-let (((base . t) family)
              (unit (rational-gcd (hash-table-ref/default (ring-units ring) family c)
                                  (rational-gcd c (car coarse))))
              (degree (/ (car coarse) unit)))
    (cons unit
          (adjoin! ring (power base (* unit t))
                   (lambda (root)
                     (if (and (eqv? base -1) (eq? t 1) (eq? (car coarse) 1))
                         (cyclotomic-factor (+ (expt root degree) 1))
                         (- (expt root (abs degree))
                            (if (negative? degree) (/ (cdr coarse)) (cdr coarse)))))))))

(define (cyclotomic-factor p)
  "The factor of greatest degree of v^n + 1, of which exp(i*pi/n) is a root."
  (let-values (((_unit factors) (poly-factor p))
               ((v) (car (poly-variables p))))
    (reduce (lambda (a b) (if (> (poly-degree a v) (poly-degree b v)) a b)) #f (map car factors))))

(define (family-power ring family c)
  "The native value of base^(c*t), as a power of the coarsest root that fits."
  (let* ((roots (or (hash-table-ref/default (ring-roots ring) family #f) (first-roots ring family)))
         (fits? (lambda (root) (integer? (/ c (car root)))))
         (roots (if (any fits? roots) roots (cons (finer-root ring family (car roots) c) roots)))
         (root (last (filter fits? roots))))
    (hash-table-set! (ring-roots ring) family roots)
    (expt (cdr root) (/ c (car root)))))

(define (whole-kernel ring e)
  "The native value of a symbol or a call. A rootof brings its relation."
  (match e
    (($ compound 'rootof (p t _))
     (let ((coefficients (map (lambda (c) (to-ring ring c)) (polynomial-coefficients p t))))
       (adjoin! ring e
                (lambda (root)
                  (let ((v (car (poly-variables root))))
                    (without-siblings ring e (monic ring (poly-from-coefficients coefficients v) v)
                                      v))))))
    (_ (kernel-variable ring e))))

(define (without-siblings ring root p v)
  "The polynomial of a rootof, divided by v - r for each other root r of it that the ring holds."
  (fold (lambda (entry p)
          (let ((other (kernel-at ring (car entry))))
            (if (and (eq? (head-of other) 'rootof)
                     (equal? (drop-right (operands-of other) 1) (drop-right (operands-of root) 1)))
                (field-quotient ring p (- (poly-variable v) (poly-variable (car entry))) v)
                p)))
        p
        (ring-relations ring)))

(define (to-ring ring e)
  "The native rational function for an expression. It is not reduced by the relations."
  (define (convert part) (to-ring ring part))
  (cond ((number? e) e)
        ((sum? e) (poly-sum (map convert (operands-of e))))
        ((product? e) (fold * 1 (map convert (operands-of e))))
        ((integer-power? e)
         (expt (convert (base-of e)) (exponent-of e)))
        ((hash-table-ref/default (ring-converted ring) e #f))
        ((or (not (scalar? e)) (infinity? e))
         (raise-error 'type "algebra needs a finite formula that is no list or relation" e))
        ;; A power that was built before the assumptions now in force may have a plainer form.
        ((and (power? e) (not (equal? e (power (base-of e) (exponent-of e)))))
         (convert (power (base-of e) (exponent-of e))))
        (else (let ((value (fold (lambda (entry total)
                                   (* total (family-power ring (car entry) (cdr entry))))
                                 1
                                 (family-powers e))))
                (hash-table-set! (ring-converted ring) e value)
                value))))
