;;; The methods that reduce an integral to simpler ones.

(define (geometric-method f x a b)
  "Over a half line, where a shift by a period multiplies f by a constant below 1 in size."
  (define (periods part)
    (match (and (memq (head-of part) '(sin cos tan floor))
                (linear-coefficients (argument-of part) x))
      ((_ slope) (list (/ (if (eq? (head-of part) 'floor) 1 (* 2 'pi)) (call 'abs slope))))
      (#f '())))
  (define (by period)
    (let* ((step (if (infinity? b) period (- period)))
           (ratio (simplify (/ (rewrite whole-floor (expand (replace f x (+ x step))))
                               (expand f)))))
      (and (free-of? ratio x)
           (known-real? ratio)
           (eqv? (constant-sign (call 'log (square ratio))) -1)
           (let ((first (if (infinity? b)
                            (integral-value f x a (+ a period))
                            (integral-value f x (- b period) b))))
             (and first (/ first (- 1 ratio)))))))
  (and (not (and (infinity? a) (infinity? b)))
       (with-positive-parameters (delete x (variables-of f))
         (lambda () (any by (delete-duplicates (append-map periods (collect-parts call? f))))))))

(define (whole-floor e)
  (let ((n (and (eq? (head-of e) 'floor) (find exact-integer? (terms-of (argument-of e))))))
    (and n (+ n (call 'floor (- (argument-of e) n))))))

(define (reflection-method f x a b)
  "The mean of f and its mirror image has the same integral, and may be much simpler."
  (let ((mean (simplify (/ (+ f (replace f x (- (+ a b) x))) 2))))
    (define (varying-size e) (expression-size (varying-factor e x)))
    (and (< (varying-size mean) (varying-size f))
         (absolutely-convergent? f x a b)
         (integral-value mean x a b))))

(define (linearity-method f x a b)
  "The terms one by one, if each converges."
  (let ((terms (terms-of (multiply-out f))))
    (and (< 1 (length terms) 30)
         (unless-divergent (lambda () (sum-of (lambda (g) (integral-value g x a b)) terms))))))

(define (semicircle-method f x a b)
  "x = m + r*cos(t), where f has the square root of a quadratic that vanishes at both ends. From 0,
an even f is taken over twice the range."
  (let ((t (fresh-variable '%t f a b)) (m (/ (+ a b) 2)) (r (/ (- b a) 2)))
    (define (in-sine part)
      (let ((c (and (radical? part) (= (denominator (exponent-of part)) 2) (depends-on? part x)
                    (tidy (/ (base-of part) (- x a) (- b x))))))
        (and c (free-of? c x) (eqv? (constant-sign c) 1)
             (* (power c (exponent-of part))
                (power (* r (call 'sin t)) (* 2 (exponent-of part)))))))
    (let ((g (rewrite in-sine f)))
      (cond ((depends-on? g t)
             (let ((h (* r (call 'sin t) (replace g x (+ m (* r (call 'cos t)))))))
               (with-real (list t) (lambda () (integral-value h t 0 'pi)))))
            (else (and (eq? a 0) (known-zero? (- f (replace f x (- x))))
                       (semicircle-method (/ f 2) x (- b) b)))))))

(define (parameter-method f x a b)
  "Leibniz's rule, for a positive parameter p at whose value 0 f vanishes: the integral of the
derivative by p, integrated over p. That derivative must keep one sign, so that the two integrals
may change places (Tonelli), and f must be analytic in the parameter on the way."
  (let ((t (fresh-variable '%t f a b)) (side (sign-between x x a b)))
    (define (analytic-up-to? g p)
      (let-values (((points unplaced) (critical-points g t 0 p)))
        (and (= (length points) 2) (null? unplaced) (eq? (limit-at g t 0 1) 0))))
    (define (by p)
      (let* ((g (replace f p t))
             (slope (tidy (derivative g t)))
             (inner (and (< (length (parts-depending-on x call? slope))
                            (length (parts-depending-on x call? f)))
                         (with-signs (list x) (list side) (lambda () (analytic-up-to? g p)))
                         (with-signs (list t) '(1)
                           (lambda ()
                             (and (sign-between slope x a b) (integral-value slope x a b)))))))
        (and inner (integral-value inner t 0 p))))
    (define (free-parameter? p)
      (and (not (eq? p x)) (free-of? a p) (free-of? b p) (eqv? (constant-sign p) 1)))
    (and side
         (with-real (list t)
           (lambda ()
             (any (lambda (p) (attempt (lambda () (unless-divergent (lambda () (by p))))))
                  (filter free-parameter? (variables-of f))))))))
