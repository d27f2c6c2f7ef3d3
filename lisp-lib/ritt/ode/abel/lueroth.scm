;;; Lueroth's theorem: rational functions that depend on each other are rational in one of their
;;; own rational functions. Its fibres are the common parts of theirs (Netto).

(define (common-fibre elements indices seed)
  "The polynomial that vanishes where the elements all have their values at a sample point."
  (define (at-sample f)
    (fold (lambda (v f) (poly-substitute f v (+ seed (* 4 v)))) f indices))
  (reduce poly-gcd 0 (map (lambda (f) (ratfun-numerator (- f (at-sample f)))) elements)))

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

(define (common-variable expressions x t)
  "A list of a function of x, of the highest degree possible, and then the expressions as rational
functions of the symbol t that stands for it; or #f."
  (let*-values (((ring elements) (in-one-ring expressions (list x)))
                ((indices) (varying-indices ring elements (list x)))
                ((new) (poly-variable (kernel-index ring t))))
    (define (through bottom top)
      (let* ((level (- top (* new bottom)))
             (v (find (lambda (v) (involves? level v)) indices))
             (images (map (lambda (f) (in-generator f level v)) elements)))
        (and (not (any (lambda (f) (any (lambda (v) (involves? f v)) indices)) images))
             (map (lambda (f) (from-ring-factored ring f)) (cons (/ top bottom) images)))))
    (match (and (pair? indices)
                (simplest-members (common-fibre elements indices 17)
                                  (common-fibre elements indices 23)
                                  indices))
      ((bottom top) (through bottom top))
      (_ #f))))
