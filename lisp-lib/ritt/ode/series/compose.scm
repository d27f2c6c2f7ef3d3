;;; The series of an expression along a solution whose own series is still being found.
;;;
;;; Each part of a right side becomes a lazy series, and each state is the integral of the next, so
;;; that a coefficient costs one convolution for each product or function (Taylor arithmetic).
;;; A function f(u) is the integral of f'(u)*u'.

(define-record-type flow
  (new-flow variable point degree initial ring domain known)
  flow?
  (variable flow-variable)
  (point flow-point)
  (degree flow-degree)
  ;; An association list from the states to their values at the point.
  (initial flow-initial)
  (ring flow-ring)
  (domain flow-domain)
  ;; A table from expressions to their series.
  (known flow-known))

(define (make-flow x point degree initial slopes)
  "The flow in which each state of the association list has the next of the slopes as derivative."
  (let* ((values-there (filter-map (lambda (e) (value-at e (alist-cons x point initial))) slopes))
         (ring (make-field '() (append (list point) (map cdr initial) values-there)))
         (domain (make-domain (lambda (c) (coefficient-reduce ring c)) #f))
         (flow (new-flow x point degree initial ring domain (make-hash-table))))
    (for-each (lambda (entry slope)
                (hash-table-set! (flow-known flow) (car entry)
                                 (integral-series flow (cdr entry)
                                                  (lambda () (series-along flow slope)))))
              initial
              slopes)
    flow))

(define (value-at e replacements) (attempt (lambda () (substitute e replacements))))

(define (native flow e) (coefficient-reduce (flow-ring flow) (to-ring (flow-ring flow) e)))

(define (integral-series flow value make-slope)
  (series-integral (flow-domain flow) (native flow value) make-slope))

(define (constant-term s) (series-coefficient s 0))

(define (initial-value flow e)
  (from-ring-compact (flow-ring flow) (constant-term (series-along flow e))))

(define (vanishing? flow e)
  (coefficient-zero? (flow-ring flow) (constant-term (series-along flow e))))

(define (states-in flow e)
  (filter (lambda (state) (depends-on? e state)) (map car (flow-initial flow))))

(define (varying? flow e) (or (depends-on? e (flow-variable flow)) (pair? (states-in flow e))))

(define (varying-symbols flow e) (filter (lambda (name) (varying? flow name)) (variables-of e)))

(define (singular-point culprit)
  (raise-error 'range "series-solve: the initial point is singular; this is not analytic there"
               culprit))

(define (series-along flow e)
  "The series of e. It is an error if e is not analytic at the initial values."
  (or (hash-table-ref/default (flow-known flow) e #f)
      (let ((s (compute-series flow e)))
        (hash-table-set! (flow-known flow) e s)
        s)))

(define (compute-series flow e)
  (let ((x (flow-variable flow)) (domain (flow-domain flow)))
    (cond ((not (varying? flow e)) (series-constant domain (native flow e)))
          ((eq? e x) (series-sum (list (series-along flow (flow-point flow))
                                       (terms->series domain (list (make-term 1 1))))))
          ((and (null? (states-in flow e)) (not (rational-in? e x))) (by-expansion flow e))
          ((sum? e) (sum-series flow e))
          ((or (product? e) (divisor? e)) (quotient-series flow e))
          ((power? e) (power-of-series flow e))
          ((step? e) (piecewise-series flow e))
          (else (call-series flow e)))))

(define (sum-series flow e)
  "The terms without a state stay together, as their poles may cancel."
  (let-values (((plain others) (partition (lambda (u) (null? (states-in flow u))) (terms-of e))))
    (series-sum (map (lambda (u) (series-along flow u))
                     (cond ((null? plain) others)
                           ((null? others) plain)
                           (else (cons (sum plain) others)))))))

(define (divisor? e) (and (exact-integer? (exponent-of e)) (negative? (exponent-of e))))

(define (vanishing-divisor flow e)
  (find (lambda (u) (and (divisor? u) (vanishing? flow (base-of u)))) (factors-of e)))

(define (quotient-series flow e)
  "The divisions come last, so that a linear equation with rational coefficients takes linear work."
  (define (divide divisor s)
    (let* ((below (series-along flow (/ divisor)))
           (scale (coefficient-inverse (flow-ring flow) (constant-term below))))
      (series-quotient (series-scale s scale 0) (series-scale below scale 0))))
  (let-values (((divisors others) (partition divisor? (factors-of e))))
    (if (vanishing-divisor flow e)
        (removable-series flow e)
        (fold divide
              (reduce series* (series-along flow 1) (map (lambda (u) (series-along flow u)) others))
              divisors))))

(define (removable-series flow e)
  "The series of a product with a vanishing divisor, which may cancel among the factors that depend
on one symbol, as in y*sin(x)/x."
  (define (symbols-in u) (varying-symbols flow u))
  (let ((divisor (vanishing-divisor flow e)))
    (let-values (((alike others)
                  (partition (lambda (u) (equal? (symbols-in u) (symbols-in divisor)))
                             (factors-of e))))
      (series* (by-expansion flow (product alike)) (series-along flow (product others))))))

(define (by-expansion flow e)
  "The series of an e in one varying symbol, from its own expansion in that."
  (match (varying-symbols flow e)
    ((z) (composed-series flow e z z e))
    (_ (singular-point e))))

(define (composed-series flow f z u written)
  "The series of f, an expression in the symbol z, where z is u."
  (let ((terms (laurent-terms f z (initial-value flow u) (flow-degree flow))))
    (when (or (not terms) (and (pair? terms) (negative? (caar terms)))) (singular-point written))
    (let ((outer (terms->series (flow-domain flow)
                                (map (lambda (term) (make-term (car term) (native flow (cdr term))))
                                     terms))))
      (if (eq? u (flow-variable flow))
          outer
          (series-horner (lambda (k) (and (<= k (flow-degree flow)) (series-coefficient outer k)))
                         (series-small-part (series-along flow u)))))))

(define (power-of-series flow e)
  (let ((base (base-of e)) (p (exponent-of e)) (ring (flow-ring flow)))
    (define (scaled s)
      (series-scale s (native flow (power (initial-value flow base) (initial-value flow p))) 0))
    (cond ((exact-integer? p) (series-expt (series-along flow base) p))
          ((vanishing? flow base) (by-expansion flow e))
          ((varying? flow p)
           (scaled (series-exp (series-small-part (series-along flow (* p (call 'log base)))))))
          (else (let* ((s (series-along flow base))
                       (inverse (coefficient-inverse ring (constant-term s))))
                  (scaled (series-binomial (series-scale (series-small-part s) inverse 0)
                                           (native flow p))))))))

(define (piecewise-series flow e)
  "abs, sign or floor, away from its corners and jumps, of an argument that stays real."
  (define (real _exponent c)
    (let ((value (from-ring (flow-ring flow) c)))
      (case (with-real (variables-of value) (lambda () (imaginary-sign-by constant-sign value)))
        ((0) c)
        ((#f) (give-up "cannot tell whether this is real" value))
        (else (singular-point e)))))
  (let* ((u (argument-of e))
         (s (series-map real 0 (series-along flow u)))
         (value (initial-value flow u))
         (step (if (eq? (head-of e) 'floor)
                   (call 'floor value)
                   (or (constant-sign value)
                       (give-up "the sign is not known; use assuming" value)))))
    (when (decide-zero (if (eq? (head-of e) 'floor) (- value step) value)) (singular-point e))
    (series-sum (list (series-scale s (if (eq? (head-of e) 'abs) step 0) 0)
                      (series-along flow (if (eq? (head-of e) 'abs) 0 step))))))

(define (call-series flow e)
  "The series of a call: the integral of its derivative if that has a value at the point, else its
own series, composed with that of its argument."
  (let* ((operands (operands-of e))
         (moving (filter (lambda (k) (varying? flow (list-ref operands k)))
                         (iota (length operands))))
         (names (map (lambda (k) (primed '%argument k)) moving))
         (arguments (map (lambda (k) (list-ref operands k)) moving))
         (model (build (head-of e)
                       (map (lambda (u k) (if (memv k moving) (primed '%argument k) u))
                            operands
                            (iota (length operands)))))
         (there (map (lambda (name u) (cons name (initial-value flow u))) names arguments))
         (slopes (map (lambda (name)
                        (or (attempt (lambda () (derivative model name)))
                            (give-up "no derivative is known for" e)))
                      names)))
    (define (change slope u)
      (series* (series-along flow (substitute slope (map cons names arguments)))
               (series-derivative (series-small-part (series-along flow u)))))
    (cond ((every (lambda (f) (value-at f there)) (cons model slopes))
           (integral-series flow (substitute model there)
                            (lambda () (series-sum (map change slopes arguments)))))
          ((null? (cdr names)) (composed-series flow model (car names) (car arguments) e))
          (else (singular-point e)))))
