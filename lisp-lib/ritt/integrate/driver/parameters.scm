;;; Choosing the form of an answer where it depends on the parameters.

(define (presumed-signs e)
  "The signs of e if its symbols are positive, as far as the assumptions let them be."
  (with-positive-parameters (variables-of e)
    (lambda ()
      (let ((signs (signs-of e)))
        (if (and signs (= (length signs) 1)) signs (signs-of (factor e)))))))

(define (presumed-negative? e)
  "Whether e is to be taken as negative. Where positive parameters leave that open, the way it is
written decides, so a formula chosen by this must hold for either sign."
  (match (presumed-signs e)
    ((or (1) (0 1)) #f)
    ((or (-1) (-1 0)) #t)
    (_ (looks-negative? (multiply-out e)))))

(define (formal-root e n)
  "A simple r with r^n = e, on whatever branch: a for the square root of a^2. It is real for a
presumably positive e, and for an odd n."
  (match (factor e)
    (0 0)
    ((? (lambda (_) (and (odd? n) (presumed-negative? e)))) (- (formal-root (- e) n)))
    (factored
     (let* ((whole (product (map (lambda (f) (whole-root f n)) (symbolic-factors factored))))
            (rest (/ factored (power whole n)))
            (size (abs (numeric-factor rest))))
       (* whole (smallest (list (* (power size (/ n)) (radical-of (/ rest size) n))
                                (and (= n 2) (constant? rest) (find-part sum? rest)
                                     (denest-square-root (multiply-out rest))))))))))

(define (whole-root factor n)
  (let ((exponent (exponent-of factor)))
    (power (base-of factor) (if (number? exponent) (truncate (/ exponent n)) (/ exponent n)))))

(define (radical-of e n)
  "An nth root of a product, taken apart where it has a denominator or radicals of its own."
  (let-values (((apart others)
                (partition (lambda (f) (and (power? f) (not (presumed-negative? (base-of f)))))
                           (factors-of e))))
    (product (cons (let ((rest (product others)))
                     (power (smallest (list (multiply-out rest) rest)) (/ n)))
                   (map (lambda (f) (power (base-of f) (/ (exponent-of f) n))) apart)))))
