;;; Quick looks at an integrand f in x. A method is tried, and its library loaded, only if its test
;;; says that it may apply.

(define (always _f _x) #t)

;;; Powers and roots

;; Past this degree, the dense forms that most methods work with would fill the memory.
(define greatest-dense-degree 1000)

(define (moderate-powers? f x)
  (define (huge? n) (and (number? n) (> (abs n) greatest-dense-degree)))
  (not (has-part? f x (lambda (part) (huge? (exponent-of part))))))

(define (manageable-rational? f x)
  (and (rational-in? f x) (or (moderate-powers? f x) (polynomial-in? f x))))

(define (has-high-power? f x)
  "Whether f is a polynomial with a factor that is a high power of a sum."
  (and (polynomial-in? f x)
       (any (lambda (e) (and (sum? (base-of e)) (> (exponent-of e) 4))) (factors-of f))))

(define (may-hide-derivative? f x)
  "A rational function is worth the search only if it has a power of a sum."
  (or (not (rational-in? f x))
      (has-part? f x (lambda (part) (and (sum? (base-of part)) (> (abs (exponent-of part)) 1))))))

(define (may-hide-monomial? f x) (or (has-any-function? f x) (not (moderate-powers? f x))))

(define (beyond-powers? f x) (not (power-product? f x)))

(define (has-radical? f x) (has-part? f x radical?))

(define (has-root? f x)
  "Whether f has a power whose exponent is free of x and is no integer."
  (has-part? f x (lambda (e)
                   (and (not (exact-integer? (exponent-of e))) (free-of? (exponent-of e) x)))))

(define (has-buried-root? f x)
  "Whether there is a root in a sum that is in a denominator, or under another root."
  (has-part? f x (lambda (part)
                   (and (power? part) (not (natural-power? part)) (has-root? (base-of part) x)))))

(define (has-corner? f x)
  "Whether f has abs or sign, or a square root that may hide one."
  (or (has-function? f x '(abs sign))
      (has-part? f x (lambda (part) (and (radical? part) (= (denominator (exponent-of part)) 2))))))

;;; Elementary functions

(define (has-trigonometric? f x) (has-function? f x (append circular hyperbolic)))
(define (has-exponential? f x) (has-part? f x (lambda (part) (exponential-in? part x))))
(define (has-wave? f x) (or (has-trigonometric? f x) (has-exponential? f x)))
(define (has-logarithm? f x) (has-part? f x logarithm?))

(define (has-inverse? f x)
  (has-function? f x '(asin acos atan acot asec acsc asinh acosh atanh acoth asech acsch)))

(define (has-trigonometric-radicand? f x)
  (has-part? f x (lambda (part) (and (radical? part) (has-trigonometric? part x)))))

(define (not-better-by-parts? f x)
  "A bare logarithm or arctangent of sines and cosines has a far shorter integral by parts."
  (not (and (memq (head-of f) '(log atan acot atanh acoth)) (has-trigonometric? f x))))

(define (needs-tower? f x)
  (and (has-transcendental? f x) (beyond-powers? f x) (not (has-function? f x '(integral)))))

;;; Special functions

(define (has-lambert? f x) (has-function? f x '(lambertw)))

(define (has-indexed-function? f x)
  "Whether a factor of f is a function of several arguments, such as expint(n, x)."
  (any (lambda (e) (and (call? e) (depends-on? e x) (pair? (cdr (operands-of e))))) (factors-of f)))

(define (has-gaussian? f x)
  (define (gaussian? part)
    (and (power? part) (polynomial-in? (exponent-of part) x)
         (depends-on? (derivative (exponent-of part) x) x)))
  (or (has-function? f x '(erf erfc erfi integral hyper)) (has-part? f x gaussian?)))

(define (plain-in-erf? f x)
  "Whether f has error functions, and no wave or power of a sum that its answer had better keep."
  (define (power-of-sum? part)
    (and (power? part) (sum? (base-of part)) (not (rational-in? (base-of part) x))))
  (and (has-function? f x '(erf erfc erfi integral))
       (not (has-trigonometric? f x))
       (not (has-part? f x power-of-sum?))))

(define (polynomial-in-erf? f x)
  "Whether f divides by nothing that depends on x, and has no functions of x but error functions."
  (define (divisor? part) (and (not (exponential? part)) (looks-negative? (exponent-of part))))
  (and (every (lambda (part) (memq (head-of part) '(erf erfc erfi))) (parts-depending-on x call? f))
       (not (has-part? f x divisor?))))

(define (has-other-gaussian? f x) (and (has-gaussian? f x) (not (plain-in-erf? f x))))

(define (has-gaussian-in-logarithm? f x)
  (match (parts-depending-on x logarithm? f)
    ((logarithm) (let ((t (fresh-variable 't f))) (has-gaussian? (replace f logarithm t) t)))
    (_ #f)))
