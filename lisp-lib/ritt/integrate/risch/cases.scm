;;; Integration in k(t): the reductions, then what is left for each kind of monomial (chapter 5).

(define (integrate-element field f)
  "The progress on f. In a tower of elementary monomials that are truly transcendental, its rest
is 0 if and only if f has an elementary integral."
  (if (eq? f 0)
      no-progress
      (let*-values (((ring) (field-ring field))
                    ((t) (field-index field))
                    ((reduced a d) (canonical-representation field f))
                    ((g b s) (hermite-reduce ring a d t (lambda (f) (derive field f))))
                    ((polynomial b) (field-divide ring b s t))
                    ((logarithms remains)
                     (if (and (rational-functions? field) (not (eq? b 0)))
                         (values (found-expression (lambda (_) (rational-integral field (/ b s))))
                                 0)
                         (residue-reduce field b s))))
        (join (found-fraction (normal field g))
              logarithms
              (integrate-reduced field (normal field (+ reduced polynomial remains)))))))

(define (integrate-reduced field f)
  "The progress on an f that has only special poles."
  (case (field-kind field)
    ((primitive) (integrate-primitive-polynomial field f))
    ((exponential) (integrate-hyperexponential-polynomial field f))
    (else (integrate-hypertangent-reduced field f))))

(define (integrate-primitive-polynomial field p)
  "Section 5.8: the leading coefficient must be D(b) + c*D(t), and then the degree falls."
  (let* ((k (field-below field))
         (t (monomial field))
         (n (poly-degree p (field-index field))))
    (match (and (>= n 0)
                (limited-integrate k (poly-leading-coefficient p (field-index field))
                                   (list (field-slope field))))
      ((b c) (let ((q (+ (/ (* c (expt t (+ n 1))) (+ n 1)) (* b (expt t n)))))
               (join (found-fraction q)
                     (integrate-primitive-polynomial field (- p (derive field q))))))
      (#f (let ((free (poly-coefficient p (field-index field) 0)))
            (join (left-over (- p free)) (integrate-element k free)))))))

(define (laurent-terms field f)
  "The list of (n . a) for the nonzero terms a*t^n of an element of k[t, 1/t]."
  (let* ((t (field-index field))
         (shift (poly-degree (ratfun-denominator f) t))
         (coefficients (poly-coefficients (* f (expt (monomial field) shift)) t)))
    (remove (lambda (term) (eq? (cdr term) 0))
            (map cons (iota (length coefficients) (- shift)) coefficients))))

(define (integrate-power field n a place)
  "The progress on a*t^n, for an exponential t and n other than 0: its integral can only be y*t^n
with D(y) + n*h*y = a. (place y) is the element that is recorded for y*t^n."
  (spend-work! 20) ; The equation may be too plain to count any.
  (match (risch-de (field-below field) (* n (field-slope field)) a '())
    ((y) (found-fraction (place y)))
    (#f (left-over (place a)))))

(define (integrate-hyperexponential-polynomial field f)
  "Section 5.9: each power of t on its own."
  (define (integrate-term term)
    (match term
      ((0 . a) (integrate-element (field-below field) a))
      ((n . a) (integrate-power field n a (lambda (y) (* y (expt (monomial field) n)))))))
  (apply join (map integrate-term (laurent-terms field f))))

(define (integrate-hypertangent-reduced field f)
  "Section 5.10. The part with poles at 1 + t^2 is a Fourier sum in the rotation-field. Its terms
come in conjugate pairs, so those of positive degree are integrated, and their real parts doubled."
  (let* ((polynomial (field-quotient (field-ring field) (ratfun-numerator f) (ratfun-denominator f)
                                     (field-index field)))
         (fraction (normal field (- f polynomial)))
         (rotation (and (not (eq? fraction 0)) (rotation-field field)))
         (terms (if rotation
                    (laurent-terms rotation (normal field (tangent->rotation field fraction)))
                    '()))
         (mean (match (assv 0 terms) (#f 0) ((_ . a) a))))
    (define (integrate-pair term)
      (match-let (((n . a) term))
        (define (with-conjugate y)
          (* 2 (real-part-in field (* y (rotation->tangent field (expt (monomial field) n))))))
        (and (positive? n) (integrate-power rotation n a with-conjugate))))
    (apply join
           (integrate-hypertangent-polynomial field (+ polynomial mean))
           (filter-map integrate-pair terms))))

(define (integrate-hypertangent-polynomial field p)
  "The polynomial reduction of section 5.4; then a term in t can only come from log(1 + t^2)."
  (let* ((t (monomial field))
         (n (poly-degree p (field-index field)))
         (leading (poly-leading-coefficient p (field-index field)))
         (c (normal field (/ leading (field-slope field)))))
    (define (after step slope) (join step (integrate-hypertangent-polynomial field (- p slope))))
    (cond ((< n 1) (integrate-element (field-below field) p))
          ((> n 1) (let ((q (/ (* c (expt t (- n 1))) (- n 1))))
                     (after (found-fraction q) (derive field q))))
          ((constant-element? field c)
           (after (found-logarithm (/ c 2) (special-polynomial field)) (* leading t)))
          (else (after (left-over (* leading t)) (* leading t))))))
