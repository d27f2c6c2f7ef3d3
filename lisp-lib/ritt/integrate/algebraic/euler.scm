;;; Euler's substitutions, which remove the square root of a quadratic.

(define (euler-substitutions base x u)
  "A list of (place root value): where x is the place, the square root of the quadratic base is the
root, and u is the value."
  (match-let (((c b a) (polynomial-coefficients base x))
              (y (square-root base)))
    (define (at-infinity s)
      (let ((place (formula "(u^2 - c)/(2*s*u + b)")))
        (list place (tidy (formula "u - s*place")) (formula "y + s*x"))))
    (define (through x0 y0)
      (let ((run (formula "(2*a*x0 + b - 2*y0*u)/(u^2 - a)")))
        (list (tidy (+ x0 run)) (tidy (formula "y0 + u*run")) (formula "(y - y0)/(x - x0)"))))
    (cond ((not (presumed-negative? a))
           (let ((s (formal-root a 2))) (list (at-infinity s) (at-infinity (- s)))))
          ;; Through the other point, u would be infinite at x = 0, where arctangents would jump.
          ((and (not (eq? c 0)) (not (presumed-negative? c)))
           (list (through 0 (formal-root c 2))))
          (else (let ((s (formal-root (formula "b^2 - 4*a*c") 2)))
                  (list (through (tidy (formula "(s - b)/(2*a)")) 0)))))))

(define (quadratic-root? f x base)
  (and (= (root-order f x base) 2) (= (length (or (polynomial-coefficients base x) '())) 3)))

(define (with-own-bases e f x)
  "e with each nested radical written with a base from f, if that is equal up to a positive factor."
  (define (own part base)
    (let ((ratio (tidy (/ (base-of part) base))))
      (and (free-of? ratio x) (known-positive? ratio) (power (* ratio base) (exponent-of part)))))
  (let ((bases (remove (lambda (base) (rational-in? base x)) (bases-in f x))))
    (rewrite (lambda (part)
               (and (radical? part) (not (rational-in? (base-of part) x))
                    (any (lambda (base) (own part base)) bases)))
             e)))

(define (euler-method f x)
  "Remove the square root of a quadratic, by the substitution that leaves the smaller integrand."
  (let ((base (find (lambda (base) (quadratic-root? f x base)) (bases-in f x)))
        (u (new-variable f x)))
    (define (candidate substitution)
      (match-let (((place root value) substitution))
        (cons (tidy (* (with-roots f x place `((,base 2 ,root))) (derivative place u))) value)))
    (and base
         (not (power-product? f x))
         (any (lambda (entry)
                (let ((result (by-substitution (car entry) u (cdr entry))))
                  (and result (with-own-bases result f x))))
              (sort (map candidate (euler-substitutions base x u))
                    (lambda (a b) (< (expression-size (car a)) (expression-size (car b)))))))))
