;;; The Laurent series of a formula, as a list of terms.
;;; The local variable t at a point a is x - a, or 1/x at inf, or -1/x at -inf.

(define (local-variable x point)
  "The local variable, as an expression in x."
  (cond ((not (infinity? point)) (- x point))
        ((eq? point 'inf) (/ x))
        (else (/ -1 x))))

(define (one-sided-terms e x point side degree)
  "Like laurent-terms, from the side 1 or -1 alone."
  (let ((t (fresh-variable '%t e point)))
    (define (plain-term? term)
      (and (exact-integer? (car term)) (free-of? (cdr term) (primed t 1))))
    (define (plain-block? block)
      (and (eq? (block-key block) 0) (eq? (block-wave block) 1)
           (every plain-term? (block-terms block))))
    (define (expand scale)
      (match (expansion-blocks scale (replace e x (nearing point side t)) degree)
        (((? plain-block? block))
         (map (lambda (term) (cons (car term) (* (expt side (car term)) (cdr term))))
              (block-terms block)))
        (_ #f)))
    (guard (condition ((essential-singularity? condition) #f))
      (with-real-parameters e x point (lambda () (with-small-variable t expand))))))

(define (essential-singularity? condition)
  (and (error-of-kind? condition 'unsolved)
       (string-contains (error-object-message condition) "essential singularity")))

(define (branching-parts e x point)
  "The parts of e that may have a branch point, a corner or a jump at the point."
  (define (clear? w)
    (or (free-of? w x)
        (let ((value (and (not (infinity? point)) (attempt (lambda () (replace w x point))))))
          (and value (known-nonzero? value)))))
  (collect-parts (lambda (part)
                   (and (or (power? part) (call? part))
                        (not (every clear? (if (step? part) (poles-of part) (cuts-of part))))))
                 e))

(define (monomial-terms e x)
  "The terms of e if it is a sum of rational multiples of integer powers of x; else #f."
  (let next ((terms (terms-of e)) (found '()))
    (match terms
      (() (sort found (lambda (a b) (< (car a) (car b)))))
      ((term . rest)
       (let ((k (match (symbolic-factors term)
                  (() 0)
                  ((u) (and (eq? (base-of u) x) (exponent-of u)))
                  (_ #f))))
         (and (exact-integer? k) (next rest (alist-cons k (numeric-factor term) found))))))))

;; Branches may cancel, as in cos(sqrt(x)). So many further terms must show no sign of one.
(define branch-margin 12)

(define (greatest-order e x point)
  "The greatest order of a zero or a pole among the parts of e, which may hide a branch so deep."
  (let ((t (fresh-variable '%t e point)))
    (define (order scale part)
      (let-values (((exponent _coefficient) (leading-term scale part)))
        (and (number? exponent) (ceiling (abs exponent)))))
    (define (greatest scale)
      (fold max 0 (filter-map (lambda (part) (attempt (lambda () (order scale part))))
                              (collect-parts compound? (replace e x (nearing point 1 t))))))
    (with-real-parameters e x point (lambda () (with-small-variable t greatest)))))

(define (two-sided-terms e x point degree)
  "Like laurent-terms, for an e that may branch. It goes well past the degree, on both sides."
  (let* ((deeper (+ (max degree 0) branch-margin (greatest-order e x point)))
         (right (one-sided-terms e x point 1 deeper))
         (left (and right (if (infinity? point) right (one-sided-terms e x point -1 deeper)))))
    (and left
         (equal? (map car left) (map car right))
         (every (lambda (a b) (or (equal? a b) (decide-zero (- (cdr a) (cdr b))))) left right)
         right)))

(define (laurent-terms e x point degree)
  "The nonzero terms of e through the degree in the local variable, as a rising list of
(exponent . coefficient); or #f if e has a branch point, a corner or an essential singularity there.
At infinity the expansion is that along the real axis."
  (let ((terms (cond ((and (eq? point 0) (monomial-terms e x)))
                     ((null? (branching-parts e x point)) (one-sided-terms e x point 1 degree))
                     (else (two-sided-terms e x point degree)))))
    (and terms (take-while (lambda (term) (<= (car term) degree)) terms))))
