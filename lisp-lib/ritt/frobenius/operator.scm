;;; An equation at a point, as the sum of t^k*f_k(theta) over k from 0, where t is the local
;;; variable and theta = t*d/dt. The monic polynomial f_0 is the indicial one.
;;;
;;; In the ring, the variable of index 0 stands first for x and then for t, and that of index 1 for
;;; theta, or for the exponent that it takes out of a power of t.

(define t-index 0)
(define theta-index 1)

(define-record-type operator
  (make-operator ring polynomials exact? rank)
  operator?
  (ring operator-ring)
  ;; The list of the f_k. Unless it is exact, it goes only as deep as was asked.
  (polynomials operator-polynomials)
  (exact? operator-exact?)
  ;; The steepest slope of Newton's polygon, which is 0 at a regular point.
  (rank operator-rank))

(define (indicial-of operator) (car (operator-polynomials operator)))

(define (operator-field x expressions) (make-field (list x '%theta) expressions))

(define (rational-ode? ode)
  (every (lambda (c) (rational-in? c (ode-variable ode))) (ode-coefficients ode)))

(define (derivative-in-theta i far?)
  "x^i times the ith derivative at infinity, or t^i times it at a finite point."
  (let ((theta (if far? (- (poly-variable theta-index)) (poly-variable theta-index))))
    (fold (lambda (j total) (* total (- theta j))) 1 (iota i))))

(define (assemble-operator ring columns far? depth)
  "The operator for the columns: for each i, the rising list of (exponent . coefficient) of what
multiplies (derivative-in-theta i). The depth is #f if they are complete."
  (let* ((order (- (length columns) 1))
         (exponents (map car (concatenate columns)))
         (lowest (reduce min 0 exponents))
         (highest (if depth (+ lowest depth) (reduce max 0 exponents)))
         (polynomials (make-vector (+ (- highest lowest) 1) 0)))
    (define (slope column i)
      (if (pair? column) (/ (- (caar (last columns)) (caar column)) (- order i)) 0))
    (for-each (lambda (column i)
                (let ((factor (derivative-in-theta i far?)))
                  (for-each (lambda (term)
                              (let ((k (- (car term) lowest)))
                                (vector-set! polynomials k
                                             (+ (vector-ref polynomials k) (* (cdr term) factor)))))
                            (take-while (lambda (term) (<= (car term) highest)) column))))
              columns
              (iota (+ order 1)))
    (let ((scale (coefficient-inverse
                  ring (poly-leading-coefficient (vector-ref polynomials 0) theta-index))))
      (make-operator ring
                     (map (lambda (f) (coefficient-reduce ring (* scale f)))
                          (vector->list polynomials))
                     (not depth)
                     (fold max 0 (map slope columns (iota order)))))))

;;; Rational coefficients

(define (polynomial-form ring ode)
  "The coefficients of the equation as polynomials in x without a common factor."
  (let* ((fractions (map (lambda (c) (to-ring-reduced ring c)) (ode-coefficients ode)))
         (multiple (fold (lambda (f multiple) (* multiple (ratfun-denominator (* multiple f))))
                         1
                         fractions))
         (polynomials (map (lambda (f) (without-zero-terms ring (* f multiple))) fractions))
         (common (reduce (lambda (p q) (field-gcd ring p q t-index)) 0 (delete 0 polynomials))))
    (map (lambda (p) (field-quotient ring p common t-index)) polynomials)))

(define (nonzero-terms ring p)
  (let ((coefficients (poly-coefficients (ring-reduce ring p) t-index)))
    (remove (lambda (term) (coefficient-zero? ring (cdr term)))
            (map cons (iota (length coefficients)) coefficients))))

(define (without-zero-terms ring p)
  (poly-sum (map (lambda (term) (* (cdr term) (expt (poly-variable t-index) (car term))))
                 (nonzero-terms ring p))))

(define (operator-at-element ring polynomials a)
  "The operator at the element a of the ring."
  (let ((x (+ a (poly-variable t-index))))
    (assemble-operator ring
                       (map (lambda (p i)
                              (map (lambda (term) (cons (- (car term) i) (cdr term)))
                                   (nonzero-terms ring (poly-substitute p t-index x))))
                            polynomials
                            (iota (length polynomials)))
                       #f #f)))

(define (operator-at-infinity ring polynomials sign)
  "The operator at inf or -inf, as the sign is 1 or -1."
  (define (column p i)
    (reverse (map (lambda (term)
                    (let ((exponent (- i (car term))))
                      (cons exponent (* (expt sign exponent) (cdr term)))))
                  (nonzero-terms ring p))))
  (assemble-operator ring (map column polynomials (iota (length polynomials))) #t #f))

(define (rational-operator ode point)
  "The whole operator of an equation with rational coefficients."
  (let* ((ring (operator-field (ode-variable ode)
                               (if (infinity? point)
                                   (ode-coefficients ode)
                                   (cons point (ode-coefficients ode)))))
         (polynomials (polynomial-form ring ode)))
    (if (infinity? point)
        (operator-at-infinity ring polynomials (if (eq? point 'inf) 1 -1))
        (operator-at-element ring polynomials (to-ring ring point)))))

;;; Other coefficients

(define (analytic-operator ode point depth)
  "The operator through f_depth; #f if a coefficient, divided by the last, has no Laurent series."
  (let* ((x (ode-variable ode))
         (order (ode-order ode))
         (unit (if (infinity? point) x (- x point)))
         (columns (map (lambda (c i)
                         (laurent-terms (* (/ c (last (ode-coefficients ode)))
                                           (power unit (- order i)))
                                        x point depth))
                       (ode-coefficients ode)
                       (iota (+ order 1)))))
    (and (every values columns)
         (let ((ring (operator-field x (map cdr (concatenate columns)))))
           (define (native term) (cons (car term) (ring-reduce ring (to-ring ring (cdr term)))))
           (assemble-operator ring (map (lambda (column) (map native column)) columns)
                              (infinity? point) depth)))))
