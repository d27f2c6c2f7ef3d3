;;; Operators of order 4 that are products of two of order 2, by Beke's method (1894). The Wronskian
;;; of the solutions of a right factor is an exponential solution of the exterior square.

(define (exterior-square operator x)
  "The monic operator of least order, at most 6, for the Wronskians of pairs of solutions."
  (match-let ((ring (make-ring (list x) operator))
              ((p0 p1 p2 p3 _) (map (lambda (a) (to-ring ring a)) operator)))
    ;; A list of weights stands for a combination of the minors w01, w02, w03, w12, w13 and w23,
    ;; where wjk is made of the derivatives of orders j and k.
    (define (derived weights)
      (match-let (((w01 w02 w03 w12 w13 w23) weights))
        (map (lambda (own share) (ring-normalize ring (+ (poly-derivative own 0) share)))
             weights
             (list (- (* p0 w13) (* p1 w03))
                   (+ w01 (- (* p0 w23) (* p2 w03)))
                   (- w02 (* p3 w03))
                   (+ w02 (- (* p1 w23) (* p2 w13)))
                   (+ w03 (- w12 (* p3 w13)))
                   (- w13 (* p3 w23))))))
    (let ((relation (car (null-space ring (apply map list (iterated derived '(1 0 0 0 0 0) 7)) 7))))
      (map (lambda (a) (from-ring-compact ring a))
           (reverse (drop-while (lambda (a) (eq? a 0)) (reverse relation)))))))

(define (factor-equations operator a b x)
  "Comparing the operator with the product of D^2 + c*D + d and D^2 + a*D + b gives the list of c,
d and b', and of a quadratic that must vanish, all in terms of the symbol b."
  (match-let (((p0 p1 p2 p3 _) operator)
              ((_ a1 a2) (derivatives-of a x 3))
              (c (tidy (- p3 a)))
              (d (- (tidy (formula "p2 - 2*a1 - a*c")) b))
              (slope (tidy (formula "(p1 - a2 - c*(a1 + b) - a*d)/2"))))
    (list c d slope
          (+ (derivative slope x) (* (derivative slope b) slope) (formula "c*slope + d*b - p0")))))

(define (splittings operator a x)
  "The pairs of rational operators (D^2 + c*D + d, D^2 + a*D + b) whose product is the given one."
  (match-let ((z (apply fresh-variable 'b x a operator))
              ((c d slope quadratic) (factor-equations operator a z x)))
    (filter-map (lambda (b)
                  (and (rational-in? b x)
                       (known-zero? (- (derivative b x) (replace slope z b)))
                       (cons (list (tidy (replace d z b)) c 1) (list b a 1))))
                (simple-roots quadratic z))))

(define (middle-coefficient p w x)
  "The a of a factor whose Wronskian is p*exp(integral(w))."
  (tidy (- 0 w (/ (derivative p x) p))))

(define (mixed-coefficients operator p q w x)
  "The values of a for the Wronskians (p + k*q)*exp(integral(w)) that may belong to a factor: the
quadratic and its derivative must then have a common root, as is asked here at one point."
  (match-let ((z (apply fresh-variable 'b x p q w operator))
              (k (apply fresh-variable 'k x p q w operator))
              ((_ _ slope quadratic)
               (factor-equations operator (middle-coefficient (+ p (* k q)) w x) z x))
              (rate (+ (derivative quadratic x) (* (derivative quadratic z) slope)))
              (at-point (lambda (e) (numerator-of (replace e x 17)))))
    (map (lambda (root) (middle-coefficient (+ p (* root q)) w x))
         (simple-roots (resultant (at-point quadratic) (at-point rate) z) k))))

(define (all-splittings operator x)
  "Those for the exponential solutions of the exterior square, or else for sums of two of them."
  (define (splittings-for coefficients)
    (append-map (lambda (a) (splittings operator a x)) coefficients))
  (define (mixed one other)
    (if (equal? (cdr one) (cdr other))
        (mixed-coefficients operator (car one) (car other) (cdr one) x)
        '()))
  (let ((solutions (exponential-solutions (exterior-square operator x) x)))
    (match (splittings-for (map (lambda (one) (middle-coefficient (car one) (cdr one) x))
                                solutions))
      (() (splittings-for (concatenate (map-pairs mixed solutions))))
      (found found))))

(define (second-order-factors-method operator x)
  "A basis for a rational operator of order 4, from two right factors or from one splitting; or #f."
  (define (basis-of splitting)
    (note-step! "the right factor with the coefficients " (build 'list (cdr splitting)))
    (solution-basis (cdr splitting) x))
  (match (and (rational-operator? operator x) (all-splittings operator x))
    ((one other . _) (all-of basis-of (list one other)))
    (((and one (left . right)))
     (let ((known (basis-of one))) (and known (basis-of-product left right known x))))
    (_ #f)))
