;;; Absolute values and signs: an integral on each side of a corner, joined across it.

(define (square-part base x)
  "A list of (factor . k): factors of the base that are real and depend on x, and whose powers 2*k
divide it."
  (let* ((ring (make-ring (list x) (list base)))
         (f (to-ring ring base)))
    (define (squares p sign)
      (let-values (((_unit factors) (poly-squarefree p)))
        (filter-map (lambda (entry)
                      (and (> (cdr entry) 1)
                           (let ((e (from-ring ring (car entry))))
                             (and (depends-on? e x) (known-real? e)
                                  (cons e (* sign (quotient (cdr entry) 2)))))))
                    factors)))
    (append (squares (ratfun-numerator f) 1) (squares (ratfun-denominator f) -1))))

(define (expose-corners f x)
  "f with abs(u) for each u^2 under a square root."
  (rewrite (lambda (part)
             (and (radical? part) (= (denominator (exponent-of part)) 2) (depends-on? part x)
                  (match (square-part (base-of part) x)
                    (() #f)
                    (squares
                     (let ((root (product (map (lambda (entry) (power (car entry) (cdr entry)))
                                               squares))))
                       (* (power (tidy (/ (base-of part) root root)) (exponent-of part))
                          (power (product (map (lambda (entry)
                                                 (power (call 'abs (car entry)) (cdr entry)))
                                               squares))
                                 (* 2 (exponent-of part)))))))))
           f))

(define (corner? e) (and (memq (head-of e) '(abs sign)) (known-real? (argument-of e))))

(define (with-sign f u sign)
  (substitute f `((,(call 'abs u) . ,(* sign u)) (,(call 'sign u) . ,sign))))

(define (rational-zeros u x)
  "The zeros of the linear factors of u, and of those quadratic ones that are known to have any."
  (append-map (lambda (f)
                (match (and (eq? (exponent-of f) 1) (polynomial-coefficients f x))
                  ((b a) (list (tidy (- (/ b a)))))
                  ((c b a)
                   (let ((discriminant (tidy (formula "b^2 - 4*a*c"))))
                     (if (known-positive? discriminant)
                         (map (lambda (s) (tidy (formula "(s*sqrt(discriminant) - b)/(2*a)")))
                              '(1 -1))
                         '())))
                  (_ '())))
              (factors-of (factor u))))

(define (real-zeros u x)
  "Simple real zeros of u: none are sought if there may be infinitely many."
  (cond ((rational-in? u x) (rational-zeros u x))
        ((has-function? u x (cons* 'abs 'sign 'floor circular)) '())
        (else (filter known-real?
                      (map (lambda (solution) (right-side (car solution)))
                           (or (attempt-within 50000 (lambda () (solve u x))) '()))))))

(define (value-at e x place)
  "The value of e at the place if it is finite, and not plainly complex; else 0."
  (let ((value (attempt (lambda () (tidy (replace e x place))))))
    (if (and value (free-of? value 'i) (free-of? value 'inf)) value 0)))

(define (divides? u e)
  "Whether e/u has no denominator that e lacks, so that it has a value at the zeros of u."
  (let-values (((_top bottom) (fraction-parts e))
               ((_above below) (fraction-parts (/ e u))))
    (equal? bottom below)))

(define (times-sign odd u x)
  "sign(u)*odd, with its jumps at the simple zeros of u taken out, and abs(u) where that is short."
  (let* ((zeros (real-zeros u x))
         (sign (call 'sign u))
         (linear? (linear-coefficients u x))
         (odd (if linear? (- odd (value-at odd x (car zeros))) odd))
         (jump (lambda (zero)
                 (* (value-at odd x zero) (call 'sign (value-at (derivative u x) x zero))
                    (call 'sign (- x zero))))))
    (- (smallest (list (and (divides? u odd) (* (call 'abs u) (tidy (/ odd u)))) (* sign odd)))
       (if linear? 0 (sum (map jump zeros))))))

(define (by-symmetry above below upper u x)
  "If u is linear, and the integrand is even or odd about its zero: the integral in abs(u)."
  (match (linear-coefficients u x)
    (#f #f)
    ((b a)
     (let ((mirrored (replace below x (tidy (formula "-x - 2*b/a"))))
           (folded (lambda () (replace upper x (/ (- (call 'abs u) b) a)))))
       (cond ((eq? (tidy (+ above mirrored)) 0) (folded))
             ((eq? (tidy (- above mirrored)) 0)
              (* (call 'sign u) (- (folded) (value-at upper x (- (/ b a))))))
             (else #f))))))

(define (by-periods above below upper u x)
  "If u is a sine or a cosine, and the integrand repeats from each zero of u to the next: the
integral over the whole periods, counted by floor, plus that over the rest. It is continuous."
  (match (and (memq (head-of u) '(sin cos)) (linear-coefficients (argument-of u) x))
    (#f #f)
    ((b a)
     (let* ((phase (if (eq? (head-of u) 'sin) 0 (/ 'pi 2)))
            (start (/ (- 0 phase b) a))
            (period (/ 'pi a))
            (count (call 'floor (distribute (/ 'pi) (+ (argument-of u) phase)))))
       (define (at place) (rewrite multiplied-out-argument (replace upper x place)))
       (and (wave-polynomial? upper x)
            (known-zero? (- (replace below x (+ x period)) above))
            (+ (* (tidy (- (at (+ start period)) (at start))) count)
               (at (- x (* period count)))))))))

(define (multiplied-out-argument e) (and (call? e) (map-operands multiply-out e)))

(define (wave-polynomial? e x)
  "Whether e is a polynomial in x, sines and cosines, and so is finite and continuous."
  (not (find-part (lambda (part)
                    (and (depends-on? part x)
                         (if (call? part)
                             (not (memq (head-of part) '(sin cos)))
                             (and (power? part) (not (natural-power? part))))))
                  e)))

(define (by-cases f u x)
  "The integral where u is positive, joined to that where it is negative."
  (let* ((above (with-sign f u 1))
         (below (with-sign f u -1))
         (upper (antiderivative above x)))
    (and upper
         (cond ((equal? above below) upper)
               ((by-periods above below upper u x))
               ((eq? (tidy (+ above below)) 0) (times-sign (polish upper x) u x))
               ((and (not (polynomial-in? upper x)) (by-symmetry above below upper u x)))
               (else (let ((lower (antiderivative below x)))
                       (and lower
                            (+ (polish (/ (+ upper lower) 2) x)
                               (times-sign (polish (/ (- upper lower) 2) x) u x)))))))))

(define (absolute-value-method f x)
  "Integrands with abs or sign of something real, or with a square under a square root. The answer
is continuous at the zeros of linear and quadratic factors."
  (let ((g (expose-corners f x)))
    (match (parts-depending-on x corner? g)
      (() (and (not (equal? f g)) (antiderivative g x)))
      ((corner . _) (by-cases g (argument-of corner) x)))))
