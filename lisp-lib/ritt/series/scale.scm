;;; A scale is a quantity t that falls to 0 through positive values. The coefficients of a series
;;; in it may hold slow variables, such as log(t), and vary less than any power of t.

(define-record-type scale
  (new-scale variable rapid? logarithm slow-variables slow-sign slow-zero? rate ring domain names
             expansions varying unknowns)
  scale?
  (variable scale-variable)
  (rapid? scale-rapid?)
  (logarithm scale-logarithm)
  (slow-variables scale-slow-variables)
  (slow-sign scale-slow-sign)
  (slow-zero? scale-slow-zero?)
  (rate scale-rate)
  (ring scale-ring)
  (domain scale-domain)
  ;; The symbols that stand for series.
  (names scale-names set-scale-names!)
  (expansions scale-expansions)
  (varying scale-varying)
  ;; The native variables that stand for coefficients which cannot be found, each with its error.
  (unknowns scale-unknowns set-scale-unknowns!))

(define (make-scale variable rapid? logarithm slow-variables slow-sign slow-zero? rate)
  "The scale t whose logarithm is given. The variable is the symbol for t, or #f. (rapid? u) says
whether exp(u) varies like a power of t, where no part of u does. For a coefficient c that
holds slow variables, (slow-sign c) is the sign of a real c or #f, (slow-zero? c) says
whether it is zero, and (rate c) is the limit of c/log(t), or #f if that is infinite."
  (let ((ring (make-ring '() '())))
    (define (exponent-sign d)
      (let ((e (from-ring ring (ring-reduce ring d))))
        (or (if (slow? scale e) (slow-sign e) (constant-sign e)) (unknown-sign e))))
    (define scale
      (new-scale variable rapid? logarithm slow-variables slow-sign slow-zero? rate ring
                 (make-domain (lambda (c) (ring-reduce ring c)) exponent-sign)
                 (if variable (list variable) '()) (make-hash-table) (make-hash-table) '()))
    scale))

(define (unknown-sign e)
  "Give up for want of the sign of e."
  (define (parameter? x) (not (string-prefix? "%" (symbol->string x))))
  (give-up (if (any parameter? (variables-of e))
               "the result depends on a sign that is not known; use assuming"
               "the result depends on a sign that keeps changing, or is not known")
           e))

(define (slow? scale e)
  (any (lambda (x) (depends-on? e x)) (scale-slow-variables scale)))

(define (varies? scale e)
  (cond ((number? e) #f)
        ((symbol? e) (and (memq e (scale-names scale)) #t))
        (else (hash-table-ref (scale-varying scale) e
                              (lambda ()
                                (let ((answer (or (any (lambda (part) (varies? scale part))
                                                       (operands-of e))
                                                  (and (exponential? e)
                                                       ((scale-rapid? scale) (exponent-of e))))))
                                  (hash-table-set! (scale-varying scale) e answer)
                                  answer))))))

;;; The scale of a variable

(define (variable-scale t)
  (let ((logarithm (primed t 1)))
    (define (rate c)
      (match (linear-coefficients c logarithm)
        ((_ slope) slope)
        (#f (let-values (((exponent lead) (slow-leading-term (/ c logarithm) logarithm)))
              (case (if lead (constant-sign exponent) 1)
                ((1) 0)
                ((0) (and (free-of? lead (primed logarithm 2)) lead))
                (else #f))))))
    (make-scale t (lambda (_) #f) logarithm (list logarithm)
                (lambda (c) (with-slower-scale c logarithm sign-near))
                (lambda (c)
                  (and (not (and (rational-in? c logarithm) (known-nonzero? c)))
                       (let-values (((_exponent lead) (slow-leading-term c logarithm)))
                         (not lead))))
                rate)))

(define (with-small-variable t procedure)
  "Call the procedure with the scale of the symbol t, in which t with a prime stands for log(t)."
  (with-signs (list t) '(1)
    (lambda ()
      (with-signs (list (primed t 1)) '(-1) (lambda () (procedure (variable-scale t)))))))

(define (with-slower-scale c logarithm procedure)
  "Call the procedure with the scale -1/log(t), and with c written in that."
  (let ((s (primed logarithm 1)))
    (with-small-variable s (lambda (scale) (procedure scale (replace c logarithm (/ -1 s)))))))

(define (slow-leading-term c logarithm)
  (with-slower-scale c logarithm leading-term))

(define (slowly-unbounded? scale c)
  (and (scale-variable scale)
       (slow? scale c)
       (let-values (((exponent lead) (slow-leading-term c (scale-logarithm scale))))
         (and lead
              (case (constant-sign exponent)
                ((-1) #t)
                ((1) #f)
                (else (let ((s (primed (scale-logarithm scale) 1)))
                        (with-small-variable s
                          (lambda (slower) (slowly-unbounded? slower lead))))))))))

;;; Coefficients

(define (to-coefficient scale e)
  "The native value of e. A slow exp(a + b) stays whole, as exp(a) alone need not be slow."
  (let ((ring (scale-ring scale)))
    (define (convert e)
      (cond ((number? e) e)
            ((sum? e) (poly-sum (map convert (operands-of e))))
            ((product? e) (fold * 1 (map convert (operands-of e))))
            ((and (power? e) (exact-integer? (exponent-of e)))
             (expt (convert (base-of e)) (exponent-of e)))
            ((and (exponential? e) (sum? (exponent-of e)) (slow? scale e))
             (if (looks-negative? (exponent-of e))
                 (/ (convert (/ e)))
                 (poly-variable (kernel-index ring e))))
            (else (to-ring ring e))))
    (ring-reduce ring (convert e))))

(define (from-coefficient scale c)
  (cond ((number? c) c)
        ((any (lambda (v) (assv v (scale-unknowns scale))) (poly-variables c))
         => (lambda (entry) (give-up "a coefficient of this series is not known" (cdr entry))))
        (else (from-ring (scale-ring scale) (normalized scale c)))))

(define (normalized scale c)
  (let ((ring (scale-ring scale)))
    (or (and (algebraic? ring c)
             (every (lambda (v) (constant? (kernel-at ring v))) (generators-under ring c))
             (attempt (lambda () (ring-normalize ring c))))
        (ring-reduce ring c))))

(define (unknown-coefficient scale e)
  "A coefficient that is an error, which names e, only if a result turns out to depend on it."
  (let ((v (fresh-index (scale-ring scale))))
    (set-scale-unknowns! scale (alist-cons v e (scale-unknowns scale)))
    (poly-variable v)))

(define (vanishes? scale c)
  "Whether an expression that does not vary is zero."
  (cond ((number? c) (eq? c 0))
        ((slow? scale c) ((scale-slow-zero? scale) c))
        (else (decide-zero c))))

(define (zero-term? scale term)
  (vanishes? scale (from-coefficient scale (term-coefficient term))))

;; After so many zero terms the zero test is asked about the whole, and after so many all is lost.
(define suspicious-zeros 8)
(define hopeless-zeros 300)

(define (known-zero-near? scale e)
  "Whether e is proved zero, given the signs of the factors under its radicals and logarithms."
  (let assume ((bases (append-map (lambda (w) (map base-of (factors-of (factor w))))
                                  (append-map cuts-of (collect-parts compound? e)))))
    (match bases
      (() (known-zero? e))
      ((u . rest)
       (match (and (or (varies? scale u) (slow? scale u)) (known-real? u) (not (equal? u e))
                   (attempt (lambda () (sign-near scale u))))
         ((or #f 0) (assume rest))
         (sign (with-signs (list u) (list sign) (lambda () (assume rest)))))))))

(define (strip-zeros scale s e)
  "The series s of e from its first term that is not zero; #f if there is none."
  (let search ((k 0))
    (let ((term (series-term s k)))
      (cond ((not term) #f)
            ((not (zero-term? scale term)) (series-drop s k))
            ((and (= k suspicious-zeros) (known-zero-near? scale e)) #f)
            ((>= k (if (scale-variable scale) hopeless-zeros (* 4 suspicious-zeros)))
             (give-up "all terms of a series cancel, but it cannot be proved zero"))
            (else (search (+ k 1)))))))

(define (leading-term scale e)
  "Two values: the exponent and the coefficient of the first term of e, or #f twice if e is zero."
  (let ((s (strip-zeros scale (series-of scale e) e)))
    (if s
        (values (from-coefficient scale (term-exponent (series-term s 0)))
                (from-coefficient scale (term-coefficient (series-term s 0))))
        (values #f #f))))

(define (principal-term scale e)
  "Like leading-term if e has a negative power; else 0 and the constant term, which may be zero."
  (let ((s (series-of scale e)))
    (let search ((k 0))
      (let ((term (series-term s k)))
        (define (expression part) (from-coefficient scale (part term)))
        (case (if term (compare-exponents (scale-domain scale) (term-exponent term) 0) 1)
          ((1) (values 0 0))
          ((0) (values 0 (expression term-coefficient)))
          (else (if (zero-term? scale term)
                    (search (+ k 1))
                    (values (expression term-exponent) (expression term-coefficient)))))))))

;;; Signs, and the sides of cuts

(define (sign-near scale e)
  "The sign that a real e has for all small t, or #f if it is not known."
  (cond ((member (signs-of e) '((1) (-1))) => caar)
        ((varies? scale e)
         (match (expansion-of scale e)
           ((((? known-real?) . s))
            (let ((s (strip-zeros scale s e)))
              (if s
                  (sign-near scale (from-coefficient scale (term-coefficient (series-term s 0))))
                  0)))
           (_ #f)))
        ((slow? scale e) ((scale-slow-sign scale) e))
        (else (constant-sign e))))

(define (parts-near scale e) (complex-parts e (lambda (u) (sign-near scale u))))

(define (imaginary-sign scale e)
  "The sign that the imaginary part of e has for all small t, or #f if it is not known."
  (or (imaginary-sign-by (lambda (u) (sign-near scale u)) e)
      (and (varies? scale e)
           (let search ((k 0))
             (let ((term (series-term (series-of scale e) k)))
               (match (and term
                           (imaginary-sign scale (from-coefficient scale (term-coefficient term))))
                 (0 (and (< k (* 2 suspicious-zeros)) (search (+ k 1))))
                 (sign (if term sign 0))))))))

(define (side-of-cut scale u c)
  "For u whose leading coefficient is c: 1 or -1 if it nears the negative axis from above or below,
and 0 if it keeps to the real axis or away from the negative one. A c that cannot be placed counts
as generic, and so as off the axis, if it holds parameters and u shows no i."
  (if (or (known-positive? c) (known-real? u))
      0
      (match (imaginary-sign scale c)
        ((or -1 1) 0)
        ((? (lambda (_) (eqv? (sign-near scale c) 1))) 0)
        (placed
         (match (and placed (imaginary-sign scale u))
           (#f (if (or (slow? scale c) (constant? c) (depends-on? u 'i))
                   (give-up "cannot tell on which side of a branch cut this lies" c)
                   0))
           (0 0)
           (side (if (sign-near scale c) side (unknown-sign c))))))))
