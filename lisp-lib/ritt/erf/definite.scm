;;; A definite integral is the difference of two from one origin, each a value or a limit.

(define (value-of behaviour end)
  "The limit that a list from behaviour-at-infinity shows; an error if there is no finite one."
  (if (every decide-zero (cdr behaviour)) (car behaviour) (diverge end)))

(define (through-pole-at-zero f x origin end)
  "The integral from 0 to the end, where f has a power of x below it and no Gaussian that grows.
The origin is what 0 stands for."
  (with-erf-calculus x (list f) 'to-infinity
    (lambda ()
      (let* ((slope (expression->element f))
             (primitive (and (poles-only-at-zero? slope) (element-integral slope)))
             (behaviour (and primitive (tame-behaviour primitive end))))
        (unless behaviour (give-up "this is outside the calculus of the error function" f))
        (let ((start (limit-at (element->expression primitive) x 0 (if (eq? end 'inf) 1 -1))))
          (when (infinity? start) (diverge origin))
          (- (value-of behaviour end) start))))))

(define (from-zero f x origin end)
  "The integral of f from 0, which stands for the origin, to the end."
  (cond ((eq? end 0) 0)
        ((not (infinity? end)) (replace (erf-normal-form (call 'integral f x 0 x) x) x end))
        ((attempt (lambda () (behaviour-at-infinity (call 'integral f x 0 x) x end)))
         => (lambda (behaviour) (value-of behaviour end)))
        (else (through-pole-at-zero f x origin end))))

(define (without-complex-erfc e)
  "As erf is odd, this lets conjugate terms cancel."
  (and (eq? (head-of e) 'erfc) (depends-on? e 'i) (unfold-definition e)))

(define (closed? e) (not (find-part integral? e)))

(define (error-function-method f x from to)
  "The integral of f between the ends. What has no closed form is left as definite integrals of a
Gaussian times error functions, unless that is all."
  (let ((origin (match (remove infinity? (list from to)) ((end) end) (_ 0))))
    (with-presumed-signs (build 'list (list f origin)) x
      (lambda ()
        (let* ((g (replace f x (+ x origin)))
               (up-to (lambda (end) (from-zero g x origin (- end origin))))
               (value (multiply-out (rewrite without-complex-erfc (- (up-to to) (up-to from))))))
          (and (or (eq? value 0) (any closed? (terms-of value))) (tidy value)))))))
