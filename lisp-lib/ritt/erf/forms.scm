;;; The expression for a generator: a named function if there is one, and else an integral.

(define (gaussian-integral a u)
  "The integral of exp(a*u^2) in u from 0, for expressions a and u: a multiple of erf or of erfi."
  (let* ((grows? (not (presumed-negative? a)))
         (scale (formal-root (if grows? a (- a)) 2)))
    (* (/ (square-root 'pi) (* 2 scale)) (call (if grows? 'erfi 'erf) (* scale u)))))

(define (quadratic-integral exponent)
  "The integral of exp(a*x^2 + b*x), by completing the square."
  (let* ((a (exponent-quadratic exponent))
         (b (exponent-linear exponent))
         (sign (car (gaussian-scale exponent)))
         (scale (cdr (gaussian-scale exponent)))
         (over-scale (lambda (c) (/ (coefficient->expression (* sign c)) scale)))
         (argument (if (eq? b 0)
                       (* scale (the-variable))
                       (smallest (list (+ (* scale (the-variable)) (over-scale (/ b 2)))
                                       (over-scale (+ (* a (poly-variable 0)) (/ b 2))))))))
    (* (/ (square-root 'pi) (* 2 scale))
       (if (eq? b 0) 1 (constant-exponential (/ (* b b) (* -4 a))))
       (cond ((= sign 1) (call 'erfi argument))
             ((style? 'from-infinity)
              (let ((direction (direction-of argument)))
                (* (- direction) (call 'erfc (* direction argument)))))
             (else (call 'erf argument))))))

(define (about-pole exponent pole)
  "The coefficients, from degree 0, of the exponent as a polynomial in x - pole."
  (let ((p (poly-substitute (exponent-polynomial exponent) 0 (+ (poly-variable 0) pole))))
    (map (lambda (k) (normalize (poly-coefficient p 0 k))) '(0 1 2))))

(define (pole-integral exponent pole)
  "The integral of exp(exponent)/(x - pole), or #f."
  (define (exponential-integral c a n)
    (/ (* (constant-exponential c)
          (call 'Ei (symbolic (* a (expt (- (poly-variable 0) pole) n)))))
       n))
  (match (about-pole exponent pole)
    ((_ 0 0) (call 'log (symbolic (ratfun-numerator (- (poly-variable 0) pole)))))
    ((c b 0) (exponential-integral c b 1))
    ((c 0 a) (exponential-integral c a 2))
    (_ #f)))

(define (hypergeometric-integral exponent pole inner)
  "The integral of exp(exponent) times the error function inner, over the pole, or #f. It comes
from the two series of erf in DLMF 7.6, the second of which has the factor exp(-z^2)."
  (let* ((own (generator-exponent inner))
         (centre (normalize (/ (exponent-linear own) (* -2 (exponent-quadratic own)))))
         (u (symbolic (- (poly-variable 0) centre)))
         (z (symbolic (* (exponent-quadratic own) (square (- (poly-variable 0) centre)))))
         (cancels? (eq? (add-exponents exponent own) (zero-exponent)))
         (slope (symbolic (generator-slope inner)))
         (start (replace (generator->expression inner) (the-variable) (symbolic centre))))
    (define (series factor upper lower z)
      (+ (* factor slope (call 'hyper (build 'list upper) (build 'list lower) z))
         (* (tidy-calls start) (generator->expression (generator-with exponent pole '() 1 #f)))))
    (cond ((and cancels? (not pole)) (series (/ (square u) 2) '(1 1) '(3/2 2) (- z)))
          ((not (equal? pole centre)) #f)
          (cancels? (series u '(1/2 1) '(3/2 3/2) (- z)))
          ((eq? exponent (zero-exponent))
           (series (* u (constant-exponential (car (about-pole own centre))))
                   '(1/2 1/2) '(3/2 3/2) z))
          (else #f))))

(define (tidy-calls e) (rewrite (lambda (part) (and (call? part) (map-operands tidy part))) e))

(define (closed-form g)
  "The generator in erf, erfi, erfc, Ei, log or hyper; or #f."
  (let ((exponent (generator-exponent g)) (pole (generator-pole g)))
    (match (generator-monomial g)
      (() (if pole (pole-integral exponent pole) (quadratic-integral exponent)))
      (((($ generator _ #f ()) . 1))
       (and (style? 'as-written)
            (hypergeometric-integral exponent pole (caar (generator-monomial g)))))
      (_ #f))))

(define (regular-from-zero? g)
  "Whether the derivative of the generator is entire: a pole at 0 may meet a zero of the monomial."
  (and (entire-monomial? (generator-monomial g))
       (or (not (generator-pole g))
           (and (eq? (generator-pole g) 0) (eq? (monomial-value (generator-monomial g) 0) 0)))))

(define (unevaluated-form g)
  "The generator as an integral, with the ends that the style asks for."
  (let*-values (((x) (the-variable))
                ((fixed varying)
                 (split-factors (* (exponent->exponential (generator-exponent g))
                                   (symbolic (pole-factor (generator-pole g)))
                                   (monomial->expression (generator-monomial g)))
                                x)))
    (* fixed
       (let ((t (fresh-variable 't varying)))
         (cond ((not (anchored?)) (call 'integral varying x))
               ((and (style? 'from-infinity) (tail? g))
                (- (call 'integral (replace varying x t) t x 'inf)))
               ((not (regular-from-zero? g)) (give-up "this integral may meet a pole" varying))
               (else (call 'integral (replace varying x t) t 0 x)))))))

(define (generator->expression g)
  (unless (generator-form g) (set-generator-form! g (or (closed-form g) (unevaluated-form g))))
  (generator-form g))
