;;; What interval arithmetic proves of a function without parameters: no zero, or a pole.

(define (zero-free? u x low high)
  "Whether u is proved to have no zero inside the piece. At an end where it has one, the first
derivative that is not zero there must keep its sign nearby."
  (let ((from (as-double low)) (to (as-double high)))
    (define (box a b) `((,x ,(- a (* 1e-14 (abs a))) . ,(+ b (* 1e-14 (abs b))))))
    (define (cleared end at inward)
      ;; A double near the end, such that u has no zero between the two.
      (define (vanishes? g)
        (let ((value (attempt (lambda () (replace g x end))))) (and value (known-zero? value))))
      (let ((g (let next ((g u) (order 0))
                 (if (and (< order 6) (not (infinity? end)) (vanishes? g))
                     (next (derivative g x) (+ order 1))
                     g))))
        (find (lambda (near) (interval-sign g (box (min at near) (max at near))))
              (map (lambda (k)
                     (if (infinity? end)
                         (* -1. inward (expt 4 k))
                         (+ at (/ (* inward (min 1 (- to from))) (expt 4 k)))))
                   (iota 8 1)))))
    (and from to (equal? (variables-of u) (list x))
         (let* ((a (cleared low from 1)) (b (and a (cleared high to -1))))
           (and b (or (>= a b) (range-sign u (box a b))))))))

(define (sign-at w x z) (interval-sign w `((,x ,z . ,z))))

(define (pole-by-bisection f factor x a b)
  "A double at a pole of f between two where the base of its factor has opposite signs; #f unless
the base has a simple zero there, and the rest of f has none."
  (let ((w (base-of factor)) (middle (/ (+ a b) 2)) (box `((,x ,a . ,b))))
    (cond ((< (- b a) (* 1e-9 (max 1 (abs a))))
           (and (match (interval-of w box) ((u . v) (< -1e100 u v 1e100)) (#f #f))
                (attempt (lambda () (interval-sign (derivative w x) box)))
                (interval-sign (/ f factor) box)
                middle))
          ((not (sign-at w x middle)) #f)
          ((eqv? (sign-at w x middle) (sign-at w x a)) (pole-by-bisection f factor x middle b))
          (else (pole-by-bisection f factor x a middle)))))

(define (isolated-pole f x low high)
  "A double at a zero of a denominator of f that has no closed form, where f is proved to grow at
least like a simple pole; #f if a scan of the piece finds none."
  (define (scan factor grid)
    (any (lambda (cell)
           (match-let (((a . b) cell) (left (sign-at (base-of factor) x a)))
             (and left (eqv? (sign-at (base-of factor) x b) (- left))
                  (pole-by-bisection f factor x a b))))
         (pieces-of grid)))
  (let ((from (as-double low)) (to (as-double high)))
    (and from to (equal? (variables-of f) (list x))
         (let* ((from (if (infinity? low) (- (min to 0) 50) from))
                (step (/ (- (if (infinity? high) (+ (max from 0) 50) to) from) 64.)))
           (any (lambda (factor)
                  (and (number? (exponent-of factor)) (<= (exponent-of factor) -1)
                       (not (polynomial-in? (base-of factor) x))
                       (scan factor (iota 64 (+ from (* 0.43 step)) step))))
                (factors-of f))))))
