;;; Radicals of forms that are homogeneous in the sine and the cosine of the angle or of its half.
;;; A radicand cos^d*b(tan) gives cos^(d*p)*b(tan)^p, times a factor that is locally constant.

(define (homogeneous-form radicand x angle)
  "The list (d b u), where the radicand is cos^d times b at u = tan, and b is prime to 1/cos^2."
  (let* ((s (fresh-variable 's radicand x))
         (c (fresh-variable 'c radicand x))
         (u (fresh-variable 'u radicand x))
         (secant-squared (+ 1 (* (angle-unit angle) u u)))
         (g (replace (in-sine-and-cosine radicand x angle s c) s (* u c))))
    (any (lambda (parity)
           (let ((b (and (rational-in? g c)
                         (without-root (/ g (power c parity)) c (/ secant-squared)))))
             (and b
                  (let strip ((b (tidy b)) (degree parity))
                    (define (divisible? p) (polynomial-in? (tidy (factor (/ p secant-squared))) u))
                    (let-values (((top bottom) (fraction-parts b)))
                      (cond ((divisible? top) (strip (factor (/ b secant-squared)) (- degree 2)))
                            ((divisible? bottom) (strip (factor (* b secant-squared)) (+ degree 2)))
                            (else (list degree b u))))))))
         '(0 1))))

(define (formal-radical radical x angle)
  "What the radical is a locally constant multiple of; #f if its radicand is not homogeneous."
  (match (homogeneous-form (base-of radical) x angle)
    (#f #f)
    ((degree b u)
     (let ((n (denominator (exponent-of radical))))
       (* (power (of-angle 'cos angle) (/ degree n))
          (replace (formal-root b n) u (of-angle 'tan angle)))))))

(define (by-formal-radicals f x angle acceptable?)
  (let* ((radicals (parts-depending-on x radical? f))
         (roots (delete-duplicates
                 (map (lambda (r) (power (base-of r) (/ (denominator (exponent-of r))))) radicals)))
         (formals (map (lambda (root) (formal-radical root x angle)) roots))
         (symbols (fold (lambda (_root taken) (cons (apply new-variable f x taken) taken)) '()
                        roots)))
    (define (replacement radical)
      (let ((k (list-index (lambda (root)
                             (equal? (power root (numerator (exponent-of radical))) radical))
                           roots)))
        (cons radical
              (power (* (list-ref symbols k) (list-ref formals k))
                     (numerator (exponent-of radical))))))
    (and (every (lambda (formal) (and formal (acceptable? formal))) formals)
         (not (equal? formals roots))
         (let* ((g (substitute f (map replacement radicals)))
                (result (with-real symbols (lambda () (or (trigonometric-method g x)
                                                          (and (rational-in? g x)
                                                               (antiderivative g x)))))))
           (and result
                (simplified-parts
                 (polish (substitute (polish result x)
                                     (map (lambda (k root formal) (cons k (/ root formal)))
                               symbols roots formals))
                         x)
                 x))))))

(define (trigonometric-radicals-method f x)
  "Radicals such as sqrt(sin(2*x)) and sqrt(1 - cos(x))."
  (let ((angle (common-angle f x)))
    (and angle
         (or (by-formal-radicals f x angle values)
             (by-formal-radicals f x (half-of angle)
                                 (lambda (formal)
                                   (null? (parts-depending-on x radical? formal))))))))
