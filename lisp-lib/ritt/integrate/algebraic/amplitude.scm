;;; The amplitude phi and the parameter m for which dx/y is dphi/sqrt(1 - m*sin(phi)^2), up to a
;;; locally constant factor. The reduction is Legendre's: a linear-fractional t makes the radicand
;;; even, and the signs of its roots in t^2 choose the amplitude (DLMF 19.14).

(define-record-type amplitude
  (make-amplitude angle sine-squared parameter steps direction)
  amplitude?
  (angle amplitude-angle)
  (sine-squared amplitude-sine-squared)
  (parameter amplitude-parameter)
  ;; Linear-fractional maps. With a squaring between each two, they lead from x to sin(phi)^2.
  (steps amplitude-steps)
  ;; An expression with the sign of phi', if phi is real wherever y is; else #f.
  (direction amplitude-direction))

(define (variable) (poly-variable 0))

(define (amplitude-from curve angle m steps direction)
  (define (compose step t) (poly-substitute step 0 (* t t)))
  (let ((ring (curve-ring curve)))
    (make-amplitude angle
                    (ring-reduce ring (reduce compose #f steps))
                    (ring-normalize ring m) steps direction)))

(define (constant-expression curve c)
  (from-ring-compact (curve-ring curve) (ring-normalize (curve-ring curve) c)))

(define (below-zero? curve c) (presumed-negative? (constant-expression curve c)))

(define (ascending curve roots)
  "The roots in their presumed order; where that is open, the simpler one first."
  (sort roots
        (lambda (a b)
          (match (presumed-signs (constant-expression curve (- a b)))
            ((sign) (negative? sign))
            (_ (< (expression-size (constant-expression curve a))
                  (expression-size (constant-expression curve b))))))))

(define (map-coefficients t)
  "The list (a b c d) for the linear-fractional t = (a*x + b)/(c*x + d)."
  (append-map (lambda (p) (list (poly-coefficient p 0 1) (poly-coefficient p 0 0)))
              (list (ratfun-numerator t) (ratfun-denominator t))))

(define (inverse-map t)
  (match-let (((a b c d) (map-coefficients t)))
    (/ (- (* d (variable)) b) (- a (* c (variable))))))

(define (map-determinant curve t)
  (match-let (((a b c d) (map-coefficients t)))
    (constant-expression curve (- (* a d) (* b c)))))

(define (continuous-arctangent curve k t)
  "atan(k*t) up to a multiple of pi, with no jump where t is infinite."
  (match-let (((a b c d) (map (lambda (e scale) (* scale (constant-expression curve e)))
                              (map-coefficients t) (list k k 1 1)))
              (x (curve-x curve)))
    (- (call 'atan (tidy (formula "((a^2 + c^2)*x + a*b + c*d)/(a*d - b*c)")))
       (call 'atan (tidy (/ c a))))))

(define (even-amplitude curve t lead low high)
  "For a radicand that is lead*(t^2 - low)*(t^2 - high) times a square."
  (let* ((w (variable))
         (written (lambda (f) (tidy (curve-expression curve (ring-reduce (curve-ring curve) f)))))
         (root (lambda (c) (formal-root (constant-expression curve c) 2)))
         (slope (map-determinant curve t)))
    (define (inverse-sine w0 m direction)
      (amplitude-from curve (call 'asin (* (written t) (root (/ w0)))) m (list t (/ w w0))
                      (and direction (* direction (root (/ w0))))))
    (cond ((below-zero? curve high)
           (amplitude-from curve (continuous-arctangent curve (root (/ -1 high)) t)
                           (- 1 (/ high low)) (list t (/ w (- w high)))
                           (* slope (root (/ -1 high)))))
          ((and (below-zero? curve low) (below-zero? curve lead))
           (inverse-sine high (/ high low) slope))
          ((below-zero? curve low)
           (amplitude-from curve (call 'asin (* (written (/ t)) (root high))) (/ low high)
                           (list t (/ high w)) (* -1 slope (root high))))
          ((below-zero? curve lead)
           (amplitude-from curve
                           (call 'asin (square-root (written (/ (- high (* t t)) (- high low)))))
                           (- 1 (/ low high)) (list t (/ (- high w) (- high low)))
                           (* -1 slope (written t))))
          ((eq? high 1) (inverse-sine high (/ low) #f))
          (else (inverse-sine low (/ low high) #f)))))

(define (double-angle-amplitude curve t quadratic)
  "For a radicand that is quadratic in t^2 with complex roots, where t is x less a constant."
  (let* ((ring (curve-ring curve))
         (w (variable))
         (scale (real-root-in ring (/ (leading-of quadratic) (poly-coefficient quadratic 0 0)) 2))
         (k (and scale (formal-root (constant-expression curve scale) 2))))
    (and k
         (amplitude-from curve (* 2 (call 'atan (* k (curve-expression curve t))))
                         (- 1/2 (/ (poly-coefficient quadratic 0 1)
                                   (* 4 scale (poly-coefficient quadratic 0 0))))
                         (list t (/ (- 1 (* scale w)) (+ 1 (* scale w))) (- 1 w))
                         k))))

(define (amplitude-by-map curve t)
  "The amplitude for a t in which the radicand is even; #f if no real one is found."
  (let* ((ring (curve-ring curve))
         (place (inverse-map t))
         (quartic (ring-normalize ring (* (poly-substitute (curve-radicand curve) 0 place)
                                          (expt (ratfun-denominator place) 4))))
         (quadratic (every-kth quartic 0 2)))
    (match (two-roots ring quadratic 0)
      (#f (and (not (involves? (ratfun-denominator t) 0))
               (double-angle-amplitude curve t quadratic)))
      (roots (match-let (((low high) (ascending curve roots)))
               (even-amplitude curve t (leading-of quadratic) low high))))))

(define (split-amplitude curve roots)
  "For three or four real roots: a linear-fractional sin(phi)^2 takes them to 0, 1, 1/m and
infinity. It is real on one of the two intervals where y is, a bounded one."
  (match-let ((rising (ascending curve roots))
              (negative? (below-zero? curve (leading-of (curve-radicand curve))))
              ((first second third . fourth)
               (cond ((= (length roots) 3) (if negative? (reverse rising) rising))
                     (else (if negative? rising (append (cdr rising) (list (car rising)))))))
              (ratio (/ (- (variable) first) (if (null? fourth) 1 (- (variable) (car fourth)))))
              (z (ring-reduce (curve-ring curve) (/ ratio (poly-substitute ratio 0 second)))))
    (amplitude-from curve (call 'asin (square-root (tidy (curve-expression curve z))))
                    (/ (poly-substitute z 0 third)) (list z) #f)))

(define (real-roots-of ring q by-rootof?)
  "Real roots of an irreducible polynomial of degree 3 at most, adjoined to the ring: radicals, or
if so allowed the rootof for the only real root of a cubic."
  (let ((q (monic ring q 0)))
    (case (degree-of q)
      ((1) (list (- (poly-coefficient q 0 0))))
      ((2) (or (two-roots ring q 0) '()))
      (else
       (let* ((centre (mean-root ring q))
              (t (fresh-variable 't (from-ring ring q)))
              (e (replace (from-ring ring q) (kernel-at ring 0) t)))
         (cond ((eq? (ring-reduce ring (poly-substitute (slope-of q) 0 centre)) 0)
                (list (+ centre (real-root-in ring (- (poly-substitute q 0 centre)) 3))))
               ((and by-rootof? (equal? (poly-variables q) '(0))
                     (negative? (poly-discriminant q 0)))
                (let ((root (find (lambda (root) (real? (approximate root '() 32)))
                                  (map (lambda (k) (call 'rootof e t k)) '(0 2)))))
                  (if root (list (to-ring ring root)) '())))
               (else '())))))))

(define (any-at-real-root try ring cubic by-rootof?)
  "The first true (try root), taking the simplest roots first."
  (any (lambda (q) (any try (real-roots-of ring q by-rootof?)))
       (sort (map car (factors-over-ring ring cubic 0))
             (lambda (a b) (< (degree-of a) (degree-of b))))))

(define (amplitude-about curve middle square)
  "The amplitude for the t that is 0 and infinite at middle +- sqrt(square), if those are real."
  (let ((width (real-root-in (curve-ring curve) square 2)))
    (and width
         (amplitude-by-map curve (/ (- (variable) middle width) (+ (- (variable) middle) width))))))

(define (cubic-amplitude curve p)
  "The amplitude for the monic cubic p: from three real roots, or about one; or #f."
  (let ((ring (curve-ring curve))
        (factors (map branch-factor (curve-branches curve))))
    (match (if (pair? (cdr factors))
               (append-map (lambda (q) (real-roots-of ring q #f)) factors)
               '())
      ((and roots (_ _ _)) (split-amplitude curve roots))
      (_ (any-at-real-root (lambda (root)
                             (amplitude-about curve root (poly-substitute (slope-of p) 0 root)))
                           ring p #t)))))

(define (quartic-amplitude curve monic-radicand)
  "Each root s of the resolvent cubic pairs the roots, and gives a map that exchanges the pairs."
  (match-let ((ring (curve-ring curve))
              (z (variable))
              (centre (mean-root ring monic-radicand))
              ((r q p . _) (poly-coefficients (shifted ring monic-radicand centre) 0)))
    (define (by-resolvent s)
      (let ((middle (ring-normalize ring (/ q (* 2 s)))))
        (amplitude-about curve (+ centre middle) (+ (* middle middle) (/ (+ p s) 2)))))
    (cond ((eq? q 0) (amplitude-by-map curve (- z centre)))
          ((= (length (curve-branches curve)) 4)
           (split-amplitude curve (append-map (lambda (b) (real-roots-of ring (branch-factor b) #f))
                                              (curve-branches curve))))
          (else (any-at-real-root by-resolvent ring
                                  (ring-reduce ring (- (* z (- (square (+ z p)) (* 4 r))) (* q q)))
                                  #f)))))

(define (amplitude-of curve)
  "An amplitude for a curve y^2 = p of degree 3 or 4; #f if the roots of p are out of reach."
  (let ((p (monic (curve-ring curve) (curve-radicand curve) 0)))
    (if (= (degree-of p) 3) (cubic-amplitude curve p) (quartic-amplitude curve p))))
