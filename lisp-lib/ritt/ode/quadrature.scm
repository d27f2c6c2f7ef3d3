(define quadrature-budget 150000)

(define (sign-for-positive-parameters e)
  (match (presumed-signs e) (((and sign (or 1 -1))) sign) (_ #f)))

(define (plain-inverse e x)
  "For an atan or atanh of a radical w, an asin, asinh or acosh of a linear function of x that is
equal to it where that function and the parameters are positive; or #f."
  (define (inverse name w argument-squared level)
    (match (linear-coefficients (formal-root (tidy argument-squared) 2) x)
      ((b a) (let ((sign (sign-for-positive-parameters
                          (tidy (replace w x (formula "(level - b)/a"))))))
               (and sign
                    (sign-for-positive-parameters a)
                    (not (known-negative? (formula "a*x + b")))
                    (* sign (call name (tidy (formula "a*x + b")))))))
      (_ #f)))
  (define (root? w) (and (not (rational-in? w x)) (rational-in? (square w) x)))
  (match e
    (($ compound 'atan ((? root? w))) (inverse 'asin w (formula "w^2/(1 + w^2)") 1/2))
    (($ compound 'atanh ((? root? w)))
     (or (inverse 'asinh w (formula "w^2/(1 - w^2)") 1)
         (inverse 'acosh w (formula "1/(1 - w^2)") 2)))
    (_ #f)))

(define (short-antiderivative f x)
  "One that is found soon and is not far larger than f; or #f."
  (let ((found (with-budget quadrature-budget (lambda () (partial-antiderivative f x)))))
    (and found
         (not (and (has-function? found x '(integral)) (depends-on? found 'i) (free-of? f 'i)))
         (< (expression-size found)
            (if (has-function? found x '(ellipticf elliptice ellipticpi))
                (+ 20 (* 2 (expression-size f)))
                (+ 150 (* 8 (expression-size f)))))
         (rewrite (lambda (part) (plain-inverse part x)) found))))

(define (quadrature f x)
  "An antiderivative of f. It stays integral(f, x) if none is found soon, or only a far larger one."
  (let-values (((fixed varying) (split-factors f x)))
    (or (once-only (list varying x) (lambda () (short-antiderivative f x)))
        (* fixed (call 'integral varying x)))))

(define (exponential-of e . variables)
  "A locally constant multiple of exp(e), with c*log(u) in the exponent turned into u^c wherever c
is free of the variables."
  (define (fixed? factor) (every (lambda (x) (free-of? factor x)) variables))
  (define (term-exponential term)
    (let*-values (((fixed varying) (partition fixed? (factors-of term)))
                  ((c) (tidy (product fixed))))
      (match varying
        (() 1)
        ((($ compound 'log (u))) (power u c))
        ((($ compound 'atanh (u)))
         (let-values (((p q) (fraction-parts u)))
           (* (power (+ q p) (/ c 2)) (power (- q p) (/ c -2)))))
        ((? (lambda (factors) (and (pair? fixed) (null? (cdr factors)) (sum? (car factors)))))
         (apply exponential-of (distribute c (car varying)) variables))
        (_ (exponential term)))))
  (product (map term-exponential (flat-terms e))))

(define (at-regular-value e x)
  "For an e that does not really depend on x, at least where x is positive, an e free of it."
  (let ((plain (tidy e)))
    (if (free-of? plain x)
        plain
        (or (smallest (map (lambda (value) (attempt (lambda () (tidy (replace plain x value)))))
                           '(1 2 0)))
            (give-up "no regular value of" x)))))

(define (mixed-integral? e x y)
  (find-part (lambda (part)
               (and (integral? part) (depends-on? part x) (depends-on? part y)))
             e))

(define (potential p q x y)
  "A function whose differential is the closed form p*dx + q*dy; #f if that needs an unevaluated
integral of a function of both variables, or the integral of a rootsum."
  (define (from p q x y)
    (let ((partial (quadrature (tidy p) x)))
      (and (not (mixed-integral? partial x y))
           (let ((rest (- q (derivative partial y))))
             (cond ((known-zero? rest) partial)
                   ;; Such a sum hides a rational function, and would stay under the integral sign.
                   ((has-function? rest y '(rootsum)) #f)
                   (else (+ partial (quadrature (without-variable rest x) y))))))))
  (if (< (expression-size q) (expression-size p))
      (or (from q p y x) (from p q x y))
      (or (from p q x y) (from q p y x))))

(define (without-variable e x)
  (let ((plain (if (has-function? e x circular) (trig-simplify e) e)))
    (at-regular-value plain x)))
