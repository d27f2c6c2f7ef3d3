;;; Substitutions for a root of a linear-fractional form, or for a power of the variable. Each rests
;;; on equations that hold on all branches, such as (b^(1/n))^n = b.

(define (radicals-in f x) (parts-depending-on x radical? f))

(define (bases-in f x) (delete-duplicates (map base-of (radicals-in f x))))

(define (root-order f x base)
  "The least n such that the radicals of this base in f are powers of its nth root."
  (fold (lambda (radical n)
          (if (equal? (base-of radical) base) (lcm n (denominator (exponent-of radical))) n))
        1
        (radicals-in f x)))

(define (with-roots f x value roots)
  "f with the value for x. For each (base n root) in the list, root stands for base^(1/n). Whatever
becomes rational under a root or a function is brought to lowest terms."
  (let visit ((e f))
    (match (and (radical? e) (assoc (base-of e) roots))
      ((_ n root) (power root (* n (exponent-of e))))
      (#f (cond ((eq? e x) value)
                ((free-of? e x) e)
                ((or (call? e) (and (power? e) (not (exact-integer? (exponent-of e)))))
                 (map-operands (lambda (u) (if (free-of? u x) u (tidy (visit u)))) e))
                (else (map-operands visit e)))))))

;;; Roots of linear and linear-fractional forms

(define (in-root-of f x base u)
  "The integrand in u, the root of the base, if that is linear-fractional; else #f."
  (let* ((n (root-order f x base))
         (place (invert-linear-fraction base x (power u n)))
         (g (and place (* (with-roots f x place `((,base ,n ,u))) (tidy (derivative place u))))))
    (and g (if (rational-in? g u) g (tidy g)))))

(define (without-linear-root f x)
  "(g . u), where g is the integrand in a new variable u that is a root in f; or #f."
  (let* ((u (new-variable f x))
         (g (any (lambda (base) (in-root-of f x base u)) (bases-in f x))))
    (and g (cons g u))))

(define (by-one-root f x base)
  "The integral by the substitution for the root of a linear-fractional base; or #f."
  (let* ((u (new-variable f x))
         (g (in-root-of f x base u)))
    (and g (by-substitution g u (power base (/ (root-order f x base)))))))

(define (by-two-roots f x first second)
  "u is the quotient of the roots of two linear forms, if the second root v then cancels."
  (let* ((u (new-variable f x))
         (v (new-variable f x u))
         (n (lcm (root-order f x first) (root-order f x second)))
         (place (invert-linear-fraction (/ first second) x (power u n)))
         (g (and place (tidy (with-roots f x place `((,first ,n ,(* u v)) (,second ,n ,v))))))
         (degree (and g (tidy (/ (* v (derivative g v)) g)))))
    (and (number? degree)
         (integer? (/ degree n))
         (by-substitution (* (replace g v 1) (power (replace second x place) (/ degree n))
                             (derivative place u))
                          u
                          (/ (power first (/ n)) (power second (/ n)))))))

(define (linear-root-method f x)
  "Substitute for the root of a linear-fractional form, or for the quotient of two such roots."
  (let* ((u (new-variable f x))
         (bases (filter (lambda (base) (invert-linear-fraction base x u)) (bases-in f x))))
    (or (match bases
          ((first second) (by-two-roots f x first second))
          (_ #f))
        (and (not (power-product? f x))
             (any (lambda (base) (by-one-root f x base)) bases)))))

;;; Powers of the variable

(define (without-common-powers e x)
  "e with a power of x taken out of each sum that is not under a root or a function."
  (cond ((product? e) (map-operands (lambda (f) (without-common-powers f x)) e))
        ((integer-power? e)
         (power (without-common-powers (base-of e) x) (exponent-of e)))
        ((sum? e)
         (let ((common (or (find (lambda (f) (eq? (base-of f) x)) (factors-of (last (terms-of e))))
                           1)))
           (* common (distribute (/ common) e))))
        (else e)))

(define (by-power-of-variable f x)
  "Substitute u for x^k, where x*f is a function of that; k may be symbolic."
  (define (try g)
    (let* ((exponents (remove known-zero? (exponents-of g x)))
           (k (and (pair? exponents) (common-measure exponents)))
           (u (new-variable f x)))
      (and k
           (not (and (number? k) (= (numerator k) 1)))
           (by-substitution (/ (let visit ((e g))
                                 (if (and (eq? (base-of e) x) (free-of? (exponent-of e) x))
                                     (power u (tidy (/ (exponent-of e) k)))
                                     (map-operands visit e)))
                               k u)
                            u
                            (power x k)))))
  (any try (delete-duplicates (list (* x f) (* x (without-common-powers f x))))))

(define (power-of-variable-method f x)
  "Like by-power-of-variable, for the integrands that are not on a single curve."
  (and (not (power-product? f x)) (by-power-of-variable f x)))
