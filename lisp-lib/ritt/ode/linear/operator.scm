;;; Operators, and the functions that they annihilate.

(define (operator-order operator) (- (length operator) 1))

(define (derivatives-of f x count)
  "The list of f, f' and so on."
  (iterated (lambda (e) (derivative e x)) f count))

(define (apply-operator operator f x)
  (sum (map * operator (derivatives-of f x (length operator)))))

(define (monic-operator operator)
  (map (lambda (a) (tidy (/ a (last operator)))) operator))

(define (twisted operator w slope-of simplified)
  "The operator that acts on u as this one does on u*exp(integral(w)), over that exponential. The
coefficients may be expressions or native: slope-of differentiates one."
  (define (next-power p)
    (map (lambda (a lower) (simplified (+ (slope-of a) (* w a) lower))) p (cons 0 p)))
  (let next ((rest operator)
             (p (cons 1 (map (lambda (_) 0) (cdr operator))))
             (total (map (lambda (_) 0) operator)))
    (let ((total (map (lambda (t a) (+ t (* (car rest) a))) total p)))
      (if (null? (cdr rest)) (map simplified total) (next (cdr rest) (next-power p) total)))))

(define (adjoint operator x)
  "The operator whose solutions are the integrating factors of this one."
  (let horner ((rest operator))
    (if (null? (cdr rest))
        rest
        (let ((inner (horner (cdr rest))))
          (map (lambda (a own lower) (tidy (- a (derivative own x) lower)))
               (cons (car rest) (map (lambda (_) 0) inner))
               (append inner '(0))
               (cons 0 inner))))))

(define (wronskian functions x)
  "The determinant of the functions and their derivatives."
  (let expand-minor ((rows (map (lambda (f) (derivatives-of f x (length functions))) functions)))
    (match rows
      (() 1)
      (((a)) a)
      (((a b) (c d)) (- (* a d) (* b c)))
      (_ (determinant rows)))))

(define (independent-among functions x)
  "A largest independent list, the earlier functions preferred."
  (fold (lambda (f kept)
          (let ((more (append kept (list f))))
            (if (and (not (eq? f 0)) (not (vanishes-everywhere? (wronskian more x)))) more kept)))
        '()
        (delete-duplicates functions)))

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
