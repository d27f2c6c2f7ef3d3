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
  "Whether e holds a slow variable."
  (any (lambda (x) (depends-on? e x)) (scale-slow-variables scale)))

(define (varies? scale e)
  "Whether e varies like a power of t or faster, so that it cannot be a coefficient."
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
  "The scale of the symbol t, whose one slow variable is log(t)."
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

(define (nearing a side t)
  "What tends to a from the side 1 or -1, or to inf or -inf, as t falls to 0."
  (cond ((eq? a 'inf) (/ t)) ((infinity? a) (/ -1 t)) (else (+ a (* side t)))))

(define (with-real-parameters e x a thunk)
  "Call the thunk while the symbols of e and of the point a, other than x, are real."
  (with-real (delete x (variables-of (build 'list (list e a)))) thunk))

(define (with-slower-scale c logarithm procedure)
  "Call the procedure with the scale -1/log(t), and with c written in that."
  (let ((s (primed logarithm 1)))
    (with-small-variable s (lambda (scale) (procedure scale (replace c logarithm (/ -1 s)))))))

(define (slow-leading-term c logarithm)
  (with-slower-scale c logarithm leading-term))

(define (slowly-unbounded? scale c)
  "Whether a coefficient grows without bound, as log(t) does."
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
            ((integer-power? e) (expt (convert (base-of e)) (exponent-of e)))
            ((and (exponential? e) (sum? (exponent-of e)) (slow? scale e))
             (if (looks-negative? (exponent-of e))
                 (/ (convert (/ e)))
                 (poly-variable (kernel-index ring e))))
            (else (to-ring ring e))))
    (ring-reduce ring (convert e))))

(define (from-coefficient scale c)
  "The expression for a native coefficient. It gives up if that is not known."
  (cond ((number? c) c)
        ((any (lambda (v) (assv v (scale-unknowns scale))) (poly-variables c))
         => (lambda (entry) (give-up "a coefficient of this series is not known" (cdr entry))))
        (else (from-ring (scale-ring scale) (normalized scale c)))))

(define (normalized scale c)
  "c reduced, and with no algebraic number in its denominator."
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
