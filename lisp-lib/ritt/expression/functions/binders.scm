;;; The functions that bind a variable: integral, rootof and rootsum.

(define (indefinite-rule f t u)
  (variable-argument 'integral t)
  (cond ((eq? f 0) 0)
        ((and (variable? u) (not (eq? u t)) (free-of? f u)) (call 'integral (replace f t u) u u))
        (else #f)))

(define (integral-derivative e x)
  "Leibniz's rule. It does not hold if the integrand has a jump that moves with x."
  (match-let (((f t . ends) (operands-of e)))
    (define (moving-jump? part)
      (and (memq (head-of part) '(sign floor)) (depends-on? part x) (depends-on? part t)))
    (define (at-end end)
      (if (free-of? end x) 0 (* (derivative end x) (replace f t end))))
    (when (and (not (eq? t x)) (find-part moving-jump? f)) (no-derivative e x))
    (+ (at-end (last ends))
       (if (pair? (cdr ends)) (- (at-end (car ends))) 0)
       (if (eq? t x) 0 (apply call 'integral (derivative f x) t ends)))))

;; integral(f, x) is held as integral(f, x, x), so that substitution needs no special case.
(define-function 'integral '(f t)
  'rule (lambda (f t) (call 'integral f t t)))

(define-function 'integral '(f t u)
  'rule indefinite-rule 'derivative integral-derivative)

(define-function 'integral '(f t a b)
  'derivative integral-derivative
  'rule (lambda (f t a b)
          (variable-argument 'integral t)
          (and (or (eq? f 0) (equal? a b)) 0)))

(define (degree-bound p t)
  (cond ((eq? p t) 1)
        ((sum? p) (apply max (map (lambda (term) (degree-bound term t)) (operands-of p))))
        ((product? p) (apply + (map (lambda (factor) (degree-bound factor t)) (operands-of p))))
        ((free-of? p t) 0)
        (else (* (exponent-of p) (degree-bound (base-of p) t)))))

(define (check-polynomial name p t)
  (variable-argument name t)
  (unless (and (depends-on? p t) (polynomial-in? p t))
    (argument-error name "expected a polynomial of positive degree in the variable" p)))

(define (linear-root p t)
  (and (= (degree-bound p t) 1) (/ (- (replace p t 0)) (derivative p t))))

(define (rootof-rule p t index)
  (check-polynomial 'rootof p t)
  (unless (< (natural-argument 'rootof "number of the root" index) (degree-bound p t))
    (raise-error 'range "rootof: the number of the root must be below the degree" index))
  (or (linear-root p t)
      (and (not (eq? t 't)) (free-of? p 't) (call 'rootof (replace p t 't) 't index))))

(define (root-slope p t x)
  "How a root t of p moves with x."
  (- (/ (derivative p x) (derivative p t))))

(define (rootof-derivative e x)
  (match-let (((p t _) (operands-of e)))
    (replace (root-slope p t x) t e)))

(define-function 'rootof '(p t k)
  'rule rootof-rule 'derivative rootof-derivative)

(define (rootsum-rule p t f)
  (check-polynomial 'rootsum p t)
  (cond ((eq? f 0) 0)
        ((linear-root p t) => (lambda (root) (replace f t root)))
        (else #f)))

(define (rootsum-derivative e x)
  (match-let (((p t f) (operands-of e)))
    (call 'rootsum p t
          (+ (derivative f x) (if (free-of? p x) 0 (* (derivative f t) (root-slope p t x)))))))

(define-function 'rootsum '(p t f)
  'rule rootsum-rule 'derivative rootsum-derivative)
