;;; Radicals of forms that are homogeneous in the sine and the cosine of the angle or of its half.
;;; A radicand cos^d*b(tan) gives cos^(d*p)*b(tan)^p, times a factor that is locally constant.

(define (without-secants b degree u secant-squared)
  "The list (d c u) with cos^degree*b = cos^d*c, where c is prime to the square of the secant."
  (define (divisible? p) (polynomial-in? (tidy (factor (/ p secant-squared))) u))
  (let-values (((top bottom) (fraction-parts b)))
    (cond ((divisible? top)
           (without-secants (factor (/ b secant-squared)) (- degree 2) u secant-squared))
          ((divisible? bottom)
           (without-secants (factor (* b secant-squared)) (+ degree 2) u secant-squared))
          (else (list degree b u)))))

(define (homogeneous-form radicand x angle)
  "The list (d b u), where the radicand is cos^d times b at u = tan, and b is prime to 1/cos^2."
  (let* ((s (fresh-variable 's radicand x))
         (c (fresh-variable 'c radicand x))
         (u (fresh-variable 'u radicand x))
         (secant-squared (+ 1 (* (angle-unit angle) u u)))
         (g (replace (in-sine-and-cosine radicand x angle s c) s (* u c))))
    (define (of-parity parity)
      (let ((b (without-root (/ g (power c parity)) c (/ secant-squared))))
        (and b (without-secants (tidy b) parity u secant-squared))))
    (and (rational-in? g c) (any of-parity '(0 1)))))

(define (formal-radical radical x angle)
  "What the radical is a locally constant multiple of; #f if its radicand is not homogeneous."
  (match (homogeneous-form (base-of radical) x angle)
    (#f #f)
    ((degree b u)
     (let ((n (denominator (exponent-of radical))))
       (* (power (of-angle 'cos angle) (/ degree n))
          (replace (formal-root b n) u (of-angle 'tan angle)))))))

(define (root-of radical) (power (base-of radical) (/ (denominator (exponent-of radical)))))

(define (with-roots-replaced f x replacements)
  "f with its radicals as powers of what the association list gives for their roots."
  (substitute f (map (lambda (radical)
                       (cons radical (power (cdr (assoc (root-of radical) replacements))
                                            (numerator (exponent-of radical)))))
                     (parts-depending-on x radical? f))))

(define (by-formal-radicals f x angle acceptable?)
  "The integral with each root as a constant times its formal radical, if those are acceptable. The
constants, which are so only locally, are then written out."
  (let* ((roots (delete-duplicates (map root-of (parts-depending-on x radical? f))))
         (formals (map (lambda (root) (formal-radical root x angle)) roots))
         (constants (new-variables (length roots) f x)))
    (define (formal-integral)
      (let ((g (with-roots-replaced f x (map cons roots (map * constants formals)))))
        (or (trigonometric-method g x) (and (rational-in? g x) (antiderivative g x)))))
    (define (written-out result)
      (polish (substitute (polish result x) (map cons constants (map / roots formals))) x))
    (let ((result (and (every (lambda (formal) (and formal (acceptable? formal))) formals)
                       (not (equal? formals roots))
                       (with-real constants formal-integral))))
      (and result (simplified-parts (written-out result) x)))))

(define (trigonometric-radicals-method f x)
  "Radicals such as sqrt(sin(2*x)) and sqrt(1 - cos(x))."
  (let ((angle (common-angle f x)))
    (and angle
         (or (by-formal-radicals f x angle values)
             (by-formal-radicals f x (half-of angle)
                                 (lambda (formal)
                                   (null? (parts-depending-on x radical? formal))))))))

(define (pythagoras-method f x)
  "A radicand that is the square of one function, such as 1 + tan(x)^2, is written as that."
  (define (as-square part)
    (let ((base (and (radical? part) (sum? (base-of part)) (pair? (trigonometric-parts part x))
                     (trig-simplify (base-of part)))))
      (and base
           (memv (exponent-of (varying-factor base x)) '(2 -2))
           (trigonometric? (base-of (varying-factor base x)))
           (power base (exponent-of part)))))
  (let ((g (rewrite as-square f)))
    (and (not (equal? g f)) (antiderivative g x))))
