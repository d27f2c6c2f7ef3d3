;;; Hermite's reduction for r*Z, where Z is the root of a curve. P is the product of the branches'
;;; factors, and the polynomial S is P*Z'/Z.

(define (branch-product curve)
  (ring-reduce (curve-ring curve) (fold * 1 (map branch-factor (curve-branches curve)))))

(define (branch-slope curve)
  (let ((factors (map branch-factor (curve-branches curve))))
    (ring-reduce (curve-ring curve)
                 (poly-sum (map (lambda (b)
                                  (fold * (* (branch-exponent b) (slope-of (branch-factor b)))
                                        (delete (branch-factor b) factors eq?)))
                                (curve-branches curve))))))

(define (lower-pole curve a d w multiplicity)
  "Three values g, b and s with a/d*Z = (g*Z)' + b/s*Z. The irreducible w divides s once at most,
and not at all if it belongs to a branch."
  (let* ((ring (curve-ring curve))
         (branch (find (lambda (b) (eq? (field-remainder ring (branch-factor b) w 0) 0))
                       (curve-branches curve)))
         (lowest (if branch 0 1)))
    (if (= multiplicity lowest)
        (values 0 a d)
        (let* ((exponent (if branch (branch-exponent branch) 0))
               (m (field-quotient ring (branch-product curve) (if branch w 1) 0))
               (s (* (branch-slope curve) (if branch 1 w)))
               (u (field-quotient ring d (expt w multiplicity) 0))
               (inverse (inverse-modulo ring (ring-reduce ring (* u m (slope-of w))) w 0)))
          (let lower ((k multiplicity) (a a) (parts '()))
            (if (= k lowest)
                (values (poly-sum parts) a (ring-reduce ring (* u (expt w k))))
                (let* ((b (field-remainder ring
                                           (/ (* inverse (field-remainder ring a w 0))
                                              (- exponent k -1))
                                           w 0))
                       (top (* b m))
                       (slope (+ (* w (slope-of top)) (* (- 1 k) top (slope-of w)) (* b s))))
                  (lower (- k 1)
                         (field-quotient ring (- a (* u slope)) w 0)
                         (cons (/ top (expt w (- k 1))) parts)))))))))

(define (lower-degree curve b)
  "Two values g and c with b*Z = (g*Z)' + c*Z, for polynomials b and c, c of the least degree."
  (let* ((ring (curve-ring curve))
         (p (branch-product curve))
         (s (branch-slope curve))
         (gap (- (degree-of p) 1))
         ;; The derivative of x^j*P*Z has the degree j + gap, save for this j.
         (exception (- -1 gap (exponent-at-infinity curve))))
    (define (multiple j) (* (expt (poly-variable 0) j) p))
    (define (image j) (+ (slope-of (multiple j)) (* (expt (poly-variable 0) j) s)))
    (define (ratio c divisor)
      (ring-normalize ring (/ (poly-coefficient c 0 (degree-of divisor)) (leading-of divisor))))
    (define (lower c)
      (let next ((j (- (degree-of c) gap)) (g 0) (c c))
        (cond ((< j 0) (values g c))
              ((eqv? j exception) (next (- j 1) g c))
              (else (let ((k (ratio c (image j))))
                      (next (- j 1) (+ g (* k (multiple j)))
                            (ring-reduce ring (- c (* k (image j))))))))))
    (let*-values (((g c) (lower b))
                  ((h extra) (if (and (exact-integer? exception) (>= exception 0))
                                 (lower (ring-reduce ring (image exception)))
                                 (values 0 0))))
      (if (eq? extra 0)
          (values g c)
          (let ((k (ratio c extra)))
            (values (+ g (* k (- (multiple exception) h))) (ring-reduce ring (- c (* k extra)))))))))

(define (reduce-on-curve curve r)
  "Two values g and h, native rational functions, with r*Z = (g*Z)' + h*Z. The denominator of h is
squarefree and prime to the branches, and its polynomial part has the least degree possible. So h
is 0 if the integral is a rational function times Z."
  (let*-values (((ring) (curve-ring curve))
                ((a d) (lowest-terms ring r 0)))
    (let next ((factors (factors-over-ring ring d 0)) (a a) (d d) (g 0))
      (match factors
        (((w . multiplicity) . others)
         (let-values (((part a d) (lower-pole curve a d w multiplicity)))
           (next others a d (+ g part))))
        (() (let*-values (((polynomial a) (field-divide ring a d 0))
                          ((part polynomial) (lower-degree curve polynomial))
                          ((a d) (lowest-terms ring (+ polynomial (/ a d)) 0)))
              (values (ring-reduce ring (+ g part)) (/ a d))))))))
