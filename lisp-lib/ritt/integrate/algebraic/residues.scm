;;; The residues of r/y, as sums of pure ones.
;;;
;;; At the roots of a factor q of its denominator, r/y has the residues h/y, for a polynomial h.
;;; These are called pure if their nth power is the same at all roots: a constant, the twist.
;;; With c^n the twist, the residue is then c at the places where c*y = h. To write all residues as
;;; sums of pure ones, over a real field, is what keeps the logarithms real and their fields small.

(define-record-type residue
  (make-residue factor value twist)
  residue?
  (factor residue-factor)
  (value residue-value)
  (twist residue-twist))

(define (simple-poles ring r)
  "A list of (q . h), for a reduced rational function r: at the roots of q it has the residue h."
  (let ((d (ratfun-denominator r)))
    (map (lambda (entry)
           (let ((q (car entry)))
             (cons q (field-remainder ring
                                      (* (ratfun-numerator r)
                                         (inverse-modulo ring (slope-of d) q 0))
                                      q 0))))
         (factors-over-ring ring d 0))))

(define (real-root-in ring c n)
  "An nth root of the constant c, adjoined to the ring; #f if it is presumably not real."
  (let ((e (from-ring ring (ring-normalize ring c))))
    (and (or (odd? n) (not (presumed-negative? e)))
         (ring-reduce ring (to-ring ring (formal-root e n))))))

(define (splitting-root ring m z)
  "A real radical over which the irreducible m factors, if m is a binomial, or quadratic in a power
of the variable z; else #f."
  (let* ((m (monic ring m z))
         (degree (poly-degree m z))
         (last-term (poly-coefficient m z 0))
         (middle (if (even? degree) (poly-coefficient m z (/ degree 2)) 0))
         (inner (count (lambda (c) (not (eq? c 0))) (cdr (drop-right (poly-coefficients m z) 1)))))
    (cond ((and (odd? degree) (= inner 0)) (real-root-in ring (- last-term) degree))
          ((and (even? degree) (= inner (if (eq? middle 0) 0 1)))
           (real-root-in ring (- (* middle middle) (* 4 last-term)) 2))
          (else #f))))

(define (two-roots ring p z)
  "Two distinct roots of the polynomial in z, in the ring or with a real square root; or #f."
  (define (of-degree k) (filter (lambda (f) (= (poly-degree f z) k))
                                (map car (factors-over-ring ring p z))))
  (define (roots)
    (match (map (lambda (f) (- (poly-coefficient (monic ring f z) z 0))) (of-degree 1))
      ((first second . _) (list first second))
      (_ #f)))
  (or (roots) (and (any (lambda (f) (splitting-root ring f z)) (of-degree 2)) (roots))))

(define (pure-residues curve q h)
  "A list of pure residues whose sum is h/y at the roots of the irreducible q; #f if none is found.
Real radicals are adjoined to the ring as they are needed."
  (let* ((ring (curve-ring curve))
         (n (curve-degree curve))
         (reduced (lambda (p) (field-remainder ring (ring-reduce ring p) q 0)))
         (inverse (inverse-modulo ring (curve-radicand curve) q 0))
         (twist-of (lambda (h) (reduced (* (expt h n) inverse))))
         (h (reduced h))
         (twist (twist-of h)))
    (define (as-pair m z)
      ;; (twist + k)*h is pure for the roots k of a polynomial of degree n.
      (let* ((k (fresh-index ring))
             (raised (* (poly-variable z) (expt (+ (poly-variable z) (poly-variable k)) n))))
        (match (two-roots ring (poly-coefficient (field-remainder ring raised m z) z 1) k)
          (#f #f)
          (roots (map (lambda (own other)
                        (let ((part (reduced (* h (+ twist own)
                                                (ring-inverse ring (- own other))))))
                          (make-residue q part (twist-of part))))
                      roots
                      (reverse roots))))))
    (define (over-factors)
      (let ((factors (map car (factors-over-ring ring q 0))))
        (and (pair? (cdr factors))
             (let ((parts (map (lambda (factor) (pure-residues curve factor h)) factors)))
               (and (every values parts) (concatenate parts))))))
    (if (involves? twist 0)
        (let* ((z (fresh-index ring))
               (m (caar (field-squarefree ring
                                          (field-resultant ring q (- (poly-variable z) twist) 0)
                                          z))))
          (or (and (= (poly-degree m z) 2) (as-pair m z))
              (and (or (splitting-root ring q 0) (splitting-root ring m z)) (over-factors))))
        (list (make-residue q h twist)))))
