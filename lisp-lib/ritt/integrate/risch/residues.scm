;;; The residue criterion (section 5.6). Where the book factors the resultant of Rothstein and
;;; Trager, this factors the denominator, and treats the poles at each irreducible factor alone.

(define (trace-of field r p)
  "The sum of the polynomial r over the roots of p, which is of higher degree."
  (let ((t (field-index field)))
    (normal field (/ (poly-coefficient (interpolant field r p) t (- (poly-degree p t) 1))
                     (poly-leading-coefficient p t)))))

(define (interpolant field r p)
  "The polynomial a such that a/p is the sum of r(z)/(t - z) over the roots z of p."
  (let ((t (field-index field)))
    (field-remainder (field-ring field) (* r (poly-derivative p t)) p t)))

(define (residue-polynomial field r p z)
  "The monic minimal polynomial, in the variable z, of r modulo the irreducible p: the squarefree
part of the resultant of Rothstein and Trager."
  (let ((ring (field-ring field)))
    (match (field-squarefree ring (field-resultant ring p (- (poly-variable z) r)
                                                   (field-index field))
                             z)
      (((m . _)) (monic ring m z))
      (_ (give-up "the constants do not form a field" (from-ring ring p))))))

(define (rational-integral field f)
  "The integral with respect to t itself of a rational function of t with constant coefficients."
  (let* ((ring (field-ring field))
         (z (if (rational-functions? field) (field-index field) (fresh-index ring)))
         (g (from-ring-compact ring (poly-substitute f (field-index field) (poly-variable z)))))
    (replace (rational-method g (kernel-at ring z))
             (kernel-at ring z)
             (kernel-at ring (field-index field)))))

(define (conjugate-terms field r p m z)
  "Two values. The first is the progress that is the sum of r*log(t - z) over the roots z of p,
where r has the minimal polynomial m, plus logarithms in k; the second is the derivative of those.
Unless p has constant coefficients the trace of r must be 0, so that factors from k cancel."
  (define (promise make) (values (found-expression (lambda (_convert) (make))) 0))
  (cond ((constant-coefficients? field p)
         (promise (lambda () (rational-integral field (/ (interpolant field r p) p)))))
        ((= (poly-degree m z) 2) (conjugate-pair field r p m z))
        (else (promise (lambda () (logarithms-over-residues field r p m z))))))

(define (logarithms-over-residues field r p m z)
  "The expression for that sum, over the roots of m: at each, the logarithm of a gcd."
  (let* ((ring (field-ring field))
         (root (adjoin-root! ring m z))
         (s (field-gcd ring p (- r root) (field-index field))))
    (logarithms-over-roots ring m z
                           (poly-substitute s (car (poly-variables root)) (poly-variable z))
                           (field-index field))))

(define (conjugate-pair field r p m z)
  "conjugate-terms for the residues w and -w, where p is the norm of a + w*b: one inverse tangent."
  (let* ((ring (field-ring field))
         (w (adjoin-root! ring m z))
         (v (car (poly-variables w)))
         (s (gcd-over-field ring p (ratfun-numerator (- r w)) (map field-index (subfields field))))
         (leading (poly-leading-coefficient s (field-index field))))
    (values (found-expression
             (lambda (convert)
               (inverse-tangent convert (- (poly-coefficient m z 0))
                                (normal field
                                        (/ (poly-coefficient s v 0) (poly-coefficient s v 1))))))
            (* 2 (poly-coefficient (normal field (* w (logarithmic-derivative field leading)))
                                   v 0)))))

(define (inverse-tangent convert square ratio)
  "w*log((ratio + w)/(ratio - w)) up to a constant, in real form, where w has this square."
  (let* ((imaginary? (presumed-negative? (convert square)))
         (k (formal-root (convert (if imaginary? (- square) square)) 2))
         (name (if imaginary? 'atan 'atanh))
         (direct (* 2 k (call name (/ (convert ratio) k))))
         (reciprocal (* (if imaginary? -2 2) k (call name (* k (convert (/ ratio)))))))
    (cond ((poly? ratio) direct)
          ((poly? (/ ratio)) reciprocal)
          (else (smallest (list direct reciprocal))))))

(define (reduce-at-pole field r p)
  "Two values: the progress on the partial fraction whose residue at the irreducible p is r, and the
polynomial that remains of it. If the residues are not constant there is no progress, and no
elementary integral (theorem 5.6.1)."
  (let* ((ring (field-ring field))
         (t (field-index field))
         (z (fresh-index ring))
         (degree (poly-degree p t))
         (slope (derive field p))
         ;; The mean residue gives a plain logarithm, unless p is left to the rational method.
         (mean (if (and (> degree 2) (involves? r t) (constant-coefficients? field p))
                   0
                   (/ (trace-of field r p) degree)))
         (spread (- r mean))
         (m (and (constant-element? field mean)
                 (if (eq? spread 0) 1 (residue-polynomial field spread p z)))))
    (if (and m (constant-element? field m))
        (let-values (((conjugates extra)
                      (if (eq? spread 0)
                          (values no-progress 0)
                          (conjugate-terms field spread p m z))))
          (values (join (found-logarithm mean p) conjugates)
                  (- 0 extra (field-quotient ring
                                             (+ (* mean slope)
                                                (* (monomial-derivative field)
                                                   (interpolant field spread p)))
                                             p t))))
        (values (left-over (normal field (/ (field-remainder ring (* r slope) p t) p))) 0))))

(define (residue-reduce field a d)
  "Two values: the progress on a proper fraction with a normal denominator, and the polynomial that
remains of it."
  (let ((ring (field-ring field)))
    (let next ((factors (if (eq? a 0)
                            '()
                            (field-factors ring d (field-index field) a
                                           (monomial-derivative field))))
               (progress no-progress)
               (polynomial 0))
      (match factors
        (() (values progress polynomial))
        (((p . _) . others)
         (let-values (((step remains) (reduce-at-pole field (residue-at field a d p) p)))
           (next others (join progress step) (+ polynomial remains))))))))
