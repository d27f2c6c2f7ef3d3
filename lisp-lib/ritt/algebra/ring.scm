;;; Rings of kernels: the way from expressions to native rational functions.
;;;
;;; A ring gives the index of a native variable to each kernel, a part that is not built by sums,
;;; products and integer powers. Powers of one base share a kernel: exp(x) and exp(3*x/2) are powers
;;; of exp(x/2), and a beside sqrt(a) is its square. An algebraic kernel has a relation, a monic
;;; polynomial in it whose coefficients hold only kernels of lower index.

(define-record-type ring
  (new-ring variables minimal? indices kernels converted units roots relations)
  ring?
  (variables ring-variables)
  (minimal? ring-minimal?)
  (indices ring-indices)
  (kernels ring-kernels)
  (converted ring-converted)
  ;; Both go by family, a pair (base . t) that stands for the powers base^(c*t) with c rational.
  ;; The unit divides each c that was foreseen; the roots are a list of (c . native value).
  (units ring-units)
  (roots ring-roots)
  ;; A list of (index . relation), by falling index.
  (relations ring-relations set-ring-relations!))

(define (create-ring variables expressions minimal?)
  (let ((ring (new-ring variables minimal? (make-hash-table) (make-hash-table eqv?)
                        (make-hash-table) (make-hash-table) (make-hash-table) '())))
    (spend-work! 8)
    (for-each (lambda (x) (kernel-index ring x)) variables)
    (for-each (lambda (e) (foresee! ring e)) expressions)
    ring))

(define (make-ring variables expressions)
  "A ring fit for the expressions; it takes others too, with less economy. The variables, a list
of symbols or other kernels, get the indices from 0 and are never written as powers of roots."
  (create-ring variables expressions #f))

(define (make-field variables expressions)
  "Like make-ring, but each algebraic number gets its minimal polynomial over the earlier ones, so
that an algebraic number is zero only if it reduces to 0."
  (create-ring variables expressions #t))

(define (kernel-index ring kernel)
  "The index of the kernel, which is entered as it is if it is new."
  (or (hash-table-ref/default (ring-indices ring) kernel #f)
      (let ((index (hash-table-size (ring-kernels ring))))
        (hash-table-set! (ring-indices ring) kernel index)
        (hash-table-set! (ring-kernels ring) index kernel)
        index)))

(define (kernel-at ring index)
  "The expression that the native variable stands for."
  (hash-table-ref (ring-kernels ring) index))

(define (fresh-index ring)
  "The index of a new auxiliary variable, which stands for a symbol that no formula can spell."
  (let try ((n (hash-table-size (ring-kernels ring))))
    (let ((name (string->symbol (string-append "#" (number->string n)))))
      ;; An expression that came from another ring may have brought the name in.
      (if (hash-table-exists? (ring-indices ring) name) (try (+ n 1)) (kernel-index ring name)))))

(define (kernel-variable ring kernel)
  "The native variable for the kernel, which is entered as it is if it is new."
  (poly-variable (kernel-index ring kernel)))

(define (relation-of ring index)
  "The monic polynomial that an algebraic kernel is a root of; #f for any other kernel."
  (match (assv index (ring-relations ring))
    (#f #f)
    ((_ . relation) relation)))

(define (outer-kernels e)
  "The parts of e that it is a rational function of, perhaps with repeats."
  (cond ((number? e) '())
        ((or (sum? e) (product? e)) (append-map outer-kernels (operands-of e)))
        ((and (power? e) (exact-integer? (exponent-of e))) (outer-kernels (base-of e)))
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
  (define (finer unit c)
    (if (and (negative? unit) (negative? c)) (- (rational-gcd unit c)) (rational-gcd unit c)))
  (cond ((or (sum? e) (product? e) (not (scalar? e)))
         (for-each (lambda (part) (foresee! ring part)) (operands-of e)))
        ((and (power? e) (exact-integer? (exponent-of e))) (foresee! ring (base-of e)))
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
  (let-values (((_unit factors) (poly-factor p))
               ((v) (car (poly-variables p))))
    (reduce (lambda (a b) (if (> (poly-degree a v) (poly-degree b v)) a b)) #f (map car factors))))

(define (family-power ring family c)
  (let* ((roots (or (hash-table-ref/default (ring-roots ring) family #f) (first-roots ring family)))
         (fits? (lambda (root) (integer? (/ c (car root)))))
         (roots (if (any fits? roots) roots (cons (finer-root ring family (car roots) c) roots)))
         (root (last (filter fits? roots))))
    (hash-table-set! (ring-roots ring) family roots)
    (expt (cdr root) (/ c (car root)))))

(define (whole-kernel ring e)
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
        ((and (power? e) (exact-integer? (exponent-of e)))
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
