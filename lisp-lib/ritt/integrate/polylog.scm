;;; Polylogarithms, pole by pole (Lewin, Polylogarithms and Associated Functions).

(define (polylog-chain u slope-of z lowest)
  "The integral of u*polylog(lowest - 1, z)*z'/z, by parts until u is used up. (slope-of u) is the
derivative of u with respect to log(z)."
  (if (eq? u 0)
      0
      (- (* u (call 'polylog lowest z)) (polylog-chain (slope-of u) slope-of z (+ lowest 1)))))

;;; A rational function times a power of a logarithm

(define (logarithm-like? e x)
  "Whether e is not rational in x, and its derivative is."
  (and (not (rational-in? e x))
       (has-function? e x '(log atan acot atanh acoth))
       (rational-in? (derivative e x) x)))

(define (simple-poles f x)
  "The list of (root . residue) of a proper fraction with simple poles, if the roots are explicit."
  (let* ((ring (make-field (list x) (list f)))
         (found '())
         (total (sum-over-poles ring (to-ring ring f) x
                                (lambda (root residue)
                                  (set! found (alist-cons root residue found))
                                  root))))
    (and (not (find-part (lambda (part) (eq? (head-of part) 'rootsum)) total)) (reverse found))))

(define (power-over-pole l n r poles x)
  "The integral of l^n/(x - r), where l' has one pole, or two of opposite residues, so that l is a
multiple of the logarithm of a Moebius function z. For any other l, #f."
  (define (chain z residue)
    (let ((t (fresh-variable 't l z residue)))
      (replace (polylog-chain (power t n) (lambda (u) (* residue (derivative u t))) (tidy z) 1)
               t l)))
  (match poles
    (((s . residue))
     (if (decide-zero (- r s))
         (formula "l^(n + 1)/((n + 1)*residue)")
         (- (chain (formula "(x - s)/(r - s)") residue))))
    (((s . residue) (s2 . (? (lambda (other) (decide-zero (+ residue other))) _)))
     (cond ((decide-zero (- r s2)) (power-over-pole l n r (reverse poles) x))
           ((decide-zero (- r s))
            (+ (formula "l^(n + 1)/((n + 1)*residue)")
               (chain (formula "(x - s)/(x - s2)") residue)))
           (else (- (chain (formula "(x - s)/(x - s2)") residue)
                    (chain (formula "(x - s)*(r - s2)/((x - s2)*(r - s))") residue)))))
    (_ #f)))

(define (logarithm-over-pole l r x)
  "The integral of l/(x - r): by parts, with a dilogarithm for each pole s of l'."
  (let* ((slope (derivative l x))
         (ring (make-field (list x) (list slope)))
         (inner (call 'log (tidy (- x r)))))
    (define (over-poles at-r elsewhere)
      (sum-over-poles ring (to-ring ring slope) x
                      (lambda (s residue)
                        (* residue (if (known-zero? (- s r))
                                       at-r
                                       (elsewhere (tidy (formula "(x - r)/(s - r)"))))))))
    (let ((cofactor (- l (over-poles (/ inner 2) (lambda (z) (call 'log (tidy (- 1 z))))))))
      (- (if (known-zero? cofactor) 0 (* inner cofactor))
         (over-poles 0 (lambda (z) (call 'polylog 2 z)))))))

(define (simple-pole-part ring r)
  "What Hermite's reduction leaves of a rational function: a proper fraction with simple poles."
  (let*-values (((a d) (lowest-terms ring (to-ring ring r) 0))
                ((_g b s) (hermite-reduce ring a d 0 (lambda (p) (poly-derivative p 0)))))
    (/ (field-remainder ring b s 0) s)))

(define (rational-times-logarithm r l n x)
  "The integral of r*l^n, if it needs polylogarithms. The part of r that has a rational integral is
left to the other methods."
  (let* ((ring (make-field (list x) (factors-of r)))
         (h (simple-pole-part ring r))
         (simple (from-ring ring h))
         (poles (simple-poles (derivative l x) x)))
    (define (over-pole root residue)
      (distribute residue
                  (or (smallest (list (power-over-pole l n root poles x)
                                      (and (= n 1) (logarithm-over-pole l root x))))
                      (give-up "a power of a logarithm with many branch points"))))
    (and (not (eq? h 0))
         (depends-on? (tidy (/ simple (derivative l x))) x)
         (let ((rest (antiderivative (* (tidy (- r simple)) (power l n)) x)))
           (and rest (+ rest (sum-over-poles ring h x over-pole)))))))

(define (polylog-of-rational-method f x)
  "r*l^n for a rational r, a natural n, and a logarithm or an arctangent l of a rational function."
  (let-values (((r other) (split-rational f x)))
    (let ((l (base-of other)) (n (exponent-of other)))
      (and (not (product? other)) (exact-integer? n) (positive? n) (logarithm-like? l x)
           (rational-times-logarithm r l n x)))))

;;; A polynomial times a rational function of an exponential

(define (as-rational-in-exponential e x u)
  "The list (g b^w) if e is a rational function g of u = b^w; else #f."
  (let-values (((g root) (as-function-of-exponential e x u (append circular hyperbolic))))
    (and g (rational-in? g u) (list g root))))

(define (simple-poles-integral p g u root x)
  "The integral of p*g at u = root, an exponential, where g is a constant plus multiples of
polylog(0, u/r) = u/(r - u)."
  (let*-values (((ring) (make-field (list u) (list g)))
                ((fraction stride) (deflate (to-ring-reduced ring g) 0))
                ((exponential) (power root stride))
                ((rate) (tidy (/ (derivative exponential x) exponential))))
    (define (over-pole r)
      (if (eq? r 0)
          (antiderivative p x)
          (polylog-chain (/ p (- rate)) (lambda (q) (/ (derivative q x) rate))
                         (* (tidy (/ r)) exponential) 1)))
    (sum-over-poles ring (/ fraction (poly-variable 0)) u
                    (lambda (r residue) (distribute (tidy residue) (over-pole r))))))

(define (polylog-of-exponential-method f x)
  "p*r for a polynomial p, and a rational function r of one exponential or of the functions of one
angle. The part of r whose integral v is again such a function is done by parts."
  (let* ((u (new-variable f x))
         (same-kind (lambda (e) (as-rational-in-exponential e x u)))
         (p (product (filter (lambda (e) (polynomial-in? e x)) (factors-of f))))
         (r (/ f p))
         (whole (and (depends-on? p x) (same-kind r) (antiderivative r x)))
         (v (and whole (sum (filter same-kind (spread-terms whole x))))))
    (match (and v (same-kind (- r (derivative v x))))
      (#f #f)
      ((g root) (let ((simple (simple-poles-integral p g u root x))
                      (rest (antiderivative (distribute (derivative p x) v) x)))
                  (and rest (+ (* p v) (- rest) simple)))))))
