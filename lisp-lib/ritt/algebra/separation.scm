;;; A bound that separates a nonzero algebraic number from zero, so that its digits can decide it
;;; where its field is too large to build (Burnikel, Funke, Mehlhorn, Schirra and Schmitt, 2001).
;;;
;;; The number is a quotient of algebraic integers whose conjugates are at most 2^above and 2^below.
;;; The norm of the first is at least 1 unless it is zero.

(define-record-type height
  (make-height above below)
  height?
  (above height-above)
  (below height-below))

(define (height-of e)
  (define (bits n) (integer-length (- (abs n) 1)))
  (define (total part heights) (apply + (map part heights)))
  (define (cleared heights)
    "The bounds of the numerators, once all are over the product of the denominators."
    (let ((common (total height-below heights)))
      (map (lambda (h) (+ (height-above h) (- common (height-below h)))) heights)))
  (match e
    ((? number?) (make-height (bits (numerator e)) (bits (denominator e))))
    ('i (make-height 0 0))
    (($ compound '+ terms)
     (let ((heights (map height-of terms)))
       (make-height (+ (apply max (cleared heights)) (bits (length terms)))
                    (total height-below heights))))
    (($ compound '* factors)
     (let ((heights (map height-of factors)))
       (make-height (total height-above heights) (total height-below heights))))
    (($ compound '^ (base exponent))
     (let* ((h (height-of base))
            (k (denominator exponent))
            (n (abs (numerator exponent)))
            (above (* n (/ (+ (height-above h) (* (- k 1) (height-below h))) k)))
            (below (* n (height-below h))))
       (if (negative? exponent) (make-height below above) (make-height above below))))
    (($ compound 'rootof (p t _))
     (let ((bounds (cleared (map height-of (polynomial-coefficients p t)))))
       (make-height (+ (apply max bounds) 1) (last bounds))))))

(define (field-degree-bound e)
  "A bound on the degree of the field of the radicals and rootof in e."
  (let* ((radicals (collect-parts radical? e))
         (bases (delete-duplicates (map base-of radicals))))
    (define (order base)
      (apply lcm
             (filter-map (lambda (r) (and (equal? (base-of r) base) (denominator (exponent-of r))))
                         radicals)))
    (define (root-degree root)
      (match-let (((p t _) (operands-of root)))
        (- (length (polynomial-coefficients p t)) 1)))
    (apply * (if (depends-on? e 'i) 2 1)
           (append (map order bases) (map root-degree (collect-parts call? e))))))

(define (decide-by-separation e)
  "zero or nonzero for an algebraic number, or #f if that would need too many digits."
  (let* ((h (height-of e))
         (conjugates (- (field-degree-bound e) 1))
         (gap (+ (ceiling (+ (* conjugates (height-above h)) (height-below h))) 8))
         (bits (+ gap (* 2 (ceiling (+ (height-above h) (height-below h)))) 64))
         (ball (and (< bits (if (find-part call? e) 12000 100000))
                    (attempt (lambda () (refine-ball e '() bits (+ bits 32)))))))
    (cond ((not ball) #f)
          ((not (ball-holds-zero? ball)) 'nonzero)
          (else (and (< (* (ball-radius ball) (expt 2 gap)) 1) 'zero)))))
