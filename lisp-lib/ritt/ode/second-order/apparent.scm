;;; Removing apparent singularities. Solutions have no logarithm and no branching there beyond a
;;; common factor, so they are a*w + b*w' with rational a and b, where w solves an equation that
;;; has the other singular points only, with exponents that differ from theirs by integers.

(define (apparent? singularity)
  (let ((difference (singularity-difference singularity)))
    (and (exact-integer? difference)
         (not (at-infinity? singularity))
         (not (place-logarithms? (singularity-place singularity))))))

(define (double-pole difference) (formula "(difference^2 - 1)/4"))

(define (riemann-models scheme x)
  "The r with these three points, for both parities of the last difference."
  (map (lambda (shift)
         (match-let ((((p . l) (q . m) (s . n)) scheme)
                     (t (moebius p q s x))
                     ((a b c) (map double-pole (list l m (+ n shift)))))
           (tidy (* (square (derivative t x))
                    (formula "a/t^2 + b/(t - 1)^2 + (c - a - b)/(t*(t - 1))")))))
       '(0 1)))

(define (confluent-models r others x)
  "The r with the same growth at infinity and at most one other point, for both parities."
  (let*-values (((ring) (make-ring (list x) (list r)))
                ((f) (to-ring ring r))
                ((scaled _rest) (field-divide ring (* (poly-variable 0) (ratfun-numerator f))
                                              (ratfun-denominator f) 0))
                ((residue) (from-ring ring (poly-coefficient scaled 0 0)))
                ((polynomial) (tidy (/ (- (from-ring ring scaled) residue) x)))
                ((step) (if (eq? polynomial 0)
                            0
                            (signed-root (last (polynomial-coefficients polynomial x))))))
    (map (lambda (shift)
           (match others
             (() (+ polynomial shift))
             (((and singularity (= singularity-points (point))))
              (+ polynomial
                 (/ (double-pole (singularity-difference singularity)) (square (- x point)))
                 (/ (+ residue shift) (- x point))))))
         (delete-duplicates (list 0 step)))))

(define (gauge r model scale degree x)
  "Expressions (a b) with scale*(a*w + b*w') a solution for r whenever w is one for the model, a and
b polynomials of at most this degree; or #f."
  (let*-values (((ring elements)
                 (in-one-ring (list r model (/ (derivative scale x) scale)) (list x)))
                ((target source rate) (apply values elements))
                ((basis) (native-powers degree))
                ((marker) (fresh-index ring)))
    (define (slope pair)
      (match-let (((a . b) pair))
        (cons (+ (poly-derivative a 0) (* rate a) (* source b))
              (+ (poly-derivative b 0) (* rate b) a))))
    (define (image pair)
      (match-let (((a . b) (slope (slope pair))))
        (ring-reduce ring (+ (- a (* target (car pair)))
                             (* (poly-variable marker) (- b (* target (cdr pair))))))))
    (match (relations-among ring
                            (append (map (lambda (m) (image (cons m 0))) basis)
                                    (map (lambda (m) (image (cons 0 m))) basis))
                            (list x (kernel-at ring marker)))
      (() #f)
      ((weights . _) (list (combined ring (take weights (+ degree 1)) basis)
                           (combined ring (drop weights (+ degree 1)) basis))))))

(define (model-equations r true x)
  "The r of the equations that have just the true singular points, if these are few enough."
  (let-values (((far near) (partition at-infinity? true)))
    (cond ((riemann-scheme true) => (lambda (scheme) (riemann-models scheme x)))
          ((and (any irregular? far) (<= (point-count near) 1) (not (any irregular? near)))
           (confluent-models r near x))
          (else '()))))

(define (gauge-scale apparent true)
  "The common factor of a and b."
  (define (factor-power singularity n) (power (place-factor (singularity-place singularity)) n))
  (product (append (map (lambda (s) (factor-power s (/ (- 1 (singularity-difference s)) 2)))
                        apparent)
                   (map (lambda (s) (factor-power s -1)) (remove at-infinity? true)))))

(define (bases-without-apparent-points r points x)
  "Bases for r from those of a model equation, or #f."
  (let*-values (((apparent true) (partition apparent? points))
                ((scale) (gauge-scale apparent true))
                ((degree) (apply + 4 (map (lambda (s)
                                            (* (singularity-difference s) (point-count (list s))))
                                          apparent))))
    (define (from-model model)
      (match-let ((weights (gauge r model scale degree x))
                  (bases (and weights (special-bases model (singularities model x) x 2))))
        (define (carried w)
          (* scale (tidy (+ (* (first weights) w) (* (second weights) (derivative w x))))))
        (and (pair? bases) (map (lambda (basis) (map carried basis)) bases))))
    (and (pair? apparent)
         (with-step (lambda (_) (list "the apparent singularities "
                                      (build 'list (append-map singularity-points apparent))
                                      " are removed"))
           (lambda () (any from-model (model-equations r true x)))))))
