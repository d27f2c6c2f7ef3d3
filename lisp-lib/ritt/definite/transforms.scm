;;; The Mellin transforms, the integrals of x^(s - 1)*g(x) over the half line, from Erdelyi's Tables
;;; of Integral Transforms, chapter 6.

;; An oscillating transform has been shown to converge at infinity. The poles are those of g on the
;; half line, where the value is the finite part.
(define-record-type transform
  (make-transform value oscillating? poles)
  transform?
  (value transform-value)
  (oscillating? transform-oscillating?)
  (poles transform-poles))

(define (steady value) (and value (make-transform value #f '())))

(define (oscillating value s bound r)
  (and (known-positive? r) (known-real? s)
       (eqv? (constant-sign (- bound (replace s shift 0))) 1)
       (make-transform value #t '())))

(define (scale-transform change transform)
  (make-transform (change (transform-value transform)) (transform-oscillating? transform)
                  (transform-poles transform)))

(define (no-transform) (give-up "no transform is known"))

(define (gamma z) (call 'gamma z))

(define (monomial-of u x)
  "(c . r) if u is c*x^r for a real r other than 0; else #f."
  (let-values (((c varying) (split-factors (if (sum? u) (factor u) u) x)))
    (and (eq? (base-of varying) x)
         (free-of? (exponent-of varying) x)
         (known-real? (exponent-of varying))
         (cons c (exponent-of varying)))))

(define (binomial-of u x)
  "(a c . r) if u is a + c*x^r with a and c positive; else #f."
  (let-values (((a varying) (split-terms u x)))
    (match (and (known-positive? a) (monomial-of varying x))
      (((? known-positive? c) . r) (cons* a c r))
      (_ #f))))

(define (scaled-power c p)
  "c^p for a c in the right half plane. The whole part of p stays algebraic."
  (match (and (not (known-positive? c)) (complex-parts c constant-sign))
    (#f (power c p))
    ((real . imaginary)
     (let* ((whole (floor (or (find number? (flat-terms p)) 0)))
            (rest (- p whole))
            (angle (if (eq? real 0)
                       (* (call 'sign imaginary) 'pi 1/2)
                       (call 'atan (/ imaginary real))))
            (size (if (eq? real 0)
                      (call 'abs imaginary)
                      (square-root (tidy (+ (square real) (square imaginary)))))))
       (* (power c whole) (power size rest)
          (+ (call 'cos (* rest angle)) (* 'i (call 'sin (* rest angle)))))))))

(define (of-monomial monomial s transform-at)
  "The transform of g(c*x^r), given (transform-at s r) for that of g(x)."
  (match-let (((c . r) monomial))
    (let* ((sign (constant-sign r))
           (z (distribute (/ r) s))
           (transform (and sign (transform-at z r))))
      (and transform
           (scale-transform (lambda (value) (/ (* sign value (scaled-power c (distribute -1 z))) r))
                            transform)))))

(define (kernel-transform exponent factors x s)
  "The transform of exp(exponent) times the factors, or #f."
  (cond ((null? factors) (if (eq? exponent 0) (steady 0) (exponential-transform exponent x s)))
        (else (or (and (eq? exponent 0)
                       (or (binomial-transform factors x s)
                           (and (null? (cdr factors)) (table-transform (car factors) x s))
                           (and (thorough?) (rational-transform (product factors) x s))))
                  (zeta-transform (* (exponential exponent) (product factors)) x s)
                  (and (eq? exponent 0) (null? (cdr factors)) (logarithm? (car factors))
                       (by-parts (zeta-transform (derivative (car factors) x) x (+ s 1)) s))
                  (and (thorough?) (null? (cdr factors))
                       (damped-function-transform exponent (car factors) x s))))))

(define (by-parts transform s)
  (and transform (scale-transform (lambda (value) (/ value (- s))) transform)))

(define (decay-sign c)
  (match (complex-parts c constant-sign)
    (#f #f)
    ((real . _) (constant-sign real))))

(define (exponential-transform exponent x s)
  (match (monomial-of (- exponent) x)
    ((and monomial (c . _))
     (of-monomial monomial s
                  (lambda (s r)
                    (case (decay-sign c)
                      ((1) (steady (gamma s)))
                      ((0) (oscillating (gamma s) s 1 r))
                      (else #f)))))
    (#f (and (thorough?) (two-exponent-transform exponent x s)))))

(define (two-exponent-transform exponent x s)
  "The transform of exp(b*x^q - a*x^r): besselk where q is -r, and a series where q is r/2."
  (define (degree term) (cdr (or (monomial-of term x) (no-transform))))
  (define (part r) (sum (filter (lambda (term) (equal? (degree term) r)) (terms-of exponent))))
  (define (ordered r q)
    (let ((b (car (monomial-of (part q) x))))
      (cond ((eq? (+ r q) 0)
             (let ((a (- (car (monomial-of (part r) x)))) (order (/ s r)))
               (and (known-positive? r) (known-positive? a) (known-negative? b)
                    (steady (* (/ 2 r) (power (/ (- b) a) (/ order 2))
                               (call 'besselk order (* 2 (square-root (* -1 a b)))))))))
            ((equal? r (* 2 q))
             (damped-transform (part r) (append (series-forms 'cosh '()) (series-forms 'sinh '()))
                               (part q) x s))
            (else #f))))
  (match (delete-duplicates (map degree (terms-of exponent)))
    ((r q) (or (ordered r q) (ordered q r)))
    (_ #f)))

(define (binomial-transform factors x s)
  "(a + c*x^r)^p times a natural power of its logarithm, which is a derivative by p."
  (let*-values (((logarithms powers)
                 (partition (lambda (f) (logarithm? (base-of f))) factors))
                ((count) (sum (map exponent-of logarithms)))
                ((p) (sum (map exponent-of powers))))
    (match (delete-duplicates (append (map base-of powers)
                                      (map (lambda (f) (argument-of (base-of f))) logarithms)))
      (((= (lambda (u) (binomial-of u x)) (a c . r)))
       (define (beta s p)
         (if (and (exact-integer? p) (negative? p))
             (/ (* 'pi (rising-factorial (- 1 s) (- -1 p))) (factorial (- -1 p))
                (call 'sin (* 'pi s)))
             (/ (* (gamma s) (gamma (- 0 p s))) (gamma (- p)))))
       (and (free-of? p x) (exact-integer? count) (>= count 0)
            (of-monomial (cons (/ c a) r) s
                         (lambda (s _r)
                           (steady (if (= count 0)
                                       (* (power a p) (beta s p))
                                       (limit-at (differentiated (* (power a '%p) (beta s '%p))
                                                                 '%p count)
                                                 '%p p -1)))))))
      (_ #f))))

(define (table-transform g x s)
  "The transform of a special function of a monomial, or of its square, from the table below."
  (define (of name)
    (lambda (s r) (named-transform name (drop-right (operands-of (base-of g)) 1) s r)))
  (match (and (call? (base-of g)) (monomial-of (argument-of (base-of g)) x))
    (#f #f)
    ((c . r)
     (cond ((and (eq? (head-of g) 'Ei) (known-negative? c)) (of-monomial (cons (- c) r) s (of 'Ei)))
           ((not (known-positive? c)) #f)
           (else (of-monomial (cons c r) s (of (list (head-of (base-of g)) (exponent-of g)))))))))

(define (named-transform name parameters s r)
  (and (every known-real? parameters)
       (match (cons name parameters)
         (('Ei) (steady (formula "-gamma(s)/s")))
         ((('atan 1)) (steady (formula "-pi/(2*s*cos(pi*s/2))")))
         ((('acot 1)) (steady (formula "pi/(2*s*cos(pi*s/2))")))
         ((('erfc 1)) (steady (formula "gamma((s + 1)/2)/(s*sqrt(pi))")))
         ((('erf 1)) (steady (formula "-gamma((s + 1)/2)/(s*sqrt(pi))")))
         ((('expint 1) n) (steady (formula "gamma(s)/(s + n - 1)")))
         ((('gamma 1) a) (steady (formula "gamma(s + a)/s")))
         ((('Ci 1)) (oscillating (formula "-gamma(s)*cos(pi*s/2)/s") s 2 r))
         ((('airyai 1)) (steady (formula "3^(2*s/3 - 7/6)*gamma(s/3)*gamma((s + 1)/3)/(2*pi)")))
         ((('besselk 1) n) (steady (formula "2^(s - 2)*gamma((s - n)/2)*gamma((s + n)/2)")))
         ((('besselk 2) n)
          (steady (formula "2^(s - 3)*gamma(s/2)^2*gamma(s/2 - n)*gamma(s/2 + n)/gamma(s)")))
         ((('besselj 1) n)
          (oscillating (formula "2^(s - 1)*gamma((n + s)/2)/gamma((n - s)/2 + 1)") s 3/2 r))
         ((('besselj 2) n)
          (oscillating (formula "2^(s - 1)*gamma(1 - s)*gamma(n + s/2)
                                 /(gamma(1 - s/2)^2*gamma(n + 1 - s/2))")
                       s 1 r))
         ((('bessely 1) n)
          (oscillating (formula "-2^(s - 1)*gamma((s + n)/2)*gamma((s - n)/2)*cos(pi*(s - n)/2)/pi")
                       s 3/2 r))
         (_ #f))))

(define (rational-transform g x s)
  "By the keyhole contour. At a pole on the half line the mean of both sides is taken."
  (define (on-half-line? pole side)
    (and (= side 0)
         (match (constant-sign pole)
           (1 #t)
           (-1 #f)
           (_ (give-up "a pole may be on the half line" pole)))))
  (define (weight pole side)
    (if (on-half-line? pole side)
        (* (call 'cos (* 'pi (- s 1))) (power x (- s 1)))
        (* (match (complex-parts (power (- pole) (- s 1)) constant-sign)
             ((real . imaginary) (+ real (* 'i imaginary)))
             (#f (power (- pole) (- s 1))))
           (power (/ x pole) (- s 1)))))
  (and (rational-in? g x)
       (let* ((z (fresh-variable '%z g))
              (poles (poles-and-residues (replace g x z) z
                                         (lambda (pole side) (replace (weight pole side) x z)))))
         (define (in-the-way pole)
           (and (on-half-line? (pole-place pole) (pole-side pole)) (pole-place pole)))
         (make-transform (/ (* 'pi (sum (map pole-residue poles))) (call 'sin (* 'pi s)))
                         #f
                         (filter-map in-the-way poles)))))

(define (zeta-transform g x s)
  "A rational function of q = exp(-c*x^r) with poles at 1 and -1 only, term by term in q."
  (let* ((unfolded (unfold-functions g hyperbolic x))
         (ring (make-ring '() (list unfolded)))
         (native (to-ring ring unfolded))
         (q '%q))
    (match (filter (lambda (v) (depends-on? (kernel-at ring v) x)) (poly-variables native))
      (((= (lambda (v) (kernel-at ring v)) (and kernel ($ compound '^ ('e u)))))
       (let* ((monomial (monomial-of u x))
              (sign (and monomial (known-real? (car monomial)) (constant-sign (car monomial))))
              (value (and sign (to-ring ring (power q (- sign))))))
         (and sign
              (let ((r (from-ring ring (poly-substitute native (kernel-index ring kernel) value))))
                (of-monomial (cons (* sign (car monomial)) (cdr monomial)) s
                             (lambda (s _r) (steady (* (gamma s) (dirichlet-series r q s)))))))))
      (_ #f))))

(define (dirichlet-series r q s)
  "The sum of c(n)/n^s from n = 1, where r is the sum of c(n)*q^n."
  (define (of-pole root order)
    (let ((counts (polynomial-coefficients
                   (/ (rising-factorial (+ q 1) (- order 1)) (factorial (- order 1))) q)))
      (sum (map (lambda (c j)
                  (* c (call 'zeta (- s j)) (if (= root 1) 1 (- (power 2 (- (+ j 1) s)) 1))))
                counts (iota (length counts))))))
  (define (of-term term)
    (let*-values (((c varying) (split-factors term q)) ((n) (exponent-of varying)))
      (match (and (not (eq? varying 1)) (linear-coefficients (base-of varying) q))
        ((0 1) (if (positive? n) (* c (power n (- s))) (no-transform)))
        ((b a) (if (and (memv (/ b a) '(1 -1)) (negative? n))
                   (* c (power b n) (of-pole (- (/ b a)) (- n)))
                   (no-transform)))
        (#f (if (eq? varying 1) 0 (no-transform))))))
  (sum (map of-term (flat-terms (apart r q)))))

;;; A decaying exponential times a hypergeometric series, term by term

(define (damped-transform exponent forms u x s)
  "The transform of exp(exponent) times the series forms at u, or #f. Where the series ends up with
radius 1, its continuation holds while the argument is below 1."
  (match (and forms (list (monomial-of (- exponent) x) (monomial-of u x)))
    ((((? known-positive? a) . (? known-positive? r)) (c . q))
     (define (integral form)
       (let ((k (/ (* q (form-step form)) r))
             (order (/ (+ s (* q (form-power form))) r)))
         (unless (memv k '(1 2)) (no-transform))
         (let* ((upper (append (form-upper form) (map (lambda (j) (/ (+ order j) k)) (iota k))))
                (scale (multiply-out (* (form-scale form) (power c (form-step form)))))
                (z (/ (* scale (expt k k)) (power a k)))
                (excess (- (length upper) (length (form-lower form)))))
           (unless (or (< excess 1) (and (= excess 1) (eqv? (constant-sign (- 1 z)) 1)))
             (no-transform))
           (* (form-factor form) (power c (form-power form)) (gamma order) (/ (power a (- order)) r)
              (call 'hyper (build 'list upper) (build 'list (form-lower form)) z)))))
     (steady (sum (map integral forms))))
    (_ #f)))

(define (damped-function-transform exponent g x s)
  (and (call? g)
       (let ((parameters (drop-right (operands-of g) 1)))
         (and (every (lambda (a) (free-of? a x)) parameters)
              (damped-transform exponent (series-forms (head-of g) parameters) (argument-of g)
                                x s)))))

(define (elementary-bessel e)
  "besselk of half an odd order, which is elementary; or #f."
  (match e
    (($ compound 'besselk ((? number? order) z))
     (let ((n (- order 1/2)))
       (define (term k) (/ (factorial (+ n k)) (factorial k) (factorial (- n k)) (power (* 2 z) k)))
       (and (exact-integer? n) (< n 100)
            (* (square-root (/ 'pi 2 z)) (exponential (- z)) (sum (map term (iota (+ n 1))))))))
    (_ #f)))

(define (elementary-hyper e)
  (match e
    (($ compound 'hyper (upper lower z)) (short-hyper (operands-of upper) (operands-of lower) z))
    (_ #f)))
