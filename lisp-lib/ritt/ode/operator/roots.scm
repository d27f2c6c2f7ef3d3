;;; The roots of characteristic and indicial polynomials.

(define (polynomial-roots p z)
  "A list of (root . multiplicity) for the factors of degree 1 and 2, and of (factor . multiplicity)
for the others, of a polynomial in z."
  (append-map (lambda (part)
                (map (lambda (root) (cons root (exponent-of part)))
                     (match (polynomial-coefficients (base-of part) z)
                       ((b a) (list (tidy (/ (- b) a))))
                       ((c b a) (let ((root (signed-root (tidy (formula "b^2 - 4*a*c")))))
                                  (map (lambda (s) (tidy (formula "(s - b)/(2*a)")))
                                       (list root (- root)))))
                       (_ (list (base-of part))))))
              (filter (lambda (part) (depends-on? part z)) (factors-of (factor p)))))

(define (simple-roots p z)
  "The roots of the factors of degree 1 and 2."
  (remove (lambda (root) (depends-on? root z)) (map car (polynomial-roots p z))))

(define (all-roots p z)
  "A list of (root . multiplicity) for all the roots of a polynomial in z."
  (append-map (lambda (entry)
                (if (depends-on? (car entry) z)
                    (map (lambda (solution) (cons (right-side (car solution)) (cdr entry)))
                         (solve (car entry) z))
                    (list entry)))
              (polynomial-roots p z)))

(define (falling-factorial z count)
  "z*(z - 1) and so on, to this number of factors: what x^count*D^count makes of x^z, over x^z."
  (rising-factorial (+ z 1 (- count)) count))
