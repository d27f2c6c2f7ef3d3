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

(define (poles-of f x)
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
      (replace (polylog-chain (power t n) (lambda (u) (* residue (derivative u t))) (tidy z) 1) t
               l)))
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

(define (polylog-of-rational-method f x)
  "r*l^n for a rational r, and a logarithm or an arctangent l of a rational function. The part of r
that has a rational integral is done by parts."
  (let-values (((rational others) (partition (lambda (e) (rational-in? e x)) (factors-of f))))
    (match others
      (((and (= base-of (? (lambda (e) (logarithm-like? e x)) l))
             (= exponent-of (? exact-integer? (? positive? n)))))
       (let*-values (((ring) (make-field (list x) rational))
                     ((a d) (lowest-terms ring (to-ring ring (product rational)) 0))
                     ((_g b s) (hermite-reduce ring a d 0 (lambda (p) (poly-derivative p 0))))
                     ((h) (/ (field-remainder ring b s 0) s))
                     ((simple) (from-ring ring h))
                     ((poles) (poles-of (derivative l x) x)))
         (define (over-pole r residue)
           (distribute residue
                       (or (smallest (list (power-over-pole l n r poles x)
                                           (and (= n 1) (logarithm-over-pole l r x))))
                           (give-up "a power of a logarithm with many branch points"))))
         (and (not (eq? h 0))
              (depends-on? (tidy (/ simple (derivative l x))) x)
              (let ((rest (antiderivative (* (tidy (- (product rational) simple)) (power l n)) x)))
                (and rest (+ rest (sum-over-poles ring h x over-pole)))))))
      (_ #f))))

;;; A polynomial times a rational function of an exponential

(define (simple-poles-integral p h x)
  "The integral of p*h, where h is a constant plus multiples of polylog(0, u/r) = u/(r - u)."
  (let*-values (((u) (new-variable p h x))
                ((g root) (as-function-of-exponential h x u (append circular hyperbolic)))
                ((ring) (make-field (list u) (list (or g 0))))
                ((fraction stride) (deflate (ring-reduce ring (to-ring ring (or g 0))) 0))
                ((exponential) (power (or root 1) stride))
                ((rate) (tidy (/ (derivative exponential x) exponential))))
    (and g
         (rational-in? g u)
         (sum-over-poles ring (/ fraction (poly-variable 0)) u
                         (lambda (r residue)
                           (distribute (tidy residue)
                                       (if (eq? r 0)
                                           (antiderivative p x)
                                           (polylog-chain (/ p (- rate))
                                                          (lambda (q) (/ (derivative q x) rate))
                                                          (* (tidy (/ r)) exponential)
                                                          1))))))))

(define (polylog-of-exponential-method f x)
  "p*r for a polynomial p, and a rational function r of one exponential or of the functions of one
angle. The part of r whose integral is again such a function is done by parts."
  (define (same-kind? term)
    (let-values (((g _root) (as-function-of-exponential term x (new-variable f x)
                                                        (append circular hyperbolic))))
      (and g (rational-in? g (new-variable f x)))))
  (let*-values (((factors others) (partition (lambda (e) (polynomial-in? e x)) (factors-of f)))
                ((p r) (values (product factors) (product others)))
                ((whole) (and (pair? factors) (same-kind? r) (antiderivative r x))))
    (and whole
         (let* ((v (sum (filter same-kind? (spread-terms whole x))))
                (simple (simple-poles-integral p (- r (derivative v x)) x))
                (rest (and simple (antiderivative (distribute (derivative p x) v) x))))
           (and rest (+ (* p v) (- rest) simple))))))
