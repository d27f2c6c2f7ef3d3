;;; The algorithm as a method of integration, on expressions.

(define (real-points f x)
  "Those of some points, on both sides of x = 0 and with positive parameters, where f is real."
  (let* ((parameters (delete x (variables-of f)))
         (draws (with-positive-parameters parameters (lambda () (sample-points parameters 1)))))
    (filter (lambda (point) (real? (approximate f point 16)))
            (map (lambda (abscissa) (alist-cons x abscissa (alist-delete x (concatenate draws))))
                 '(3/37 29/37 61/37 331/37 -3/37 -29/37 -61/37 -331/37)))))

(define (defined-with? result f x)
  "Whether the result has a value at each of some points where f has a real one. A local constant
that it divides by may well be 0 on a part of the line."
  (every (lambda (point) (approximate result point 16)) (real-points f x)))

(define (integrate-in-tower f x)
  "An antiderivative, perhaps a partial one; #f for none; undefined if it divides by a zero."
  (let* ((tower (build-tower (list f) x))
         (progress (integrate-element (tower-field tower) (to-tower tower f)))
         (rest (normal (tower-field tower) (progress-rest progress)))
         (more (if (eq? rest 0) 0 (integrate-rest tower rest f (found-any? progress))))
         (found (and more (progress->expression tower progress))))
    (cond ((not found) #f)
          ((or (null? (tower-stand-ins tower))
               (defined-with? (if (unevaluated? more f x) found (+ found more)) f x))
           (+ (if (and (tower-complex? tower) (free-of? f 'i)) (exponentials->trig found) found)
              more))
          (else 'undefined))))

(define (integrate-rest tower rest f new?)
  "The integral of the part of f that has no elementary one: by other methods if it is a new
problem, or in Ei and erf. What stays unevaluated must be simpler than f; else the result is #f."
  (let* ((x (tower-x tower))
         (size (lambda (e) (expression-size (varying-factor e x))))
         (g (and new? (from-tower tower rest)))
         ;; Where radicals pass for monomials, a larger rest is seldom an easier one.
         (growth (if (tower-faithful? tower) 4 1))
         (more (and g (<= (size g) (* growth (size f))) (partial-antiderivative g x))))
    (cond ((and more (not (unevaluated? more g x))) more)
          ((attempt-within 200000 (lambda () (integral-in-special-functions tower rest))))
          ((and g (< (size g) (size f)))
           (or more (* (/ g (varying-factor g x)) (call 'integral (varying-factor g x) x))))
          (else #f))))

(define (risch-method f x)
  "The elementary antiderivative of a function built from exponentials, logarithms, the circular
and hyperbolic functions and inverse tangents, if it has one. With radicals and other primitives,
such as erf, it is only an attempt."
  (match (integrate-in-tower f x)
    ('undefined
     (let ((result (with-positive-parameters (list x) (lambda () (integrate-in-tower f x)))))
       (and (not (eq? result 'undefined)) result (antiderivative? result f x) result)))
    (result result)))

(define (risch-equation-solutions f gs x)
  "A basis of the solutions of y' + f*y = c1*g1 + c2*g2 + ..., for a list gs of expressions, with
constant c and with y in the field that f and the gs generate, and i if that has a tangent: a list
of lists (y c1 c2 ...). It gives up if they lie in no tower of monomials."
  (let* ((tower (build-tower (cons f gs) x))
         (data (map (lambda (e) (to-tower tower e)) (cons f gs))))
    (map (lambda (s)
           (map (lambda (part) (from-tower tower part))
                (cons (solution-value s) (solution-weights s))))
         (parametric-risch-de (tower-field tower) (car data) (cdr data)))))
