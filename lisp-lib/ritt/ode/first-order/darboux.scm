;;; The method of Prelle and Singer, for y' = p/q with polynomials p and q. The derivation is
;;; D = q*d/dx + p*d/dy. A Darboux polynomial divides its own derivative, and the quotient is its
;;; cofactor. R is an integrating factor if D(R)/R is minus the divergence.

(define-record-type plane-field
  (make-plane-field ring p q)
  plane-field?
  (ring field-ring)
  (p field-p)
  (q field-q))

(define (plane-field-of f x y)
  "The field of f, or #f unless that is rational in x and y."
  (and (rational-in? f x)
       (rational-in? f y)
       (let* ((ring (make-ring (list x y) (list f)))
              (slope (to-ring-reduced ring f)))
         (make-plane-field ring (ratfun-numerator slope) (ratfun-denominator slope)))))

(define (derive field g)
  (ring-reduce (field-ring field)
               (+ (* (field-q field) (poly-derivative g 0))
                  (* (field-p field) (poly-derivative g 1)))))

(define (divergence field)
  (+ (poly-derivative (field-q field) 0) (poly-derivative (field-p field) 1)))

(define (field-potential field multiplier x y)
  "The first integral for an integrating factor of q*dy - p*dx, or #f."
  (let ((ring (field-ring field)))
    (note-step! "the integrating factor " multiplier)
    (potential (* multiplier (from-ring-factored ring (- (field-p field))))
               (* multiplier (from-ring-factored ring (field-q field)))
               x y)))

(define (polynomial-factor-integral f x y)
  "A first integral of y' = f, or #f, from an integrating factor v^(-1/k) with a polynomial v:
D(v) = k*divergence*v is linear in v."
  (let ((field (plane-field-of f x y))
        (basis (monomials 0 7)))
    (define (multiplier v k)
      (product (map (lambda (piece) (power (base-of piece) (/ (exponent-of piece) (- k))))
                    (remove (lambda (piece) (free-of-both? piece x y)) (factors-of (factor v))))))
    (define (with-power k)
      (define (defect m) (- (derive field m) (* k (divergence field) m)))
      (match (relations-among (field-ring field) (map defect basis) (list x y))
        (() #f)
        ((weights . _)
         (field-potential field (multiplier (combined (field-ring field) weights basis) k) x y))))
    (and field (any with-power '(1 -1 2 2/3 1/2 3)))))

(define (extactic-curve field basis)
  "The determinant of the basis and its repeated derivatives. Every Darboux polynomial in the span
of the basis divides it (Pereira, 2001)."
  (define (derived row) (map (lambda (g) (derive field g)) row))
  (ring-reduce (field-ring field)
               (matrix-determinant (iterated derived (derived basis) (length basis)))))

(define (darboux-polynomials field basis)
  "The irreducible ones in the span of 1 and the basis, or products of conjugates of such."
  (let ((curve (extactic-curve field basis)))
    (if (eq? curve 0)
        '()
        ;; A Darboux polynomial divides the derivative of its multiples, and the gcd is far smaller.
        (let-values (((_unit factors) (poly-factor (poly-gcd curve (derive field curve)))))
          (filter (lambda (g)
                    (and (or (involves? g 0) (involves? g 1))
                         (poly-exact-quotient (derive field g) g)))
                  (map car factors))))))

(define (darboux-product field polynomials exponents target x y)
  "A product R of powers of the polynomials, and of the exponential of a combination of the rational
exponents, with D(R)/R equal to the target; or #f."
  (let* ((ring (field-ring field))
         (count (length polynomials))
         (weights (ring-combination ring
                                    (append (map (lambda (g) (/ (derive field g) g)) polynomials)
                                            (map (lambda (g) (derive field g)) exponents))
                                    target (list x y))))
    (and weights
         (* (product (map (lambda (g n) (power (from-ring ring g) (from-ring-compact ring n)))
                          polynomials weights))
            (exponential (combined ring (drop weights count) exponents))))))

(define (darboux-first-integral field polynomials x y)
  "A sum of multiples of the logarithms of the polynomials, if their cofactors are dependent."
  (let ((ring (field-ring field)))
    (match (relations-among ring (map (lambda (g) (/ (derive field g) g)) polynomials) (list x y))
      (() #f)
      ((weights . _)
       (sum (map (lambda (g n) (* (from-ring-compact ring n) (call 'log (from-ring ring g))))
                 polynomials weights))))))

(define (by-darboux-polynomials field polynomials x y)
  "A first integral from the polynomials, or from an integrating factor that they make; or #f."
  (define (with-exponents exponents)
    (let ((multiplier (darboux-product field polynomials exponents (- (divergence field)) x y)))
      (and multiplier (field-potential field multiplier x y))))
  (let ((whole (fold * 1 polynomials)))
    (or (and (pair? polynomials)
             (or (darboux-first-integral field polynomials x y) (with-exponents '())))
        (any (lambda (divisor)
               (let ((degree (+ 3 (max (poly-degree divisor 0) (poly-degree divisor 1)))))
                 (and (<= degree 9)
                      (with-exponents (map (lambda (m) (/ m divisor)) (monomials 0 degree))))))
             (delete-duplicates (list 1 whole (* whole whole)))))))

(define (darboux-integral f x y)
  "Darboux polynomials are sought among the lines, the curves that are linear in x or in y, and the
conics, and exponential factors are allowed."
  (let ((field (plane-field-of f x y))
        (u (poly-variable 0))
        (v (poly-variable 1)))
    (and field
         (let widen ((bases `((,u ,v) (,u ,v ,(* u v)) (,u ,v ,(* u u)) (,u ,v ,(* v v))
                              ,(cdr (monomials 0 2))))
                     (known #f))
           (and (pair? bases)
                (let ((found (lset-union equal? (or known '())
                                         (darboux-polynomials field (car bases)))))
                  (or (and (not (equal? found known)) (by-darboux-polynomials field found x y))
                      (widen (cdr bases) found))))))))
