;;; Lueroth's theorem: rational functions that depend on each other are rational in one of their
;;; own rational functions. Its fibres are the common parts of theirs.

(define (at-sample f indices seed)
  (fold (lambda (v f) (poly-substitute f v (+ seed (* 4 v)))) f indices))

(define (common-fibre elements indices seed)
  "The polynomial that vanishes where the elements all have their values at a sample point."
  (reduce poly-gcd 0
          (map (lambda (f) (ratfun-numerator (- f (at-sample f indices seed)))) elements)))

(define (simplest-members p q indices)
  "The list of two independent combinations of p and q with the fewest terms; or a shorter list."
  (define (without-term row)
    (let ((member (- (* (second row) p) (* (first row) q))))
      (and (not (eq? member 0)) (varying-part member indices))))
  (let ((members (delete-duplicates
                  (filter-map without-term (coefficient-rows (list p q) indices)))))
    (take (sort members (lambda (a b) (< (poly-term-count a) (poly-term-count b))))
          (min 2 (length members)))))

(define (varying-part p indices)
  "The primitive polynomial that is p over its content as a polynomial in these variables."
  (let ((q (/ p (reduce poly-gcd 0 (concatenate (coefficient-rows (list p) indices))))))
    (/ q (poly-content q))))

(define (in-generator f level v)
  "f reduced modulo the polynomial level in v, where that leaves it free of v."
  (define (remainder-of p) (let-values (((_quotient rest) (poly-divide p level v))) rest))
  (/ (remainder-of (ratfun-numerator f)) (remainder-of (ratfun-denominator f))))

(define (common-variable elements indices new)
  "For native elements that vary with the variables of the indices: a list of a generator of their
field, and then of the elements as rational functions of the variable new, which stands for it.
#f if none is found."
  (define (varies? f) (any (lambda (v) (involves? f v)) indices))
  (define (through bottom top)
    (let* ((level (- top (* (poly-variable new) bottom)))
           (v (find (lambda (v) (involves? level v)) indices))
           (images (map (lambda (f) (in-generator f level v)) elements)))
      (and (not (any varies? images)) (cons (/ top bottom) images))))
  (define (from-fibres elements)
    (match (simplest-members (common-fibre elements indices 17) (common-fibre elements indices 23)
                             indices)
      ((bottom top) (through bottom top))
      (_ #f)))
  (let ((parameters (lset-difference = (delete-duplicates (append-map poly-variables elements))
                                     indices)))
    (and (pair? indices)
         ;; The generator seldom holds a parameter, and is found far sooner without them.
         (or (and (pair? parameters)
                  (from-fibres (map (lambda (f) (at-sample f parameters 101)) elements)))
             (from-fibres elements)))))
