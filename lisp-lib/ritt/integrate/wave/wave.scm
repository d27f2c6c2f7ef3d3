;;; A wave is envelope*function(phase): the envelope a product of exponentials, and the function
;;; sin, cos, sinh, cosh or absent. It is a part of envelope*exp(j*phase), where j^2 is -1 or 1. So
;;; the reductions are those for one exponential, whose rate is a symbol until they are done.

(define-record-type wave
  (make-wave envelope function phase)
  wave?
  (envelope wave-envelope)
  (function wave-function)
  (phase wave-phase))

(define (wave-factor? e x)
  (or (exponential-in? e x) (and (memq (head-of e) '(sin cos sinh cosh)) (depends-on? e x))))

(define (term->wave term x)
  "The wave that the product is, or #f."
  (let-values (((exponentials others) (partition power? (factors-of term))))
    (match others
      (() (make-wave term #f 0))
      ((($ compound name (phase))) (make-wave (product exponentials) name phase))
      (_ #f))))

(define (wave-growth wave)
  "The logarithm of the envelope."
  (sum (map (lambda (e) (* (exponent-of e) (call 'log (base-of e))))
            (factors-of (wave-envelope wave)))))

(define (hyperbolic-wave? wave) (memq (wave-function wave) '(sinh cosh)))
(define (j-squared wave) (if (hyperbolic-wave? wave) 1 -1))
(define (even-function wave) (if (hyperbolic-wave? wave) 'cosh 'cos))
(define (odd-function wave) (if (hyperbolic-wave? wave) 'sinh 'sin))

(define (wave-coefficients wave amplitude rate growth frequency)
  "Two values a and b. With the symbol rate equal to growth + j*frequency, the wave's part of
amplitude*exp(j*phase) is a*cos(phase) + b*sin(phase), or the same in cosh and sinh."
  (if (wave-function wave)
      (let* ((ring (make-ring (list rate) (list amplitude growth frequency)))
             (j (adjoin-root! ring (- (expt (poly-variable 0) 2) (j-squared wave)) 0))
             (v (car (poly-variables j)))
             (value (ring-normalize
                     ring
                     (poly-substitute (to-ring ring amplitude) 0
                                      (+ (to-ring ring growth) (* j (to-ring ring frequency))))))
             (plain (from-ring-compact ring (poly-coefficient value v 0)))
             (turned (from-ring-compact ring (poly-coefficient value v 1))))
        (if (eq? (wave-function wave) (even-function wave))
            (values plain (* (j-squared wave) turned))
            (values turned plain)))
      (values (tidy (replace amplitude rate growth)) 0)))

(define (wave-value wave a b)
  (* (wave-envelope wave)
     (+ (* a (call (even-function wave) (wave-phase wave)))
        (* b (call (odd-function wave) (wave-phase wave))))))

(define (turned-by wave angle a b)
  "Two values: the coefficients of cos(u) and sin(u) in a*cos(angle + u) + b*sin(angle + u)."
  (let ((cosine (call (even-function wave) angle)) (sine (call (odd-function wave) angle)))
    (values (+ (* a cosine) (* b sine)) (+ (* b cosine) (* (j-squared wave) a sine)))))

(define (simple-pole-integral wave a b growth frequency distance at-pole)
  "The integral of the wave with coefficients a and b, over the distance from a pole. (at-pole e) is
the value there of an expression."
  (define (scaled rate) (tidy (* rate distance)))
  (define (positive e) (if (looks-negative? e) (- e) e))
  (cond ((and (eq? a 0) (eq? b 0)) 0)
        ((not (wave-function wave)) (* a (at-pole (wave-envelope wave)) (call 'Ei (scaled growth))))
        ((not (eq? growth 0)) (give-up "a damped wave over a pole has no real form"))
        (else (let-values (((even odd) (turned-by wave (tidy (at-pole (wave-phase wave))) a b)))
                (+ (* even
                      (call (if (hyperbolic-wave? wave) 'Chi 'Ci) (positive (scaled frequency))))
                   (* odd (call (if (hyperbolic-wave? wave) 'Shi 'Si) (scaled frequency))))))))

(define (as-exponentials e x)
  (rewrite (lambda (part)
             (and (memq (head-of part) '(sinh cosh)) (depends-on? part x) (unfold-definition part)))
           e))

(define (wave-terms f x)
  "A list of (product . amplitude) that sums to f, each product a wave or 1; or #f."
  (let* ((reduced (trig-reduce-in f x))
         (terms (spread-terms reduced x))
         (parts (lambda (term)
                  (product (filter (lambda (e) (wave-factor? e x)) (factors-of term))))))
    (map (lambda (group)
           (cons (car group) (sum (map (lambda (term) (/ term (car group))) (cdr group)))))
         (group-by parts terms))))

(define (trig-reduce-in f x)
  "f with its products and powers of waves multiplied out. Its other factors stay as they are."
  (define (oscillating? e) (find-part (lambda (part) (wave-factor? part x)) e))
  (sum (map (lambda (term)
              (let*-values (((waves others) (partition oscillating? (factors-of term)))
                            ((mixed) (product waves)))
                (distribute (product others)
                            (multiply-out
                             (trig-reduce (if (or (find-part (lambda (e) (exponential-in? e x))
                                                             mixed)
                                                  (has-function? mixed x circular))
                                              (as-exponentials mixed x)
                                              mixed))))))
            (terms-of f))))

(define (wave-integral carrier amplitude x)
  (let ((wave (term->wave carrier x)))
    (cond ((eq? carrier 1) (antiderivative amplitude x))
          ((not wave) #f)
          ((and (rational-in? amplitude x)
                (every (lambda (e) (or (free-of? e x) (linear-coefficients e x)))
                       (list (wave-growth wave) (wave-phase wave))))
           (linear-wave-integral wave amplitude x))
          (else (monomial-wave-integral wave amplitude x)))))

(define (wave-method f x)
  "Sums of waves: of a linear form, times a rational function; or of a*x^n + b, times a power. The
answer is elementary if there is such a one."
  (let ((terms (wave-terms f x)))
    (and (every (lambda (term) (algebraic-in? (cdr term) x)) terms)
         (let next ((terms terms) (parts '()))
           (match terms
             (() (sum parts))
             (((carrier . amplitude) . others)
              (let ((part (wave-integral carrier amplitude x)))
                (and part (next others (cons part parts))))))))))

(define (algebraic-in? e x)
  (not (find-part (lambda (part)
                    (and (depends-on? part x) (or (call? part) (exponential-in? part x))))
                  e)))
