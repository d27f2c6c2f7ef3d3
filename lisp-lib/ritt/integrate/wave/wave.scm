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

(define (wave-carrier wave)
  "The product that the wave is."
  (* (wave-envelope wave)
     (if (wave-function wave) (call (wave-function wave) (wave-phase wave)) 1)))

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
  "envelope*(a*cos(phase) + b*sin(phase)), or the same in cosh and sinh."
  (* (wave-envelope wave)
     (+ (* a (call (even-function wave) (wave-phase wave)))
        (* b (call (odd-function wave) (wave-phase wave))))))

(define (turned-by wave angle a b)
  "Two values: the coefficients of cos(u) and sin(u) in a*cos(angle + u) + b*sin(angle + u)."
  (let ((cosine (call (even-function wave) angle)) (sine (call (odd-function wave) angle)))
    (values (+ (* a cosine) (* b sine)) (+ (* b cosine) (* (j-squared wave) a sine)))))

(define (simple-pole-integral wave a b growth frequency distance at-pole)
  "The integral of the wave with coefficients a and b, over the distance from a pole. (at-pole e) is
the value there of an expression. A damped sine or cosine has no real form, but two conjugate Ei."
  (define (scaled rate) (tidy (* rate distance)))
  (define (positive e) (if (looks-negative? e) (- e) e))
  (define (undamped even odd)
    (+ (* even (call (if (hyperbolic-wave? wave) 'Chi 'Ci) (positive (scaled frequency))))
       (* odd (call (if (hyperbolic-wave? wave) 'Shi 'Si) (scaled frequency)))))
  (define (damped even odd)
    (define (half j) (* 1/2 (+ even (/ odd j)) (call 'Ei (* (+ growth (* j frequency)) distance))))
    (let ((j (square-root (j-squared wave))))
      (distribute (at-pole (wave-envelope wave)) (+ (half j) (half (- j))))))
  (cond ((and (eq? a 0) (eq? b 0)) 0)
        ((not (wave-function wave)) (* a (at-pole (wave-envelope wave)) (call 'Ei (scaled growth))))
        (else (let-values (((even odd) (turned-by wave (tidy (at-pole (wave-phase wave))) a b)))
                (if (eq? growth 0) (undamped even odd) (damped even odd))))))

(define (as-exponentials e x)
  "e with sinh and cosh of x written in exponentials."
  (unfold-functions e '(sinh cosh) x))

(define (reduce-waves term x)
  "The product with its waves multiplied out into a sum of waves. Its other factors stay as they
are. sinh and cosh stay too, unless they meet waves of another kind."
  (define (oscillating? e) (find-part (lambda (part) (wave-factor? part x)) e))
  (let*-values (((factors others) (partition oscillating? (factors-of term)))
                ((waves) (product factors))
                ((mixed?) (or (find-part (lambda (e) (exponential-in? e x)) waves)
                              (has-function? waves x circular))))
    (distribute (product others)
                (multiply-out (trig-reduce (if mixed? (as-exponentials waves x) waves))))))

(define (wave-terms f x)
  "A list of (carrier . amplitude) whose products add up to f. A carrier is a product of the
factors that waves have, or 1."
  (like-terms (lambda (term) (product (filter (lambda (e) (wave-factor? e x)) (factors-of term))))
              (spread-terms (sum (map (lambda (term) (reduce-waves term x)) (terms-of f))) x)))

(define (wave-integral carrier amplitude x)
  "The integral of carrier*amplitude, or #f."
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
    (define (integral-of term)
      (or (wave-integral (car term) (cdr term) x) (give-up "this term is no wave" (car term))))
    (and (not (any (lambda (term) (has-any-function? (cdr term) x)) terms))
         (attempt (lambda () (sum (map integral-of terms)))))))
