;;; Three regular singular points: Riemann's P function.

(define (riemann-scheme singularities)
  "The list of three (point . exponent difference), or #f."
  (and (= (point-count singularities) 3)
       (not (any irregular? singularities))
       (= (length (finite-points singularities)) (if (any at-infinity? singularities) 2 3))
       (append-map (lambda (singularity)
                     (map (lambda (point)
                            (cons point (exponent-difference
                                         (if (null? (cdr (singularity-points singularity)))
                                             (singularity-place singularity)
                                             (place-at (place-ode (singularity-place singularity))
                                                       point)))))
                          (singularity-points singularity)))
                   singularities)))

(define (moebius zero one pole x)
  "The Moebius function that takes the three points to 0, 1 and infinity."
  (define (gap a b) (if (or (infinity? a) (infinity? b)) 1 (- a b)))
  (tidy (/ (* (gap x zero) (gap one pole)) (* (gap x pole) (gap one zero)))))

(define (pulled-back basis value x)
  "Solutions of a normal form in t, already at t = value, as solutions of the one in x."
  (let ((scale (varying-power (derivative value x) -1/2 x)))
    (map (lambda (u) (* scale u)) basis)))

(define (gauss-solution l m n t)
  "The solution with exponent (1 - l)/2 at 0, for the differences l, m and n at 0, 1 and infinity."
  (let ((a (tidy (formula "(1 - l - m + n)/2")))
        (b (tidy (formula "(1 - l - m - n)/2")))
        (c (tidy (- 1 l))))
    (formula "t^(c/2)*(1 - t)^((1 - m)/2)*hyp2f1(a, b, c, t)")))

(define (hypergeometric-bases zero one pole x)
  "In hyp2f1, for the entries of the scheme that go to 0, 1 and infinity."
  (match-let (((p . l) zero) ((q . m) one) ((s . n) pole) (t (moebius p q s x)))
    (map (lambda (basis) (pulled-back basis t x))
         (cond ((not (exact-integer? l))
                (map (lambda (m) (list (gauss-solution l m n t) (gauss-solution (- l) m n t)))
                     (list m (- m))))
               ;; One solution at 0 has a logarithm, and one at 1 serves in its place.
               ((exact-integer? m)
                (list (list (gauss-solution (- l) (- m) n t)
                            (gauss-solution (- m) (- l) n (tidy (- 1 t))))))
               (else '())))))

(define (legendre-bases left right pole x)
  "In Legendre's functions, if two entries of the scheme have one exponent difference."
  (if (eq? (tidy (- (square (cdr left)) (square (cdr right)))) 0)
      (let ((z (tidy (- (* 2 (moebius (car left) (car right) (car pole) x)) 1)))
            (m (cdr left))
            (n (tidy (/ (- (cdr pole) 1) 2))))
        (list (pulled-back (list (formula "sqrt(1 - z^2)*legendrep(n, m, z)")
                                 (formula "sqrt(1 - z^2)*legendreq(n, m, z)"))
                           z x)))
      '()))

(define (riemann-bases singularities x)
  "In Legendre functions or hyp2f1, if there are just three singular points, all regular."
  (let ((scheme (riemann-scheme singularities)))
    (define (bases-for order)
      (append (apply legendre-bases (append order (list x)))
              (apply hypergeometric-bases (append order (list x)))))
    (and scheme
         (let-values (((natural others)
                       (partition (lambda (order) (equal? (last order) (last scheme)))
                                  (orderings scheme))))
           (note-step! "Riemann's P function, with the points and exponent differences "
                       (build 'list (map (lambda (entry)
                                           (build 'list (list (car entry) (cdr entry))))
                                         scheme)))
           (match (append-map bases-for natural)
             (() (append-map bases-for others))
             (bases bases))))))

;; The rows of Schwarz's table beyond the dihedral one: the degree in Kovacic's third case, the
;; exponent differences, and whether the integers added to them must have an even sum.
(define schwarz-table
  '((4 (1/2 1/3 1/3) #f) (4 (2/3 1/3 1/3) #t) (6 (1/2 1/3 1/4) #f) (6 (2/3 1/4 1/4) #t)
    (12 (1/2 1/3 1/5) #f) (12 (2/5 1/3 1/3) #t) (12 (2/3 1/5 1/5) #t) (12 (1/2 2/5 1/5) #f)
    (12 (3/5 1/3 1/5) #t) (12 (2/5 2/5 2/5) #t) (12 (2/3 1/3 1/5) #t) (12 (4/5 1/5 1/5) #t)
    (12 (1/2 2/5 1/3) #f) (12 (3/5 2/5 1/3) #t)))

(define (schwarz-degree differences)
  "By Kimura's criterion (1969), a Riemann equation outside Kovacic's first two cases is solvable
only if its exponent differences are a row of the table, up to order, signs and integers."
  (define (fits? row parity?)
    (any (lambda (order)
           (let search ((order order) (row row) (total 0))
             (if (null? order)
                 (or (not parity?) (even? total))
                 (any (lambda (shift)
                        (and (integer? shift) (search (cdr order) (cdr row) (+ total shift))))
                      (list (- (car order) (car row)) (- 0 (car order) (car row)))))))
         (map (lambda (order) (map (lambda (k) (list-ref differences k)) order))
              (orderings '(0 1 2)))))
  (and (every number? differences)
       (any (lambda (entry) (and (apply fits? (cdr entry)) (car entry))) schwarz-table)))

(define (schwarz-basis r singularities x)
  "The algebraic solutions of a Riemann equation, unless they are far longer than hyp2f1, as those
of degree 12 always are."
  (let* ((scheme (riemann-scheme singularities))
         (degree (and scheme (schwarz-degree (map cdr scheme))))
         (basis (and degree (< degree 12) (third-case-basis r singularities x degree))))
    (when degree (note-step! "by Schwarz's table the solutions are algebraic, with u'/u of degree "
                             degree))
    (and basis (< (expression-size (car basis)) 250) basis)))
