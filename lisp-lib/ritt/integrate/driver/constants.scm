;;; Constants with hidden relations: log(4) beside log(2), or abs(a) beside a for half of all a. The
;;; methods take kernels for independent, so an answer may divide by a hidden zero. The check then
;;; refuses it, and the search is made again with the relation in plain view.

(define (parametric-kernels f x)
  "The functions and roots in f that have parameters and are free of x."
  (collect-parts (lambda (e)
                   (and (or (call? e) (and (power? e) (not (exact-integer? (exponent-of e)))))
                        (free-of? e x)
                        (not (constant? e))))
                 f))

(define (piecewise? e)
  "Whether e has a step or a branch cut. Only then can it vanish on a region and not everywhere."
  (find-part (lambda (part) (and (compound? part) (or (step? part) (pair? (cuts-of part))))) e))

(define (infinite-on-region? result f x)
  "Whether a divisor of the result is zero at one of a spread of real points where f has a value."
  (let* ((variables (variables-of f))
         (divisors (filter (lambda (u) (and (piecewise? u) (lset<= eq? (variables-of u) variables)))
                           (constant-divisors result (list x)))))
    (define (infinite-at? point)
      (and (any (lambda (u) (eq? (value-within-budget u point) 0)) divisors)
           (or (find-part without-value? f) (value-within-budget f point))))
    (and (pair? divisors)
         (piecewise? (build 'list (parametric-kernels f x)))
         (any infinite-at? (sample-points variables 24)))))

(define (degenerate? result f x)
  "Whether a relation among the constants of f makes the result infinite."
  (define (constant-call? e) (and (call? e) (free-of? e x)))
  (define (infinite-at? point)
    (with-budget small-budget
                 (lambda () (and (approximate f point 8) (not (approximate result point 8))))))
  (or (divides-by-zero? result (list x))
      (and (pair? (parametric-kernels f x))
           (attempt (lambda () (infinite-on-region? result f x))))
      (and (> (length (collect-parts constant-call? f)) 1)
           (not (find-part without-value? result))
           (every infinite-at? (check-points f result x 2)))))

(define (with-plain-constants f x)
  "An equal integrand in which the parts free of x are simplified, and logarithms split."
  (define (plain e)
    (if (find-part call? e)
        (rewrite (lambda (part) (and (logarithm? part) (constant? part) (normal-form part)))
                 (simplify e))
        e))
  (let visit ((e f))
    (cond ((not (scalar? e)) e)
          ((free-of? e x) (plain e))
          ((sum? e) (let-values (((fixed varying) (split-terms e x)))
                      (sum (cons (plain fixed) (map visit (terms-of varying))))))
          ((binder? e) e)
          (else (map-operands visit e)))))

(define (by-plain-constants f x)
  "A finished antiderivative, found once the constants of f are made plain; or #f."
  (let* ((plain (attempt (lambda () (with-plain-constants f x))))
         (result (and plain (not (equal? plain f)) (search plain x))))
    (and (finished? result plain x) result)))

(define (by-cases f x)
  "Where f has abs(u) or sign(u) of parameters: the antiderivatives for a positive and for a
negative u, joined by sign(u); or #f."
  (define (corner? e) (and (memq (head-of e) '(abs sign)) (known-real? (argument-of e))))
  (define (for-sign corner sign)
    (let* ((u (argument-of corner))
           (value (if (eq? (head-of corner) 'abs) (* sign u) sign))
           (g (attempt (lambda () (replace f corner value))))
           (result (and g (with-signs (list u) (list sign) (lambda () (search-anew g x))))))
      (and (finished? result g x) (* 1/2 (+ 1 (* sign (call 'sign u))) result))))
  (match (filter corner? (parametric-kernels f x))
    ((corner . (or () (_) (_ _)))
     (let* ((above (for-sign corner 1))
            (below (and above (for-sign corner -1))))
       (and below (not (degenerate? (+ above below) f x)) (+ above below))))
    (_ #f)))
