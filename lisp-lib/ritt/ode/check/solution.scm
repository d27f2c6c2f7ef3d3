;;; Whether a solution satisfies its equation, and whether it is general.

(define (satisfies? solution ode test)
  "Whether the solution is well formed, and its residual in the equation passes the test."
  (attempt (lambda ()
             (let ((curve (solution->curve solution ode)))
               (and curve
                    (not (divides-by-zero? solution (list (ode-variable ode) (ode-function ode))))
                    (test (residual-along curve ode)))))))

(define (solves? solution ode)
  "Whether the solution satisfies the equation: identically, or on a region."
  (satisfies? solution ode vanishes?))

(define (solves-widely? solution ode)
  "Whether the solution satisfies the equation at most sample points."
  (satisfies? solution ode (lambda (e) (vanishing-quickly? e 4 2))))

(define (fails-beside? solution ode point)
  "Whether the solution plainly fails the equation on all sides of a point, which is an association
list for x, or for x and y."
  (define (fails-at? e neighbour)
    (let ((near (as-symbols integral? (substitute e neighbour))))
      (every (lambda (sample) (nonzero-at? near sample))
             (sample-points (variables-of near) 3 'moderate))))
  (let ((neighbours
         (fold (lambda (entry gap found)
                 (append-map (lambda (step)
                               (map (lambda (rest)
                                      (alist-cons (car entry) (+ (cdr entry) step) rest))
                                    found))
                             (list gap (- gap))))
               '(()) point '(1/997 1/613))))
    (satisfies? solution ode
                (lambda (e) (every (lambda (neighbour) (fails-at? e neighbour)) neighbours)))))

(define (has-constants? solution ode)
  "Whether the solution holds all the constants, which a singular one does not."
  (every (lambda (constant) (depends-on? solution constant)) (ode-constants ode)))

(define (dependent-constants? value constants x)
  "Whether the Jacobian of the value and its derivatives, by the constants, is known to be zero."
  (define (row constant) (derivatives-of (derivative value constant) x (length constants)))
  (known-zero? (rational-determinant (map row constants))))

(define (general? solution ode)
  "Whether the solution has all the constants, and, if it is explicit, has them independently."
  (let ((value (explicit-value solution ode)))
    (define (dependent?) (dependent-constants? value (ode-constants ode) (ode-variable ode)))
    (and (has-constants? solution ode)
         (not (and value (attempt-within exact-test-budget dependent?))))))
