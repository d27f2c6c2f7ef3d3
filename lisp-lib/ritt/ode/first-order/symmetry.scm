;;; Lie's method. A symmetry is a vector field (xi, eta) whose flow maps solutions to solutions.

(define (canonical-integral f x y xi eta r)
  "In the invariant r of the symmetry and a coordinate s along it, ds/dr is a function of r."
  (let* ((t (fresh-variable 't f x y r))
         (height (smallest (or (with-budget 20000 (lambda () (isolate (- r t) y))) '()))))
    (and height
         (let* ((s (replace (quadrature (tidy (/ (replace xi y height))) x) t r))
                (along (lambda (e) (+ (derivative e x) (* f (derivative e y)))))
                (slope (at-regular-value (replace (tidy (/ (along s) (along r))) y height) x)))
           (note-step! "the symmetry " (build 'list (list xi eta)) " has the invariant " r)
           (- s (replace (quadrature slope t) t r))))))

(define (symmetry-integral f x y xi eta)
  "By canonical coordinates if they are simple, else by the integrating factor that it gives."
  (define (checked integral) (and integral (conserved? integral f x y) integral))
  (define (by-coordinates)
    (let ((r (and (not (eq? xi 0)) (first-integral (tidy (/ eta xi)) x y 1))))
      (and r
           (not (has-function? r x '(integral)))
           (canonical-integral f x y xi eta (plain-integral r x y)))))
  (define (by-factor)
    (let ((multiplier (/ (- eta (* xi f)))))
      (note-step! "the symmetry " (build 'list (list xi eta)) " gives an integrating factor")
      (potential (- (* f multiplier)) multiplier x y)))
  (define (try thunk)
    (attempt-within (quotient (budget-left) 2) (lambda () (checked (thunk)))))
  (if (and (rational-in? f x) (rational-in? f y))
      (or (try by-factor) (try by-coordinates))
      (or (try by-coordinates) (try by-factor))))

(define (homogeneous-integral f x y)
  "y' = y/x*g(y/x^k), which x -> c*x, y -> c^k*y leaves as it is."
  (let* ((divisor (- f (* y (derivative f y))))
         (k (and (not (vanishes-everywhere? divisor))
                 (constant-value (/ (+ f (* x (derivative f x))) divisor) x y))))
    (and k (canonical-integral f x y x (* k y) (/ y (power x k))))))

(define (translation-integral f x y)
  "y' = g(y + k*x)."
  (let ((k (and (depends-on? f y) (constant-value (/ (derivative f x) (derivative f y)) x y))))
    (and k (canonical-integral f x y 1 (- k) (+ y (* k x))))))

(define (monomials lowest degree)
  "The native x^i*y^j with i and j from lowest up and i + j at most the degree, the low ones first."
  (append-map (lambda (total)
                (map (lambda (j)
                       (* (expt (poly-variable 0) (- total j)) (expt (poly-variable 1) j)))
                     (iota (+ 1 (- total lowest lowest)) lowest)))
              (iota (+ 1 (- degree lowest lowest)) (* 2 lowest))))

(define (symmetries f x y lowest degree)
  "The pairs (xi . eta) of Laurent polynomials that are symmetries and do not just follow the
solutions, the smallest first."
  (let*-values (((ring elements)
                 (in-one-ring (list f (derivative f x) (derivative f y)) (list x y)))
                ((slope by-x by-y) (apply values elements))
                ((basis) (monomials lowest degree))
                ((count) (length basis)))
    (define (along m) (+ (poly-derivative m 0) (* slope (poly-derivative m 1))))
    (define (in-xi m) (ring-reduce ring (- (+ (* slope (along m)) (* m by-x)))))
    (define (in-eta m) (- (along m) (* m by-y)))
    (sort (remove (lambda (field) (known-zero? (- (cdr field) (* (car field) f))))
                  (map (lambda (weights)
                         (cons (combined ring (take weights count) basis)
                               (combined ring (drop weights count) basis)))
                       (relations-among ring (append (map in-xi basis) (map in-eta basis))
                                        (list x y))))
          (lambda (a b)
            (< (+ (expression-size (car a)) (expression-size (cdr a)))
               (+ (expression-size (car b)) (expression-size (cdr b))))))))

(define (symmetry-of-degree degree)
  "The class of equations with a polynomial symmetry of this degree; above 1, a Laurent one too."
  (lambda (f x y)
    (any (lambda (lowest)
           (let ((fields (symmetries f x y lowest degree)))
             (any (lambda (field) (symmetry-integral f x y (car field) (cdr field)))
                  (take fields (min 2 (length fields))))))
         (if (= degree 1) '(0) '(0 -2)))))
