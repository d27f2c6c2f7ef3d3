;;; Inverse tangents on a curve y^2 = p, without jumps inside the intervals where y is real.

(define sample-abscissas
  (append-map (lambda (a) (list a (- a))) '(1/29 8/29 17/29 27/29 32/29 47/29 76/29 143/29 997/29)))

(define (changes-sign? curve e)
  "Whether the expression takes both signs at some sample points where y is real. This only guides
the choice between forms that are equally right."
  (let* ((x (curve-x curve))
         (parameters (delete x (variables-of (build 'list (list e (curve-y curve))))))
         (draw (with-positive-parameters parameters
                 (lambda () (concatenate (sample-points parameters 1 'moderate))))))
    (define (value-at abscissa)
      (let ((point (alist-cons x abscissa draw)))
        (and (real? (approximate (curve-y curve) point 8)) (approximate e point 8))))
    (let ((reals (filter real? (map value-at sample-abscissas))))
      (and (any positive? reals) (any negative? reals)))))

(define (one-inverse-tangent curve twist top bottom flip?)
  "c*atanh(c*y*top/bottom) in real form; or if flip?, with the reciprocal of that argument."
  (let*-values (((ring) (curve-ring curve))
                ((square) (from-ring-compact ring twist))
                ((circular?) (presumed-negative? square))
                ((c) (formal-root (if circular? (- square) square) 2))
                ((above below) (values (primitive-in (monic ring top 0) 0)
                                       (primitive-in (monic ring bottom 0) 0)))
                ((ratio) (ring-normalize ring (/ (* (leading-of top) (leading-of below))
                                                 (leading-of bottom) (leading-of above))))
                ((scale) (* c (from-ring-compact ring ratio)))
                ((fixed varying) (split-factors (if flip?
                                                    (times-y curve (/ below above) -1)
                                                    (times-y curve (/ above below) 1))
                                                (curve-x curve))))
    (* (if (and circular? (not flip?)) -1 1)
       c
       (call (if circular? 'atan 'atanh)
             (* (tidy (if flip? (/ fixed scale) (* fixed scale))) varying)))))

(define (arctangent-polynomials ring a b square)
  "Polynomials f such that the atan(f/k) add up to atan(a/(b*k)), up to a locally constant term,
where k^2 is the polynomial square. This is Rioboo's algorithm, with a k that depends on x."
  (if (eq? (field-remainder ring a b 0) 0)
      (delete 0 (list (field-quotient ring a b 0)))
      (let-values (((_one d c) (field-extended-gcd ring b (- a) 0)))
        (cons (ring-reduce ring (+ (* a d) (* square b c)))
              (arctangent-polynomials ring d c square)))))

(define (inverse-tangent curve twist r)
  "c*atanh(c*r*y) up to a locally constant term, in real form, for a native r and c^2 the twist."
  (let*-values (((ring) (curve-ring curve))
                ((top bottom) (lowest-terms ring r 0))
                ((flip?) (> (degree-of bottom) (degree-of top))))
    (define (jumps? flip?)
      (let ((below (if flip? top bottom)))
        (and (involves? below 0) (changes-sign? curve (curve-expression curve below)))))
    (cond ((not (and (presumed-negative? (from-ring ring twist)) (jumps? flip?)))
           (one-inverse-tangent curve twist top bottom flip?))
          ((not (jumps? (not flip?))) (one-inverse-tangent curve twist top bottom (not flip?)))
          (else (sum (map (lambda (f) (one-inverse-tangent curve twist 1 f #t))
                          (arctangent-polynomials ring bottom top
                                                  (* -1 twist (curve-radicand curve)))))))))
