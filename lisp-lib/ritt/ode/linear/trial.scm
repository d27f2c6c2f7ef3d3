;;; Guessing solutions, where the coefficients are not rational.

(define (trial-functions operator x)
  "Low powers of x, alone and times the functions that occur in the coefficients."
  (let* ((kernels (append-map (lambda (part)
                                (if (circular? part)
                                    (map (lambda (name) (call name (argument-of part)))
                                         '(sin cos tan cot))
                                    (list part (/ part))))
                              (parts-depending-on x (lambda (e) (or (call? e) (exponential? e)))
                                                  (build 'list operator)))))
    (append-map (lambda (kernel) (map (lambda (k) (* (power x k) kernel)) '(0 1 2 -1)))
                (delete-duplicates (cons 1 kernels)))))

(define (combined-trials operator x)
  (let ((trials (trial-functions operator x)))
    (independent-among
     (map (lambda (weights) (varying-factor (tidy (sum (map * weights trials))) x))
          (expression-relations (map (lambda (f) (apply-operator operator f x)) trials) (list x)))
     x)))

(define (guessed-exponentials operator x)
  "At second order, a list of a solution whose logarithmic derivative can be guessed, if any."
  (match (match operator ((q p _) (guess-riccati-solution (- q) (- p) -1 x)) (_ #f))
    (#f '())
    (rate (list (exponential-of (quadrature rate x) x)))))

(define (trial-solutions operator x)
  "Some independent solutions of an operator that is not rational."
  (match (and (not (rational-operator? operator x)) (combined-trials operator x))
    (#f '())
    (() (guessed-exponentials operator x))
    (found found)))

(define (trial-solutions-method operator x)
  "A basis from the solutions that can be guessed, if there are any."
  (completed-basis operator (trial-solutions operator x) x))
