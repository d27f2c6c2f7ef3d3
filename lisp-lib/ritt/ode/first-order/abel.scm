;;; Abel's equation where its invariant is not constant. The integrable classes that are known
;;; nearly all come from t' = c(t)/(p(x)*t + q(x)), with a cubic c, by a change of variables: that
;;; is Riccati's or a simpler equation for x (Cheb-Terrab and Roche, 2003). The roots of c are
;;; particular solutions, so t can be rebuilt from these.

(define (second-kind-form f x y)
  "The list (w g0 g1 g2), where w is a Moebius function of y with w*w' = g0 + g1*w + g2*w^2; or #f."
  (define (in-terms-of w y-in-w)
    (let ((t (fresh-variable 't f x y)))
      (match (polynomial-coefficients
              (replace (* w (+ (derivative w x) (* f (derivative w y)))) y (y-in-w t))
              t)
        ((and (_ _ . (or () (_))) coefficients) (cons w (take (append coefficients '(0)) 3)))
        (_ #f))))
  (let-values (((top bottom) (fraction-parts f)))
    (define (roots p)
      (filter-map (lambda (part)
                    (match (linear-coefficients (base-of part) y)
                      ((b a) (tidy (/ (- b) a)))
                      (#f #f)))
                  (factors-of (factor p))))
    (and (rational-in? f y)
         (match (roots bottom)
           (() (any (lambda (root) (in-terms-of (/ (- y root)) (lambda (t) (+ (/ t) root))))
                    (roots top)))
           ((pole) (in-terms-of (- y pole) (lambda (t) (+ t pole))))
           (_ #f)))))

(define (power-sum-solutions h0 h1 x side)
  "Solutions of v*v' = h0 + h1*v that are sums of a few powers of x, found term by term from
Newton's polygon: from the highest power down if side is 1, and from the lowest up if it is -1."
  (define (defect v) (- (* v (derivative v x)) h0 (* h1 v)))
  (define (leading-term e)
    (let ((terms (remove (lambda (term) (eq? (cdr term) 0)) (or (power-terms e x) '()))))
      (and (pair? terms)
           (every number? (map car terms))
           (car (sort terms (lambda (a b) (> (* side (car a)) (* side (car b)))))))))
  (define (next-exponents v lowest)
    (let ((linear (filter-map leading-term (list (- (derivative v x) h1) (/ v x)))))
      (cons (/ (+ lowest 1) 2)
            (append-map (lambda (term) (list (- lowest (car term)) (+ (car term) 1))) linear))))
  (define (extensions v k)
    (let* ((c (fresh-variable 'c h0 h1 x))
           (top (leading-term (defect (+ v (* c (power x k)))))))
      (map (lambda (value) (+ v (* value (power x k))))
           (if (and top (depends-on? (cdr top) c)) (delete 0 (simple-roots (cdr top) c)) '()))))
  (let grow ((v 0) (previous #f) (room 3))
    (match (leading-term (defect v))
      (#f (if (eq? (tidy (defect v)) 0) (list v) '()))
      ((lowest . _)
       (append-map (lambda (k)
                     (append-map (lambda (longer) (grow longer k (- room 1))) (extensions v k)))
                   (filter (lambda (k)
                             (and (> room 0) (or (not previous) (> (* side (- previous k)) 0))))
                           (delete-duplicates (next-exponents v lowest))))))))

(define (abel-frames h0 h1 x)
  "Pairs (r . s) for which t = (v - r)*s may be that variable: two particular solutions
are constant in it, or one, and then that or the solution at infinity counts twice."
  (let ((known (delete-duplicates
                (append-map (lambda (side)
                              (or (attempt-within 40000
                                                  (lambda () (power-sum-solutions h0 h1 x side)))
                                  '()))
                            '(1 -1))
                (lambda (a b) (eq? (tidy (- a b)) 0)))))
    (define (pair-frame a b) (cons (tidy (/ (+ a b) 2)) (varying-power (- a b) -1 x)))
    (define (single-frames r)
      (list (cons r 1) (cons r (exponential-of (quadrature (tidy (/ h0 r r)) x) x))))
    (filter (lambda (frame) (and (free-of? (car frame) 'i) (free-of? (cdr frame) 'i)))
            (append (pair-fold (lambda (rest frames)
                                 (append frames
                                         (map (lambda (b) (pair-frame (car rest) b)) (cdr rest))))
                               '() known)
                    (append-map single-frames (filter (lambda (r) (free-of? r 'i)) known))))))

(define (reduced-abel-integral h0 h1 x v depth)
  "A first integral of v*v' = h0 + h1*v, where v is an expression, from an equation for x as a
function of some t = (v - r)*s. With r the integral of h1, the solution at infinity counts thrice."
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
        (any (lambda (frame) (in-frame frame lower)) (abel-frames h0 h1 x))
        (let ((integral (chini-integral (formula "-h0*t^3 - h1*t^2") x t)))
          (and integral (replace integral t (/ v))))
        (in-frame area again)
        (and (> depth 0) (in-frame area substitution-integral)))))

(define (abel-search f x y depth)
  (match (second-kind-form f x y)
    (#f #f)
    ((w g0 g1 g2)
     (let ((scale (exponential-of (- (quadrature g2 x)) x)))
       (reduced-abel-integral (tidy (* g0 scale scale)) (tidy (* g1 scale)) x (* w scale) depth)))))

(define (abel-integral f x y)
  "Abel's equation of the second kind, or of the first with a known solution."
  (abel-search f x y 1))
