;;; Coefficients in a ring of kernels. Beside parameters, a root stays in the denominator, where it
;;; keeps the factors short and brings no false poles.

(define (coefficient-reduce ring c)
  "c with its numerator reduced by the relations of the ring."
  (if (and (not (number? c)) (algebraic? ring c))
      (/ (ring-reduce ring (ratfun-numerator c)) (ratfun-denominator c))
      c))

(define (algebraic-number-in? ring c)
  "Whether c holds no parameter and no transcendental kernel."
  (every (lambda (v) (relation-of ring v))
         (append-map poly-variables
                     (cons c (map (lambda (v) (relation-of ring v)) (generators-under ring c))))))

(define (coefficient-inverse ring c)
  "1/c, with a rational denominator if c is an algebraic number."
  (if (and (not (number? c)) (algebraic-number-in? ring c))
      (ring-inverse ring c)
      (/ (coefficient-reduce ring c))))

(define (coefficient-zero? ring c)
  "Whether c is zero for all values of the parameters. It gives up if that is unknown."
  (let ((top (if (number? c) c (ring-reduce ring (ratfun-numerator c)))))
    (cond ((number? top) (eq? top 0))
          ((every (lambda (v) (variable? (kernel-at ring v))) (poly-variables top)) #f)
          (else (decide-zero (from-ring ring top))))))

(define (coefficient->expression ring c)
  "The expression for c, which is factored or collected unless it is long."
  (define (written p)
    (if (<= (poly-term-count p) 30)
        (from-ring-compact ring p)
        (let ((content (poly-content p))) (* content (from-ring ring (/ p content))))))
  (cond ((number? c) c)
        ((poly? c) (written c))
        (else (/ (written (ratfun-numerator c)) (from-ring-factored ring (ratfun-denominator c))))))

(define (coefficients->expression coefficients x point lowest)
  "The sum of a list of expressions times the powers of the local variable from the lowest up."
  (let ((t (local-variable x point)))
    (if (and (eq? t x) (eq? lowest 0) (every number? coefficients))
        (rational-polynomial coefficients x)
        (sum (filter-map (lambda (c k) (and (not (eq? c 0)) (product (list c (power t k)))))
                         coefficients
                         (iota (length coefficients) lowest))))))
