;;; Periodic equations: their periods, and the member of each family of solutions that is given.

(define (period-in e x)
  "A period of e, where x occurs only in exponentials and circular and hyperbolic functions of
linear arguments that have one in common; else #f."
  ;; A frequency f stands for the period 2*pi/f.
  (define (frequencies e)
    (define (of u scale)
      (match (linear-coefficients u x)
        ((_ slope) (list (* slope scale)))
        (#f (frequencies u))))
    (cond ((free-of? e x) '())
          ((eq? e x) '(#f))
          ((trigonometric? e)
           (of (argument-of e) (* (if (memq (head-of e) '(tan cot tanh coth)) 2 1)
                                  (if (circular? e) 1 (- 'i)))))
          ((and (power? e) (free-of? (base-of e) x) (not (eq? (base-of e) 0)))
           (of (exponent-of e) (* -1 'i (call 'log (base-of e)))))
          (else (append-map frequencies (operands-of e)))))
  (let* ((all (frequencies e))
         (common (and (pair? all) (every values all) (common-unit all))))
    (and common
         (let ((period (/ (* 2 'pi) (car common))))
           (if (looks-negative? period) (- period) period)))))

(define (centred value period)
  "A constant moved by whole periods to within half of one from 0, the upper end included. Along a
slanting period it is the imaginary part that counts, so that a real member is the one chosen."
  (define (approximation e) (and (constant? e) (approximate e '() 64)))
  (let* ((step (approximation period))
         (z (and step (not (real? step)) (approximation value)))
         (turns (if z (/ (imag-part z) (imag-part step)) (approximation (/ value period)))))
    (if turns
        (- value (* period (exact (ceiling (- (real-part turns) 1/2 1e-12)))))
        value)))

;; Called when the candidates are those of one period of an equation.
(define on-periodic (make-parameter (lambda () #f)))

(define (equation-solutions e x others)
  "The candidates from e, in a period that it shares with the other residuals if there is one."
  (let ((period (or (period-in (build 'list (cons e others)) x) (period-in e x))))
    (define (placed value)
      (let ((moved (map (lambda (k)
                          `((,x . ,(+ (centred value period) (* period (+ k (family-turn)))))))
                        '(0 1 -1))))
        (or (find (lambda (solution) (admissible? solution '())) moved) (car moved))))
    (when period ((on-periodic)))
    (map (if period placed (lambda (value) `((,x . ,value))))
         (parameterize ((equation-period period)) (candidates e x)))))

(define (never-real? residuals unknowns solutions)
  "Whether no member of the families of one periodic equation, rejected as not real, can be real."
  (match (list residuals unknowns)
    (((e) (x))
     (let ((period (period-in e x)))
       (and period
            (or (known-real? period) (known-real? (/ period 'i)))
            (every (lambda (solution)
                     (and (constant? (cdar solution))
                          (not (may-have-signs? (centred (cdar solution) period) '(-1 0 1)))))
                   solutions))))
    (_ #f)))
