;;; Differential fields k(t), built one monomial at a time over the constants (sections 3.4, 5.1).
;;;
;;; An element is a native rational function in normal form: no algebraic constant is left in its
;;; denominator. Each variable of the ring that is no monomial is a constant.

;; The kinds, with the slope h in the field below: for a primitive D(t) = h, for an exponential
;; D(t) = h*t, and for a tangent D(t) = h*(1 + t^2). The variable x is the primitive of slope 1.
(define-record-type field
  (new-field ring kind index slope below derivatives)
  field?
  (ring field-ring)
  (kind field-kind)
  (index field-index)
  (slope field-slope)
  (below field-below)
  ;; A list of (index . derivative) for this monomial and all those below it.
  (derivatives field-derivatives))

(define (constant-field ring) (new-field ring 'constants #f 0 #f '()))

(define (extend-field k kind index slope)
  "The field k(t), where t is the variable of this index."
  (let* ((t (poly-variable index))
         (factor (case kind ((primitive) 1) ((exponential) t) (else (+ 1 (* t t))))))
    (new-field (field-ring k) kind index slope k
               (alist-cons index (* slope factor) (field-derivatives k)))))

(define (constants? field) (eq? (field-kind field) 'constants))
(define (rational-functions? field) (constants? (field-below field)))
(define (monomial field) (poly-variable (field-index field)))
(define (monomial-derivative field) (cdar (field-derivatives field)))

(define (subfields field)
  "The field and those below it, from the top, without the constants."
  (unfold constants? values field-below field))

(define (special-polynomial field)
  "The product of the polynomials in t that divide their own derivatives (sections 5.1 and 5.10)."
  (case (field-kind field)
    ((primitive) 1)
    ((exponential) (monomial field))
    (else (+ 1 (square (monomial field))))))

(define (normal field f) (ring-normalize (field-ring field) f))

(define (derive field f)
  "D(f)."
  (define (of-polynomial p)
    (poly-sum (filter-map (lambda (v)
                            (match (assv v (field-derivatives field))
                              (#f #f)
                              ((_ . slope) (* slope (poly-derivative p v)))))
                          (poly-variables p))))
  (let ((d (ratfun-denominator f)))
    (normal field (/ (- (of-polynomial (ratfun-numerator f)) (* f (of-polynomial d))) d))))

(define (logarithmic-derivative field f) (normal field (/ (derive field f) f)))

(define (constant-element? field f)
  (not (any (lambda (v) (assv v (field-derivatives field))) (poly-variables f))))

(define (constant-coefficients? field p)
  "Whether no monomial but t occurs in p."
  (constant-element? (field-below field) p))

(define (top-degree polynomials t) (fold (lambda (p n) (max n (poly-degree p t))) -1 polynomials))

(define (lowest-degree p v)
  "The least exponent of v in a nonzero polynomial."
  (list-index (lambda (c) (not (eq? c 0))) (poly-coefficients p v)))

(define (remove-factor p factor)
  "Two values: the polynomial p without the factor, and the number of times that it was there."
  (let divide ((p p) (count 0))
    (match (and (not (number? factor)) (poly-exact-quotient p factor))
      (#f (values p count))
      (quotient (divide quotient (+ count 1))))))

(define (canonical-representation field f)
  "Three values r, a and d with f = r + a/d, where r has only special poles and the polynomial d is
normal and of higher degree than a (section 3.5)."
  (let*-values (((ring) (field-ring field))
                ((t) (field-index field))
                ((d count) (remove-factor (ratfun-denominator f) (special-polynomial field)))
                ((special) (expt (special-polynomial field) count)))
    (if (involves? d t)
        (let*-values (((a r) (solve-bezout ring special d (ratfun-numerator f) t))
                      ((a d) (if (algebraic? ring a) (lowest-terms ring (/ a d) t) (values a d))))
          (values (normal field (/ r special)) a d))
        (values f 0 1))))

(define (imaginary-unit field) (to-ring (field-ring field) 'i))

(define (imaginary-index field) (car (poly-variables (imaginary-unit field))))

(define (real-part-in field f)
  "The a in f = a + i*b, where a and b are free of i. No other constant may be imaginary."
  (poly-coefficient (normal field f) (imaginary-index field) 0))

;;; Linear relations (section 7.1, LinearConstraints and ConstantSystem)

(define (constant-relations field elements)
  "A basis of the lists of constants c with c1*f1 + c2*f2 + ... = 0."
  (null-space (field-ring field)
              (coefficient-rows elements (map car (field-derivatives field)))
              (length elements)))

(define (rational-combination f elements)
  "A list of rationals r with f = r1*f1 + r2*f2 + ..., or #f. It uses the earliest elements."
  (let*-values (((all) (append elements (list f)))
                ((rows) (coefficient-rows all (delete-duplicates (append-map poly-variables all))))
                ((rows pivots) (if (null? rows) (values '() '()) (matrix-row-reduce rows)))
                ((solved) (map (lambda (pivot row) (cons pivot (last row))) pivots rows)))
    (and (not (memv (length elements) pivots))
         (list-tabulate (length elements)
                        (lambda (column) (match (assv column solved) (#f 0) ((_ . r) r)))))))

(define (linear-combination field weights elements)
  (normal field (poly-sum (map * weights elements))))
