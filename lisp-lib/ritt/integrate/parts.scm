;;; Integration by parts, with the factor to differentiate chosen by its kind.

(define (by-parts u v x)
  "The integral of u*v', given v."
  (let* ((slope (derivative u x))
         (remainder (smallest (list (with-budget 20000 (lambda () (* (tidy slope) v)))
                                    (* slope v))))
         (g (if (sum? v) (distribute (/ remainder v) v) remainder))
         (rest (with-step (lambda (_) (list "differentiate " u ", and integrate the rest to " v))
                 (lambda () (antiderivative g x)))))
    (and rest (- (* u v) rest))))

(define (improves-when-derived? factor x)
  "Whether the factor is a natural power of a function such as log, atan or erf, or of a
polynomial in one."
  (let ((base (base-of factor)) (n (exponent-of factor)))
    (and (exact-integer? n)
         (positive? n)
         (let*-values (((_fixed varying) (split-terms base x))
                       ((function) (varying-factor varying x)))
           (and (call? function)
                (not (memq (head-of function) `(abs sign floor ,@circular ,@hyperbolic))))))))

(define (new-functions? v g x)
  "Whether v has a logarithm, an inverse or a special function of x that g lacks."
  (any (lambda (part)
         (and (improves-when-derived? part x) (not (find-part (lambda (own) (equal? own part)) g))))
       (parts-depending-on x call? v)))

(define (by-differentiating-function u f x)
  "By parts, unless the rest of f is elementary and its integral is not."
  (let ((v (antiderivative (/ f u) x)))
    (and v
         (or (elementary? v x) (not (elementary? (/ f u) x)))
         (by-parts u (polish v x) x))))

(define (by-differentiating-polynomial p f x)
  "By parts, unless the integral of the rest of f brings in a harder function."
  (let* ((g (/ f p))
         (v (and (depends-on? p x) (has-any-function? g x) (antiderivative g x))))
    (and v (not (new-functions? v g x)) (by-parts p v x))))

(define (parts-method f x)
  "Differentiate a logarithm, an inverse or a special function; or else a polynomial factor."
  (let-values (((polynomial others) (partition (lambda (e) (polynomial-in? e x)) (factors-of f))))
    (match (filter (lambda (factor) (improves-when-derived? factor x)) others)
      (() (by-differentiating-polynomial (product polynomial) f x))
      (factors (any (lambda (u) (by-differentiating-function u f x)) factors)))))
