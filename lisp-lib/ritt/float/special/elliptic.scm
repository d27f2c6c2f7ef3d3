;;; Legendre's elliptic integrals, through Carlson's symmetric forms (DLMF 19.25 and 19.36).

(define (clustered? mean numbers)
  "Whether the sixth power of their relative spread is negligible."
  (let ((bound (- (binary-exponent mean) (quotient (current-precision) 6) 2)))
    (every (lambda (x) (< (binary-exponent (- x mean)) bound)) numbers)))

(define (duplicate x y z)
  "The next arguments of the duplication theorem, from the square roots of the present ones."
  (let ((u (+ x y)) (v (+ y z)) (w (+ z x)))
    (values (/ (* u w) 4) (/ (* u v) 4) (/ (* v w) 4))))

(define (carlson-rf x y z)
  "Carlson's RF, by duplication and a series of the fifth order."
  (let iterate ((x (float x)) (y (float y)) (z (float z)))
    (spend! 20)
    (let ((mean (/ (+ x y z) 3)))
      (if (clustered? mean (list x y z))
          (let* ((u (- 1 (/ x mean))) (v (- 1 (/ y mean))) (w (- (+ u v)))
                 (e2 (- (* u v) (square w)))
                 (e3 (* u v w)))
            (/ (+ 1 (/ e2 -10) (/ e3 14) (/ (square e2) 24) (* -3/44 e2 e3)) (sqrt mean)))
          (call-with-values (lambda () (duplicate (sqrt x) (sqrt y) (sqrt z))) iterate)))))

(define (carlson-rc-from-one e)
  "RC(1, 1+e)."
  (cond ((negligible? (square e) 1) (- 1 (/ e 3)))
        ((and (real? e) (negative? e)) (/ (atanh (sqrt (- e))) (sqrt (- e))))
        (else (/ (atan (sqrt e)) (sqrt e)))))

(define (rj-by-duplication x y z p)
  "The terms of RJ, for arguments within a half-plane, where each RC stays on its principal branch."
  (let iterate ((delta (float (* (- p x) (- p y) (- p z))))
               (x (float x)) (y (float y)) (z (float z)) (p (float p))
               (weight 1)
               (terms '()))
    (spend! 50)
    (let ((mean (/ (+ x y z p p) 5)))
      (if (clustered? mean (list x y z p))
          (cons (/ (* weight (rj-series (- 1 (/ x mean)) (- 1 (/ y mean)) (- 1 (/ z mean))))
                   mean (sqrt mean))
                terms)
          (let*-values (((u v w q) (values (sqrt x) (sqrt y) (sqrt z) (sqrt p)))
                        ((d) (* (+ q u) (+ q v) (+ q w)))
                        ((x y z) (duplicate u v w)))
            (iterate (/ delta 64) x y z (/ (+ p (* u v) (* v w) (* w u)) 4) (/ weight 4)
                     (cons (/ (* 6 weight (carlson-rc-from-one (/ delta (square d)))) d)
                           terms)))))))

(define (rj-series x y z)
  (let* ((p (/ (+ x y z) -2))
         (xyz (* x y z))
         (e2 (- (+ (* x y) (* x z) (* y z)) (* 3 p p)))
         (e3 (+ xyz (* 2 e2 p) (* 4 p p p)))
         (e4 (* p (+ (* 2 xyz) (* e2 p) (* 3 p p p)))))
    (+ 1 (* -3/14 e2) (/ e3 6) (* 9/88 e2 e2) (* -3/22 e4) (* -9/52 e2 e3) (* 3/26 xyz p p))))

(define (carlson-rj x y z p)
  "Arguments that lie in no half-plane are moved into one by integrating along a ray."
  (let* ((arguments (list x y z p))
         (angles (map (lambda (w) (angle (float w))) (delete 0 arguments)))
         (low (apply min angles))
         (high (apply max angles)))
    (if (or (eqv? p z) (<= (- high low) (pi)))
        (accurate-sum-of (rj-by-duplication x y z p))
        (let* ((reach (* 2 (apply max (map (lambda (w) (magnitude (float w))) arguments))))
               (end (exact (make-polar reach (/ (+ low high) 2)))))
          (define (integrand fraction)
            (let ((t (* fraction end)))
              (/ (* 3/2 end) (* (sqrt (+ t x)) (sqrt (+ t y)) (sqrt (+ t z)) (+ t p)))))
          (accurate-sum (quadrature integrand 0 1)
                        (apply carlson-rj (map (lambda (w) (+ w end)) arguments)))))))

(define (one-minus m s x)
  "1 - m s^2, where x = 1 - s^2, in the form that keeps the digits of a small x."
  (if (< (size x) 1/2) (+ x (* (- 1 m) (square s))) (- 1 (* m (square s)))))

(define (elliptic-integral from-carlson phi m)
  "The integral that is (from-carlson sin(phi) cos(phi)^2 1-m*sin(phi)^2) for |Re phi| <= pi/2, and
gains twice its complete value with each period."
  (if (eqv? phi 0)
      0
      (settled
       (lambda ()
         (accurate-sum-of
          (let*-values (((periods rest) (reduce-by-pi phi))
                        ((s) (exact-value (float-sin rest)))
                        ((x) (square (exact-value (cos rest)))))
            (append (from-carlson s x (one-minus m s x))
                    (if (zero? periods)
                        '()
                        (map (lambda (term) (* 2 periods term))
                             (from-carlson 1 0 (- 1 m)))))))))))

(define (reduce-by-pi phi)
  "The nearest multiple of pi, and the rest, whose distance from +-pi/2 also has full precision."
  (let* ((x (real-part phi))
         (closeness (- (min (binary-exponent (cos (bigfloat-of x))) 0))))
    (with-extra-bits (+ (max 0 (binary-exponent phi)) closeness 4)
      (let ((periods (exact (round (/ x (pi))))))
        (values periods (- phi (* periods (pi))))))))

(define (bigfloat-of x)
  "A float so near the rational x that their distances from multiples of pi/2 agree."
  (with-extra-bits (* 2 (+ (integer-length (numerator x)) (integer-length (denominator x))))
    (float x)))

(define (first-kind-term s x y)
  (if (and (eqv? x 0) (eqv? y 0)) (pole) (* s (carlson-rf x y 1))))

(define (elliptic-f phi m)
  (elliptic-integral (lambda (s x y) (list (first-kind-term s x y))) phi m))

(define (elliptic-e phi m)
  (elliptic-integral (lambda (s x y)
                       (if (eqv? m 1)
                           (list (float s))
                           (list (first-kind-term s x y)
                                 (* -1/3 m (expt s 3) (carlson-rj x y 1 1)))))
                     phi m))

(define (elliptic-pi n phi m)
  (elliptic-integral (lambda (s x y)
                       (let ((p (one-minus n s x)))
                         (when (eqv? p 0) (pole))
                         (list (first-kind-term s x y)
                               (* 1/3 n (expt s 3) (carlson-rj x y 1 p)))))
                     phi m))
