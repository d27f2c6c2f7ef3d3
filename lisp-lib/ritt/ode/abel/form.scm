;;; The forms of Abel's equation, and its invariants, which are due to Liouville and Appell.

;; The equation u' = f0 + f1*u + f2*u^2 + f3*u^3 in the variable x. The meanings are an association
;; list that gives x and u in the symbols of the equation that was to be solved.
(define-record-type abel
  (make-abel coefficients variable unknown meanings)
  abel?
  (coefficients abel-coefficients)
  (variable abel-variable)
  (unknown abel-unknown)
  (meanings abel-meanings))

(define (polynomial-at coefficients u)
  (fold-right (lambda (c higher) (+ c (* u higher))) 0 coefficients))

(define (abel-slope abel)
  "The right side."
  (polynomial-at (abel-coefficients abel) (abel-unknown abel)))

(define (restored e abel)
  "An expression in the variable and the unknown, in the symbols of the first equation."
  (substitute e (abel-meanings abel)))

(define (first-kind-form f x y)
  "The record for y' = f, or #f. If f is a cubic over y - pole, the equation is of the second kind,
and the unknown is 1/(y - pole)."
  (let ((u (fresh-variable 'u f x y)))
    (define (with-unknown value slope)
      (let ((coefficients (polynomial-coefficients slope u)))
        (and coefficients
             (= (length coefficients) 4)
             (make-abel coefficients x u `((,u . ,value))))))
    (match (and (rational-in? f y)
                (let-values (((_top bottom) (fraction-parts f)))
                  (polynomial-coefficients bottom y)))
      ((_) (with-unknown y (replace f y u)))
      ((b a) (let ((pole (tidy (/ (- b) a))))
               (with-unknown (/ (- y pole))
                             (* u u (- (derivative pole x) (replace f y (+ pole (/ u))))))))
      (_ #f))))

(define (reduced-cubic coefficients x)
  "The list (a b c shift): z = u + shift satisfies z' = a*z^3 + b*z + c."
  (match-let (((f0 f1 f2 f3) coefficients)
              (shift (tidy (formula "f2/(3*f3)"))))
    (list f3
          (tidy (formula "f1 - f2*shift"))
          (tidy (+ (formula "f0 - f1*shift + 2*f3*shift^3") (derivative shift x)))
          shift)))

(define (invariants a c k x)
  "Two values: a ring, and the list of j = k^3/(a*c^2) and m = j'/(j*k) in it."
  (let-values (((ring elements)
                (in-one-ring (append-map (lambda (e) (derivatives-of e x 2)) (list a c k))
                             (list x))))
    (match-let (((a a1 c c1 k k1) elements))
      (values ring
              (map (lambda (f) (ring-normalize ring f))
                   (list (/ (expt k 3) a (square c))
                         (/ (- (/ (* 3 k1) k) (/ a1 a) (/ (* 2 c1) c)) k)))))))

(define (invariant-form abel)
  "The equation written in its invariants, which is the same for all that differ by a change
x -> F(x), u -> P(x)*u + Q(x), up to a Moebius map of the variable. Its coefficients are rational.
#f if the invariants are constant, or not found to be rational functions of one function of x.

With k = b - (c'/c - a'/a)/3, the unknown is w = k*z/c, and w' = j'/j*((w^3/j + w + 1)/m + w/3)."
  (match-let ((x (abel-variable abel))
              (u (abel-unknown abel))
              ((a b c shift) (reduced-cubic (abel-coefficients abel) x))
              (k (tidy (- b (/ (- (/ (derivative c x) c) (/ (derivative a x) a)) 3))))
              (t (fresh-variable 's x u (abel-slope abel) (restored u abel))))
    (let*-values (((ring elements) (invariants a c k x))
                  ((v) (kernel-index ring t)))
      (match (common-variable elements (varying-indices ring elements (list x)) v)
        (#f #f)
        ((value j m)
         (let ((rate (/ (poly-derivative j v) j)))
           (make-abel (map (lambda (f) (from-ring ring (* rate f)))
                           (list (/ m) (+ (/ m) 1/3) 0 (/ 1 j m)))
                      t u
                      `((,t . ,(from-ring-factored ring value))
                        (,u . ,(restored (formula "k*(u + shift)/c") abel))))))))))

(define (singular-points abel)
  "The finite ones that are rational, of an equation with rational coefficients."
  (define (root-of part)
    (match (linear-coefficients (base-of part) (abel-variable abel))
      (#f #f)
      ((b a) (tidy (/ (- b) a)))))
  (let ((coefficients (map factor (abel-coefficients abel))))
    (delete-duplicates
     (filter-map root-of
                 (append (factors-of (last coefficients))
                         (filter (lambda (part) (looks-negative? (exponent-of part)))
                                 (append-map factors-of coefficients)))))))

(define (double-covers abel)
  "The equation in each variable sqrt((x - p)/(x - q)), for two singular points, of which q may be
infinite. Two conjugate solutions that branch at just those points are rational in it."
  (let ((x (abel-variable abel)) (u (abel-unknown abel)) (points (singular-points abel)))
    (define (cover value inverse)
      (make-abel (map (lambda (f) (* (replace f x inverse) (derivative inverse x)))
                      (abel-coefficients abel))
                 x u
                 `((,x . ,(square-root (tidy (restored value abel)))) (,u . ,(restored u abel)))))
    (append (map (lambda (p) (cover (- x p) (formula "x^2 + p"))) points)
            (map-pairs (lambda (p q)
                         (cover (formula "(x - p)/(x - q)") (formula "(q*x^2 - p)/(x^2 - 1)")))
                       points))))
