;;; Exact equations m*dx + n*dy = 0, and integrating factors of simple shapes.

;; The pair (m . n) as the user wrote it, which may be exact though its reduced form is not.
(define written-form (make-parameter #f))

(define (differential-forms f)
  "Pairs (m . n) with f = -m/n."
  (let-values (((top bottom) (fraction-parts f)))
    (match (written-form)
      ((and (m . n) (? (lambda (_) (eq? (tidy (+ f (/ m n))) 0))))
       (delete-duplicates (list (cons m n) (cons (- top) bottom))))
      (_ (list (cons (- top) bottom))))))

(define (curl m n x y) (- (derivative m y) (derivative n x)))

(define (exact-integral f x y)
  "m*dx + n*dy is closed."
  (any (lambda (form)
         (match-let (((m . n) form))
           (and (vanishes-everywhere? (curl m n x y)) (potential m n x y))))
       (differential-forms f)))

(define (factor-of-one-function m n x y u y-in-u)
  "An integrating factor that is a function of u(x, y), or #f. (y-in-u t) solves u = t for y."
  (let* ((t (fresh-variable 't m n x y))
         (slope (- (* n (derivative u x)) (* m (derivative u y))))
         (ratio (and (not (known-zero? slope)) (/ (curl m n x y) slope)))
         (rate (and ratio
                    (if y-in-u
                        (function-of (replace ratio y (y-in-u t)) x)
                        (function-of (replace ratio x t) y)))))
    (and rate
         (let ((exponent (quadrature rate t)))
           (and (or (symbol? u) (not (has-function? exponent t '(integral))))
                (replace (exponential-of exponent t) t u))))))

(define (monomial-factor m n x y)
  "An integrating factor x^a*y^b, or #f."
  (match (combination (list (/ n x) (/ (- m) y)) (curl m n x y) (list x y))
    ((a b) (formula "x^a*y^b"))
    (#f #f)))

(define (factor-integral f x y)
  "An integrating factor that is a monomial, or a function of x, y, x*y, y/x, x + y or x^2 + y^2."
  (define (by-form form)
    (match-let (((m . n) form))
      (define (with multiplier)
        (and multiplier
             (begin (note-step! "the integrating factor " multiplier)
                    (potential (* multiplier m) (* multiplier n) x y))))
      (define (of u y-in-u)
        (attempt (lambda () (with (factor-of-one-function m n x y u y-in-u)))))
      (or (of x #f)
          (of y values)
          (with (monomial-factor m n x y))
          (of (* x y) (lambda (t) (/ t x)))
          (of (/ y x) (lambda (t) (* t x)))
          (of (+ x y) (lambda (t) (- t x)))
          (of (- y x) (lambda (t) (+ t x)))
          (of (formula "x^2 + y^2") (lambda (t) (formula "sqrt(t - x^2)"))))))
  (any by-form (differential-forms f)))
