;;; The driver: the orientation of the range, a look for divergence, and the choice among values.

(define depth (make-parameter 0))
(define greatest-depth 3)

(define (definite-integral f x a b)
  "The integral of the expression f in x from a to b. It is an error of kind range if it diverges,
and stays as integral(f, x, a, b) if no value is certain. Parameters are real, and positive where
their signs matter and nothing else is assumed."
  (let* ((f (evaluate-integrals f (lambda (inner) (free-of? inner x))))
         (ends (build 'list (list a b)))
         (t (if (or (depends-on? ends x) (known-real? x)) (fresh-variable 't f ends x) x))
         (g (replace f x t)))
    (or (and (or (eq? f 0) (equal? a b)) 0)
        (reporting-divergence 'integrate x
          (lambda ()
            (with-real (cons t (variables-of (build 'list (list g ends))))
              (lambda () (attempt (lambda () (oriented-value g t a b)))))))
        (let-values (((fixed varying) (with-bound-variable x (lambda () (split-factors f x)))))
          (* fixed (call 'integral varying x a b))))))

(define (evaluate-integrals e . options)
  "e with closed forms for its definite integrals, or for those that an optional predicate accepts.
It keeps out of the scope of a bound variable, which must not be taken for a positive parameter."
  (define accept? (if (null? options) values (car options)))
  (let visit ((e e))
    (match e
      ((and ($ compound 'integral (f x a b)) (? accept?))
       ;; An inner integral is a problem of its own, and no step of the search around it.
       (parameterize ((depth (min (depth) 1))) (definite-integral f x (visit a) (visit b))))
      (_ (if (binder? e) e (map-operands visit e))))))

(define (oriented-value f x a b)
  "The integral from a to b, which may be in either order or not real; or #f."
  (define (on-the-line? end)
    (or (infinity? end) (equal? (complex-parts end constant-sign) (cons end 0))))
  (if (and (on-the-line? a) (on-the-line? b))
      (case (compare-points a b)
        ((-1) (integral-value f x a b))
        ((0) 0)
        ((1) (let ((value (integral-value f x b a))) (and value (- value))))
        (else (value-in-either-order f x a b)))
      (value-along-segment f x a b)))

(define (value-in-either-order f x a b)
  "Where the order of the ends is unknown: one formula for both orders, if there is a plain one."
  (define (supposing low high)
    (with-signs (list (multiply-out (- high low))) '(1)
      (lambda () (unless-divergent (lambda () (integral-value f x low high))))))
  (let* ((up (supposing a b)) (down (and up (supposing b a))))
    (cond ((not down) #f)
          ((known-zero? (+ up down)) up)
          (else (and (known-zero? (- up down)) (* up (call 'sign (- b a))))))))

(define (value-along-segment f x a b)
  "The integral of an entire function, which is the same along any path between finite ends."
  (and (finite-range? f x a b)
       (not (has-part? f x (lambda (part) (not (entire? part)))))
       (let* ((s (fresh-variable 's f a b))
              (g (* (- b a) (replace f x (+ a (* s (- b a)))))))
         (with-real (list s) (lambda () (integral-value g s 0 1))))))

(define (integral-value f x a b)
  "The value of the integral from a to b > a, or #f. A method may call it for a simpler integral."
  (let-values (((fixed varying) (split-factors f x)))
    (cond ((>= (depth) greatest-depth) #f)
          ((known-zero? fixed) 0)
          (else (parameterize ((depth (+ (depth) 1)))
                  (check-for-divergence varying x a b)
                  (let ((value (best-value varying x a b)))
                    (and value (if (eq? fixed 1) value (bounded tidy (* fixed value))))))))))

(define (sum-of procedure items)
  "The sum of the procedure's values on the items; #f as soon as one is #f."
  (let next ((items items) (found '()))
    (if (null? items)
        (sum found)
        (let ((value (procedure (car items)))) (and value (next (cdr items) (cons value found)))))))

(define (best-value f x a b)
  "The first value that is handsome, or else the lightest of all."
  (define (needless? part)
    (and (or (eq? part 'i) (memq (head-of part) '(polylog hyper hyp2f1 kummerm Ei Ci Si)))
         (not (find-part (lambda (own) (eq? (or (head-of own) own) (or (head-of part) part))) f))))
  (define (weight value) (+ (expression-size value) (if (find-part needless? value) 100 0)))
  (define (handsome? value method)
    (or (find-part (lambda (part) (memq (head-of part) '(rootof rootsum))) value)
        (and (not (find-part needless? value))
             (or (not (method-property method 'verbose))
                 (<= (expression-size value) (+ 25 (expression-size f)))))))
  (let next ((rest methods) (best #f))
    (if (or (null? rest) (and best (method-property (car rest) 'last-resort)))
        best
        (let* ((value (try-method (car rest) f x a b))
               (lighter? (and value (or (not best) (< (weight value) (weight best)))))
               (better (if lighter? value best)))
          (if (and value (handsome? value (car rest))) better (next (cdr rest) better))))))

(define (try-method method f x a b)
  (and (or (method-property method 'nested) (not (has-part? f x integral?)))
       (method-applies? method f x a b)
       (with-step (lambda (value)
                    (list (method-name method) ": " (call 'integral f x a b) " = " value))
         (lambda ()
           (let ((value (run-method method f x a b)))
             (and value
                  (let ((value (without-new-signs (polished value) f)))
                    (and (or (> (depth) 1) (polynomial-in? f x) (plausible? value f x a b))
                         value))))))))
