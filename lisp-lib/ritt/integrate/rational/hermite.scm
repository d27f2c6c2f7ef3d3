;;; Hermite's reduction (Bronstein, Symbolic Integration I, sections 2.2 and 5.3).

(define (lower-multiplicity ring a u w multiplicity v derivation)
  "Two values g and b with a/(u*w^multiplicity) = D(g) + b/(u*w), where w is prime to u*D(w)."
  (let* ((slope (ring-reduce ring (* u (derivation w))))
         (inverse (inverse-modulo ring slope w v)))
    ;; With b*u*D(w) + c*w = -a/j, a/(u*w^(j+1)) is D(b/w^j) less (j*c + u*D(b))/(u*w^j).
    (let lower ((j (- multiplicity 1)) (a a) (numerators '()))
      (if (zero? j)
          (values (/ (fold (lambda (b total) (+ (* total w) b)) 0 numerators)
                     (expt w (- multiplicity 1)))
                  a)
          (let* ((right (/ a (- j)))
                 (b (field-remainder ring (* inverse (field-remainder ring right w v)) w v))
                 (c (field-quotient ring (- right (* b slope)) w v)))
            (lower (- j 1)
                   (ring-reduce ring (- (* (- j) c) (* u (derivation b))))
                   (cons b numerators)))))))

(define (hermite-reduce ring a d v derivation)
  "Three values g, b and s with a/d = D(g) + b/s, where s is squarefree. a and d are polynomials in
v over the ring, and each factor of d must be prime to its derivative. D is the derivation, a
procedure on the rational functions of the ring."
  (let next ((factors (field-squarefree ring d v)) (a a) (d d) (parts '()))
    (match factors
      (() (values (poly-sum parts) a d))
      (((_ . 1) . others) (next others a d parts))
      (((w . multiplicity) . others)
       (let*-values (((u) (field-quotient ring d (expt w multiplicity) v))
                     ((g b) (lower-multiplicity ring a u w multiplicity v derivation)))
         (next others b (ring-reduce ring (* u w)) (cons g parts)))))))
