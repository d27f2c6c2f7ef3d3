;;; The leading term of a series, and what it tells for all small t: signs, and the sides of cuts.

(define (vanishes? scale c)
  "Whether an expression that does not vary is zero."
  (cond ((number? c) (eq? c 0))
        ((slow? scale c) ((scale-slow-zero? scale) c))
        (else (decide-zero c))))

(define (zero-term? scale term)
  (vanishes? scale (from-coefficient scale (term-coefficient term))))

;; After so many zero terms the zero test is asked about the whole, and after so many all is lost.
(define suspicious-zeros 8)
(define hopeless-zeros 300)

(define (known-zero-near? scale e)
  "Whether e is proved zero, given the signs of the factors under its radicals and logarithms."
  (let assume ((bases (append-map (lambda (w) (map base-of (factors-of (factor w))))
                                  (append-map cuts-of (collect-parts compound? e)))))
    (match bases
      (() (known-zero? e))
      ((u . rest)
       (match (and (or (varies? scale u) (slow? scale u)) (known-real? u) (not (equal? u e))
                   (attempt (lambda () (sign-near scale u))))
         ((or #f 0) (assume rest))
         (sign (with-signs (list u) (list sign) (lambda () (assume rest)))))))))

(define (strip-zeros scale s e)
  "The series s of e from its first term that is not zero; #f if there is none."
  (let search ((k 0))
    (let ((term (series-term s k)))
      (cond ((not term) #f)
            ((not (zero-term? scale term)) (series-drop s k))
            ((and (= k suspicious-zeros) (known-zero-near? scale e)) #f)
            ((>= k (if (scale-variable scale) hopeless-zeros (* 4 suspicious-zeros)))
             (give-up "all terms of a series cancel, but it cannot be proved zero"))
            (else (search (+ k 1)))))))

(define (leading-term scale e)
  "Two values: the exponent and the coefficient of the first term of e, or #f twice if e is zero."
  (let ((s (strip-zeros scale (series-of scale e) e)))
    (if s
        (values (from-coefficient scale (term-exponent (series-term s 0)))
                (from-coefficient scale (term-coefficient (series-term s 0))))
        (values #f #f))))

(define (principal-term scale e)
  "Like leading-term if e has a negative power; else 0 and the constant term, which may be zero."
  (let ((s (series-of scale e)))
    (let search ((k 0))
      (let ((term (series-term s k)))
        (define (expression part) (from-coefficient scale (part term)))
        (case (if term (compare-exponents (scale-domain scale) (term-exponent term) 0) 1)
          ((1) (values 0 0))
          ((0) (values 0 (expression term-coefficient)))
          (else (if (zero-term? scale term)
                    (search (+ k 1))
                    (values (expression term-exponent) (expression term-coefficient)))))))))

(define (sign-near scale e)
  "The sign that a real e has for all small t, or #f if it is not known."
  (cond ((member (signs-of e) '((1) (-1))) => caar)
        ((varies? scale e)
         (match (expansion-of scale e)
           ((((? known-real?) . s))
            (let ((s (strip-zeros scale s e)))
              (if s
                  (sign-near scale (from-coefficient scale (term-coefficient (series-term s 0))))
                  0)))
           (_ #f)))
        ((slow? scale e) ((scale-slow-sign scale) e))
        (else (constant-sign e))))

(define (parts-near scale e) (complex-parts e (lambda (u) (sign-near scale u))))

(define (imaginary-sign scale e)
  "The sign that the imaginary part of e has for all small t, or #f if it is not known."
  (or (imaginary-sign-by (lambda (u) (sign-near scale u)) e)
      (and (varies? scale e)
           (let search ((k 0))
             (let ((term (series-term (series-of scale e) k)))
               (match (and term
                           (imaginary-sign scale (from-coefficient scale (term-coefficient term))))
                 (0 (and (< k (* 2 suspicious-zeros)) (search (+ k 1))))
                 (sign (if term sign 0))))))))

(define (side-of-cut scale u c)
  "For u whose leading coefficient is c: 1 or -1 if it nears the negative axis from above or below,
and 0 if it keeps to the real axis or away from the negative one. A c that cannot be placed counts
as generic, and so as off the axis, if it holds parameters and u shows no i."
  (if (or (known-positive? c) (known-real? u))
      0
      (match (imaginary-sign scale c)
        ((or -1 1) 0)
        ((? (lambda (_) (eqv? (sign-near scale c) 1))) 0)
        (placed
         (match (and placed (imaginary-sign scale u))
           (#f (if (or (slow? scale c) (constant? c) (depends-on? u 'i))
                   (give-up "cannot tell on which side of a branch cut this lies" c)
                   0))
           (0 0)
           (side (if (sign-near scale c) side (unknown-sign c))))))))
