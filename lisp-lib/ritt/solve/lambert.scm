;;; Equations with the unknown both in an exponent and beside it, by Lambert's function.

(define (by-lambert e x kernels)
  "c*(x - r)^n*exp(u) = 1, where u is a*(x - r)^m + b."
  (match (remove (lambda (k) (and (eq? (base-of k) x) (number? (exponent-of k)))) kernels)
    (((? (varying-power? x) kernel))
     (let*-values (((hidden symbols) (hide e (list kernel)))
                   ((line) (linear-coefficients hidden (car symbols))))
       (and line (free-of? (base-of kernel) x)
            (lambert-candidates (factor (- (/ (second line) (first line))))
                                (exponent-sum (list kernel)) x))))
    (_ #f)))

(define (power-form u base x)
  "(a m b) if u is a*base^m + b, with a rational m and with a and b free of x; else #f."
  (define (by-base e) (/ (derivative e x) (derivative base x)))
  (let* ((m (simplify (+ 1 (/ (* base (by-base (by-base u))) (by-base u)))))
         (a (and (number? m) (not (zero? m)) (simplify (/ (by-base u) m (power base (- m 1))))))
         (b (and a (simplify (- u (* a (power base m)))))))
    (and a (free-of? a x) (free-of? b x) (list a m b))))

(define (lambert-candidates multiplier u x)
  "The candidates from multiplier*exp(u) = 1."
  (let*-values (((c varying) (split-factors multiplier x))
                ((base n) (values (base-of varying) (exponent-of varying))))
    (match (and (number? n) (depends-on? base x) (power-form u base x))
      (#f #f)
      ((a m b)
       ;; With y = base^m and k = n/m, (y*exp(a*y/k))^k = exp(-b)/c.
       (let ((k (/ n m)) (w (fresh-variable 'w multiplier u)))
         (define (from-root root)
           (append-map (lambda (value) (solve-for (power base m) (/ (* k value) a) x))
                       (lambert-values (simplify (/ (* a root) k)))))
         (let* ((raised (- (power w (numerator k))
                           (power (/ (exponential (- b)) c) (denominator k))))
                (found (append-map from-root (polynomial-solutions raised w))))
           (if (or (integer? k) (not (integer? n)) (lenient?))
               found
               (where-root-of-unity-is-one (* multiplier (exponential u)) x found))))))))

(define (where-root-of-unity-is-one e x found)
  "Those values of x at which e, a root of unity at each of them, is 1. The final check does not
tell them apart, as it trusts the candidates from an equation without branches."
  (define (verdict-on solution)
    (let ((value (value-at (- e 1) solution)))
      (cond ((not value) 'false)
            ((constant? value) (if (known-nonzero? value) 'false 'true))
            (else (parametric-verdict value solution)))))
  (map cdar (best-solutions verdict-on (map (lambda (value) `((,x . ,value))) found))))

(define (lambert-values z)
  "The w with w*exp(w) = z on the principal branch, and on the other real one if z has that."
  (let ((principal (call 'lambertw z)))
    ((on-partial))
    (if (and (not (lenient?)) (known-negative? z) (known-positive? (+ z (exponential -1))))
        (list principal
              (or (lower-lambert-value z)
                  (give-up "another solution may need the lower branch of" principal)))
        (list principal))))

(define (lower-lambert-value z)
  "The w < -1 with w*exp(w) = z, if it is a small rational multiple of 1 or of a logarithm in z."
  (let* ((size (and (constant? z) (inexact (approximate (call 'log (- z)) '() 53))))
         (w (and size (fold (lambda (_ w) (- size (float:log (- w)))) (- size 1) (iota 500)))))
    (and w
         (any (lambda (unit)
                (let ((guess (* unit
                                (rationalize (exact (real-part (/ w (approximate unit '() 53))))
                                             1/1000000))))
                  (and (known-negative? (+ guess 1))
                       (known-zero? (- z (* guess (exponential guess))))
                       guess)))
              (cons 1 (collect-parts logarithm? z))))))
