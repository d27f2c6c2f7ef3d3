;;; The exponents, by irreducible factor of the indicial polynomial, and those that differ by
;;; integers (Watanabe's report on the method of Frobenius, section 3).

;; The roots of one factor behave alike, so one element of the ring stands for them all.
(define-record-type exponent
  (make-exponent factor root multiplicity resonances)
  exponent?
  (factor exponent-factor)
  (root exponent-root)
  (multiplicity exponent-multiplicity)
  ;; A list of (gap . multiplicity) for the exponents that are a positive integer above this one.
  (resonances exponent-resonances))

(define (unmasked ring c)
  "The rational that c is in disguise, as sin(1)^2 + cos(1)^2 is; otherwise c."
  (or (and (not (every (lambda (v) (variable? (kernel-at ring v))) (poly-variables c)))
           (let* ((e (from-ring ring c))
                  (value (any (lambda (point) (approximate e point 100))
                              (sample-points (variables-of e) 2)))
                  (guess (and value (nearby-rational (real-part value)))))
             (and guess (decide-zero (- e guess)) guess)))
      c))

(define (integer-gap ring lower upper)
  "The integer that takes the roots of one monic irreducible polynomial to those of another, or #f."
  (let* ((degree (poly-degree lower theta-index))
         (gap (and (= degree (poly-degree upper theta-index))
                   (unmasked ring (ring-normalize
                                   ring
                                   (/ (poly-coefficient (- lower upper) theta-index (- degree 1))
                                      degree))))))
    (and (exact-integer? gap)
         (coefficient-zero? ring (- (shifted upper gap) lower))
         gap)))

(define (shifted f amount)
  (poly-substitute f theta-index (+ (poly-variable theta-index) amount)))

(define (unmasked-factors operator f)
  "A list of (factor . multiplicity): monic, and irreducible over the field of the whole operator."
  (define ring (operator-ring operator))
  (define (factors-of-coefficients coefficients)
    (map (lambda (entry) (cons (monic ring (car entry) theta-index) (cdr entry)))
         (apply field-factors ring (poly-from-coefficients coefficients theta-index) theta-index
                (operator-polynomials operator))))
  (define (split-quadratic entry)
    (match (poly-coefficients (car entry) theta-index)
      ((c b _)
       (let* ((masked (ring-reduce ring (- (square b) (* 4 c)))) (plain (unmasked ring masked)))
         (if (equal? plain masked)
             (list entry)
             (map (lambda (part) (cons (car part) (* (cdr part) (cdr entry))))
                  (factors-of-coefficients (list (/ (- (square b) plain) 4) b 1))))))
      (_ (list entry))))
  (append-map split-quadratic
              (factors-of-coefficients
               (map (lambda (c) (unmasked ring c)) (poly-coefficients f theta-index)))))

(define (indicial-factors operator)
  "The factors of the indicial polynomial, with those joined that are equal in disguise."
  (define (join entry found)
    (let-values (((same others)
                  (partition (lambda (old)
                               (eq? (integer-gap (operator-ring operator) (car old) (car entry)) 0))
                             found)))
      (alist-cons (car entry) (apply + (cdr entry) (map cdr same)) others)))
  (if (involves? (indicial-of operator) theta-index)
      (fold join '() (unmasked-factors operator (indicial-of operator)))
      '()))

(define (operator-exponents operator)
  "The list of the exponent records."
  (let ((ring (operator-ring operator)) (factors (indicial-factors operator)))
    (define (resonances factor)
      (filter-map (lambda (entry)
                    (let ((gap (integer-gap ring factor (car entry))))
                      (and gap (positive? gap) (cons gap (cdr entry)))))
                  factors))
    (map (lambda (entry)
           (make-exponent (car entry) (root-of ring (car entry) theta-index) (cdr entry)
                          (resonances (car entry))))
         factors)))

(define (root-of ring factor v)
  (if (= (poly-degree factor v) 1)
      (- (poly-coefficient (monic ring factor v) v 0))
      (adjoin-root! ring factor v)))

(define (greatest-gap exponent) (fold max 0 (map car (exponent-resonances exponent))))

(define (explicit-roots ring factor v)
  "The expressions for the roots of a squarefree polynomial in the variable of index v."
  (if (= (poly-degree factor v) 1)
      (list (from-ring-compact ring (root-of ring factor v)))
      (let* ((e (from-ring ring (ratfun-numerator factor)))
             (z (fresh-variable 'z e))
             (found (solve (replace e (kernel-at ring v) z) z)))
        (unless (= (length found) (poly-degree factor v))
          (give-up "a hidden identity makes roots coincide; simplify the coefficients"))
        (map (lambda (solution) (right-side (car solution))) found))))

(define (exponent-instances ring exponent)
  "For each root of the factor, a pair: its expression, and the procedure that writes an element of
the ring as an expression in that root."
  (define (writer value)
    (match (and (> (poly-degree (exponent-factor exponent) theta-index) 1)
                (poly-variables (exponent-root exponent)))
      (#f (lambda (c) (coefficient->expression ring c)))
      ((v) (lambda (c)
             (let ((e (replace (coefficient->expression ring c) (kernel-at ring v) value)))
               (if (and (involves? c v) (not (eq? (head-of value) 'rootof))) (tidy e) e))))))
  (map (lambda (value) (cons value (writer value)))
       (explicit-roots ring (exponent-factor exponent) theta-index)))

(define (sort-by-value items key direction)
  "The items by the expression (key item). Constants come first, by real and then imaginary part,
rising if the direction is 1 and falling if it is -1. The sort is stable."
  (define (before? a b)
    (match (list (car a) (car b))
      ((#f #f) (let ((a (key (cdr a))) (b (key (cdr b))))
                 (cond ((number? (- b a)) (positive? (* direction (- b a))))
                       ((eq? (looks-negative? a) (looks-negative? b)) (expression<? a b))
                       (else (eq? (looks-negative? a) (= direction 1))))))
      ((_ #f) #t)
      ((#f _) #f)
      ((u v) (let ((rise (* direction (- v u))))
               (positive? (if (or (real? rise) (> (abs (real-part rise)) 1e-15))
                              (real-part rise)
                              (imag-part rise)))))))
  (define (value-of e) (cond ((number? e) e) ((constant? e) (approximate e '() 64)) (else #f)))
  (map cdr (sort (map (lambda (item) (cons (value-of (key item)) item)) items) before?)))
