;;; Hermite's reduction (Bronstein, Symbolic Integration I, sections 2.2 and 5.3).

(define (hermite-reduce ring a d v derivation)
  "Three values g, b and s with a/d = D(g) + b/s, where s is squarefree. a and d are polynomials in
v over the ring, and each factor of d must be prime to its derivative. D is the derivation, a
procedure on the rational functions of the ring."
  (let next-factor ((factors (field-squarefree ring d v)) (a a) (d d) (parts '()))
    (match factors
      (() (values (poly-sum parts) a d))
      (((_ . 1) . others) (next-factor others a d parts))
      (((w . multiplicity) . others)
       (let* ((u (field-quotient ring d (expt w multiplicity) v))
              (slope (ring-reduce ring (* u (derivation w))))
              (inverse (inverse-modulo ring slope w v)))
         ;; With b*u*D(w) + c*w = -a/j, a/(u*w^(j+1)) is D(b/w^j) less (j*c + u*D(b))/(u*w^j).
         (let lower ((j (- multiplicity 1)) (a a) (parts parts))
           (if (zero? j)
               (next-factor others a (ring-reduce ring (* u w)) parts)
               (let* ((right (/ a (- j)))
                      (b (field-remainder ring (* inverse (field-remainder ring right w v)) w v))
                      (c (field-quotient ring (- right (* b slope)) w v)))
                 (lower (- j 1)
                        (ring-reduce ring (- (* (- j) c) (* u (derivation b))))
                        (cons (/ b (expt w j)) parts))))))))))
