;;; Integrals over periods, by residues within the unit circle.

(define (period-method f x a b)
  "Rational functions of sines and cosines, and their logarithms, over whole periods, or over half
periods if even. The tangent of half the angle takes a period to the line."
  (let ((t (fresh-variable '%t f a b)))
    (match (half-angle-form f x t)
      (#f #f)
      ((angle . r)
       (match (linear-coefficients angle x)
         (#f #f)
         ((_ slope)
          (define (whole? turns) (exact-integer? (tidy turns)))
          (define (half-turn? end) (whole? (/ (replace angle x end) 'pi)))
          (let ((value (and (or (whole? (/ (* slope (- b a)) 2 'pi))
                                (and (half-turn? a) (half-turn? b)
                                     (known-zero? (- r (replace r t (- t))))))
                            (with-real (list t) (lambda () (over-line (/ r (+ 1 (square t))) t))))))
            (and value (* value (/ (- b a) 'pi))))))))))

(define (bessel-method f x a b)
  "Terms exp(p*cos(x) + q*sin(x) + i*n*x), over whole periods or between two axes of symmetry. Their
mean, the residue at the essential singularity in z = exp(i*x), is a Bessel function."
  (define (mean term)
    (let* ((u (multiply-out (car term)))
           (p (coefficient u (call 'cos x) 1))
           (q (coefficient u (call 'sin x) 1))
           (n (multiply-out (/ (- u (* p (call 'cos x)) (* q (call 'sin x))) 'i x)))
           (norm (multiply-out (+ (square p) (square q)))))
      (unless (and (exact-integer? n) (free-of? (build 'list (list p q (cdr term))) x))
        (give-up "this is no Bessel integral"))
      (* (cdr term)
         (if (= n 0) 1 (power (/ (+ p (* (if (negative? n) -1 1) 'i q)) 2) (abs n)))
         (scaled-bessel (abs n) norm))))
  (define (axis? end) (known-zero? (- f (replace f x (- (* 2 end) x)))))
  (and (or (exact-integer? (tidy (/ (- b a) 2 'pi))) (and (axis? a) (axis? b)))
       (* (- b a) (sum (map mean (exponential-terms f x))))))

(define (scaled-bessel n w)
  "besseli(n, r)/(r/2)^n, for either root r of w."
  (if (decide-zero w)
      (/ (factorial n))
      (let* ((waves? (looks-negative? w)) (r (formal-root (if waves? (- w) w) 2)))
        (/ (call (if waves? 'besselj 'besseli) n r) (power (/ r 2) n)))))
