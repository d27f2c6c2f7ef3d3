;;; New variables that the equation's own parts suggest.

(define (irrational? e) (or (call? e) (and (power? e) (not (exact-integer? (exponent-of e))))))

(define (power-strides f x y)
  "A list of the power y^k, with k other than 1, of which f/y is a function; if there is one."
  (let ((k (common-exponent (tidy (/ f y)) y)))
    (if (and k (free-of? k x)) (list (power y k)) '())))

(define (new-functions f x y)
  "What might serve as a new unknown in the place of y, the smallest first."
  (define (core e) (product (remove (lambda (part) (free-of-both? part x y)) (factors-of e))))
  (let* ((kernels (parts-depending-on y irrational? f))
         (insides (append-map operands-of kernels))
         (companions (append-map (lambda (e)
                                   (if (circular? e)
                                       (let ((angle (argument-of e)))
                                         (list (call 'sin angle) (call 'cos angle) (call 'tan angle)
                                               (call 'tan (/ angle 2))))
                                       '()))
                                 kernels))
         (sums (parts-depending-on y sum? (factor f))))
    (sort (delete-duplicates
           (filter (lambda (u) (and (depends-on? u y) (not (eq? u y)) (< (expression-size u) 25)))
                   (append (power-strides f x y) (list (* x y) (/ y x))
                           (map core (append kernels insides companions sums)))))
          (lambda (a b) (< (expression-size a) (expression-size b))))))

(define (in-tangent e u t)
  "e with the circular functions of the angle of u = t, a tangent, or of twice that angle, in t."
  (define (from-parts name s c)
    (case name ((sin) s) ((cos) c) ((tan) (/ s c)) ((cot) (/ c s)) ((sec) (/ c)) (else (/ s))))
  (rewrite (lambda (part)
             (match (and (circular? part)
                         (tidy (/ (argument-of part) (argument-of u))))
               (1
                (from-parts (head-of part) (formula "t/sqrt(1 + t^2)") (formula "1/sqrt(1 + t^2)")))
               (2 (from-parts (head-of part) (formula "2*t/(1 + t^2)")
                              (formula "(1 - t^2)/(1 + t^2)")))
               (_ #f)))
           e))

(define (transformed-slope f x y u t)
  "The slope of t = u(x, y) as a function of x and t, or #f if y cannot be removed."
  (let* ((slope (tidy (+ (derivative u x) (* f (derivative u y)))))
         (partly (replace (if (eq? (head-of u) 'tan) (in-tangent slope u t) slope) u t)))
    (define (at-height height)
      (tidy (without-inverse-pairs
             (replace (if (circular? u) (trig-expand partly) partly) y height))))
    (if (free-of? partly y)
        (tidy partly)
        (let ((height (smallest (or (with-budget 10000 (lambda () (isolate (- u t) y))) '()))))
          (and height (at-height height))))))

(define (irrational-count e x y)
  "The number of calls and fractional powers in e that hold x or y."
  (count (lambda (part) (not (free-of-both? part x y))) (collect-parts irrational? e)))

(define (substitutions f x y t)
  "Pairs (u . g) for which t = u turns the equation into a t' = g that is not much worse; those with
the fewest irrational parts first."
  (define (entry-for u)
    (let ((g (attempt-within 40000 (lambda () (transformed-slope f x y u t)))))
      (and g
           (<= (irrational-count g x t) (irrational-count f x y))
           (<= (expression-size g) (+ 20 (* 2 (expression-size f))))
           (cons u g))))
  (sort (filter-map entry-for (new-functions f x y))
        (lambda (a b) (< (irrational-count (cdr a) x t) (irrational-count (cdr b) x t)))))

(define (by-new-function f x y continue)
  "A first integral from (continue g x t), where t' = g is the equation in some new unknown."
  (let ((t (fresh-variable 't f x y)))
    (define (integral-in u g)
      (let* ((inner (continue g x t))
             (integral (and inner (without-inverse-pairs (replace inner t u)))))
        (and integral (conserved? integral f x y) integral)))
    (define (try entry)
      (with-step (lambda (_) (list "with " t " = " (car entry)))
        (lambda ()
          (attempt-within (quotient (budget-left) 2)
                          (lambda () (integral-in (car entry) (cdr entry)))))))
    (any try (substitutions f x y t))))

(define (substitution-integral f x y)
  "A new unknown, a new variable, or both, after which the equation is of a lower class."
  (define (lower f x y) (first-integral f x y 2))
  (define (new-variable continue)
    (inverted (lambda (f y x) (by-new-function f y x (inverted continue)))))
  (define (simpler? g x t)
    (< (irrational-count g x t) (irrational-count f x y)))
  (define (lower-or-abel g x t)
    (or (lower g x t) (and (simpler? g x t) (abel-integral g x t))))
  (or (by-new-function f x y lower-or-abel)
      ((new-variable lower) f x y)
      (by-new-function f x y
                       (lambda (g x t)
                         (and (or (simpler? g x t) (< (expression-size g) (expression-size f)))
                              ((new-variable lower) g x t))))))

(define (linear-invariant f x y)
  "A t = p(x)*y + q(x) in which the equation may be separable, or #f. If a is the second derivative
of f by y over the third, then da/dy is a function of t alone, and its level curves show t."
  (define (by-y e) (tidy (derivative e y)))
  (match-let (((_ _ bend twist) (iterated by-y f 4))
              (level (if (eq? twist 0) 0 (by-y (tidy (/ bend twist))))))
    (and (depends-on? level y)
         (linear-integral (tidy (- (/ (derivative level x) (derivative level y)))) x y))))

(define (linear-symmetry-integral f x y)
  "A first integral of y' = f, or #f, from a symmetry (F(x), P(x)*y + Q(x)), by the method of
Cheb-Terrab and Kolokolnikov (2003)."
  (let* ((u (attempt-within 25000 (lambda () (linear-invariant f x y))))
         (t (fresh-variable 't f x y))
         (g (and u (transformed-slope f x y u t)))
         (integral (and g (separable-integral g x t))))
    (note-step! "with " t " = " u)
    (and integral (replace integral t u))))
