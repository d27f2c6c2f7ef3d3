;;; The search for the singular points.

(define (factor-places ode)
  "A place for each irreducible factor of the leading coefficient, once all are polynomials."
  (let* ((ring (operator-field (ode-variable ode) (ode-coefficients ode)))
         (polynomials (polynomial-form ring ode)))
    (define (place-of entry)
      (let* ((factor (car entry)) (root (root-of ring factor t-index)))
        (make-place ode (from-ring-compact ring root) (from-ring ring factor)
                    (delay (explicit-roots ring factor t-index))
                    (operator-at-element ring polynomials root))))
    (if (involves? (last polynomials) t-index)
        (map place-of (apply field-factors ring (last polynomials) t-index polynomials))
        '())))

(define (suspects ode)
  "Expressions in x that have all the finite singular points among their zeros."
  (let* ((x (ode-variable ode))
         (ratios (map (lambda (c) (/ c (last (ode-coefficients ode)))) (ode-coefficients ode))))
    (define (conditions part)
      (if (natural-power? part) '() (append (cuts-of part) (poles-of part))))
    (delete-duplicates
     (filter (lambda (w) (depends-on? w x))
             (append-map (lambda (w) (map base-of (factors-of w)))
                         (append-map conditions
                                     (collect-parts (lambda (part) (or (power? part) (call? part)))
                                                    (build 'list ratios))))))))

(define one-to-one-functions '(log asin acos atan acot asinh acosh atanh acoth lambertw))

(define (zeros-of w ode)
  "The zeros of w; if the equation is periodic, those in one of its periods."
  (let* ((x (ode-variable ode))
         (own (period-in w x))
         (common (and own (period-in (build 'list (cons w (ode-coefficients ode))) x))))
    (define (takes-values-often? part)
      (and (if (power? part) (not (number? (exponent-of part))) (call? part))
           (depends-on? part x)
           (not (memq (head-of part) one-to-one-functions))
           (not (and common (every (lambda (u) (polynomial-in? u x)) (operands-of part))))))
    (when (find-part takes-values-often? w)
      (give-up "the singular points may be infinitely many; they include the zeros of" w))
    (append-map (lambda (solution)
                  (list-tabulate (if common (abs (tidy (/ common own))) 1)
                                 (lambda (k) (+ (right-side (car solution)) (* k (or own 0))))))
                (let ((z (fresh-variable 'z w))) (solve (replace w x z) z)))))

(define (suspect-places ode)
  (let ((period (period-in (build 'list (ode-coefficients ode)) (ode-variable ode))))
    (define (same? a b) (exact-integer? (if period (tidy (/ (- a b) period)) (and (equal? a b) 0))))
    (map (lambda (point) (place-at ode point))
         (delete-duplicates (append-map (lambda (w) (zeros-of w ode)) (suspects ode)) same?))))

(define (singular-places ode)
  "The places at which a linear equation is not ordinary, with infinity last. If it is periodic,
they are those of one period. It gives up on other infinite sets, and on zeros that it cannot find."
  (remove (lambda (place) (eq? (place-kind place) 'ordinary))
          (append (if (rational-ode? ode) (factor-places ode) (suspect-places ode))
                  (list (place-at ode 'inf)))))
