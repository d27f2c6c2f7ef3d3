;;; A ring of kernels that is closed under differentiation.

(define-record-type system
  (make-system ring x derivatives frontier)
  system?
  (ring system-ring)
  (x system-x)
  ;; A list of (index . derivative) for the kernels that an answer may hold.
  (derivatives system-derivatives)
  ;; The indices of the kernels that only their derivatives hold, where those never close.
  (frontier system-frontier))

(define (sine-or-cosine? e) (memq (head-of e) '(sin cos sinh cosh)))

(define (relate-cosines! ring e x)
  "Give each cos(u) and cosh(u) in e its relation to the sine."
  (for-each (lambda (part)
              (let* ((circular? (memq (head-of part) '(sin cos)))
                     (u (argument-of part))
                     (sine (to-ring ring (call (if circular? 'sin 'sinh) u))))
                (adjoin! ring (call (if circular? 'cos 'cosh) u)
                         (lambda (cosine)
                           (+ (square cosine) (* (if circular? 1 -1) (square sine)) -1)))))
            (parts-depending-on x sine-or-cosine? e)))

(define (in-sines-and-cosines f x)
  "f in sines and cosines, of common angles if it has several."
  (let ((g (to-sines-and-cosines f)))
    (match (delete-duplicates (map argument-of (parts-depending-on x sine-or-cosine? g)))
      ((_ _ . _) (to-common-angles g))
      (_ g))))

(define (unprimed-calls f x)
  "For each derivative g''(u) of an arbitrary function in f, the function g(u) itself."
  (filter-map (lambda (e)
                (let-values (((name primes) (split-primes (head-of e))))
                  (and (positive? primes) (call name (argument-of e)))))
              (parts-depending-on x call? f)))

(define greatest-closure-depth 6)

(define (close-system f x)
  "Two values: the system for the integrand f, and the element for f."
  (let* ((bases (lowest-orders f))
         (f (in-orders bases (in-sines-and-cosines f x)))
         (ring (make-ring (list x) (list f))))
    (define (convert e)
      (relate-cosines! ring e x)
      (ring-normalize ring (to-ring ring e)))
    (define (slope-of v)
      (convert (in-orders bases (to-sines-and-cosines (derivative (kernel-at ring v) x)))))
    (let ((element (convert f)))
      (let close ((derivatives '())
                  (elements (cons element (map convert (cons x (unprimed-calls f x)))))
                  (depth 0))
        (let ((new (remove (lambda (v) (or (assv v derivatives) (free-of? (kernel-at ring v) x)))
                           (variables-under ring elements))))
          (if (or (null? new) (= depth greatest-closure-depth))
              (values (make-system ring x derivatives new) element)
              (let ((slopes (map-in-order slope-of new)))
                (close (append (map cons new slopes) derivatives) slopes (+ depth 1)))))))))

(define (derive system f)
  "The derivative of the element f, which must hold no kernel of the frontier."
  (ring-normalize (system-ring system)
                  (poly-sum (filter-map (lambda (entry)
                                          (and (involves? f (car entry))
                                               (* (cdr entry) (poly-derivative f (car entry)))))
                                        (system-derivatives system)))))

(define (varying-indices system)
  (append (map car (system-derivatives system)) (system-frontier system)))

(define (varies? system f) (any (lambda (v) (involves? f v)) (varying-indices system)))

(define (rank-of system v)
  "0 for an algebraic function of x, 1 for another elementary one, 2 for the others."
  (let ((kernel (kernel-at (system-ring system) v)) (x (system-x system)))
    (cond ((not (elementary? kernel x)) 2)
          ((has-transcendental? kernel x) 1)
          (else 0))))
