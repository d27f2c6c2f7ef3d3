;;; Operators, and the functions that they annihilate.

(define (operator-order operator)
  "The order of the highest derivative."
  (- (length operator) 1))

(define (rational-operator? operator x)
  "Whether the coefficients are rational functions of x."
  (every (lambda (a) (rational-in? a x)) operator))

(define (apply-operator operator f x)
  "What the operator makes of the function f."
  (sum (map * operator (derivatives-of f x (length operator)))))

(define (monic-operator operator)
  "The operator divided by its leading coefficient."
  (map (lambda (a) (tidy (/ a (last operator)))) operator))

(define (twisted operator w slope-of simplified)
  "The operator that acts on u as this one does on u*exp(integral(w)), over that exponential. The
coefficients may be expressions or native: slope-of differentiates one."
  (define (next-power p)
    (map (lambda (a lower) (simplified (+ (slope-of a) (* w a) lower))) p (cons 0 p)))
  (let next ((rest operator)
             (p (cons 1 (map (lambda (_) 0) (cdr operator))))
             (total (map (lambda (_) 0) operator)))
    (let ((total (map (lambda (t a) (+ t (* (car rest) a))) total p)))
      (if (null? (cdr rest)) (map simplified total) (next (cdr rest) (next-power p) total)))))

(define (adjoint operator x)
  "The operator whose solutions are the integrating factors of this one."
  (let horner ((rest operator))
    (if (null? (cdr rest))
        rest
        (let ((inner (horner (cdr rest))))
          (map (lambda (a own lower) (tidy (- a (derivative own x) lower)))
               (cons (car rest) (map (lambda (_) 0) inner))
               (append inner '(0))
               (cons 0 inner))))))

(define (wronskian functions x)
  "The determinant of the functions and their derivatives."
  (let ((rows (map (lambda (f) (derivatives-of f x (length functions))) functions)))
    (match rows
      (() 1)
      (((a)) a)
      (((a b) (c d)) (- (* a d) (* b c)))
      (_ (determinant rows)))))

(define (independent-among functions x)
  "A largest independent list, the earlier functions preferred."
  (fold (lambda (f kept)
          (let ((more (append kept (list f))))
            (if (and (not (eq? f 0)) (not (vanishes-everywhere? (wronskian more x)))) more kept)))
        '()
        (delete-duplicates functions)))

(define (second-solution p known x)
  "Another solution of y'' + p*y' + q*y = 0."
  (let ((ratio (merged-powers (/ (exponential-of (- (quadrature p x)) x) (square known)) x)))
    (times-integral known ratio x)))

(define (times-integral known f x)
  "A constant multiple of the known function times an antiderivative of f, in a short form."
  (let* ((area (quadrature f x))
         (spread (sum (map (lambda (term) (tidy (* known term))) (terms-of area)))))
    (varying-factor (smallest (list (* known area) spread (tidy spread))) x)))
