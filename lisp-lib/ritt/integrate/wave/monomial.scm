;;; Powers of x times a wave whose growth and phase are linear in y = x^n. With s = (m + 1)/n, the
;;; integral of x^m*exp(rate*y) is that of y^(s - 1)*exp(rate*y)/n over y.

;; Past this many steps from its base case, an integral is shorter as one special function.
(define longest-recurrence 3)

(define (monomial-parts e x)
  "The list (b a n) if e is a*x^n + b, with a = 0 and n = #f if it is free of x; else #f."
  (let-values (((b varying) (split-terms (multiply-out e) x)))
    (match (like-terms (lambda (term) (varying-factor term x)) (terms-of varying))
      (() (list b 0 #f))
      (((monomial . a)) (and (eq? (base-of monomial) x)
                             (free-of? (exponent-of monomial) x)
                             (list b (tidy a) (exponent-of monomial))))
      (_ #f))))

(define (recurrence s base rate y-power)
  "Two values e and c, such that the integral of y^(s - 1)*exp(rate*y) is e*exp(rate*y) plus c
times that of y^(base - 1)*exp(rate*y). (y-power k) is y^k."
  (let step ((s s) (scale 1) (terms '()))
    (cond ((or (= s base) (eq? scale 0)) (values (sum terms) scale))
          ((> s base)
           (step (- s 1) (/ (* scale (- 1 s)) rate)
                 (cons (/ (* scale (y-power (- s 1))) rate) terms)))
          (else (step (+ s 1) (/ (* scale rate) (- s)) (cons (/ (* scale (y-power s)) s) terms))))))

(define (root-integral wave a b growth frequency root at-origin)
  "The integral over y of the wave with coefficients a and b, divided by root, which is sqrt(y)."
  (cond ((not (wave-function wave))
         (let* ((negative? (presumed-negative? growth))
                (k (formal-root (if negative? (- growth) growth) 2)))
           (* a (at-origin (wave-envelope wave)) (formula "sqrt(pi)/k")
              (call (if negative? 'erf 'erfi) (* k root)))))
        (else (let*-values (((even odd) (turned-by wave (at-origin (wave-phase wave)) a b))
                            ((direction) (if (presumed-negative? frequency) -1 1))
                            ((k) (formal-root (formula "2*direction*frequency/pi") 2)))
                (formula "2*(even*fresnelc(k*root) + direction*odd*fresnels(k*root))/k")))))

(define (general-power-integral wave s growth frequency y-power at-origin)
  "The integral of y^(s - 1) times the wave, as one confluent hypergeometric function or two."
  (let ((y (y-power 1)) (leading (y-power s)))
    (if (wave-function wave)
        (let*-values (((even?) (eq? (wave-function wave) 'cos))
                      ((even odd) (turned-by wave (at-origin (wave-phase wave))
                                             (if even? 1 0) (if even? 0 1)))
                      ((z) (formula "-frequency^2*y^2/4")))
          (formula "leading*(even*hyper([s/2], [1/2, s/2 + 1], z)/s
                             + odd*frequency*y*hyper([s/2 + 1/2], [3/2, s/2 + 3/2], z)/(s + 1))"))
        (* (at-origin (wave-envelope wave))
           (cond ((exact-integer? s) (formula "-leading*expint(1 - s, -growth*y)"))
                 ((presumed-negative? growth)
                  (formula "-leading*gamma(s, -growth*y)/(-growth*y)^s"))
                 (else (formula "leading*kummerm(s, s + 1, growth*y)/s")))))))

(define (base-case wave s)
  "The exponent, 0 or 1/2, to which the recurrence takes s; #f if it is better not used."
  (let ((base (and (number? s) (<= (denominator s) 2) (- s (floor s)))))
    (and base
         (or (wave-function wave)
             (and (integer? s) (positive? s))
             (<= (abs (- s base)) longest-recurrence))
         base)))

(define (power-wave-integral wave m n growth frequency x)
  "The integral of x^m times the wave, whose growth and phase have these slopes in x^n."
  (let ((s (tidy (/ (+ m 1) n)))
        (rate (fresh-variable 'r m n growth frequency x)))
    (define (y-power k) (power x (tidy (* k n))))
    (define (at-origin e) (replace e (power x n) 0))
    (define (coefficients e) (wave-coefficients wave e rate growth frequency))
    (define (by-recurrence base)
      (let*-values (((explicit scale) (recurrence s base rate y-power))
                    ((even odd) (coefficients explicit))
                    ((a b) (coefficients scale)))
        (+ (wave-value wave even odd)
           (cond ((eq? scale 0) 0)
                 ((zero? base)
                  (simple-pole-integral wave a b growth frequency (y-power 1) at-origin))
                 (else (root-integral wave a b growth frequency (y-power 1/2) at-origin))))))
    (/ (cond ((base-case wave s) => by-recurrence)
             (else (general-power-integral wave s growth frequency y-power at-origin)))
       n)))

(define (multiplied-out wave)
  "The wave with its exponents and its phase multiplied out."
  (make-wave (product (map (lambda (e) (power (base-of e) (multiply-out (exponent-of e))))
                           (factors-of (wave-envelope wave))))
             (wave-function wave)
             (multiply-out (wave-phase wave))))

(define (monomial-wave-integral wave amplitude x)
  "The integral of the wave times a sum of powers, if its growth or its phase is a*x^n + b and the
other is constant; else #f."
  (define (by-powers n growth frequency)
    (define (term-integral term)
      (let ((m (or (homogeneous-degree (car term) x) (give-up "this is no power" (car term)))))
        (distribute (tidy (/ (* (car term) (cdr term)) (power x m)))
                    (power-wave-integral (multiplied-out wave) m n growth frequency x))))
    (sum (map term-integral (like-terms (lambda (term) (varying-factor term x))
                                        (terms-of (multiply-out amplitude))))))
  (match (list (monomial-parts (wave-growth wave) x) (monomial-parts (wave-phase wave) x))
    (((_ 0 #f) (_ 0 #f))
     (let ((integral (antiderivative amplitude x)))
       (and integral (* (replace (wave-carrier wave) x 0) integral))))
    ((or ((_ growth n) (_ (and 0 frequency) #f)) ((_ (and 0 growth) #f) (_ frequency n)))
     (if (hyperbolic-wave? wave)
         (wave-method (as-exponentials (* amplitude (wave-carrier wave)) x) x)
         (by-powers n growth frequency)))
    (_ #f)))
