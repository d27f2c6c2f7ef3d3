;;; The way from expressions to native rational functions.
;;;
;;; A family stands for the powers base^(c*t) with c rational. All of them are written as integer
;;; powers of one kernel, or of a few that are each a root of the one before.

(define-record-type family
  (make-family base t unit roots)
  family?
  (base family-base)
  (t family-t)
  (unit family-unit set-family-unit!) ; It divides each c that was foreseen; #f if none was.
  (roots family-roots set-family-roots!)) ; The finest comes first.

;; The member of a family for one c, and its native value.
(define-record-type root
  (make-root c value)
  root?
  (c root-c)
  (value root-value))

(define (family-of ring base t)
  (let ((key (cons base t)))
    (or (hash-table-ref/default (ring-families ring) key #f)
        (let ((family (make-family base t #f '())))
          (hash-table-set! (ring-families ring) key family)
          family))))

(define (family-member family c) (power (family-base family) (* c (family-t family))))

(define (outer-kernels e)
  "The parts of e that it is a rational function of, perhaps with repeats."
  (cond ((number? e) '())
        ((or (sum? e) (product? e)) (append-map outer-kernels (operands-of e)))
        ((integer-power? e) (outer-kernels (base-of e)))
        (else (list e))))

(define (family-powers ring e)
  "e as a list of (family . c), whose product it is."
  (define (entry base t c) (cons (family-of ring base t) c))
  (let ((base (base-of e)) (exponent (exponent-of e)))
    (cond ((eq? e 'i) (list (entry -1 1 1/2)))
          ((not (number? exponent))
           (map (lambda (term) (entry base (without-numeric-factor term) (numeric-factor term)))
                (terms-of exponent)))
          ((and (number? base) (positive? base))
           (map (lambda (factor) (entry (car factor) 1 (* (cdr factor) exponent)))
                (integer-factors base)))
          (else (list (entry base 1 exponent))))))

(define (foresee-power! ring family c)
  "Refine the unit of the family so that it divides c. It stays negative while each c is."
  (let* ((plain? (eq? (family-t family) 1))
         (unit (or (family-unit family) (if plain? 1 c)))
         (finer (rational-gcd unit c)))
    (when plain? (foresee! ring (family-base family)))
    (set-family-unit! family (if (and (negative? unit) (negative? c)) (- finer) finer))))

(define (foresee! ring e)
  "Note the exponents in e, so that one kernel will serve for all the powers of a family."
  (cond ((or (sum? e) (product? e) (not (scalar? e)))
         (for-each (lambda (part) (foresee! ring part)) (operands-of e)))
        ((integer-power? e) (foresee! ring (base-of e)))
        ((or (power? e) (eq? e 'i))
         (for-each (lambda (entry) (foresee-power! ring (car entry) (cdr entry)))
                   (family-powers ring e)))
        ((eq? (head-of e) 'rootof) (foresee! ring (car (operands-of e))))
        (else #f)))

(define (free-kernel? ring base)
  "Whether the base may be written as a power of its own root, with no relation."
  (and (or (symbol? base) (and (call? base) (not (eq? (head-of base) 'rootof))))
       (not (hash-table-exists? (ring-indices ring) base))))

(define (first-root ring family)
  "The root of a family that the ring meets for the first time."
  (let ((base (family-base family)) (unit (or (family-unit family) 1)))
    (cond ((or (not (eq? (family-t family) 1)) (free-kernel? ring base))
           (make-root unit (kernel-variable ring (family-member family unit))))
          ((or (symbol? base) (call? base)) (make-root 1 (whole-kernel ring base)))
          (else (make-root 1 (to-ring ring base))))))

(define (finer-root ring family coarse c)
  "Adjoin the root of a family that has both c and the coarse root among its powers."
  (let* ((unit (rational-gcd (or (family-unit family) c) (rational-gcd c (root-c coarse))))
         (degree (/ (root-c coarse) unit)))
    (define (relation v)
      (cond ((and (eq? (family-base family) -1) (eq? (family-t family) 1) (eq? (root-c coarse) 1))
             (cyclotomic-factor (+ (expt v degree) 1)))
            ((negative? degree) (- (expt v (- degree)) (/ (root-value coarse))))
            (else (- (expt v degree) (root-value coarse)))))
    (make-root unit (adjoin! ring (family-member family unit) relation))))

(define (cyclotomic-factor p)
  "The factor of greatest degree of p = v^n + 1, of which exp(i*pi/n) is a root."
  (let-values (((_unit factors) (poly-factor p))
               ((v) (car (poly-variables p))))
    (least-by (lambda (factor) (- (poly-degree factor v))) (map car factors))))

(define (family-power ring family c)
  "The native value of base^(c*t), as a power of the coarsest root that fits."
  (define (fits? root) (integer? (/ c (root-c root))))
  (when (null? (family-roots family))
    (set-family-roots! family (list (first-root ring family))))
  (let ((roots (family-roots family)))
    (unless (fits? (car roots))
      (set-family-roots! family (cons (finer-root ring family (car roots) c) roots))))
  (let ((root (find fits? (reverse (family-roots family)))))
    (expt (root-value root) (/ c (root-c root)))))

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
                                 (family-powers ring e))))
                (hash-table-set! (ring-converted ring) e value)
                value))))
