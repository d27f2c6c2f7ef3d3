;;; Each substitution rests on equations that hold on all branches, such as (b^(1/n))^n = b.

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
        ((and (power? e) (exact-integer? (exponent-of e)))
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

;;; Euler's substitutions

(define (euler-substitutions base x u)
  "A list of (place root value): where x is the place, the square root of the quadratic base is the
root, and u is the value."
  (match-let (((c b a) (polynomial-coefficients base x))
              (y (square-root base)))
    (define (at-infinity s)
      (let ((place (formula "(u^2 - c)/(2*s*u + b)")))
        (list place (tidy (formula "u - s*place")) (formula "y + s*x"))))
    (define (through x0 y0)
      (let ((run (formula "(2*a*x0 + b - 2*y0*u)/(u^2 - a)")))
        (list (tidy (+ x0 run)) (tidy (formula "y0 + u*run")) (formula "(y - y0)/(x - x0)"))))
    (cond ((not (presumed-negative? a))
           (let ((s (formal-root a 2))) (list (at-infinity s) (at-infinity (- s)))))
          ((and (not (eq? c 0)) (not (presumed-negative? c)))
           (let ((s (formal-root c 2))) (list (through 0 s) (through 0 (- s)))))
          (else (let ((s (formal-root (formula "b^2 - 4*a*c") 2)))
                  (list (through (tidy (formula "(s - b)/(2*a)")) 0)))))))

(define (quadratic-root? f x base)
  (and (= (root-order f x base) 2) (= (length (or (polynomial-coefficients base x) '())) 3)))

(define (with-own-bases e f x)
  "e with each nested radical written with a base from f, if that is equal up to a positive factor."
  (define (own part base)
    (let ((ratio (tidy (/ (base-of part) base))))
      (and (free-of? ratio x) (known-positive? ratio) (power (* ratio base) (exponent-of part)))))
  (let ((bases (remove (lambda (base) (rational-in? base x)) (bases-in f x))))
    (rewrite (lambda (part)
               (and (radical? part) (not (rational-in? (base-of part) x))
                    (any (lambda (base) (own part base)) bases)))
             e)))

(define (euler-method f x)
  "Remove the square root of a quadratic, by the substitution that leaves the smaller integrand."
  (let ((base (find (lambda (base) (quadratic-root? f x base)) (bases-in f x)))
        (u (new-variable f x)))
    (define (candidate substitution)
      (match-let (((place root value) substitution))
        (cons (tidy (* (with-roots f x place `((,base 2 ,root))) (derivative place u))) value)))
    (and base
         (not (power-product? f x))
         (any (lambda (entry)
                (let ((result (by-substitution (car entry) u (cdr entry))))
                  (and result (with-own-bases result f x))))
              (sort (map candidate (euler-substitutions base x u))
                    (lambda (a b) (< (expression-size (car a)) (expression-size (car b)))))))))

;;; Roots in denominators

(define (buried-root-method f x)
  "Where one root stands in a denominator, a substitution often gives a shorter answer than clearing
the denominator does, and one with fewer false poles. This takes the shorter."
  (define (finished result) (and result (polish result x)))
  (match (bases-in f x)
    ((base)
     (and (rational-in? base x)
          (or (by-one-root f x base)
              (power-of-variable-method f x)
              (smallest (list (finished (radical-method f x)) (finished (euler-method f x)))))))
    ((first second) (by-two-roots f x first second))
    (_ #f)))

(define (denested f x base)
  "f without the square root of a base a + b*sqrt(q), if a^2 - b^2*q is a constant d^2; else #f. The
root is (s + t)/sqrt(2), and b*sqrt(q) is s*t, where s and t are the roots of a + d and a - d."
  (match (bases-in base x)
    ((q)
     (let* ((y (new-variable f x))
            (parts (and (= (root-order f x q) 2)
                        (linear-coefficients (with-roots base x x `((,q 2 ,y))) y))))
       (match parts
         ((a b)
          (let ((square (tidy (formula "a^2 - b^2*q"))))
            (and (free-of? square x)
                 (known-positive? b)
                 (let* ((d (if (presumed-negative? square)
                               (* 'i (formal-root (- square) 2))
                               (formal-root square 2)))
                        (s (square-root (+ a d)))
                        (t (square-root (- a d))))
                   (with-roots f x x `((,base 2 ,(formula "(s + t)/sqrt(2)"))
                                       (,q 2 ,(formula "s*t/b"))))))))
         (#f #f))))
    (_ #f)))

(define (nested-square-roots f x)
  (filter (lambda (base) (and (not (rational-in? base x)) (= (root-order f x base) 2)))
          (bases-in f x)))

(define (denesting-method f x)
  "Write a nested square root as the sum of two simple ones."
  (any (lambda (base)
         (let ((g (denested f x base)))
           (and g (antiderivative g x))))
       (nested-square-roots f x)))

(define (root-quotient-method f x)
  "The inverse tangent of u = x/r, for a square root r of other roots: f is u'/(a + b*u^2)."
  (define (try base)
    (let* ((r (square-root base))
           (u (/ x r))
           (ratio (tidy (/ (derivative u x) f)))
           (b (tidy (/ (derivative ratio x) (derivative (* u u) x))))
           (a (and (free-of? b x) (tidy (- ratio (* b u u)))))
           (t (new-variable f x)))
      (and a (free-of? a x) (by-substitution (/ (+ a (* b t t))) t u))))
  (any try (nested-square-roots f x)))
