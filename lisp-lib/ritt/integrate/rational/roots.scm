;;; The integral of a/q for an irreducible q in x that splits into short real radicals.
;;; These work on expressions, and y stands for x plus the shift that removes q's second term.

(define (monic-logarithm e x)
  "log(e) up to a constant, for a polynomial e in x, with its denominators cleared."
  (let-values (((top _bottom) (fraction-parts e)))
    (let ((argument (smallest (list (varying-factor (tidy top) x) e))))
      (call 'log (if (looks-negative? argument) (- argument) argument)))))

(define (quadratic-integral n1 n0 a b c y x)
  "The integral of (n1*y + n0)/(a*y^2 + b*y + c), where the discriminant is not zero."
  (let* ((discriminant (tidy (formula "b^2 - 4*a*c")))
         (weight (tidy (formula "2*n0 - n1*b/a")))
         (slope (formula "2*a*y + b")))
    (+ (if (eq? n1 0) 0 (* (tidy (/ n1 2 a)) (monic-logarithm (formula "a*y^2 + b*y + c") x)))
       (if (eq? weight 0)
           0
           (let* ((negative? (presumed-negative? discriminant))
                  (root (formal-root (if negative? (- discriminant) discriminant) 2)))
             (* (tidy (/ weight (if negative? root (- root))))
                (call (if negative? 'atan 'atanh) (tidy (/ slope root)))))))))

(define (binomial-multiple ring q v)
  "(n . c) for the least n, up to a bound, such that q divides v^n - c; or #f."
  (let ((degree (poly-degree q v)) (x (poly-variable v)))
    (and (or (not (any (lambda (c) (pair? (poly-variables c)))
                       (poly-coefficients (monic ring q v) v)))
             (<= (count (lambda (c) (not (eq? c 0))) (poly-coefficients q v)) 3))
         (let try ((n degree) (rest (field-remainder ring (expt x degree) q v)))
           (cond ((not (involves? rest v)) (cons n rest))
                 ((> n (* 4 degree)) #f)
                 (else (try (+ n 1) (field-remainder ring (* x rest) q v))))))))

(define (vanishes-at? coefficients root)
  (let ((value (sum (map (lambda (c k) (* c (power root k))) coefficients
                         (iota (length coefficients))))))
    (with-positive-parameters (variables-of value)
      (lambda ()
        (any (lambda (point) (eq? (approximate value point 32) 0))
             (sample-points (variables-of value) 1))))))

(define (polar-integral residue q n c y x)
  "The sum of residue*log(y - root) over the roots of q, which divides y^n - c, with the roots in
polar form. q and the residue, as a polynomial in the root, are lists of coefficients."
  (let* ((negative? (presumed-negative? c))
         (r (formal-root (if negative? (- c) c) n))
         (whole? (= (length q) (+ n 1))))
    (define (residue-part name angle)
      (tidy (sum (map (lambda (c k) (* c (power r k) (call name (* k angle))))
                      residue
                      (iota (length residue))))))
    (define (contribution turn)
      (let* ((angle (* turn 'pi)) (cosine (call 'cos angle)) (sine (call 'sin angle)))
        (cond ((not (or whole? (vanishes-at? q (* r (exponential (* 'i angle)))))) 0)
              ((integer? turn)
               (* (residue-part 'cos angle) (monic-logarithm (formula "y - r*cosine") x)))
              (else (- (* (residue-part 'cos angle)
                          (monic-logarithm (formula "y^2 - 2*r*cosine*y + r^2") x))
                       (* 2 (residue-part 'sin angle)
                          (call 'atan (tidy (formula "(y - r*cosine)/(r*sine)")))))))))
    (sum (map (lambda (k) (contribution (/ k n)))
              (filter (if negative? odd? even?) (iota (+ n 1)))))))

(define (resolvent-root p q r)
  "A presumably positive s^2, rational in the coefficients, with y^4 + p*y^2 + q*y + r the product
of y^2 + s*y + ... and y^2 - s*y + ...; or #f."
  (let* ((z (fresh-variable 'z p q r))
         (resolvent (factor (formula "z^3 + 2*p*z^2 + (p^2 - 4*r)*z - q^2"))))
    (any (lambda (factor)
           (match (linear-coefficients (base-of factor) z)
             ((b a) (let ((root (tidy (- (/ b a)))))
                      (and (not (eq? root 0)) (not (presumed-negative? root)) root)))
             (#f #f)))
         (factors-of resolvent))))

(define (quartic-factors p q r)
  "Two lists (b c), each for a real factor y^2 + b*y + c of y^4 + p*y^2 + q*y + r, by Descartes'
method; or #f."
  (define (either-sign make) (map (lambda (unit) (map tidy (make unit))) '(1 -1)))
  (cond ((not (eq? q 0))
         (let ((square (resolvent-root p q r)))
           (and square
                (let ((root (formal-root square 2)))
                  (either-sign (lambda (unit)
                                 (list (* unit root) (formula "(p + square - unit*q/root)/2"))))))))
        ((presumed-negative? (tidy (formula "p^2 - 4*r")))
         (let* ((w (formal-root r 2)) (s (formal-root (formula "2*w - p") 2)))
           (either-sign (lambda (unit) (list (* unit s) w)))))
        (else (let ((root (formal-root (formula "p^2 - 4*r") 2)))
                (either-sign (lambda (unit) (list 0 (formula "(p + unit*root)/2"))))))))

(define (factor-integral residue b c y x)
  "What the roots of y^2 + b*y + c contribute: their fraction is the residue times 2*y + b."
  (let reduce-by-horner ((rest (reverse residue)) (high 0) (low 0))
    (if (null? rest)
        (quadratic-integral (tidy (formula "2*low - b*high")) (formula "b*low - 2*c*high") 1 b c y
                            x)
        (reduce-by-horner (cdr rest) (- low (* b high)) (- (car rest) (* c high))))))

(define (integral-in-radicals ring a q y x)
  "The integral of a/q, polynomials in the variable 0 of the ring, which stands for y; or #f."
  (define (coefficients p) (map (lambda (c) (from-ring-compact ring c)) (poly-coefficients p 0)))
  (define (residue)
    (coefficients (field-remainder ring (* a (inverse-modulo ring (slope-of q) q 0)) q 0)))
  (define (depressed-quartic-factors)
    (match (coefficients (monic ring q 0))
      ((constant linear quadratic 0 1) (quartic-factors quadratic linear constant))
      (_ #f)))
  (match (binomial-multiple ring q 0)
    ((n . c) (and (<= (poly-degree q 0) 12)
                  (polar-integral (residue) (coefficients q) n (from-ring ring c) y x)))
    (#f (match (depressed-quartic-factors)
          (((b c) (other-b other-c))
           (let ((residue (residue)))
             (+ (factor-integral residue b c y x) (factor-integral residue other-b other-c y x))))
          (#f #f)))))
