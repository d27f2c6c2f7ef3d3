;;; Seeded random polynomials, and an evaluator that uses none of the polynomial arithmetic.
(define-library (tests builtins poly support)
  (export x y z t random random-integer random-poly nonzero-poly random-point value-at repeat
          results primitive total)
  (import (scheme base) (builtins poly) (tests harness))
  (begin
    (define x (poly-variable 0))
    (define y (poly-variable 1))
    (define z (poly-variable 2))
    (define t (poly-variable 3))
    (define random (make-random 1861))

    (define (random-integer bits)
      "A nonzero integer of either sign, up to 2^bits in size."
      (* (+ 1 (random (expt 2 bits))) (if (zero? (random 2)) 1 -1)))

    (define (repeat count thunk)
      "The list of the values of so many calls."
      (do ((i 0 (+ i 1)) (items '() (cons (thunk) items))) ((= i count) items)))

    (define (random-poly variables degree terms bits)
      "A sum of random terms in a list of variables, up to this degree in each."
      (define (random-term)
        (cons (random-integer bits) (map (lambda (v) (cons v (random (+ degree 1)))) variables)))
      (poly-from-terms (repeat terms random-term)))

    (define (nonzero-poly variables degree terms bits)
      "As random-poly, but not zero."
      (let ((p (random-poly variables degree terms bits)))
        (if (eqv? p 0) 1 p)))

    (define (random-point variables)
      "An association list that gives each variable an integer."
      (map (lambda (v) (cons v (random-integer 20))) variables))

    (define (total items)
      "The sum of a list."
      (do ((rest items (cdr rest)) (sum 0 (+ sum (car rest)))) ((null? rest) sum)))

    (define (value-at f point)
      "The value of a rational function, from the lists of its terms."
      (define (power-value power)
        (expt (cdr (assv (car power) point)) (cdr power)))
      (define (poly-value p)
        (total (map (lambda (term) (apply * (car term) (map power-value (cdr term))))
                    (poly-terms p))))
      (/ (poly-value (ratfun-numerator f)) (poly-value (ratfun-denominator f))))

    (define (primitive p)
      "p without its rational content."
      (/ p (poly-content p)))

    (define-syntax results
      (syntax-rules ()
        ((_ expression) (call-with-values (lambda () expression) list))))))
