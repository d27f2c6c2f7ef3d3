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

(define (splittings operator a x)
  "The pairs of operators (D^2 + c*D + d, D^2 + a*D + b) whose product is the given one. Comparing
coefficients gives c, then d = h - b, then b' = f + g*b, and last a quadratic equation for b."
  (match-let (((p0 p1 p2 p3 _) operator)
              ((_ a1 a2) (derivatives-of a x 3))
              (c (tidy (- p3 a)))
              (h (tidy (formula "p2 - 2*a1 - a*c")))
              (f (tidy (formula "(p1 - a2 - c*a1 - a*h)/2")))
              (g (tidy (formula "(a - c)/2")))
              (z (apply fresh-variable 'b x a operator))
              (slope (formula "f + g*z")))
    (filter-map (lambda (b)
                  (and (rational-in? b x)
                       (known-zero? (- (derivative b x) (replace slope z b)))
                       (cons (list (tidy (- h b)) c 1) (list b a 1))))
                (simple-roots (+ (derivative slope x) (formula "(g + c)*slope + (h - z)*z - p0"))
                              z))))

(define (second-order-factors-method operator x)
  "A basis for a rational operator of order 4, from two right factors or from one splitting; or #f."
  (define (splittings-for solution)
    (match-let (((p . w) solution))
      (splittings operator (tidy (- 0 w (/ (derivative p x) p))) x)))
  (define (basis-of splitting)
    (note-step! "the right factor with the coefficients " (build 'list (cdr splitting)))
    (solution-basis (cdr splitting) x))
  (match (and (rational-operator? operator x)
              (append-map splittings-for (exponential-solutions (exterior-square operator x) x)))
    ((one other . _) (all-of basis-of (list one other)))
    (((and one (left . right)))
     (let ((known (basis-of one))) (and known (basis-of-product left right known x))))
    (_ #f)))
