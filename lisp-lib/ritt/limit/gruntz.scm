;;; The algorithm of Gruntz (On Computing Limits in a Symbolic Manipulation System, 1996). An
;;; expression is expanded in its most rapidly varying exponential, and the leading coefficient,
;;; which varies more slowly, is treated in the same way.

;; The variable that tends to inf.
(define large '%x)

;; What is known while one limit is sought. It is doubtful if an argument may reach a singular point
;; again and again, so that bounds need not hold uniformly in the phases.
(define-record-type search
  (make-search growths prepared phases doubtful?)
  search?
  (growths search-growths)
  (prepared search-prepared)
  (phases search-phases set-search-phases!)
  (doubtful? search-doubtful? set-search-doubtful!))

(define current-search (make-parameter #f))

;; An expression is about its lead times a positive function that tends to 0, 1 or inf, as the order
;; is -1, 0 or 1. The lead is free of the variable, and is 0 only if the expression is.
(define-record-type growth
  (make-growth order lead)
  growth?
  (order growth-order)
  (lead growth-lead))

(define zero-growth (make-growth -1 0))

(define (remembered table key compute)
  (or (hash-table-ref/default table key #f)
      (let ((value (compute)))
        (hash-table-set! table key value)
        value)))

(define (growth-of e)
  "The growth of a prepared expression."
  (remembered (search-growths (current-search)) e
              (lambda ()
                (cond ((depends-on? e large) (growth-by-series e))
                      ((decide-zero e) zero-growth)
                      (else (make-growth 0 e))))))

(define (order-of e) (growth-order (growth-of e)))
(define (unbounded? e) (and (depends-on? e large) (= (order-of e) 1)))

(define (finite-limit e)
  "The limit of a prepared expression, or #f if it is unbounded."
  (case (order-of e)
    ((-1) 0)
    ((0) (growth-lead (growth-of e)))
    (else #f)))

(define (eventual-sign e)
  "The sign of a real e for all large values of the variable, or #f."
  (match (signs-of e)
    ((sign) sign)
    (_ (lead-sign (growth-lead (growth-of e))))))

(define (eventual-side e)
  "The sign of the imaginary part of e for all large values of the variable."
  (or (imaginary-sign-by eventual-sign e)
      (match (imaginary-sign-by lead-sign (growth-lead (growth-of e)))
        ((or #f 0) (give-up "cannot tell whether this is real" e))
        (side side))))

(define (most-rapid e)
  "The exponent of an innermost exponential of the highest class in e; #f if none outgrows all
powers of the variable."
  (define (beyond-powers? g)
    (and (unbounded? g) (or (rational-in? g large) (unbounded? (/ g (call 'log large))))))
  (reduce (lambda (g best) (if (unbounded? (/ g best)) g best))
          #f
          (filter beyond-powers? (map exponent-of (collect-parts exponential? e)))))

(define (growth-by-series e)
  "The growth of e, from its leading term in the scale of its most rapid exponential. If it has
none, exp(x) is put for x."
  (if (eq? e large)
      (make-growth 1 1)
      (let*-values (((g) (most-rapid e))
                    ((exponent c) (leading-term (scale-of (or g large))
                                                (if g e (replace e large (exponential large))))))
        (if c
            (let ((inner (growth-of c))
                  (sign (or (lead-sign exponent) (unknown-sign exponent))))
              (make-growth (if (= sign 0) (growth-order inner) (- sign)) (growth-lead inner)))
            zero-growth))))

(define (scale-of g)
  "The scale exp(g) or exp(-g), whichever is small."
  (let ((logarithm (* -1 (or (eventual-sign g) (unknown-sign g)) g)))
    (make-scale #f
                (lambda (u) (and (depends-on? u large) (>= (order-of (/ u g)) 0)))
                logarithm (cons large (phase-symbols)) eventual-sign
                (lambda (c) (eq? (growth-lead (growth-of c)) 0))
                (lambda (c) (finite-limit (/ c logarithm))))))

(define (gruntz-limit expression-in)
  "The limit of (expression-in y) as y tends to inf."
  (parameterize ((current-search (make-search (make-hash-table) (make-hash-table) '() #f)))
    (with-real phase-names
      (lambda ()
        (with-signs (list large (- large 1)) '(1)
          (lambda () (conclude (growth-of (prepare (expression-in large))))))))))

(define (conclude growth)
  "The limit that a growth stands for, once all phases are taken into account."
  (let* ((lead (growth-lead growth))
         (order (growth-order growth))
         (search (current-search))
         (phases (filter (lambda (name) (depends-on? lead name)) (phase-symbols)))
         (sure? (not (search-doubtful? search))))
    (cond ((and (>= order 0) (= (length phases) 1)
                (or (null? (cdr (search-phases search)))
                    (and sure? (not (any phase-sawtooth? (search-phases search)))))
                (if (= order 0) (varying? lead (car phases)) (changes-sign? lead (car phases))))
           (no-limit "the function oscillates"))
          ((not sure?) (give-up "an oscillation may reach a singular point"))
          ((= order -1) 0)
          ((and (= order 0) (null? phases)) lead)
          ((= order 0) (without-phases lead phases))
          (else (match (imaginary-sign-by lead-sign lead)
                  (0 (* (or (lead-sign lead) (unknown-sign lead)) 'inf))
                  (#f (unknown-sign lead))
                  (_ (no-limit "the function grows in a direction that is not real" lead)))))))

(define (without-phases lead phases)
  "The value of a lead that is proved not to depend on its phases."
  (if (every (lambda (name) (known-zero? (derivative lead name))) phases)
      (let ((value (substitute lead (map (lambda (name) (cons name 0)) phases))))
        (if (known-zero? (- lead value)) value (give-up "the function may oscillate")))
      (give-up "the function may oscillate")))
