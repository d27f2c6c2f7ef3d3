;;; Whether an integral on a curve is elementary.
;;;
;;; By Liouville's theorem, an elementary integral of r*Z is a rational function times Z, plus
;;; logarithms. So once r is reduced, there is none if
;;; - an exponent is a generic parameter, and r is not 0;
;;; - r/y has a multiple pole, which can only be at infinity;
;;; - a divisor of its residues has infinite order; or
;;; - the logarithms leave a differential that has no pole and is not 0.
;;; Chebyshev's theorem on binomials is the case in which there are no residues.

(define (plain-constants? curve r)
  "Whether the constants lie in a field of symbols and algebraic elements, so that nothing is zero
in secret."
  (let* ((ring (curve-ring curve))
         (elements (cons r (append-map (lambda (b) (list (branch-factor b) (branch-exponent b)))
                                       (curve-branches curve)))))
    (and (every (lambda (v)
                  (let ((kernel (kernel-at ring v)))
                    (or (relation-of ring v)
                        (variable? kernel)
                        (and (radical? kernel) (variable? (base-of kernel))))))
                (variables-under ring elements))
         (ring-field? ring))))

(define (generic-exponent? curve)
  (any (lambda (b) (not (constant? (from-ring (curve-ring curve) (branch-exponent b)))))
       (curve-branches curve)))

(define (reduced-verdict curve r)
  "elementary, nonelementary or #f, for a reduced r times the root of the curve."
  (cond ((eq? r 0) 'elementary)
        ((not (curve-degree curve)) (and (generic-exponent? curve) 'nonelementary))
        (else (let-values (((_easy rest) (rational-substitutions curve r)))
                (match (if (eq? rest 0) '(0 . 0) (divisor-logarithms curve rest))
                  ((_ . 0) 'elementary)
                  (#f #f)
                  (_ 'nonelementary))))))

(define (term-verdict term x)
  (let-values (((curve r) (on-curve (car term) (cdr term) x)))
    (if (null? (curve-branches curve))
        'elementary
        (let*-values (((_exact h) (reduce-on-curve curve r))
                      ((verdict) (reduced-verdict curve h)))
          (and (plain-constants? curve r) verdict)))))

(define (independent? a b x)
  "Whether the quotient of two terms is nowhere a rational function."
  (let-values (((curve _r) (on-curve 1 (/ (cdr a) (cdr b)) x)))
    (and (pair? (curve-branches curve)) (plain-constants? curve 1))))

(define (terms-verdict terms x)
  "Independent terms belong to different characters of a Galois group, and so cannot make up for
each other."
  (let* ((verdicts (map (lambda (term) (term-verdict term x)) terms))
         (open (filter-map (lambda (term verdict) (and (not (eq? verdict 'elementary)) term))
                           terms verdicts)))
    (cond ((null? open) 'elementary)
          ((any (lambda (term verdict)
                  (and (eq? verdict 'nonelementary)
                       (every (lambda (other) (or (eq? other term) (independent? term other x)))
                              open)))
                terms verdicts)
           'nonelementary)
          (else #f))))

(define (radical-decision-method f x)
  "elementary or nonelementary, if there is a proof; else #f. Roots of linear forms may be nested."
  (match (power-terms f x)
    (#f (match (without-linear-root f x)
          ((g . u) (and (power-terms g u) (radical-decision-method g u)))
          (#f #f)))
    (terms (terms-verdict terms x))))
