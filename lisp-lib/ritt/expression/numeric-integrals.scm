;;; The ball of a definite integral, by quadrature.

(define (with-exact-ends e)
  "The integral over a range whose ends no rounding moves off a singular point of the integrand."
  (define (exact-end? end) (or (number? end) (infinity? end)))
  (match (operands-of e)
    ((f t from to)
     (let ((u (fresh-variable t e)))
       (cond ((and (exact-end? from) (exact-end? to)) (operands-of e))
             ((infinity? from) (list (replace f t (+ to u)) u from 0))
             ((infinity? to) (list (replace f t (+ from u)) u 0 to))
             (else (list (* (- to from) (replace f t (+ from (* u (- to from))))) u 0 1)))))
    (operands operands)))

(define (integrand-value integrand t x point bits)
  "The value at t = x, for a quadrature at that many bits. Near an end the abscissa has more bits
than those, and needs them all."
  (let try ((precision (+ 32 (max bits (or (float-precision x) 0)))) (tries 0))
    (let ((value (guard (condition ((error-of-kind? condition 'imprecise) #f))
                   (parameterize ((ball-precision precision) (current-precision #f))
                     (evaluate-ball integrand
                                    (alist-cons t (make-ball (to-float x) (to-float 0)) point))))))
      (cond ((and value (or (ball-accurate? value (- bits 20)) (>= tries 3)))
             (bigfloat (ball-middle value) precision))
            ((= tries 5) (imprecise))
            (else (try (* 2 precision) (+ tries 1)))))))

(define (integral-ball e point)
  (define (end e) (cond ((eq? e 'inf) +inf.0) ((infinity? e) -inf.0) (else e)))
  (match (with-exact-ends e)
    ((integrand t from to)
     (let* ((bits (ball-precision))
            (value (to-float (parameterize ((current-precision (- bits 20)))
                               (quadrature (lambda (x) (integrand-value integrand t x point bits))
                                           (end from) (end to))))))
       (rounded value (/ (rough-size value) (expt 2 (- bits 24))))))
    (_ (no-numeric-value "an indefinite integral has no value" e))))
