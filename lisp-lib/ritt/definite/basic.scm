;;; The fundamental theorem, on each piece of the range where it holds.

(define (piecewise-method f x a b)
  "Cut the range where an abs, a sign or a floor changes its formula."
  (define (steps-in e) (parts-depending-on x step? e))
  (let-values (((points unplaced) (critical-points (build 'list (steps-in f)) x a b)))
    (and (null? unplaced)
         (sum-of (lambda (piece)
                   (let ((g (without-steps f x (car piece) (cdr piece))))
                     (and (null? (steps-in g)) (integral-value g x (car piece) (cdr piece)))))
                 (pieces-of points)))))

(define (antiderivative-method f x a b)
  "The fundamental theorem, on each piece where both f and its antiderivative are analytic."
  (let-values (((points unplaced) (critical-points f x a b)))
    (let* ((sign (sign-between x x a b))
           (F (if sign
                  (with-signs (list x) (list sign) (lambda () (antiderivative f x)))
                  (antiderivative f x))))
      (cond ((not F) #f)
            ((has-function? F x '(rootsum))
             (and (rational-in? f x) (null? unplaced) (absolutely-convergent? f x a b)
                  (with-root-sums F f x a b)))
            (else (note-step! "antiderivative: " F)
                  (and (every (lambda (p) (continuous-at? F x p)) unplaced)
                       (sum-of (lambda (piece) (increase F f x (car piece) (cdr piece)))
                               (pieces-of points))))))))

(define (continuous-at? F x p)
  (let ((right (limit-at F x p 1)) (left (limit-at F x p -1)))
    (and (not (infinity? right)) (not (infinity? left)) (known-zero? (- right left)))))

(define (end-value F x p side)
  (let ((value (guard (condition ((nonexistent-limit? condition) 'inf)) (limit-at F x p side))))
    (if (infinity? value) (diverge p) value)))

(define (increase F f x a b)
  "The integral of f = F' over a range inside which f is analytic, though F may jump."
  (let-values (((points unplaced) (critical-points F x a b)))
    (and (every (lambda (p) (continuous-at? F x p)) unplaced)
         (sum-of (lambda (piece)
                   (match-let (((low . high) piece))
                     (and (not (wrong-slope? F f x (inner-point low high)))
                          (let ((start (end-value F x low 1)))
                            (- (end-value F x high -1) start)))))
                 (pieces-of points)))))

(define (wrong-slope? F f x p)
  "An antiderivative is promised only where the integrand is real, so each piece is tried."
  (let ((difference (attempt (lambda () (replace (- (derivative F x) f) x p)))))
    (and difference
         (not (eq? difference 0))
         (with-positive-parameters (variables-of difference)
           (lambda ()
             (any (lambda (point)
                    (let ((value (approximate difference point 16)))
                      (and value (not (zero? value)))))
                  (sample-points (variables-of difference) 1)))))))

(define (with-root-sums F f x a b)
  "For a rational f. The sums over roots in F give way to one of residues times log(x - t), which
crosses no cut. Far out, that is the sum of the residues times log(x)."
  (define (root-sum? part) (and (eq? (head-of part) 'rootsum) (depends-on? part x)))
  (let*-values (((rest) (rewrite (lambda (part) (and (root-sum? part) 0)) F))
                ((h) (together (- f (derivative rest x))))
                ((p q) (fraction-parts h))
                ((t) (fresh-variable 't f a b))
                ((total) (limit-at (* x h) x 'inf 1)))
    (define (over-roots summand)
      (call 'rootsum (replace q x t) t (* (replace (tidy (/ p (derivative q x))) x t) summand)))
    (define (to-infinity from side)
      (let* ((G (+ rest (* total (call 'log (+ (* side (- x from)) 1)))))
             (g (derivative G x))
             (part (if (= side 1) (increase G g x from 'inf) (increase G g x a from))))
        (and part (- part (* side (over-roots (call 'log (* side (- from t)))))))))
    (cond ((and (infinity? a) (infinity? b)) (sum-of (lambda (side) (to-infinity 0 side)) '(-1 1)))
          ((infinity? a) (to-infinity b -1))
          ((infinity? b) (to-infinity a 1))
          (else (let ((part (increase rest (derivative rest x) x a b)))
                  (and part (+ part (over-roots (call 'log (/ (- b t) (- a t)))))))))))

(define (iterated-method f x a b)
  "The inner integrals first. To them x is a parameter, so each sign that it takes is a case."
  (define (inner-values sign)
    (with-signs (list x) (list sign)
      (lambda ()
        (with-signs (append (margins x a b) (positive-radicands f x a b)) '(1)
          (lambda () (evaluate-integrals f))))))
  (define (outer-value g) (and (not (find-part integral? g)) (integral-value g x a b)))
  (cond ((sign-between x x a b) => (lambda (sign) (outer-value (inner-values sign))))
        ((and (eqv? (compare-points a 0) -1) (eqv? (compare-points b 0) 1))
         (sum-of (lambda (piece) (iterated-method f x (car piece) (cdr piece)))
                 (pieces-of (list a 0 b))))
        (else (match (map (lambda (sign) (attempt (lambda () (inner-values sign)))) '(1 -1))
                ((g h) (and g h (known-zero? (- g h)) (outer-value g)))))))

(define (margins x a b)
  "The distances from x to those of the ends that are finite, and not 0."
  (filter-map (lambda (end side)
                (and (not (infinity? end)) (not (eq? end 0)) (multiply-out (* side (- x end)))))
              (list a b) '(1 -1)))

(define (positive-radicands f x a b)
  "What stands under a root in the ends of the integrals in f, and is positive between a and b."
  (define (ends integral) (match (operands-of integral) ((_ _ . ends) ends)))
  (define (outer? name) (or (eq? name x) (depends-on? f name)))
  (filter (lambda (u)
            (and (depends-on? u x) (every outer? (variables-of u))
                 (eqv? (sign-between u x a b) 1)))
          (map base-of
               (collect-parts radical?
                              (build 'list (append-map ends (collect-parts integral? f)))))))
