;;; An exponential as the new variable.

(define (growth-rate e x)
  "The logarithmic derivative of an exponential."
  (* (derivative (exponent-of e) x) (normal-form (call 'log (base-of e)))))

(define (rate-ratio e other x) (tidy (/ (growth-rate e x) (growth-rate other x))))

(define (linear-exponential? e x)
  (and (exponential-in? e x) (linear-coefficients (exponent-of e) x)))

(define (linear-exponentials f x) (parts-depending-on x (lambda (e) (linear-exponential? e x)) f))

(define (common-root f x)
  "The rising exponential of which as many as may be in f are integer powers; #f if f has none. One
that is a factor of f matters least, as any power of the root will do for it."
  (let* ((all (linear-exponentials f x))
         (inner (linear-exponentials
                 (product (remove (lambda (e) (linear-exponential? e x)) (factors-of f))) x))
         (model (smallest (if (null? inner) all inner))))
    (and model
         (let* ((ratios (map (lambda (e) (rate-ratio e model x)) all))
                (unit (common-measure (filter number? ratios))))
           (power (base-of model)
                  (distribute (if (looks-negative? (growth-rate model x)) (- unit) unit)
                              (multiply-out (exponent-of model))))))))

(define (as-power-of e root u x)
  "The exponential e as a constant times a power of u, which stands for the root."
  (let* ((n (rate-ratio e root x))
         (constant (replace (/ e (power (base-of root) (* n (exponent-of root)))) x 0)))
    (product (cons (power u n)
                   (map (lambda (factor) (power (base-of factor) (tidy (exponent-of factor))))
                        (factors-of constant))))))

(define (as-function-of-exponential f x u names)
  "Two values g and b^w, with w linear in x, such that f is g at u = b^w; or #f and #f. The
functions of these names are first written in exponentials. A factor of another rate becomes a
symbolic power of u."
  (let* ((f (unfold-functions f names x))
         (root (common-root f x))
         (g (and root (substitute f (map (lambda (e) (cons e (as-power-of e root u x)))
                                         (linear-exponentials f x))))))
    (if (and g (free-of? g x)) (values g root) (values #f #f))))

(define (at-exponential e u root)
  "e at u = root, with the powers and the logarithm of u taken in the exponent."
  (cond ((eq? (base-of e) u) (power (base-of root) (* (exponent-of e) (exponent-of root))))
        ((equal? e (call 'log u)) (* (exponent-of root) (call 'log (base-of root))))
        (else (map-operands (lambda (part) (at-exponential part u root)) e))))

(define (by-exponential f x names)
  "The integral through u = b^w, with the functions of these names written in exponentials."
  (let*-values (((u) (new-variable f x))
                ((g root) (as-function-of-exponential f x u names)))
    (let ((result (and g (antiderivative-in (/ g u) u root (and (free-of? root 'i) '(1))))))
      (and result
           (distribute (/ 1 (derivative (exponent-of root) x) (call 'log (base-of root)))
                       (at-exponential result u root))))))

(define (exponential-method f x)
  "u = b^w, where x occurs only in exponentials and hyperbolic functions of linear forms."
  (by-exponential f x hyperbolic))

(define (complex-exponential-method f x)
  "u = exp(i*w), for an exponential times a rational function of sines and cosines."
  (and (any (lambda (factor) (exponential-in? factor x)) (factors-of f))
       (by-exponential f x (append circular hyperbolic))))
