;;; The methods for equations in exponentials, logarithms and inverse functions.

(define (varying-power? x)
  (lambda (e) (and (power? e) (depends-on? (exponent-of e) x))))

(define (exponent-sum factors)
  (sum (map (lambda (f) (* (exponent-of f) (call 'log (base-of f)))) factors)))

(define (split-powers term x)
  "(c . u) with term = c*exp(u), where c is free of x and no term of u is; or #f."
  (let-values (((c varying) (split-factors term x)))
    (and (every (lambda (f) (not (number? (exponent-of f)))) (factors-of varying))
         (let-values (((fixed u)
                       (split-terms (multiply-out (exponent-sum (factors-of varying))) x)))
           (cons (* c (simplify (exponential fixed))) u)))))

(define (by-sum-of-powers e x kernels)
  "A sum of multiples of exp(u), or of other powers, where the differences of the u are multiples of
one, is one of the powers times a polynomial in one exponential."
  (let* ((parts (map (lambda (term) (split-powers term x)) (terms-of e)))
         (exponents (and (every values parts) (delete-duplicates (map cdr parts))))
         (common (and exponents (pair? (cdr exponents))
                      (common-unit (map (lambda (u) (- u (last exponents)))
                                        (drop-right exponents 1)))))
         (w (fresh-variable 'w e)))
    (define (in-w part)
      (let ((multiples (map cons exponents (append (cdr common) '(0)))))
        (* (car part) (power w (cdr (assoc (cdr part) multiples))))))
    (define (zeros-of kernel)
      (if (free-of? (base-of kernel) x) '() (candidates (base-of kernel) x)))
    (and common
         (append (append-map (lambda (c) (invert-exponential (car common) c x))
                             (polynomial-solutions (sum (map in-w parts)) w))
                 (append-map zeros-of kernels)))))

(define (by-exponentials e x kernels)
  "Circular and hyperbolic functions, among themselves or beside powers, are exponentials."
  (define (unfolded kernel)
    (let ((u (fresh-variable 'u e)))
      (replace (trig->exponentials (call (head-of kernel) u)) u (argument-of kernel))))
  (let-values (((waves others) (partition trigonometric? kernels)))
    (and (pair? waves)
         (every (varying-power? x) others)
         (candidates (substitute e (map cons waves (map unfolded waves))) x))))

(define (linear-form e kernels unknowns)
  "(rest coefficient ...) if e is rest plus multiples of the kernels, with constant coefficients."
  (let*-values (((hidden symbols) (hide e kernels))
                ((slopes) (map (lambda (w) (derivative hidden w)) symbols)))
    (and (every (lambda (w) (polynomial-in? hidden w)) symbols)
         (not (any (lambda (slope) (holds-unknown? slope (append unknowns symbols))) slopes))
         (cons (substitute hidden (map (lambda (w) (cons w 0)) symbols)) slopes))))

(define (integer-form e kernels unknowns)
  "(rest n ...), where e is a constant times rest plus integer multiples of the kernels; or #f."
  (match (linear-form e kernels unknowns)
    (#f #f)
    ((rest . slopes)
     (match (common-unit slopes)
       (#f #f)
       ((unit . multiples) (and (every (lambda (n) (< (abs n) 100)) multiples)
                                (cons (/ rest unit) multiples)))))))

(define (by-logarithms e x kernels)
  "Where a sum of logarithms is zero, its exponential is 1."
  (match (and (every logarithm? kernels) (integer-form e kernels (list x)))
    (#f #f)
    ((rest . multiples)
     (solve-for (logarithms-exponential kernels multiples) (exponential (- rest)) x))))

(define (logarithms-exponential logarithms multiples)
  (product (map (lambda (k n) (power (argument-of k) n)) logarithms multiples)))

(define (by-inverse-functions e x kernels)
  "Where a sum of inverse functions is zero, so is its sine."
  (define (all-among heads) (every (lambda (k) (memq (head-of k) heads)) kernels))
  (let ((sine (cond ((all-among '(asin acos atan acot asec acsc)) 'sin)
                    ((all-among '(asinh acosh atanh acoth asech acsch log)) 'sinh)
                    (else #f))))
    (define (basic k)
      (if (memq (head-of k) '(acot acoth asech acsch)) (unfold-definition k) k))
    (match (and sine (integer-form e kernels (list x)))
      (#f #f)
      ((rest . multiples)
       (let-values (((angle symbols) (hide (sum (map * multiples kernels)) kernels))
                    ((offset) (fresh-variable 'v e)))
         (candidates (substitute (trig-expand (call sine (+ angle offset)))
                                 (alist-cons offset rest (map cons symbols (map basic kernels))))
                     x))))))

(define (logarithm-forms logarithm u t x)
  "The values, in t = log(u), that the logarithm may have if it is that of some c*u^n; else #f."
  (let*-values (((_c varying) (split-factors (argument-of logarithm) x))
                ((n) (if (number? (exponent-of varying)) (exponent-of varying) 1))
                ((c) (simplify (/ (argument-of logarithm) (power u n))))
                ((turns) (if (or (lenient?) (known-positive? u)
                                 (and (known-positive? c) (< -1 n) (<= n 1)))
                             0
                             (floor (+ (/ (abs n) 2) 1)))))
    (and (free-of? c x)
         (map (lambda (k) (+ (call 'log c) (* n t) (* 2 k 'i 'pi)))
              (iota (+ (* 2 turns) 1) (- turns))))))

(define (by-common-logarithm e x kernels)
  "With t = log(u) for a u linear in x, the unknown is linear in exp(t), and the logarithm of each
c*u^n is log(c) + n*t up to a small multiple of 2*pi*i."
  (let* ((logarithms (filter logarithm? kernels))
         (u (and (pair? logarithms) (linear-base (argument-of (car logarithms)) x)))
         (t (fresh-variable 't e))
         (choices (and u (map (lambda (k) (logarithm-forms k u t x)) logarithms))))
    (and u (every values choices)
         (match-let (((b a) (linear-coefficients u x))
                     (unknown (/ (- (exponential t) b) a)))
           (define (with-choice choice)
             (let ((in-t (substitute e (alist-cons x unknown (map cons logarithms choice)))))
               (map (lambda (value) (replace unknown t value))
                    (parameterize ((equation-period #f)) (candidates in-t t)))))
           (append-map with-choice (combinations choices))))))

(define (linear-base e x)
  (let-values (((_c varying) (split-factors e x)))
    (and (linear-coefficients (base-of varying) x) (base-of varying))))

(define (combinations choices)
  "All the lists that take one item from each list of choices."
  (fold-right (lambda (items rests)
                (append-map (lambda (item) (map (lambda (rest) (cons item rest)) rests)) items))
              '(())
              choices))
