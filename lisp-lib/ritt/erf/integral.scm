;;; Integration. Each step integrates the leading term by parts and leaves only smaller monomials,
;;; so like terms meet, and cancel, before their turn comes. The step on a coefficient is Hermite's
;;; reduction for a hyperexponential function.

(define (reduce-polynomial p exponent)
  "Two values, a polynomial g and a constant c, with p = g' + q'*g + c for the exponent q. This is
the paper's recursion, run once down the coefficients. c is 0 unless q is quadratic."
  ;; The digits of the coefficients grow with the degree.
  (spend-work! (quotient (square (poly-degree p 0)) 4))
  (let ((a (* 2 (exponent-quadratic exponent)))
        (b (exponent-linear exponent))
        (degree (poly-degree p 0))
        (falling (reverse (poly-coefficients p 0))))
    (define (finish coefficients) (poly-from-coefficients coefficients 0))
    (cond ((eq? p 0) (values 0 0))
          ((not (eq? a 0))
           (let next ((rest falling) (k degree) (above 0) (level 0) (found '()))
             (let ((left (- (car rest) (* (+ k 1) above) (* b level))))
               (if (= k 0)
                   (values (finish found) (normalize left))
                   (let ((below (normalize (/ left a))))
                     (next (cdr rest) (- k 1) level below (cons below found)))))))
          ((not (eq? b 0))
           (let next ((rest falling) (k degree) (above 0) (found '()))
             (if (null? rest)
                 (values (finish found) 0)
                 (let ((level (normalize (/ (- (car rest) (* (+ k 1) above)) b))))
                   (next (cdr rest) (- k 1) level (cons level found))))))
          (else (values (finish (cons 0 (map / (reverse falling) (iota (+ degree 1) 1)))) 0)))))

(define (reduce-pole pole tops exponent)
  "Three values g, r and c with f = g' + q'*g + r/(x - pole) + c, where q is the exponent and the
tops are the coefficients of f in the powers of 1/(x - pole), from the first."
  (let* ((a (* 2 (exponent-quadratic exponent)))
         (b (+ (* a pole) (exponent-linear exponent))))
    (let next ((rest (reverse tops)) (k (length tops)) (above 0) (level 0) (found '()))
      (let ((left (normalize (- (car rest) (* a above) (* b level)))))
        (if (= k 1)
            (values (poly-substitute (poly-from-coefficients (cons 0 found) 0) 0 (pole-factor pole))
                    left
                    (- (* a level)))
            (let ((below (/ left (- 1 k))))
              (next (cdr rest) (- k 1) level below (cons below found))))))))

(define (principal-parts f)
  "Two values: the polynomial part of f, and for each pole a list of it and its tops."
  (define (at-root part)
    (match (poly-coefficients (car part) 0)
      ((b a) (cons (normalize (- (/ b a)))
                   (map (lambda (top k) (/ top (expt a k)))
                        (cdr part)
                        (iota (length (cdr part)) 1))))
      (_ (give-up "the denominator has a factor that is not linear" (symbolic (car part))))))
  (if (involves? (ratfun-denominator f) 0)
      (let-values (((polynomial parts) (partial-fractions (the-ring) f 0)))
        (values polynomial (map at-root parts)))
      (values f '())))

(define (reduce-rational f exponent)
  "Two values: g, and a list of (pole . r) with f = g' + q'*g + the sum of each r times its
pole-factor, for the exponent q. No such sum but 0 has the form g' + q'*g."
  (let-values (((polynomial parts) (principal-parts f)))
    (let next ((parts parts) (polynomial polynomial) (found 0) (residues '()))
      (match parts
        (((pole . tops) . others)
         (let-values (((g r c) (reduce-pole pole tops exponent)))
           (next others (+ polynomial c) (+ found g) (alist-cons pole r residues))))
        (() (let-values (((g c) (reduce-polynomial polynomial exponent)))
              (values (+ found g)
                      (remove (lambda (entry) (eq? (cdr entry) 0))
                              (alist-cons #f c residues)))))))))

(define (split-monomial exponent pole monomial)
  "Two values: a generator g and a monomial with nothing below g, whose product with g' is a
multiple of exp(exponent)*monomial over the pole. As in a Hall basis, the integral takes in the
least factor for as long as that is below it. Distinct arguments give distinct products, which is
why no combination of the generators reduces: this extends the paper's Theorem 1 to sums."
  (let absorb ((inner '()) (outer monomial))
    (let ((g (generator-with exponent pole inner 1 #f)))
      (if (and (pair? outer) (generator<? (car (last outer)) g))
          (absorb (monomial-product (last-pair outer) inner) (drop-right outer 1))
          (values g outer)))))

(define (residue-step term pole residue)
  "A pair: an element whose derivative is the residue's share of the term, and the smaller terms
that its derivative has besides."
  (let*-values (((g outer) (split-monomial (term-exponent term) pole (term-monomial term)))
                ((monomial) (monomial-product `((,g . 1)) outer))
                ((found) (single-term (/ residue (* (cdr (last monomial)) (generator-slope g)))
                                      (zero-exponent)
                                      monomial)))
    (cons found (slope-through-all (car found) (drop-right monomial 1)))))

(define (leading-steps term)
  "Pairs as from residue-step, whose shares make up the whole term."
  (let*-values (((g residues) (reduce-rational (term-coefficient term) (term-exponent term)))
                ((found) (with-coefficient term g)))
    (cons (cons found (if (null? found) '() (slope-through-all (car found) (term-monomial term))))
          (map (lambda (entry) (residue-step term (car entry) (cdr entry))) residues))))

(define (element-integral element)
  "The element without a constant term whose derivative is the given one."
  (let next ((rest element) (found '()))
    (if (null? rest)
        (element-sum found)
        (let ((steps (leading-steps (car rest))))
          (next (add-elements (cdr rest) (scale-by -1 (element-sum (map cdr steps))))
                (append (map car steps) found))))))
