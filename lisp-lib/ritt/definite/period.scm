;;; Integrals over periods, by residues within the unit circle.

(define (over-periods f x a b)
  "The integral by the tangent of half the angle, which takes a period to the line; or #f."
  (let ((t (fresh-variable '%t f a b)))
    (define (whole? turns) (exact-integer? (tidy turns)))
    (define (fits? angle r)
      (match (and (linear-coefficients angle x) (list (replace angle x a) (replace angle x b)))
        (#f #f)
        ((start end) (or (whole? (/ (- end start) 2 'pi))
                         (and (whole? (/ start 'pi)) (whole? (/ end 'pi))
                              (known-zero? (- r (replace r t (- t)))))))))
    (match (half-angle-form f x t)
      (#f #f)
      ((angle . r)
       (let ((value (and (fits? angle r)
                         (with-real (list t) (lambda () (over-line (/ r (+ 1 (square t))) t))))))
         (and value (* value (/ (- b a) 'pi))))))))

(define (period-method f x a b)
  "Rational functions of sines and cosines, and their logarithms, over whole periods, or over half
periods if even. Under a logarithm, products of sines and cosines may hide a shorter period."
  (define (reduced part) (and (logarithm? part) (map-operands trig-reduce part)))
  (any (lambda (g) (attempt (lambda () (over-periods g x a b))))
       (delete-duplicates (list f (rewrite reduced f)))))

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
