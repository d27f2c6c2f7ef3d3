;;; The limit from one side: by continuity, else by a series, else by Gruntz's algorithm.

(define limit-budget 20000000)
(define series-budget 2000000)

(define no-limit-message "limit: the limit does not exist: ")

(define (no-limit reason . irritants)
  "Raise the error of a limit that is proved not to exist."
  (apply raise-error 'range (string-append no-limit-message reason) irritants))

(define (nonexistent-limit? condition)
  "Whether the condition is the error of a limit that is proved not to exist."
  (and (error-of-kind? condition 'range)
       (string-prefix? no-limit-message (error-object-message condition))))

(define (has-integral-in? e x)
  "Whether e holds an unevaluated integral that depends on x."
  (find-part (lambda (part) (and (integral? part) (depends-on? part x))) e))

;; Integrals of Gaussians and error functions have their own asymptotic series.
(define erf-asymptote
  (built-in-method 'erf-asymptote '(ritt erf method)
                   (lambda (e x a) (and (infinity? a) (has-integral-in? e x)))
                   limit-budget))

(define (limit-at e x a side)
  "The limit of an expression from the side 1 or -1 of a. At inf and -inf the side is ignored."
  (define (near t) (nearing a side t))
  (define (search)
    (or (and (not (infinity? a)) (attempt (lambda () (by-continuity e x a))))
        (tidy (or (with-budget series-budget (lambda () (attempt (lambda () (by-series e x near)))))
                  (guard (condition ((and (error-of-kind? condition 'unsolved)
                                          (by-operands e x a side))))
                    (by-gruntz e x near))))))
  (cond ((free-of? e x) e)
        ((and (method-applies? erf-asymptote e x a) (run-method erf-asymptote e x a))
         => (lambda (asymptote) (limit-at asymptote x 'inf side)))
        ((with-real-parameters e x a (lambda () (with-budget limit-budget search))))
        (else (give-up "it takes too much work"))))

(define (by-continuity e x a)
  "The value at a, if each part of e is plainly analytic there; else #f."
  (define (nonzero? w) (known-nonzero? (replace w x a)))
  (define (off-cut? w)
    (and (nonzero? w)
         (or (known-positive? (replace w x a))
             (and (known-real? a) (with-real (list x) (lambda () (known-real? w)))))))
  (define (analytic? part)
    (or (entire? part)
        (free-of? part x)
        (and (not (binder? part))
             (or (power? part)
                 (every (lambda (u) (free-of? u x)) (drop-right (operands-of part) 1)))
             (every nonzero? (poles-of part))
             (every off-cut? (cuts-of part)))))
  (and (every analytic? (collect-parts compound? e))
       (let ((value (replace e x a))) (if (known-zero? value) 0 (tidy value)))))

(define (by-operands e x a side)
  "The terms may have limits though their sizes cannot be compared, as in exp(-a*x) + exp(-b*x)."
  (define (combined e)
    (attempt (lambda () (map-operands (lambda (u) (limit-at u x a side)) e))))
  (and (or (sum? e) (product? e))
       (or (combined e)
           (let ((terms (multiply-out e)))
             (and (sum? terms) (not (equal? terms e)) (combined terms))))))

(define (by-series e x near)
  "The quick way, wherever there is a series in powers."
  (let ((t (fresh-variable '%t e (near 1))))
    (with-small-variable t
      (lambda (scale)
        (let-values (((exponent c) (principal-term scale (replace e x (near t)))))
          (if (and (eq? exponent 0) (free-of? c (primed t 1)))
              c
              (gruntz-limit (lambda (y) (* (replace c (primed t 1) (- y))
                                           (exponential (* -1 exponent y)))))))))))

(define (by-gruntz e x near)
  "An identity among the functions may be lost once they are rewritten, so it is tried first too."
  (define (limit-of e) (gruntz-limit (lambda (y) (replace e x (near (/ y))))))
  (guard (condition ((error-of-kind? condition 'unsolved)
                     (let ((simpler (attempt (lambda () (tidy (normal-form e))))))
                       (if (and simpler (< (expression-size simpler) (expression-size e)))
                           (limit-of simpler)
                           (raise condition)))))
    (limit-of e)))
