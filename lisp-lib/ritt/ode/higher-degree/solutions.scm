;;; The forms that solutions take: relations, curves and envelopes.

(define (factors-holding e z)
  "The irreducible factors of the numerator of e that depend on z."
  (filter-map (lambda (part)
                (and (depends-on? (base-of part) z) (not (looks-negative? (exponent-of part)))
                     (base-of part)))
              (factors-of (factor e))))

(define (valid families ode)
  "The list, if it is one of families that satisfy the equation; else #f."
  (and (pair? families)
       (every (lambda (family) (and (has-constants? family ode) (solves? family ode))) families)
       families))

(define (relation->solutions relation ode)
  "The solutions on the curves relation = 0, which holds x, y and the constant."
  (let ((constant (car (ode-constants ode))))
    (or (explicit-solutions relation ode)
        (valid (map (lambda (level) (equation level constant)) (branches relation constant)) ode))))

(define (new-parameter ode)
  (fresh-variable 't (ode-residual ode) (ode-function ode) (ode-variable ode)))

(define (curve ode across up)
  (build 'list (list (equation (ode-variable ode) across) (equation (ode-function ode) up))))

(define (singular-solutions ode)
  "The solutions among the real curves on which two values of p meet: the p-discriminant."
  (let* ((f (ode-residual ode)) (y (ode-function ode)) (p (ode-derivative ode 1))
         (loci (if (polynomial-in? f p)
                   (list (resultant f (derivative f p) p))
                   (map (lambda (value) (replace f p value)) (branches (derivative f p) p)))))
    (define (proper? value)
      (and (or (free-of? value 'i) (depends-on? f 'i))
           (not (find-part (lambda (e) (and (power? e) (eq? (base-of e) 0))) value))))
    (filter (lambda (solution) (solves-widely? solution ode))
            (map (lambda (value) (equation y value))
                 (filter proper?
                         (append-map (lambda (part) (branches part y))
                                     (append-map (lambda (locus) (factors-holding locus y))
                                                 loci)))))))
