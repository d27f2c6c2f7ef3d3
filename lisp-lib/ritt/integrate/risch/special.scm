;;; Integrals with terms c*Ei(u) and c*erf(u), for u in the tower (Cherry, 1985 and 1986; Knowles,
;;; 1992). The arguments u are guessed, so this decides nothing; the constants c then come from one
;;; limited integration.
;;;
;;; Both functions need an exponent: an element w such that exp(w) is in the field too, up to a
;;; constant. It is a combination of the logarithms in the tower and of the arguments of its
;;; exponentials. The term is Ei(w + c) if w + c vanishes at a pole of the integrand, and erf(u) if
;;; w + c = -u^2.

(define-record-type exponent
  (make-exponent value power)
  exponent?
  (value exponent-value)
  ;; A constant multiple of the exponential of the value.
  (power exponent-power))

(define (add-exponents a b)
  (make-exponent (+ (exponent-value a) (exponent-value b))
                 (* (exponent-power a) (exponent-power b))))

(define (scale-exponent n a)
  (make-exponent (* n (exponent-value a)) (expt (exponent-power a) n)))

(define zero-exponent (make-exponent 0 1))

(define (monomial-exponent k)
  "The exponent that the monomial of k is, or is the exponential of; #f if there is none."
  (if (eq? (field-kind k) 'exponential)
      (match (limited-integrate (field-below k) (field-slope k) '())
        (#f #f)
        ((w) (make-exponent w (monomial k))))
      (logarithm-as-exponent k)))

(define (likely-exponents field f)
  "For each power of an exponential monomial in f, and for none, its exponent plus small multiples
of those of the two lowest other monomials."
  (let* ((pairs (filter-map (lambda (k)
                              (let ((exponent (monomial-exponent k)))
                                (and exponent (cons k exponent))))
                            (cdr (reverse (subfields field)))))
         (top (ratfun-numerator f))
         (bottom (ratfun-denominator f))
         (reach (+ 1 (top-degree (list top bottom) 0))))
    (define (powers-in-f k)
      (let ((t (field-index k)))
        (filter-map (lambda (c n) (and (not (eq? c 0)) (not (zero? n)) n))
                    (poly-coefficients top t)
                    (iota (+ (poly-degree top t) 1) (- (lowest-degree bottom t))))))
    (define (of-exponential? pair) (eq? (field-kind (car pair)) 'exponential))
    (append (with-small-multiples (list zero-exponent) (map cdr (remove of-exponential? pairs))
                                  reach)
            (append-map (lambda (pair)
                          (with-small-multiples
                           (map (lambda (n) (scale-exponent n (cdr pair))) (powers-in-f (car pair)))
                           (map cdr (delete pair pairs eq?))
                           reach))
                        (filter of-exponential? pairs)))))

(define (with-small-multiples exponents addends reach)
  "Each exponent plus each combination of the first two addends, with integers up to the reach."
  (let* ((addends (take addends (min 2 (length addends))))
         (reach (min reach (if (= (length addends) 2) 3 12))))
    (fold (lambda (addend sums)
            (append-map (lambda (n)
                          (map (lambda (w) (add-exponents w (scale-exponent n addend))) sums))
                        (iota (+ (* 2 reach) 1) (- reach))))
          exponents
          addends)))

(define (logarithm-as-exponent k)
  "The exponent t/c, if the monomial t is c times the logarithm of an element; or #f."
  (and (eq? (field-kind k) 'primitive)
       (let* ((slope (field-slope k))
              (c (fold (lambda (lower p) (poly-leading-coefficient p (field-index lower)))
                       (ratfun-numerator slope)
                       (subfields k))))
         (any (lambda (c)
                (let ((factors (radical-factors (field-below k) (normal k (/ slope c)))))
                  (and factors
                       (let ((unit (reduce rational-gcd 1 (map cdr factors))))
                         (make-exponent (normal k (/ (monomial k) c unit))
                                        (product-of-factors factors (/ unit)))))))
              (list 1 c)))))

(define (top-index field f)
  "The index of the highest monomial in f, which is no constant."
  (field-index (find (lambda (k) (involves? f (field-index k))) (subfields field))))

(define (value-at field w p)
  "The constant that w is modulo the irreducible polynomial p, or #f."
  (let* ((modulo-p (lambda (q) (field-remainder (field-ring field) q p (top-index field p))))
         (bottom (modulo-p (ratfun-denominator w)))
         (value (and (not (eq? bottom 0))
                     (normal field (/ (modulo-p (ratfun-numerator w)) bottom)))))
    (and value (constant-element? field value) value)))

(define (value-at-infinity field w)
  "The constant that w tends to with its highest monomial, or #f."
  (let* ((t (top-index field w))
         (n (poly-degree (ratfun-denominator w) t))
         (value (and (<= (fraction-degree w t) 0)
                     (normal field (/ (poly-coefficient (ratfun-numerator w) t n)
                                      (poly-coefficient (ratfun-denominator w) t n))))))
    (and value (constant-element? field value) value)))

(define (varying-factors field p)
  (let-values (((_unit factors) (poly-factor p)))
    (remove (lambda (entry) (constant-element? field (car entry))) factors)))

(define (vanishing-shifts field w places)
  "The elements w + c that vanish at infinity, or at one of the irreducible polynomials."
  (map (lambda (value) (normal field (- w value)))
       (delete-duplicates (filter values (cons (value-at-infinity field w)
                                               (map (lambda (p) (value-at field w p)) places))))))

(define (square-root-part field w)
  "An element u such that w/u^2 is constant, or #f."
  (let* ((root (lambda (p) (product-of-factors (varying-factors field p) 1/2)))
         (square? (lambda (p)
                    (every (lambda (entry) (even? (cdr entry))) (varying-factors field p)))))
    (and (square? (ratfun-numerator w))
         (square? (ratfun-denominator w))
         (/ (root (ratfun-numerator w)) (root (ratfun-denominator w))))))

(define (special-terms tower exponent places)
  "A list of (derivative . thunk), where the thunk makes a multiple of some Ei(u) or erf(u)."
  (let* ((field (tower-field tower))
         (w (normal field (exponent-value exponent)))
         (slope (derive field w))
         (convert (lambda (f) (from-tower tower f))))
    (define (factor-for v)
      (let ((c (/ (convert (exponent-power exponent)) (exponential (multiply-out (convert v))))))
        (smallest (list c (without-variable c (tower-x tower))))))
    (define (exponential-integral u)
      (cons (normal field (/ (* (exponent-power exponent) slope) u))
            (lambda ()
              (* (factor-for u)
                 (match (convert u)
                   (($ compound 'log (z)) (call 'li z))
                   (z (call 'Ei z)))))))
    (define (error-function v)
      (let ((u (square-root-part field v)))
        (and u
             (cons (normal field (* (exponent-power exponent) (derive field u)))
                   (lambda ()
                     (* (factor-for v)
                        (gaussian-integral (convert (normal field (/ v u u))) (convert u))))))))
    (if (eq? slope 0)
        '()
        (let ((stationary (map car (varying-factors field (ratfun-numerator slope)))))
          (append (map exponential-integral (vanishing-shifts field w places))
                  (filter-map error-function (vanishing-shifts field w stationary)))))))

(define (integral-in-special-functions tower f)
  "An antiderivative of the element f with terms in Ei, li, erf or erfi; or #f."
  (let* ((field (tower-field tower))
         (places (lset-union equal? (map car (varying-factors field (ratfun-denominator f)))
                             (map monomial (subfields field))))
         (terms (append-map (lambda (exponent) (special-terms tower exponent places))
                            (likely-exponents field f)))
         (factors (if (null? terms) '() (possible-factors field (list f)))))
    (match (and (pair? terms)
                (limited-integrate field f
                                  (append (map (lambda (p) (logarithmic-derivative field p))
                                               factors)
                                          (map car terms))))
      (#f #f)
      ((y . weights)
       (let-values (((elementary special) (split-at weights (length factors))))
         (sum (cons (progress->expression
                     tower (apply join (found-fraction y) (map found-logarithm elementary factors)))
                    (map (lambda (c term) (if (eq? c 0) 0 (* (from-tower tower c) ((cdr term)))))
                         special terms))))))))
