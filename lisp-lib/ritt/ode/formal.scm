(define (taken-apart f)
  "The factors of f, with powers of products and exponentials of sums split, as they can be where
all the bases are positive."
  (append-map (lambda (part)
                (let ((base (base-of part)) (n (exponent-of part)))
                  (cond ((sum? n)
                         (map (lambda (term) (power base term)) (terms-of (multiply-out n))))
                        ((or (exact-integer? n) (not (compound? base))) (list part))
                        (else (match (taken-apart base)
                                ((_) (list part))
                                (pieces (map (lambda (piece) (power piece n)) pieces)))))))
              (factors-of (factor f))))

(define (inverse-pair e)
  "u for log(exp(u)), acos(cos(u)) and the like, and u^(a*b) for (u^a)^b, as they are on the region
that matters; #f for any other expression."
  (match e
    (($ compound 'log ((? exponential? u))) (exponent-of u))
    ((or ($ compound 'acos (($ compound 'cos (u)))) ($ compound 'asin (($ compound 'sin (u))))
         ($ compound 'atan (($ compound 'tan (u)))) ($ compound 'acosh (($ compound 'cosh (u))))
         ($ compound 'asinh (($ compound 'sinh (u)))) ($ compound 'atanh (($ compound 'tanh (u)))))
     u)
    (_ (and (power? e)
            (power? (base-of e))
            (power (base-of (base-of e)) (tidy (* (exponent-of (base-of e)) (exponent-of e))))))))

(define (without-inverse-pairs e)
  "e with each such pair cancelled."
  (rewrite inverse-pair e))

(define (power-terms f y)
  "The list of (n . c) with f the sum of c*y^n, where n and c are free of y; or #f."
  (let ((terms (map (lambda (term)
                      (let-values (((c varying) (split-factors term y)))
                        (cond ((eq? varying 1) (cons 0 c))
                              (else (and (eq? (base-of varying) y)
                                         (free-of? (exponent-of varying) y)
                                         (cons (exponent-of varying) c))))))
                    (terms-of (multiply-out (factor f))))))
    (and (every values terms)
         (map (lambda (n)
                (cons n
                      (tidy (sum (filter-map (lambda (term) (and (equal? (car term) n) (cdr term)))
                                             terms)))))
              (delete-duplicates (map car terms))))))

(define (trigonometric-in? e x)
  "Whether e has a circular or hyperbolic function of x."
  (pair? (parts-depending-on x trigonometric? e)))

(define (varying-power e n x)
  "A locally constant multiple of e^n, as a product of powers of the factors that depend on x."
  (define (raised piece)
    (let ((base (base-of piece)))
      (power (if (and (sum? base) (looks-negative? base)) (- base) base)
             (tidy (* n (exponent-of piece))))))
  (product (map raised
                (filter (lambda (piece) (depends-on? piece x))
                        (taken-apart (if (trigonometric-in? e x)
                                         (trig-simplify e)
                                         e))))))

(define (without-constant-exponent e x)
  (let-values (((_fixed varying) (split-terms (multiply-out (exponent-of e)) x)))
    (exponential (smallest (list (exponent-of e) varying (tidy varying))))))

(define (in-half-angles base)
  "A constant multiple of sin(u), 1 + cos(u), 1 - cos(u) or their hyperbolic kin, as a list of
functions of u/2 to be multiplied; or #f."
  (define (halves u . names) (map (lambda (name) (call name (/ u 2))) names))
  (define (beside-cosine k term)
    (match (list (* k (numeric-factor term)) (without-numeric-factor term))
      ((1 ($ compound 'cos (u))) (halves u 'cos 'cos))
      ((-1 ($ compound 'cos (u))) (halves u 'sin 'sin))
      ((1 ($ compound 'cosh (u))) (halves u 'cosh 'cosh))
      ((-1 ($ compound 'cosh (u))) (halves u 'sinh 'sinh))
      (_ #f)))
  (match base
    (($ compound 'sin (u)) (halves u 'sin 'cos))
    (($ compound 'sinh (u)) (halves u 'sinh 'cosh))
    (_ (match (terms-of base)
         ((or ((and k (or 1 -1)) term) (term (and k (or 1 -1)))) (beside-cosine k term))
         (_ #f)))))

(define (without-angle-roots e)
  "A locally constant multiple of a product, in half angles if that removes roots."
  (define (halved part)
    (match (and (radical? part) (in-half-angles (base-of part)))
      (#f part)
      (halves (product (map (lambda (half) (power half (exponent-of part))) halves)))))
  (let ((other (product (map halved (factors-of e)))))
    (if (and (any radical? (factors-of e)) (not (any radical? (factors-of other)))) other e)))

(define (merged-powers e x)
  "A locally constant multiple of a product, with the powers of each base brought together."
  (define (normal part)
    (cond ((free-of? part x) 1)
          ((exponential? part) (without-constant-exponent part x))
          ((or (call? part) (free-of? (base-of part) x)
               (and (sum? part) (not (rational-in? part x))))
           part)
          (else (varying-power (base-of part) (exponent-of part) x))))
  (let ((merged (product (map normal (factors-of (without-inverse-pairs e))))))
    (without-angle-roots
     (product (map (lambda (group) (joined-power (map base-of (cdr group)) (car group) x))
                   (group-by (lambda (part) (tidy (exponent-of part))) (factors-of merged)))))))

(define (joined-power bases n x)
  "The product of the bases to the power n, as one power if that is shorter. A base is turned to be
positive at x = 1/2, near the point about which the hypergeometric series converge."
  (define (raised base)
    (power (if (and (not (exact-integer? n))
                    (attempt (lambda () (known-negative? (replace base x 1/2)))))
               (- base)
               base)
           n))
  (let-values (((sums others) (partition sum? bases)))
    (* (product (map (lambda (base) (power base n)) others))
       (smallest (list (product (map raised sums))
                       (and (> (length sums) 1)
                            (let ((whole (multiply-out (product sums))))
                              (if (trigonometric-in? whole x)
                                  (and (not (sum? (trig-simplify whole))) (varying-power whole n x))
                                  (raised whole)))))))))

(define (signed-root e)
  "A square root of e that shows an i if e is presumably negative."
  (if (and (not (eq? e 0)) (presumed-negative? e)) (* 'i (formal-root (- e) 2)) (formal-root e 2)))

(define (numerator-of e)
  "That of e as one fraction."
  (let-values (((top _bottom) (fraction-parts e))) top))

(define (common-exponent e x)
  "The greatest k, other than 1, such that x occurs in e in whole powers of x^k only; or #f."
  (let* ((exponents (let gather ((e e))
                      (if (eq? (base-of e) x)
                          (list (exponent-of e))
                          (append-map gather (operands-of e)))))
         (k (and (pair? exponents) (common-measure exponents))))
    (and k (free-of? k x) (not (eq? k 1)) k)))

(define (unsigned e)
  "e or -e, whichever is not written as a negative."
  (if (looks-negative? e) (- e) e))

(define (simplified e)
  "e tidied, with the identities among its circular and hyperbolic functions used."
  (let ((plain (tidy e)))
    (if (find-part trigonometric? plain) (tidy (trig-simplify plain)) plain)))
