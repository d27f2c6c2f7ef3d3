;;; Abel's equation where its invariant is not constant. The integrable classes that are known
;;; nearly all come from t' = c(t)/(p(x)*t + q(x)), with a cubic c, by a change of variables: that
;;; is Riccati's or a simpler equation for x (Cheb-Terrab and Roche, 2003). The roots of c are
;;; particular solutions, so t can be rebuilt from these.

(define (second-kind-form f x y w y-in-w)
  "The list (g0 g1 g2) with w*w' = g0 + g1*w + g2*w^2, or #f. (y-in-w t) solves w = t for y."
  (let ((t (fresh-variable 't f x y)))
    (match (polynomial-coefficients
            (replace (* w (+ (derivative w x) (* f (derivative w y)))) y (y-in-w t))
            t)
      ((and (_ _ . (or () (_))) coefficients) (take (append coefficients '(0)) 3))
      (_ #f))))

(define (abel-frames h0 x known)
  "Pairs (r . s) for which t = (v - r)*s may be that variable: two of the known solutions are
constant in it; or one is, and then that or the solution at infinity counts twice."
  (define (pair-frame a b) (cons (tidy (/ (+ a b) 2)) (varying-power (- a b) -1 x)))
  (define (single-frames r)
    (list (cons r 1) (cons r (exponential-of (quadrature (tidy (/ h0 r r)) x) x))))
  (filter (lambda (frame) (and (free-of? (car frame) 'i) (free-of? (cdr frame) 'i)))
          (append (map-pairs pair-frame known)
                  (append-map single-frames (filter (lambda (r) (free-of? r 'i)) known)))))

(define (reduced-abel-integral h0 h1 x v known depth)
  "A first integral of v*v' = h0 + h1*v, where v is an expression, from an equation for x as a
function of some t = (v - r)*s. With r the integral of h1, the solution at infinity counts thrice.
(known) lists values of v that are solutions."
  (let ((t (fresh-variable 't h0 h1 x v))
        (area (cons (quadrature h1 x) 1)))
    (define (in-frame frame solve)
      (match-let (((r . s) frame)
                  (slope (+ (* s (- (+ (formula "h0/(t/s + r)") h1) (derivative r x)))
                            (/ (* t (derivative s x)) s)))
                  (integral (and (not (has-function? (* r s) x '(integral)))
                                 (attempt-within (quotient (budget-left) 3)
                                                 (lambda () (solve (tidy (/ slope)) t x))))))
        (and integral
             (let ((value (tidy (* (- v r) s))))
               (note-step! "with " t " = " value)
               (replace integral t value)))))
    (define (lower f t x) (first-integral f t x 2))
    (define (again f t x) (and (> depth 0) (abel-search f t x (- depth 1))))
    (or (in-frame area lower)
        (any (lambda (frame) (in-frame frame lower))
             (abel-frames h0 x (distinct (append (known)
                                                 (power-sum-solutions (+ (/ h0 t) h1) x t)))))
        (let ((integral (chini-integral (formula "-h0*t^3 - h1*t^2") x t)))
          (and integral (replace integral t (/ v))))
        (in-frame area again)
        (and (> depth 0) (in-frame area substitution-integral)))))

(define (abel-search f x y depth)
  "The depth is the number of times that the equation for x may be treated as Abel's again."
  (let ((solutions (delay (power-sum-solutions f x y))))
    (define (through w y-in-w)
      (match (second-kind-form f x y w y-in-w)
        (#f #f)
        ((g0 g1 g2)
         (let* ((scale (exponential-of (- (quadrature g2 x)) x))
                (v (* w scale))
                (value-at (lambda (height) (attempt (lambda () (tidy (replace v y height)))))))
           (reduced-abel-integral (tidy (* g0 scale scale)) (tidy (* g1 scale)) x v
                                  (lambda () (delete 0 (filter-map value-at (force solutions))))
                                  depth)))))
    (define (from-solution root) (through (/ (- y root)) (lambda (t) (+ (/ t) root))))
    (match (and (rational-in? f y)
                (let-values (((top bottom) (fraction-parts f)))
                  (map (lambda (p) (polynomial-coefficients p y)) (list top bottom))))
      (((_ _ _ _) (_))
       (any from-solution (filter (lambda (root) (free-of? root 'i)) (force solutions))))
      ((_ (b a)) (let ((pole (tidy (/ (- b) a)))) (through (- y pole) (lambda (t) (+ t pole)))))
      (_ #f))))

(define (abel-integral f x y)
  "Abel's equation of the second kind, or of the first with a known solution."
  (abel-search f x y 1))
