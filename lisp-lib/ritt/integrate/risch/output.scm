;;; From the elements of a tower back to small expressions in the integrand's own functions.

(define (restore-kernels tower f)
  "f with each local constant written out, so that the kernels that it came from are back."
  (fold (lambda (stand-in f)
          (poly-substitute f (kernel-index (tower-ring tower) (stand-in-symbol stand-in))
                           (stand-in-value stand-in)))
        f
        (tower-stand-ins tower)))

(define (restore-symbols tower e)
  "The expression e with each local constant written out."
  (fold (lambda (stand-in e)
          (replace e (stand-in-symbol stand-in)
                   (from-ring-compact (tower-ring tower) (stand-in-value stand-in))))
        e
        (tower-stand-ins tower)))

(define (angles-in tower f)
  (filter (lambda (angle) (involves? f (angle-index angle))) (tower-angles tower)))

(define (with-ratios e)
  "The product e with sin(u)^n/cos(u)^n as tan(u)^n, and likewise for cot, tanh and coth."
  (define (ratio factor)
    (match (assq (head-of (base-of factor)) '((sin cos tan cot) (sinh cosh tanh coth)))
      (#f #f)
      ((_ cosine tangent cotangent)
       (let* ((u (argument-of (base-of factor)))
              (n (exponent-of factor))
              (partner (power (call cosine u) (- n))))
         (and (member partner (factors-of e))
              (* (/ e factor partner)
                 (if (looks-negative? n)
                     (power (call cotangent u) (- n))
                     (power (call tangent u) n))))))))
  (or (any ratio (filter (lambda (f) (exact-integer? (exponent-of f))) (factors-of e))) e))

(define (rewritten-in ring f angles transform)
  "The expression for f after (transform angle f) for each of the angles."
  (from-ring-compact ring (fold transform f angles)))

(define (double-angle-form ring f angles)
  "The shortest of some forms of f in the sines and cosines of twice the angles."
  (define (eliminating name)
    (rewritten-in ring f angles (lambda (angle f) (to-sine-and-cosine ring angle f name))))
  (let* ((fraction (smallest (map eliminating '(sin cos))))
         (powers (smallest (list (sum (map with-ratios (terms-of (multiply-out fraction))))
                                 (with-ratios fraction)))))
    (prefer powers (with-budget 20000 (lambda () (trig-reduce powers))))))

(define (own-angle-form ring f angles)
  (rewritten-in ring f angles (lambda (angle f) (to-own-sine-and-cosine ring angle f))))

(define (trigonometric-form tower f)
  "f in sines and cosines, unless tangents or exponentials are much shorter."
  (let* ((ring (tower-ring tower))
         (angles (angles-in tower f))
         (plain (from-ring-compact ring f))
         (doubled (and (pair? angles) (double-angle-form ring f angles))))
    (cond ((null? angles) plain)
          ((any angle-hyperbolic? angles) (prefer doubled plain))
          ((every angle-given? angles) (prefer plain doubled (own-angle-form ring f angles)))
          ((< (* 2 (expression-size plain)) (expression-size doubled)) plain)
          (else doubled))))

(define (from-tower tower f)
  "A small expression for an element: one fraction, or a sum over the powers of one kernel."
  (let ((ring (tower-ring tower)))
    (define (collects? f v)
      (and (depends-on? (kernel-at ring v) (tower-x tower))
           (not (angle-at tower v))
           (not (involves? (ratfun-denominator f) v))))
    (let convert ((f (ring-reduce ring (restore-kernels tower f))))
      (smallest (list (trigonometric-form tower f)
                      (match (find (lambda (v) (collects? f v)) (reverse (poly-variables f)))
                        (#f #f)
                        (v (and (or (> v 0) (pair? (angles-in tower f)))
                                (collect-in ring f v convert)))))))))

(define (mostly-positive e)
  "e or -e: the one that is positive at all of some sample points, or else has no leading minus."
  (let* ((signs (filter-map (lambda (point)
                              (let ((value (approximate e point 8)))
                                (and value (real? value) (if (negative? value) -1 1))))
                            (if (sum? e) (sample-points (variables-of e) 4) '())))
         (negate? (if (and (pair? signs) (apply = (car signs) signs))
                      (= (car signs) -1)
                      (looks-negative? e))))
    (if negate? (- e) e)))

(define (logarithm-term tower c argument)
  "c*log(argument) up to a constant, for an element c and an expression."
  (let-values (((_fixed varying) (split-factors argument (tower-x tower))))
    (if (eq? varying 1)
        0
        (* (from-tower tower c)
           (if (and (power? varying) (number? (exponent-of varying)))
               (* (exponent-of varying) (call 'log (mostly-positive (base-of varying))))
               (call 'log (mostly-positive varying)))))))

(define (plain-logarithms tower logarithms)
  (sum (map (lambda (entry) (logarithm-term tower (car entry) (from-tower tower (cdr entry))))
            logarithms)))

(define (group-logarithms logarithms)
  "A list of (c p ...) that has each coefficient once."
  (map (lambda (c) (cons c (map cdr (filter (lambda (entry) (equal? (car entry) c)) logarithms))))
       (delete-duplicates (map car logarithms))))

(define (circular-logarithms tower angle logarithms)
  "The sum of logarithms of polynomials in t = tan(v), with each p of degree n made p*cos(v)^n. The
powers of cos(v) that this leaves over go with the polynomial 1, which counts as of degree 1."
  (let* ((t (angle-index angle))
         (secant-squared (+ 1 (square (poly-variable t))))
         (degree (lambda (p) (max 1 (poly-degree p t))))
         (excess (poly-sum (map (lambda (entry) (* (car entry) (degree (cdr entry)))) logarithms))))
    (define (term c p n)
      (cond ((even? n)
             (logarithm-term tower c (from-tower tower (/ p (expt secant-squared (/ n 2))))))
            ((and (angle-given? angle) (equal? (angles-in tower p) (if (eq? p 1) '() (list angle))))
             (logarithm-term tower c
                             (* (own-angle-form (tower-ring tower) (restore-kernels tower p)
                                                (list angle))
                                (power (call 'cos (angle-value angle)) n))))
            (else (term (/ c 2) (square p) (* 2 n)))))
    (sum (map (lambda (group)
                (match-let (((c . ps) group))
                  (if (eq? c 0) 0 (term c (apply * ps) (apply + (map degree ps))))))
              (group-logarithms
               (alist-cons (- excess) 1
                           (remove (lambda (entry) (equal? (cdr entry) secant-squared))
                                   logarithms)))))))

(define (hyperbolic-logarithms tower angle logarithms)
  "The sum of logarithms of polynomials in t = exp(2*v), with those of even degree centred."
  (let ((t (angle-index angle)))
    (sum (map (lambda (group)
                (match-let (((c . ps) group)
                            (p (apply * ps))
                            (half (quotient (poly-degree p t) 2)))
                  (if (odd? (poly-degree p t))
                      (plain-logarithms tower (list (cons c p)))
                      (+ (logarithm-term tower c
                                         (from-tower tower (/ p (expt (poly-variable t) half))))
                         (* 2 half (from-tower tower c) (angle-value angle))))))
              (group-logarithms logarithms)))))

(define (logarithms->expression tower logarithms)
  "The sum for a list of (c . p). Those whose highest angle is the same are written together."
  (define (angle-of entry)
    (any (lambda (k) (and (involves? (cdr entry) (field-index k)) (angle-at tower (field-index k))))
         (subfields (tower-field tower))))
  (sum (map (lambda (angle)
              (let* ((own (filter (lambda (entry) (eq? (angle-of entry) angle)) logarithms))
                     (plain (plain-logarithms tower own)))
                (cond ((not angle) plain)
                      ((angle-hyperbolic? angle) (hyperbolic-logarithms tower angle own))
                      ((angle-given? angle)
                       (smallest (list (circular-logarithms tower angle own) plain)))
                      (else (circular-logarithms tower angle own)))))
            (delete-duplicates (map angle-of logarithms) eq?))))

(define (progress->expression tower progress)
  "The part of the integral that has been found."
  (let ((fractions (progress-fractions progress)))
    (+ (smallest (list (sum (map (lambda (g) (from-tower tower g)) fractions))
                       (and (> (length fractions) 1)
                            (with-budget 100000
                                         (lambda () (from-tower tower (poly-sum fractions)))))))
       (logarithms->expression tower (progress-logarithms progress))
       (restore-symbols tower
                        (sum (map (lambda (promise) (promise (lambda (f) (from-tower tower f))))
                                  (progress-promises progress)))))))
