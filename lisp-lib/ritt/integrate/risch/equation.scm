;;; The parametric Risch differential equation D(y) + f*y = c1*g1 + c2*g2 + ... (section 7.1), of
;;; which the plain equation (chapter 6) and limited integration (section 7.2) are special cases.
;;;
;;; Once the poles of y are bounded, its coefficients are found from the highest down. Each solves
;;; an equation of the same kind in the field below, whose free constants become further parameters.
;;; This stands for SPDE and for the cases with and without cancellation (sections 6.4 to 6.6).

;; The weights are the constants c. The defect is what the right side still exceeds the left by.
(define-record-type solution
  (make-solution weights value defect)
  solution?
  (weights solution-weights)
  (value solution-value)
  (defect solution-defect))

(define (trivial-solutions gs)
  "For each g the solution y = 0, whose defect is g."
  (map (lambda (g position)
         (make-solution (list-tabulate (length gs) (lambda (n) (if (= n position) 1 0))) 0 g))
       gs
       (iota (length gs))))

(define (combine-solutions field count weights solutions)
  "The linear combination of solutions that have this count of weights each."
  (let ((terms (remove (lambda (term) (eq? (car term) 0)) (map cons weights solutions))))
    (define (combine part)
      (linear-combination field (map car terms) (map (lambda (term) (part (cdr term))) terms)))
    (match terms
      (((1 . only)) only)
      (_ (make-solution (list-tabulate
                         count
                         (lambda (n) (combine (lambda (s) (list-ref (solution-weights s) n)))))
                        (combine solution-value)
                        (combine solution-defect))))))

(define (map-solutions transform solutions)
  "The finished solutions, with each value transformed."
  (map (lambda (s) (make-solution (solution-weights s) (transform (solution-value s)) 0))
       solutions))

(define (solve-coefficient k a b gs)
  "A basis of the solutions in k of a*D(y) + b*y = c1*g1 + ..., where a and b are not both 0."
  (define (over divisor) (lambda (g) (normal k (/ g divisor))))
  (if (eq? a 0)
      (map (lambda (s) (make-solution (solution-weights s) ((over b) (solution-defect s)) 0))
           (trivial-solutions gs))
      (parametric-risch-de k ((over a) b) (map (over a) gs))))

(define (polynomial-solutions field a b gs degree needed?)
  "A basis of the solutions q in k[t], up to that degree, of a*D(q) + b*q = c1*g1 + ..., for a
primitive or exponential t. A term t^n that the right side does not ask for is tried only if
(needed? n)."
  (let* ((t (field-index field))
         (top (top-degree (list a b) t))
         (drift (if (eq? (field-kind field) 'exponential) (field-slope field) 0)))
    (define (combine weights family) (combine-solutions field (length gs) weights family))
    (define (add-term s term)
      (make-solution (solution-weights s)
                     (+ (solution-value s) term)
                     (normal field (- (solution-defect s) (* a (derive field term)) (* b term)))))
    (define (with-term n family)
      (let ((leading (map (lambda (s) (poly-coefficient (solution-defect s) t (+ n top))) family))
            (a-top (poly-coefficient a t top)))
        (if (or (needed? n) (any (lambda (g) (not (eq? g 0))) leading))
            (map (lambda (s)
                   (add-term (combine (solution-weights s) family)
                             (* (solution-value s) (expt (monomial field) n))))
                 (solve-coefficient (field-below field) a-top
                                    (+ (poly-coefficient b t top) (* n drift a-top)) leading))
            family)))
    (spend-work! (* 10 (max degree 0)))
    (let ((family (fold with-term (trivial-solutions gs) (iota (max 0 (+ degree 1)) degree -1))))
      (map (lambda (weights) (combine weights family))
           (constant-relations field (map solution-defect family))))))

(define (laurent-solutions field a b gs)
  "The solutions in k[t, 1/t] for an exponential t, as polynomials times the lowest power."
  (let*-values (((low high cancelling) (exponent-bounds field a b gs))
                ((shift) (expt (monomial field) low)))
    (map-solutions (lambda (q) (* q shift))
                   (polynomial-solutions field a (normal field (+ b (* low (field-slope field) a)))
                                         (map (lambda (g) (/ g shift)) gs)
                                         (- high low)
                                         (lambda (n) (eqv? (+ n low) cancelling))))))

(define (reduced-solutions field f gs)
  "The solutions that have no normal pole, for a primitive or exponential t. f and the gs need not
be in normal form."
  (let* ((d (primitive-in (common-denominator (cons f gs)) (field-index field)))
         (cleared (lambda (g) (normal field (* g d))))
         (a (cleared 1))
         (b (cleared f))
         (gs (map cleared gs)))
    (if (eq? (field-kind field) 'exponential)
        (laurent-solutions field a b gs)
        (polynomial-solutions field a b gs (primitive-degree-bound field a b gs) (lambda (_) #t)))))

(define (rotation-field field)
  "For t = tan(v), the same field with i adjoined, as an extension by the exponential exp(2*i*v).
Its variable is that of t. Working in it replaces the coupled system of chapter 8."
  (extend-field (field-below field) 'exponential (field-index field)
                (normal field (* 2 (imaginary-unit field) (field-slope field)))))

(define (tangent->rotation field f)
  "f in z = exp(2*i*v), where it was in t = tan(v)."
  (let ((z (monomial field)))
    (poly-substitute f (field-index field) (/ (* (imaginary-unit field) (- 1 z)) (+ 1 z)))))

(define (rotation->tangent field f)
  (let ((it (* (imaginary-unit field) (monomial field))))
    (normal field (poly-substitute f (field-index field) (/ (+ 1 it) (- 1 it))))))

(define (tangent-solutions field f gs)
  "The solutions that have no finite normal pole, for a tangent t. Its infinity is at z = -1."
  (let* ((rotation (rotation-field field))
         (h (expt (+ 1 (monomial rotation)) (tangent-degree-bound field f gs))))
    (map-solutions (lambda (q) (rotation->tangent field (/ q h)))
                   (reduced-solutions rotation
                                      (- (tangent->rotation field f) (/ (derive rotation h) h))
                                      (map (lambda (g) (* h (tangent->rotation field g))) gs)))))

(define (constant-solutions field f gs)
  "The solutions whose y is constant, where f is 0 or all the data are constants."
  (if (eq? f 0)
      (cons (make-solution (map (lambda (_) 0) gs) 1 0)
            (map (lambda (weights) (make-solution weights 0 0)) (constant-relations field gs)))
      (solve-coefficient field 0 f gs)))

(define (parametric-risch-de field f gs)
  "A basis, over the constants, of the solutions of D(y) + f*y = c1*g1 + c2*g2 + ... with y in the
field and constant c. Above a tangent, i may be adjoined to the constants."
  (cond ((constants? field) (constant-solutions field f gs))
        ((and (eq? f 0) (every (lambda (g) (eq? g 0)) gs)) (constant-solutions field f gs))
        (else
         (let* ((h (normal-denominator field f gs))
                (solve (if (eq? (field-kind field) 'tangent) tangent-solutions reduced-solutions)))
           (map-solutions (lambda (q) (normal field (/ q h)))
                          (solve field
                                 (- f (logarithmic-derivative field h))
                                 (map (lambda (g) (normal field (* g h))) gs)))))))

(define (risch-de field f g ws)
  "A list (y c1 c2 ...) with D(y) + f*y + c1*w1 + c2*w2 + ... = g; or #f if there is none."
  (let ((s (find (lambda (s) (not (eq? (car (solution-weights s)) 0)))
                 (parametric-risch-de field f (cons g (map - ws))))))
    (and s
         (map (lambda (part)
                (real-if-possible field (cons* f g ws)
                                  (normal field (/ part (car (solution-weights s))))))
              (cons (solution-value s) (cdr (solution-weights s)))))))

(define (real-if-possible field data y)
  "The real part of the solution y of a linear problem, if i came in only by way of a tangent."
  (if (and (any (lambda (k) (eq? (field-kind k) 'tangent)) (subfields field))
           (not (any (lambda (g) (involves? g (imaginary-index field))) data)))
      (real-part-in field y)
      y))

(define (limited-integrate field g ws)
  "A list (y c1 c2 ...) with g = D(y) + c1*w1 + c2*w2 + ..., or #f (section 7.2)."
  (if (eq? g 0)
      (cons 0 (map (lambda (_) 0) ws))
      (risch-de field 0 g ws)))
