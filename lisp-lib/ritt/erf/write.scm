;;; From elements to expressions.

(define (common-part p)
  "The greatest term that divides the polynomial."
  (let ((terms (poly-terms p)))
    (define (least-power v)
      (reduce min 0 (map (lambda (term) (match (assv v (cdr term)) (#f 0) ((_ . n) n))) terms)))
    (fold (lambda (v total) (* total (expt (poly-variable v) (least-power v))))
          (poly-content p)
          (map car (cdr (last terms))))))

(define (times-sum factor e) (if (looks-negative? e) (* (- factor) (- e)) (* factor e)))

(define (nested p)
  "A short expression for a polynomial, found without factoring: its common part times the rest,
which is collected in x, or else in the kernel of highest degree, where that gathers much."
  (define (main-variable p)
    (if (involves? p 0)
        0
        (reduce (lambda (v best) (if (> (poly-degree p v) (poly-degree p best)) v best))
                #f
                (poly-variables p))))
  (if (<= (poly-term-count p) 1)
      (from-ring (the-ring) p)
      (let* ((common (common-part p))
             (rest (/ p common))
             (v (main-variable rest)))
        (times-sum (from-ring (the-ring) common)
                   (if (every (lambda (c) (<= (poly-term-count c) 2)) (poly-coefficients rest v))
                       (from-ring (the-ring) rest)
                       (collect-in (the-ring) rest v nested))))))

(define (coefficient->expression c)
  (let ((below (ratfun-denominator c)))
    (/ (nested (ratfun-numerator c))
       ((if (= (poly-term-count below) 1) from-ring from-ring-factored) (the-ring) below))))

(define (exponent->exponential q) (exponential (from-ring (the-ring) (exponent-polynomial q))))

;; The exponent is a sum where it can be, so that it cancels against those of other factors.
(define (constant-exponential c)
  (let ((c (normalize c)))
    (exponential (if (= (poly-term-count (ratfun-denominator c)) 1)
                     (multiply-out (from-ring (the-ring) c))
                     (symbolic c)))))

(define (monomial->expression monomial)
  (product (map (lambda (entry) (power (generator->expression (car entry)) (cdr entry))) monomial)))

(define (gaussian-generator-form exponent)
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
  (let ((exponent (generator-exponent g)) (pole (generator-pole g)))
    (match (generator-monomial g)
      (() (if pole (pole-integral exponent pole) (gaussian-generator-form exponent)))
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

(define (square-completed e q)
  "The product e, whose exponential has the exponent q and a constant, with the square completed
if that is shorter."
  (match (and (not (eq? (exponent-quadratic q) 0)) (not (eq? (exponent-linear q) 0))
              (find exponential? (factors-of e)))
    (#f e)
    (plain (let* ((whole (exponent-of plain))
                  (slope (poly-derivative (exponent-polynomial q) 0))
                  (divisor (* 4 (exponent-quadratic q)))
                  (rest (normalize (- (native whole) (/ (square slope) divisor))))
                  (completed (+ (/ (square (coefficient->expression slope))
                                   (coefficient->expression divisor))
                                (coefficient->expression rest))))
             (* (/ e plain) (exponential (smallest (list whole completed))))))))

(define (term->expression term)
  (let ((c (term-coefficient term)) (q (term-exponent term)) (monomial (term-monomial term)))
    (if (and (poly? c) (eq? q (zero-exponent)) (null? monomial))
        (smallest (list (from-ring (the-ring) c) (coefficient->expression c)))
        (square-completed (product (list (coefficient->expression c)
                                         (exponent->exponential q)
                                         (monomial->expression monomial)))
                          q))))

(define (element->expression element)
  "The expression for the element: a sum with one term for each exponential and monomial."
  (sum (map term->expression element)))
