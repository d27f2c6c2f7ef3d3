;;; Behaviour at infinity.
;;;
;;; Where no Gaussian grows, each generator reaches its limit faster than any power of x, and is
;;; replaced by it. Otherwise the generators are taken from infinity, as erfc is. Each is then one
;;; exponential, its order, times a series in 1/x, and terms of different orders cannot cancel.

(define (real-sign e)
  "The sign of the real expression e. It gives up if that is not known."
  (match (find (lambda (signs) (and signs (= (length signs) 1)))
               (map signs-of (list (multiply-out e) (factor e))))
    ((sign) sign)
    (#f (give-up "the behaviour at infinity depends on the sign of" e))))

(define (real-part-sign c)
  (let-values (((real imaginary) (split-terms (multiply-out (symbolic c)) 'i)))
    (unless (known-real? (distribute 'i imaginary)) (real-sign imaginary))
    (real-sign real)))

(define (growth-sign exponent)
  "1, 0 or -1, as the size of the exponential grows, stays or decays for large x."
  (let ((sign (real-part-sign (exponent-quadratic exponent))))
    (if (zero? sign) (real-part-sign (exponent-linear exponent)) sign)))

(define (order-of exponent monomial)
  (fold (lambda (entry total)
          (fold add-exponents total (make-list (cdr entry) (generator-order (car entry)))))
        exponent
        monomial))

(define (generator-order g) (order-of (generator-exponent g) (generator-monomial g)))
(define (term-order term) (order-of (term-exponent term) (term-monomial term)))

;;; Series in 1/x, as rational functions

(define (truncate-series f depth)
  "The expansion of the rational function at infinity, down to x^-depth."
  (let ((shift (expt (poly-variable 0) depth)))
    (normalize (/ (field-quotient (the-ring) (* (ratfun-numerator f) shift) (ratfun-denominator f) 0)
                  shift))))

(define (degree-of f)
  (- (poly-degree (ratfun-numerator f) 0) (poly-degree (ratfun-denominator f) 0)))

(define (monomial-series monomial depth of-generator)
  (fold (lambda (entry total)
          (truncate-series (* total (expt (of-generator (car entry) depth) (cdr entry))) depth))
        1
        monomial))

(define (slope-series g depth)
  (truncate-series (* (generator-slope g)
                      (pole-factor (generator-pole g))
                      (monomial-series (generator-monomial g) depth generator-series))
                   depth))

(define (logarithmic? g)
  "Whether the generator grows as log(x) does."
  (and (eq? (generator-order g) (zero-exponent)) (not (eq? (slope-series g 1) 0))))

(define (tail? g)
  "Whether the generator can be taken to vanish at infinity."
  (if (eq? (generator-order g) (zero-exponent))
      (not (logarithmic? g))
      (match (growth-sign (generator-order g))
        (0 (give-up "this oscillates at infinity" (exponent->exponential (generator-order g))))
        (sign (negative? sign)))))

(define (generator-series g depth)
  "The series s with g ~ s*exp(order), by repeated integration by parts."
  (let ((rate (poly-derivative (exponent-polynomial (generator-order g)) 0)))
    (cond ((logarithmic? g) (give-up "a logarithm is nested in an integral"))
          ((eq? rate 0)
           (let-values (((series _residues)
                         (reduce-rational (slope-series g (+ depth 1)) (zero-exponent))))
             series))
          (else (let next ((rest (slope-series g depth)) (total 0))
                  (let ((step (truncate-series (/ rest rate) depth)))
                    (if (eq? step 0)
                        total
                        (next (- (poly-derivative step 0)) (+ total step)))))))))

(define (expansion terms depth)
  "The sum of the terms over the exponential of their common order, down to x^-depth. A generator
that grows as log(x) stays in it as a kernel."
  (define (of-generator g depth)
    (if (logarithmic? g) (native (generator->expression g)) (generator-series g depth)))
  (define (of-term term)
    (let ((c (term-coefficient term)))
      (truncate-series (* c (monomial-series (term-monomial term) (max 0 (+ depth (degree-of c)))
                                             of-generator))
                       depth)))
  (normalize (fold + 0 (map of-term terms))))

;;; Limits

(define (varying-indices f)
  (filter (lambda (v) (depends-on? (kernel-at (the-ring) v) (the-variable))) (poly-variables f)))

(define (lasting-coefficients p)
  "The coefficients of a polynomial in x and in at most one logarithm, the constant one first."
  (let ((logarithms (delete 0 (varying-indices p))))
    (when (> (length logarithms) 1) (give-up "several logarithms may cancel at infinity"))
    (fold (lambda (v parts)
            (append-map (lambda (c) (if (eq? c 0) '(0) (poly-coefficients c v))) parts))
          (list p)
          (cons 0 logarithms))))

(define (terms-by-order element)
  (map (lambda (order) (cons order (filter (lambda (term) (eq? (term-order term) order)) element)))
       (delete-duplicates (map term-order element) eq?)))

(define (graded-behaviour element)
  "A list: the constant at infinity, and then what must vanish for it to be the limit."
  (define (obstacles group)
    (match-let (((order . terms) group))
      (case (growth-sign order)
        ((-1) '())
        ((0) (lasting-coefficients (expansion terms 0)))
        (else (append-map (lambda (term)
                            (poly-coefficients (ratfun-numerator (term-coefficient term)) 0))
                          terms)))))
  (let-values (((level others) (partition (lambda (group) (eq? (car group) (zero-exponent)))
                                          (terms-by-order element))))
    (append (lasting-coefficients (expansion (append-map cdr level) 0))
            (append-map obstacles others))))

(define (tame? element)
  "Whether each term has a real Gaussian that decays or no exponential, and likewise within."
  (define (decays? exponent) (known-negative? (symbolic (exponent-quadratic exponent))))
  (define (settles? entry)
    (let ((g (car entry)))
      (and (not (generator-pole g))
           (decays? (generator-exponent g))
           (known-real? (symbolic (exponent-linear (generator-exponent g))))
           (every settles? (generator-monomial g)))))
  (every (lambda (term)
           (and (or (eq? (term-exponent term) (zero-exponent)) (decays? (term-exponent term)))
                (every settles? (term-monomial term))))
         element))

(define (tame-behaviour element end)
  (lasting-coefficients
   (normalize (fold (lambda (term total)
                      (if (eq? (term-exponent term) (zero-exponent))
                          (+ total (* (truncate-series (term-coefficient term) 0)
                                      (native (monomial-value (term-monomial term) end))))
                          total))
                    0
                    element))))

(define (constant->expression c)
  (smallest (list (symbolic c) (multiply-out (from-ring (the-ring) c)))))

(define (behaviour-at-infinity f x end)
  "A list of expressions for f as x goes to the end, inf or -inf. If all but the first vanish, the
first is the limit; if not, there is no finite one. Parameters are presumed positive where the rate
of an exponential depends on them. It gives up outside the calculus."
  (define (in-style f style find-behaviour)
    (with-erf-calculus x (list f) style
      (lambda ()
        (match (find-behaviour (expression->element f))
          ((value . obstacles) (map constant->expression (cons value (delete 0 obstacles))))
          (#f #f)))))
  (with-real (cons x (variables-of f))
    (lambda ()
      (with-positive-parameters (delete x (variables-of f))
        (lambda ()
          (or (attempt (lambda ()
                         (in-style f 'from-zero
                                   (lambda (element)
                                     (and (tame? element) (tame-behaviour element end))))))
              (in-style (if (eq? end 'inf) f (replace f x (- x))) 'from-infinity
                        graded-behaviour)))))))
