;;; The integrable classes with an invariant that is not constant. Cheb-Terrab and Roche (An Abel
;;; ordinary differential equation class generalizing known integrable classes, 2003) showed that
;;; those of Abel, Halphen, Liouville, Appell and Kamke all come from t' = c(t)/(p(x)*t + q(x)) with
;;; polynomials c, p and q up to degree 3. For x as a function of t that is linear (their class
;;; AIL), Riccati's equation (AIR), or Abel's again (AIA). In a frame, r is q/p.

(define (riccati-variable frame z)
  "A pair: a function of x, and its derivative by t as a polynomial of degree 1 or 2 in the symbol z
for it. There is one just if g^2 is a polynomial in r, up to degree 2; else #f."
  (let ((t (frame-unknown frame)) (c (frame-c frame)) (r (frame-r frame)) (g (frame-g frame))
        (variables (list (abel-variable (frame-abel frame)))))
    (match (combination (list 1 r) g variables)
      ((g0 0) (cons r (formula "g0*(t + z)/c")))
      ((g0 g1) (cons (/ g) (formula "((g0 - g1*t)*z - 1)/c")))
      (#f (match (combination (list 1 r (* r r)) (* g g) variables)
            (#f #f)
            ((k0 k1 k2)
             (let ((root (signed-root k2)))
               (cons (formula "g + root*r") (formula "(z^2 + (2*root*z + k1)*t - k0)/(2*c)")))))))))

(define (inverse-variables frame z)
  "Like riccati-variable, but a list of the pairs whose equation may be Abel's: for x, and for r."
  (let ((t (frame-unknown frame)) (c (frame-c frame)) (r (frame-r frame)) (g (frame-g frame))
        (x (abel-variable (frame-abel frame))))
    (cons (cons x (replace (/ (* g (+ t r)) c (derivative r x)) x z))
          (match (expression-relations (list 1 r (* r r) g (* g r)) (list x))
            (((a0 a1 a2 b0 b1))
             (list (cons r (formula "-(a0 + a1*z + a2*z^2)*(t + z)/((b0 + b1*z)*c)"))))
            (_ '())))))

(define (frame-integral frame variables-of-frame solve)
  "A first integral from (solve slope t z), for one of the pairs (variables-of-frame frame z)."
  (let* ((t (frame-unknown frame))
         (abel (frame-abel frame))
         (z (fresh-variable 'z t (frame-value frame) (abel-slope abel)
                            (restored (frame-value frame) abel))))
    (define (meaning-of e) (simplified (without-inverse-pairs (restored e abel))))
    (define (integral-in variable)
      (let ((integral (solve (tidy (cdr variable)) t z)))
        (and integral
             (let ((meanings (map meaning-of (list (frame-value frame) (car variable)))))
               (note-step! "with " (build 'list (map equation (list t z) meanings)))
               (let ((whole (substitute integral (map cons (list t z) meanings))))
                 (or (attempt-within 10000 (lambda () (tidy whole))) whole))))))
    (any integral-in (variables-of-frame frame z))))

(define (given-frames f y abel)
  "The frames from the solutions of y' = f that are short sums of powers."
  (define (as-unknown solution)
    (attempt (lambda () (tidy (replace (restored (abel-unknown abel) abel) y solution)))))
  (frames abel
          (distinct (append (if (eq? (car (abel-coefficients abel)) 0) '(0) '())
                            (filter-map as-unknown
                                        (power-sum-solutions f (abel-variable abel) y))))))

(define (invariant-frames abel)
  "The frames from the rational solutions of the invariant form. If these are fewer than three, an
equation with a symmetry may have others on a double cover."
  (define (within-share share thunk) (or (attempt-within (quotient (budget-left) share) thunk) '()))
  (define (frames-on cover known)
    (let* ((form (without-common-factor cover)) (solutions (polynomial-solutions form)))
      (if (> (length solutions) known) (frames form solutions) '())))
  (define (search form)
    (let* ((solutions (polynomial-solutions form)) (known (length solutions)))
      (append (frames form solutions)
              (append-map (lambda (cover) (within-share 4 (lambda () (frames-on cover known))))
                          (if (< known 3) (double-covers form) '())))))
  (within-share 2 (lambda ()
                    (let ((form (invariant-form abel)))
                      (and form (search (without-common-factor form)))))))

(define (abel-class-integral f x y simpler)
  "A first integral of y' = f, or #f, if that is Abel's equation of the first or second kind.
(simpler f x y) gives one for a linear, Riccati or Chini equation."
  (let search ((f f) (x x) (y y) (inversions 1))
    (define abel (first-kind-form f x y))
    (define sources (list (delay (given-frames f y abel)) (delay (invariant-frames abel))))
    (define (through variables-of-frame solve)
      (define (try frame)
        (attempt-within (quotient (budget-left) 2)
                        (lambda () (frame-integral frame variables-of-frame solve))))
      (any (lambda (source) (any try (force source))) sources))
    (and abel
         (or (let ((integral (simpler (abel-slope abel) x (abel-unknown abel))))
               (and integral (restored integral abel)))
             (through (lambda (frame z) (filter values (list (riccati-variable frame z)))) simpler)
             (and (> inversions 0)
                  (through inverse-variables (lambda (f t z) (search f t z (- inversions 1)))))))))
