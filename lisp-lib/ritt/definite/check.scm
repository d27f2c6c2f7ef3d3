;;; Quadrature as a check on closed forms.

(define most-evaluations 1500)

(define (rough-quadrature f x point a b)
  "The integral to about 24 bits at the values of the parameters, or #f if that is not cheap."
  (let ((evaluations 0))
    (define (end e)
      (cond ((infinity? e) (if (eq? e 'inf) +inf.0 -inf.0))
            (else (or (approximate e point 400) (give-up "an end has no value")))))
    (define (integrand at)
      (set! evaluations (+ evaluations 1))
      (let* ((bits (current-precision))
             (value (and (< evaluations most-evaluations)
                         (parameterize ((current-precision #f))
                           (approximate f (alist-cons x (exact at) point) bits)))))
        (or value (give-up "the quadrature is abandoned"))))
    (attempt-within 1000000
      (lambda ()
        (let ((from (end a)) (to (end b)))
          (and (real? from) (real? to)
               (parameterize ((current-precision 24)) (quadrature integrand from to 1e-9))))))))

(define (plausible? value f x a b)
  "#f if quadrature, at some values of the parameters, contradicts the value."
  (let* ((parameters (delete x (variables-of (build 'list (list f a b)))))
         (points (with-positive-parameters parameters (lambda () (sample-points parameters 1))))
         (pieces (pieces-of (known-points f x a b))))
    (or (null? points)
        (> (length pieces) 8)
        (undamped-wave? f x a b)
        (find-part integral? f)
        (let* ((point (alist-delete x (car points)))
               (parts (map (lambda (piece) (rough-quadrature f x point (car piece) (cdr piece)))
                           pieces))
               (claimed (and (every values parts) (approximate value point 32))))
          (or (not claimed)
              (<= (magnitude (- claimed (apply + parts)))
                  (+ 1e-8 (* 1e-5 (apply + (map magnitude parts))))))))))
