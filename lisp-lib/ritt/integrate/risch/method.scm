;;; The algorithm on expressions.

(define (defined-with? result f x)
  "Whether the result has a value at each of some points where f has a real one. A local constant
that it divides by may well be 0 on a part of the line."
  (let* ((parameters (delete x (variables-of f)))
         (points (with-positive-parameters parameters (lambda () (sample-points parameters 1)))))
    (every (lambda (abscissa)
             (let* ((point (alist-cons x abscissa (alist-delete x (concatenate points))))
                    (value (approximate f point 16)))
               (or (not value) (not (real? value)) (approximate result point 16))))
           '(3/37 29/37 61/37 331/37 -3/37 -29/37 -61/37 -331/37))))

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
          ((with-budget 200000
                        (lambda ()
                          (attempt (lambda () (integral-in-special-functions tower rest))))))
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
constant c and with y in the field that f and the gs generate: a list of lists (y c1 c2 ...). It
gives up if they do not lie in a tower of primitives, exponentials and tangents."
  (let* ((tower (build-tower (cons f gs) x))
         (field (tower-field tower))
         (data (map (lambda (e) (to-tower tower e)) (cons f gs)))
         (solutions (parametric-rde field (car data) (cdr data))))
    (map (lambda (row) (map (lambda (part) (from-tower tower part)) row))
         (real-basis field data
                     (map (lambda (s) (cons (solution-value s) (solution-weights s))) solutions)))))

(define (real-basis field data rows)
  "A basis of the same space of solutions (y c1 c2 ...), real if the data are."
  (let* ((unit (lambda (row) (map (lambda (part) (real-if-possible field data part)) row)))
         (turned (lambda (row) (map (lambda (part) (* part (imaginary-unit field))) row))))
    (if (equal? (map unit rows) rows)
        rows
        (let*-values (((parts) (map unit (append rows (map turned rows))))
                      ((_rows pivots)
                       (row-reduce (field-ring field)
                                   (append-map (lambda (entries)
                                                 (coefficient-rows
                                                  entries (map car (field-derivatives field))))
                                               (apply map list parts)))))
          (map (lambda (pivot) (list-ref parts pivot)) pivots)))))
