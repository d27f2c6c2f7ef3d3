;;; Asymptotic series. Where the generators are taken from infinity, as erfc is, each is one
;;; exponential, its order, times a series in 1/x.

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
  "The exponent of the exponential that exp(exponent)*monomial is asymptotic to, but for powers."
  (fold (lambda (entry total)
          (fold add-exponents total (make-list (cdr entry) (generator-order (car entry)))))
        exponent
        monomial))

(define (generator-order g) (order-of (generator-exponent g) (generator-monomial g)))
(define (term-order term) (order-of (term-exponent term) (term-monomial term)))

;;; Series in 1/x, as rational functions

(define (truncate-series f depth)
  "The expansion of the rational function at infinity, down to x^-depth."
  (let* ((shift (expt (poly-variable 0) depth))
         (above (* (ratfun-numerator f) shift)))
    (normalize (/ (field-quotient (the-ring) above (ratfun-denominator f) 0) shift))))

(define (monomial-series monomial depth of-generator)
  "The product of the series (of-generator g depth), down to x^-depth."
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
    (let* ((c (term-coefficient term))
           (needed (max 0 (+ depth (fraction-degree c 0)))))
      (truncate-series (* c (monomial-series (term-monomial term) needed of-generator)) depth)))
  (normalize (fold + 0 (map of-term terms))))
