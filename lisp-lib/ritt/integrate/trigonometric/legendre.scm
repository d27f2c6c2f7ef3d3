;;; Integrands that are in Legendre's form already, up to a shift of the angle. Their amplitude is
;;; linear in x, so the answer has none of the jumps that a substitution for a tangent would bring.

(define (as-one-cosine e x)
  "The list (a b theta) if e is a + b*cos(theta), for a theta that is linear in x; else #f."
  (let ((reduced (trig-reduce e)))
    (match (delete-duplicates (map argument-of (trigonometric-parts reduced x)))
      (((? (lambda (u) (linear-coefficients u x)) u))
       (let* ((p (tidy (coefficient reduced (call 'cos u) 1)))
              (q (tidy (coefficient reduced (call 'sin u) 1)))
              (a (tidy (- reduced (* p (call 'cos u)) (* q (call 'sin u))))))
         (cond ((not (free-of? (build 'list (list a p q)) x)) #f)
               ((eq? p 0) (list a q (- u (/ 'pi 2))))
               (else (list a (* p (square-root (tidy (+ 1 (square (/ q p))))))
                           (- u (call 'atan (tidy (/ q p)))))))))
      (_ #f))))

(define (legendre-form radicand x)
  "The list (c m phi) if the radicand is c*(1 - m*sin(phi)^2) with m other than 0 and 1; else #f.
Where there is a choice, c is presumably positive."
  (match (as-one-cosine radicand x)
    (#f #f)
    ((a b theta)
     (define (form b theta) (list (tidy (+ a b)) (tidy (/ (* 2 b) (+ a b))) (distribute 1/2 theta)))
     (and (known-nonzero? (* b (+ a b) (- a b)))
          (if (and (presumed-negative? (+ a b)) (not (presumed-negative? (- a b))))
              (form (- b) (- theta 'pi))
              (form b theta))))))

(define (in-sine-squared e x phi z)
  "e as a rational function of the symbol z = sin(phi)^2; or #f."
  (define (whole-multiple? part)
    (and (circular? part)
         (exact-integer? (tidy (/ (derivative (argument-of part) x) (derivative phi x))))))
  (let* ((s (new-variable e x z))
         (c (new-variable e x z s))
         (g (and (every whole-multiple? (trigonometric-parts e x))
                 (in-sine-and-cosine e x (make-angle phi 1) s c)))
         (in-sine (and g (free-of? g x) (without-root g c (- 1 (* s s)))))
         (even (and in-sine (without-root in-sine s z))))
    (and even (rational-in? even z) even)))

(define (legendre-method f x)
  "An odd power of the square root of c*(1 - m*sin(phi)^2), times a rational function of
sin(phi)^2, in the elliptic integrals of phi."
  (define (square-root? e) (and (radical? e) (= (denominator (exponent-of e)) 2)))
  (match (filter square-root? (factors-of f))
    ((root) (match (legendre-form (base-of root) x)
              ((c m phi) (by-legendre-form (/ f root) root c m phi x))
              (#f #f)))
    (_ #f)))

(define (by-legendre-form cofactor root c m phi x)
  (let* ((z (new-variable cofactor root))
         (radicand (base-of root))
         (r (in-sine-squared cofactor x phi z)))
    (define (algebraic-part g)
      (smallest (list (/ (replace g z (square (call 'sin phi))) (square-root radicand))
                      (replace (/ (tidy (replace g z (/ (- 1 (/ z c)) m))) (square-root z))
                               z radicand))))
    (match (and r (legendre-reduce (* r (power (* c (- 1 (* m z))) (+ (exponent-of root) 1/2)))
                                   z m phi))
      (#f #f)
      ((g . elliptic)
       (/ (+ (* (algebraic-part g)
                (prefer (* (call 'sin phi) (call 'cos phi)) (/ (call 'sin (distribute 2 phi)) 2)))
             (* elliptic (/ (square-root (/ radicand c)) (square-root radicand))))
          (derivative phi x))))))
