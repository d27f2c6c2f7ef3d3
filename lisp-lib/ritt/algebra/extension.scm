;;; Algebraic extensions of a ring: adjoining a root, and finding its minimal polynomial.

(define (generators-under ring . elements)
  "The indices, falling, of the algebraic kernels that the rational functions rest on."
  (let search ((relations (ring-relations ring)) (needed (append-map poly-variables elements)))
    (match relations
      (() '())
      (((v . relation) . lower)
       (if (memv v needed)
           (cons v (search lower (append (poly-variables relation) needed)))
           (search lower needed))))))

(define (variables-under ring elements)
  "The indices in a list of rational functions, and in the relations that they rest on."
  (let ((relations (map (lambda (v) (relation-of ring v)) (apply generators-under ring elements))))
    (delete-duplicates (append-map poly-variables (append elements relations)))))

(define (plainly-independent? kernel)
  "i and the real roots of distinct primes generate a field of full degree (Besicovitch)."
  (or (eq? kernel 'i)
      (and (radical? kernel) (exact-integer? (base-of kernel)) (prime? (base-of kernel)))))

(define (constant-generators ring)
  (filter (lambda (v) (constant? (kernel-at ring v))) (map car (ring-relations ring))))

(define (vanishing-one candidates number-of)
  "The candidate whose number is zero, where just one of these algebraic numbers is."
  (let narrow ((candidates candidates) (bits 64))
    (define (may-vanish? candidate)
      (let ((ball (refine-ball (number-of candidate) '() 8 bits)))
        (or (not ball) (ball-holds-zero? ball))))
    (cond ((null? (cdr candidates)) (car candidates))
          ((> bits 100000) (give-up "algebraic numbers are too close to tell apart"))
          (else (narrow (filter may-vanish? candidates) (* 4 bits))))))

(define (minimal-relation ring v relation)
  "The factor of the relation, irreducible over the earlier constants, that vanishes at v."
  ;; A root of an exponential is transcendental: its relation does not split, nor helps another to.
  (define (transcendental? v) (exponential? (kernel-at ring v)))
  (let ((generators (remove transcendental? (constant-generators ring))))
    (if (or (transcendental? v)
            (every (lambda (v) (plainly-independent? (kernel-at ring v))) (cons v generators)))
        relation
        (let ((factors (apply field-factors ring relation v (map poly-variable generators))))
          (monic ring (vanishing-one (map car factors) (lambda (p) (from-ring ring p))) v)))))

(define (adjoin! ring kernel relation-for)
  "The native value of an algebraic kernel. (relation-for root) is monic, and zero at the kernel."
  (let* ((v (kernel-index ring kernel))
         (relation (or (relation-of ring v) (ring-reduce ring (relation-for (poly-variable v)))))
         (relation (if (and (ring-minimal? ring) (constant? kernel) (not (relation-of ring v)))
                       (minimal-relation ring v relation)
                       relation)))
    (cond ((= (poly-degree relation v) 1) (- (poly-variable v) relation))
          (else (unless (relation-of ring v)
                  (set-ring-relations! ring (alist-cons v relation (ring-relations ring))))
                (poly-variable v)))))

(define (adjoin-root! ring p v)
  "A new element that is some root of the irreducible polynomial in v. Its kernel is an auxiliary
symbol, for which the caller substitutes any of the roots when it is done."
  (adjoin! ring (kernel-at ring (fresh-index ring))
           (lambda (root) (poly-substitute (monic ring p v) v root))))

(define (ring-field? ring)
  "Whether each relation is irreducible over the kernels before it, so that the ring is a field
provided that its other kernels are algebraically independent."
  (let check ((relations (ring-relations ring)))
    (match relations
      (() #t)
      (((v . relation) . lower)
       (and (check lower)
            (or (and (ring-minimal? ring) (constant? (kernel-at ring v))
                     (every (lambda (entry) (constant? (kernel-at ring (car entry)))) lower))
                (let ((t (fresh-index ring)))
                  (match (attempt (lambda ()
                                    (apply field-factors ring
                                           (poly-substitute relation v (poly-variable t)) t
                                           (map (lambda (entry) (poly-variable (car entry)))
                                                lower))))
                    (((_ . 1)) #t)
                    (_ #f)))))))))
