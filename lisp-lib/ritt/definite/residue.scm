;;; Integrals over the line, by the residues on either side of it.

(define (taylor-coefficients e x point)
  "A procedure that gives the Taylor coefficients of e at the point, one at each call."
  (let ((order 0))
    (lambda ()
      (when (> order 0) (set! e (/ (derivative e x) order)))
      (set! order (+ order 1))
      (replace e x point))))

(define (principal-part top bottom x pole)
  "The coefficients of top/bottom at the negative powers of x - pole, from the power -1 down. They
come from dividing the Taylor series of the two polynomials."
  (let ((above (taylor-coefficients top x pole)) (below (taylor-coefficients bottom x pole)))
    (let vanishing ((order 0) (leading (below)))
      (if (or (= order 0) (decide-zero leading))
          (vanishing (+ order 1) (below))
          (let divide ((found (list (/ (above) leading))) (divisor '()))
            (if (= (length found) order)
                found
                (let ((divisor (append divisor (list (below)))))
                  (divide (cons (tidy (/ (- (above) (sum (map * divisor found))) leading)) found)
                          divisor))))))))

;; The side is the sign of the imaginary part of the place.
(define-record-type pole
  (make-pole place side residue)
  pole?
  (place pole-place)
  (side pole-side)
  (residue pole-residue))

(define (poles-and-residues r x weight)
  "The poles of the rational function r. The residue of each is that of r times (weight place side),
a function of x that is analytic there."
  (let-values (((top bottom) (fraction-parts r)))
    (define (as-pole root)
      (let* ((place (rectangular (car root)))
             (weights (taylor-coefficients (weight place (cdr root)) x place)))
        (make-pole place (cdr root)
                   (sum (map-in-order (lambda (c) (* c (weights)))
                                      (principal-part top bottom x place))))))
    (if (free-of? bottom x) '() (map as-pole (polynomial-roots-of bottom x)))))

(define (exponential-terms f x)
  "f as a list of (u . g), for the sum of g*exp(u). Each sine and cosine in a numerator is in a u."
  (define (wave? e) (and (memq (head-of e) '(sin cos sinh cosh)) (depends-on? e x)))
  (define (term* a b) (cons (+ (car a) (car b)) (* (cdr a) (cdr b))))
  (define (times as bs)
    (spend-work! (* 10 (length as) (length bs)))
    (gather (append-map (lambda (a) (map (lambda (b) (term* a b)) bs)) as)))
  (define (gather terms)
    (map (lambda (u) (cons u (sum (map cdr (filter (lambda (t) (equal? (car t) u)) terms)))))
         (delete-duplicates (map car terms))))
  (define (convert e)
    (cond ((free-of? e x) `((0 . ,e)))
          ((sum? e) (gather (append-map convert (operands-of e))))
          ((product? e) (reduce times #f (map convert (operands-of e))))
          ((wave? e) (convert (unfold-definition e)))
          ((and (power? e) (free-of? (base-of e) x))
           (let*-values (((u) (multiply-out (* (exponent-of e) (call 'log (base-of e)))))
                         ((fixed varying) (split-terms u x)))
             `((,varying . ,(exponential fixed)))))
          ((and (power? e) (exact-integer? (exponent-of e)) (< 0 (exponent-of e) 200))
           (reduce times #f (make-list (exponent-of e) (convert (base-of e)))))
          (else `((0 . ,e)))))
  (remove (lambda (term) (eq? (cdr term) 0)) (convert f)))

(define (residue-sum r x weight)
  "pi*i times the sum of the residues of r times (weight side), where side is that of the pole."
  (* 'pi 'i (sum (map pole-residue (poles-and-residues r x (lambda (_place side) (weight side)))))))

(define (vanishing? r x) (and (rational-in? r x) (eq? (limit-at r x 'inf 1) 0)))

(define (wave-integral r frequency x)
  "The finite part of the integral of r*exp(i*frequency*x) over the line, by Jordan's lemma; or #f."
  (define (closed-on sign r frequency)
    (residue-sum r x (lambda (side) (* (+ side sign) (exponential (* 'i frequency x))))))
  (define (either-way)
    ;; For a negative frequency, x is turned into -x.
    (let ((turn (call 'sign frequency)) (mirror (replace r x (- x))) (size (call 'abs frequency)))
      (+ (closed-on 1 (together (/ (+ r mirror) 2)) size)
         (* turn (closed-on 1 (together (/ (- r mirror) 2)) size)))))
  (and (known-real? frequency)
       (let ((sign (constant-sign frequency)))
         (and (vanishing? (if (eqv? sign 0) (* x r) r) x)
              (if sign
                  (closed-on sign r frequency)
                  (and (known-nonzero? frequency) (either-way)))))))

(define (gaussian-integral r slope rate x)
  "The same for r*exp(slope*x - rate*x^2). Over x - z the Gaussian gives Faddeeva's function of z."
  (let* ((centre (/ slope 2 rate))
         (u (* 'i (square-root rate) (- x centre))))
    (define (weight side)
      (* (exponential (- (* slope x) (* rate (square x))))
         (if (= side 0) (call 'erf u) (* side (call 'erfc (* -1 side u))))))
    (define (mean p k)
      (if (eq? p 0)
          0
          (+ (replace p x centre) (mean (/ (derivative (derivative p x) x) 4 rate k) (+ k 1)))))
    (and (rational-in? r x) (known-real? rate) (eqv? (constant-sign rate) 1)
         (not (polynomial-in? r x))
         (let ((whole (sum (filter (lambda (term) (polynomial-in? term x))
                                   (flat-terms (apart r x))))))
           (+ (* (/ (square-root 'pi) (square-root rate)) (exponential (* rate (square centre)))
                 (mean whole 1))
              (rewrite (lambda (part) (and (memq (head-of part) '(erf erfc))
                                           (map-operands multiply-out part)))
                       (residue-sum r x weight)))))))

(define (half-plane-logarithm u x side)
  "A function that is analytic on that side of the line, and on the line has the real part
log(abs(u)), for a real rational u. Those of the two sides are conjugate there."
  (define (of-root entry)
    (match-let (((root . root-side) entry))
      (if (= root-side side)
          0
          (* (if (= root-side 0) 1 2) (call 'log (multiply-out (* side 'i (- root x))))))))
  (define (of-polynomial p)
    (let ((leading (last (polynomial-coefficients p x))))
      (sum (cons (call 'log (* (or (constant-sign leading) (give-up "the sign is unknown of" p))
                               leading))
                 (if (free-of? p x) '() (map of-root (polynomial-roots-of p x)))))))
  (sum (map (lambda (f)
              (if (free-of? f x)
                  (of-polynomial f)
                  (* (exponent-of f) (of-polynomial (base-of f)))))
            (factors-of (factor u)))))

(define (logarithmic-integral g logarithm x)
  "The integral over the line of g = r*logarithm + rest, where r has no pole on it; or #f."
  (define (never-negative? u)
    (let-values (((points unplaced) (critical-points logarithm x (- 'inf) 'inf)))
      (and (null? unplaced)
           (every (lambda (piece) (eqv? (sign-between u x (car piece) (cdr piece)) 1))
                  (pieces-of points)))))
  (let* ((argument (argument-of logarithm))
         (u (if (eq? (head-of argument) 'abs) (argument-of argument) argument))
         (r (coefficient g logarithm 1))
         (rest (coefficient g logarithm 0)))
    (define (weight side)
      (when (= side 0) (give-up "a pole is on the line"))
      (* side (half-plane-logarithm u x side)))
    (and (rational-in? u x) (known-real? u) (vanishing? (* x r) x)
         (rationally-zero? (- g rest (* r logarithm)))
         (or (not (eq? u argument)) (never-negative? u))
         (let ((others (term-integral 0 rest x)))
           (and others (+ others (residue-sum r x weight)))))))

(define (term-integral u g x)
  "The finite part of the integral of g*exp(u) over the line, or #f."
  (match (and (polynomial-in? u x) (polynomial-coefficients u x))
    ((or () (0))
     (match (find-part (lambda (part) (and (logarithm? part) (depends-on? part x))) g)
       (#f (wave-integral g 0 x))
       (logarithm (logarithmic-integral g logarithm x))))
    ((0 slope) (wave-integral g (multiply-out (/ slope 'i)) x))
    ((0 slope curvature) (gaussian-integral g slope (- curvature) x))
    (_ #f)))

(define (over-line f x)
  "Poles on the line are harmless if they cancel between the terms."
  (let ((parts (map (lambda (term) (term-integral (car term) (cdr term) x))
                    (exponential-terms f x))))
    (and (not (memq #f parts))
         (let-values (((points unplaced) (critical-points f x (- 'inf) 'inf)))
           (every (lambda (p) (or (infinity? p) (converges-at? f x p 1))) (append points unplaced)))
         (sum parts))))

(define (residue-method f x a b)
  "Rational functions times waves, Gaussians or logarithms: over the line, or half of it if even."
  (if (and (infinity? a) (infinity? b))
      (over-line f x)
      (let ((value (and (or (eq? a 0) (eq? b 0))
                        (known-zero? (- f (replace f x (- x))))
                        (over-line f x))))
        (and value (/ value 2)))))
