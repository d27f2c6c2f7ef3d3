;;; The shape that is guessed: a polynomial over a known denominator, plus constant multiples of
;;; logarithms and arctangents (Bronstein, Symbolic Integration I, chapter 10).

(define (varying-factors system p)
  "The list of (factor . multiplicity) for the irreducible factors of p that depend on x, and whose
derivatives are known."
  (define (usable? factor)
    (and (varies? system factor)
         (not (any (lambda (v) (involves? factor v)) (system-frontier system)))))
  (let-values (((_unit factors) (poly-factor (ratfun-numerator p))))
    (filter (lambda (entry) (usable? (car entry))) factors)))

(define (special? system p)
  "Whether the irreducible p divides its derivative."
  (poly-exact-quotient (ratfun-numerator (derive system p)) p))

(define (slope-denominators system)
  (common-denominator (map cdr (system-derivatives system))))

(define (tight-denominator system f)
  "The likeliest denominator: differentiation raises the order of a pole, unless it is special."
  (fold (lambda (entry d)
          (match-let (((p . n) entry))
            (* d (expt p (if (special? system p) n (- n 1))))))
        1
        (varying-factors system (ratfun-denominator f))))

(define (wide-denominator system f order)
  "Poles may also keep their order, and others of this order may appear: where the derivation has
poles, and where a function is special, as lambertw is."
  (let ((specials (filter (lambda (t)
                            (and (call? (from-ring (system-ring system) t)) (special? system t)))
                          (map poly-variable (free-indices system))))
        (poles (map car (varying-factors system (slope-denominators system)))))
    (common-denominator (cons f (map (lambda (p) (expt p (- order))) (append specials poles))))))

(define (free-indices system)
  "The kernels that an answer may hold, but for the algebraic ones."
  (remove (lambda (v) (relation-of (system-ring system) v)) (map car (system-derivatives system))))

(define (algebraic-basis system)
  "The reduced products of the algebraic kernels."
  (fold (lambda (v basis)
          (match (relation-of (system-ring system) v)
            (#f basis)
            (relation (append-map (lambda (n)
                                    (map (lambda (b) (* b (expt (poly-variable v) n))) basis))
                                  (iota (poly-degree relation v))))))
        '(1)
        (map car (system-derivatives system))))

(define (total-degree p variables)
  (fold (lambda (term degree)
          (max degree (apply + (map cdr (filter (lambda (entry) (memv (car entry) variables))
                                                (cdr term))))))
        0
        (poly-terms p)))

(define (exponent-lists system f d slack limit)
  "The products that a numerator over d may hold, each a list of (index . exponent), or #f if they
are more than the limit. The degree of the answer exceeds that of f by the slack at most, in each
kernel and in those other than x together."
  (define (bound variables extra)
    (+ (total-degree d variables) extra
       (max 0 (- (total-degree (ratfun-numerator f) variables)
                 (total-degree (ratfun-denominator f) variables)))))
  (define (bound-on v)
    (bound (list v) (if (power? (kernel-at (system-ring system) v)) (- slack 1) slack)))
  (let* ((others (delete 0 (free-indices system)))
         (total (bound others slack)))
    (define (extend v products)
      (and products
           (<= (length products) limit)
           (<= (bound-on v) limit)
           (append-map (lambda (n)
                         (filter-map (lambda (product)
                                       (and (or (= v 0) (<= (apply + n (map cdr product)) total))
                                            (alist-cons v n product)))
                                     products))
                       (iota (+ (bound-on v) 1)))))
    (let ((products (fold extend '(()) (append others '(0)))))
      (and products (<= (length products) limit) products))))

;; A term that the answer may have a constant multiple of: its derivative, and a thunk for itself.
(define-record-type candidate
  (make-candidate slope thunk)
  candidate?
  (slope candidate-slope)
  (thunk candidate-thunk))

(define (logarithm-candidate system p)
  (let ((ring (system-ring system)))
    (make-candidate (ring-normalize ring (/ (derive system p) p))
                    (lambda () (call 'log (from-ring-compact ring p))))))

(define (arctangent-candidates system p)
  "For a p in one kernel t, with constant coefficients: the integrals of t^n/p with respect to t."
  (let ((ring (system-ring system)))
    (match (filter (lambda (v) (involves? p v)) (varying-indices system))
      (((? (lambda (v) (assv v (system-derivatives system))) v))
       (list-tabulate (- (poly-degree p v) 1)
                      (lambda (n)
                        (let ((g (/ (expt (poly-variable v) n) p)))
                          (make-candidate (ring-normalize ring
                                                          (* g (derive system (poly-variable v))))
                                          (lambda () (integral-in-kernel ring g v)))))))
      (_ '()))))

(define (integral-in-kernel ring g v)
  (let* ((u (new-variable (from-ring ring g)))
         (integrand (from-ring ring (poly-substitute g v (kernel-variable ring u)))))
    (or (by-substitution integrand u (kernel-at ring v)) (give-up "no integral of" integrand))))

(define (written-denominators system integrand)
  "The denominators of the integrand as it is written, which may hold algebraic kernels."
  (let ((ring (system-ring system)))
    (filter-map (lambda (part)
                  (let ((p (ring-reduce ring (to-ring ring (base-of part)))))
                    (and (every (lambda (v)
                                  (or (assv v (system-derivatives system))
                                      (free-of? (kernel-at ring v) (system-x system))))
                                (poly-variables p))
                         (ratfun-numerator p))))
                (collect-parts (lambda (part)
                                 (and (power? part) (looks-negative? (exponent-of part))))
                               (in-sines-and-cosines integrand (system-x system))))))

(define (logarithmic-candidates system f integrand)
  "The logarithms and arctangents of the factors of the denominators in f and in the derivation."
  (let ((factors (delete-duplicates
                  (append-map (lambda (p) (map car (varying-factors system p)))
                              (append (written-denominators system integrand)
                                      (list (ratfun-denominator f) (slope-denominators system)))))))
    (append (filter-map (lambda (p) (attempt (lambda () (logarithm-candidate system p)))) factors)
            (append-map (lambda (p) (or (attempt (lambda () (arctangent-candidates system p))) '()))
                        factors))))
