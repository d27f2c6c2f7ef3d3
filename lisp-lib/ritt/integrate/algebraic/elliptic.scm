;;; The integral of r/y, where y^2 is cubic or quartic. The part of r that is a function of
;;; z = sin(phi)^2 is reduced on Legendre's curve. What that leaves has an elementary integral.

(define (even-part ring r)
  "The function e with e(x^2) = (r(x) + r(-x))/2."
  (let* ((opposite (poly-substitute (ratfun-denominator r) 0 (- (variable))))
         (half (lambda (p) (every-kth (ring-reduce ring (* p opposite)) 0 2)))
         (even (/ (half (ratfun-numerator r)) (half (ratfun-denominator r)))))
    (let-values (((top bottom) (lowest-terms ring even 0)))
      (/ top bottom))))

(define (part-in-sine ring r steps)
  "The part of r that is a function of sin(phi)^2, for the steps of an amplitude."
  (let ((r (ring-reduce ring (poly-substitute r 0 (inverse-map (car steps))))))
    (if (null? (cdr steps)) r (part-in-sine ring (even-part ring r) (cdr steps)))))

(define (legendre-factor curve amplitude)
  "The locally constant ratio of dx/y to dphi/sqrt(1 - m*z). Where all signs are known it is a
constant times a sign, and otherwise it is left as that ratio."
  (let* ((ring (curve-ring curve))
         (x (curve-x curve))
         (z (amplitude-sine-squared amplitude))
         (delta (ring-reduce ring (- 1 (* (amplitude-parameter amplitude) z))))
         (direction (amplitude-direction amplitude))
         (p (curve-radicand curve)))
    (if (and direction (equal? (variables-of (from-ring ring p)) (list x)))
        (let-values (((top bottom)
                      (lowest-terms ring (/ (* 4 z (- 1 z) delta) p (square (slope-of z))) 0)))
          (* (formal-root (constant-expression curve (/ top bottom)) 2)
             (call 'sign direction)
             (if (principal-root? (curve-y curve))
                 1
                 (/ (square-root (from-ring ring p)) (curve-y curve)))))
        (absorb-powers (/ (square-root (tidy (from-ring ring delta)))
                          (curve-y curve)
                          (tidy-factors (derivative (amplitude-angle amplitude) x)))
                       x))))

(define (tidy-factors e)
  (product (map (lambda (f) (power (tidy (base-of f)) (exponent-of f))) (factors-of e))))

(define (generic-integral integrand radicand symbols y x)
  "The integral of integrand/y, where y^2 is the radicand, whose roots are the symbols; or #f."
  (let*-values (((curve r) (on-curve integrand (power radicand -1/2) x))
                ((roots) (map (lambda (a) (to-ring (curve-ring curve) a)) symbols))
                ((result) (integral-by curve r (split-amplitude curve roots))))
    (and result
         (rewrite (lambda (part)
                    (and (radical? part) (equal? (base-of part) radicand)
                         (power y (* 2 (exponent-of part)))))
                  result))))

(define (by-named-roots curve r)
  "The integral of r/y for a radicand with rational coefficients, through symbols for its roots that
then become rootofs. Its parts may be complex."
  (let* ((ring (curve-ring curve))
         (x (curve-x curve))
         (p (curve-radicand curve))
         (t (fresh-variable 't x))
         (integrand (from-ring ring r))
         (symbols (map (lambda (stem) (fresh-variable stem x integrand (curve-y curve)))
                       (take '(r1 r2 r3 r4) (degree-of p)))))
    (define (root-number k) (call 'rootof (replace (from-ring ring p) x t) t k))
    (and (equal? (poly-variables p) '(0))
         (let* ((size (abs (leading-of p)))
                (radicand (product (cons (/ (leading-of p) size)
                                         (map (lambda (a) (- x a)) symbols))))
                (result (generic-integral (/ integrand (square-root size)) radicand symbols
                                          (/ (curve-y curve) (square-root size)) x)))
           (and result
                (substitute result
                            (map cons symbols (map root-number (iota (length symbols))))))))))

(define (legendre-integral curve r)
  (match (amplitude-of curve)
    (#f (by-named-roots curve r))
    (amplitude (integral-by curve r amplitude))))

(define (integral-by curve r amplitude)
  "The integral of r/y in the elliptic integrals of this amplitude; or #f."
  (let*-values (((ring) (curve-ring curve))
                ((m) (amplitude-parameter amplitude))
                ((even) (part-in-sine ring r (amplitude-steps amplitude)))
                ((legendre _exact h)
                 (reduce-on-legendre-curve ring even m))
                ((terms) (legendre-terms legendre h m (amplitude-angle amplitude))))
    (define (less term r)
      (ring-reduce ring (- r (poly-substitute (* (term-weight term) (term-integrand term)) 0
                                              (amplitude-sine-squared amplitude)))))
    (let* ((rest (fold less r terms))
           (elementary (if (eq? rest 0) 0 (elementary-on-curve curve rest)))
           (ratio (legendre-factor curve amplitude))
           (elliptic (terms->expression curve terms)))
      (note-step! "the amplitude is " (amplitude-angle amplitude))
      (and elementary
           (+ (/ elementary (curve-root curve) (curve-y curve))
              (smallest (list (distribute ratio elliptic) (* ratio elliptic))))))))

(define (elliptic-method f x)
  "Rational functions of x and the square root of a cubic or a quartic, in x or in a power of it."
  (define (finish curve r)
    (and (eqv? (curve-degree curve) 2)
         (<= 3 (degree-of (curve-radicand curve)) 4)
         (or (without-poles curve r legendre-integral) (legendre-integral curve r))))
  (define (high-degree? radical)
    (let ((coefficients (polynomial-coefficients (base-of radical) x)))
      (and coefficients (> (length coefficients) 5) (= (denominator (exponent-of radical)) 2))))
  (or (integrate-by-curves f x finish)
      (and (any high-degree? (filter radical? (factors-of f))) (by-power-of-variable f x))))
