;;; Logarithmic derivatives of radicals, with and without a parameter (sections 5.12 and 7.3).
;;;
;;; If f = D(v)/v, an irreducible factor of v is special, or is a pole of f, or is a pole of the
;;; derivative of a monomial. So v is a product of known polynomials, and its exponents solve a
;;; linear system over the rationals. This decides every case.

(define (possible-factors field elements)
  "The irreducible polynomials that may divide a v whose logarithmic derivative is a rational
combination of the elements. Exponential monomials come first."
  (let* ((ring (field-ring field))
         (known (append elements (map cdr (field-derivatives field)))))
    (define (factors-in k pool)
      (let ((t (field-index k)))
        (delete-duplicates
         (append-map (lambda (p)
                       (map (lambda (entry)
                              (if (algebraic? ring (car entry))
                                  (monic ring (car entry) t)
                                  (car entry)))
                            (if (involves? p t) (apply field-factors ring p t known) '())))
                     (cons (special-polynomial k) pool)))))
    (let descend ((k field) (pool (delete-duplicates (map ratfun-denominator known))) (found '()))
      (if (constants? k)
          (let-values (((monomials others)
                        (partition (lambda (p) (exponential-field field p)) found)))
            (append monomials others))
          (let ((factors (factors-in k pool)))
            (descend (field-below k)
                     (append (map ratfun-denominator factors)
                             (map (lambda (p) (poly-content p (field-index k))) pool))
                     (append factors found)))))))

(define (exponential-field field p)
  "The subfield whose monomial is the exponential p, or #f."
  (find (lambda (k) (and (eq? (field-kind k) 'exponential) (equal? (monomial k) p)))
        (subfields field)))

(define (radical-factors field f)
  "A list of (p . r) with r rational, such that f is the logarithmic derivative of the product of
the p^r; or #f if f is the logarithmic derivative of no radical over the field."
  (let* ((factors (possible-factors field (list f)))
         (exponents (rational-combination
                     f (map (lambda (p) (logarithmic-derivative field p)) factors))))
    (and exponents (remove (lambda (entry) (eq? (cdr entry) 0)) (map cons factors exponents)))))

(define (product-of-factors factors n)
  "The product of the p^(n*r) for a list of (p . r), where each n*r is an integer."
  (fold (lambda (entry total) (* total (expt (car entry) (* n (cdr entry))))) 1 factors))

(define (parametric-logarithmic-derivative field f h)
  "The rational m such that f - m*h is the logarithmic derivative of a radical, or #f. It is unique
as long as h itself is no such derivative."
  (if (eq? f 0)
      0
      (let ((exponents (rational-combination
                        f (cons h (map (lambda (p) (logarithmic-derivative field p))
                                       (possible-factors field (list f h)))))))
        (and exponents (car exponents)))))
