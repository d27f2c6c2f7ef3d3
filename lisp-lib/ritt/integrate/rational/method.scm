;;; Rational functions. The variable x has the index 0 in the ring.

(define (slope-of f) (poly-derivative f 0))

;; What may be spent on the looks of one part of an answer.
(define compacting-budget 100000)

(define (polynomial-integral ring p x)
  "The integral of a polynomial, with its coefficients factored if that is soon done."
  (define (written-by convert)
    (let ((coefficients (poly-coefficients p 0)))
      (sum (filter-map (lambda (c n) (and (not (eq? c 0)) (* (convert ring (/ c n)) (power x n))))
                       coefficients
                       (iota (length coefficients) 1)))))
  (or (with-budget compacting-budget (lambda () (written-by from-ring-compact)))
      (written-by from-ring)))

(define (fraction->expression ring f x)
  "One fraction with its denominator factored, unless another form is clearly smaller."
  (if (eq? f 0)
      0
      (let* ((f (ring-reduce ring f))
             (content (poly-content (ratfun-numerator f)))
             (whole (product (list (from-ring ring (/ (ratfun-numerator f) content))
                                   (from-ring-factored ring (/ content (ratfun-denominator f)))))))
        (prefer whole
                (with-budget compacting-budget (lambda () (from-ring-compact ring f)))
                (with-budget (/ compacting-budget 2) (lambda () (apart whole x)))))))

(define (deflated-integral ring f y x)
  "The integral of f, in the variable y, if f is y^(k-1) times a function of y^k with k > 1; or #f."
  (let-values (((g k) (deflate (* f (poly-variable 0)) 0))
               ((u) (new-variable y (from-ring ring f))))
    (and (> k 1)
         (replace (rational-method (/ (replace (from-ring ring g) x u) k u) u) u (power y k)))))

(define (by-residues ring a q)
  "The logarithms of Rothstein and Trager, where the roots of q share few residues; else #f."
  (let* ((z (fresh-index ring))
         (p (- a (* (poly-variable z) (slope-of q)))))
    (match (field-squarefree ring (field-resultant ring q (ring-reduce ring p) 0) z)
      (((m . (? (lambda (multiplicity) (> multiplicity 1)) multiplicity)))
       (logarithms-over-roots ring m z (common-divisor ring q p m z multiplicity) 0))
      (_ #f))))

(define (common-divisor ring q p m z degree)
  "The gcd of q and p at a root z of m, of known degree: a subresultant, by the theorem of Lazard,
Rioboo and Trager, made monic modulo m."
  (let* ((remainders (poly-subresultants (ratfun-numerator q) (ratfun-numerator p) 0))
         (s (primitive-in (find (lambda (r) (= (poly-degree r 0) degree)) remainders) 0)))
    (field-remainder ring (* s (inverse-modulo ring (poly-leading-coefficient s 0) m z)) m z)))

(define (by-rootsum ring a q x)
  "The sum of the residue times log(x - t) over the roots t of q."
  (let ((residue (from-ring-compact ring (/ a (slope-of q)))))
    (sum-over-roots ring q 0 (lambda (t) (* (replace residue x t) (call 'log (- x t)))))))

(define (higher-degree-integral ring a q x)
  "The integral of a/q for an irreducible q of degree above 2, in the first form that is short. y is
x shifted so that q has no second term."
  (let* ((degree (poly-degree q 0))
         (shift (ring-normalize ring (/ (poly-coefficient q 0 (- degree 1))
                                        (* degree (poly-leading-coefficient q 0)))))
         (y (+ x (from-ring-compact ring shift))))
    (define (shifted p) (ring-reduce ring (poly-substitute p 0 (- (poly-variable 0) shift))))
    (define (within-budget thunk) (attempt-within 300000 thunk))
    (or (deflated-integral ring (/ a q) x x)
        (deflated-integral ring (shifted (/ a q)) y x)
        (within-budget (lambda () (by-residues ring a q)))
        (short-or-sum (within-budget
                       (lambda ()
                         (or (integral-in-radicals ring a q x x)
                             (and (not (eq? shift 0))
                                  (integral-in-radicals ring (shifted a) (shifted q) y x)))))
                      (by-rootsum ring a q x)))))

(define (short-or-sum radicals rootsum)
  (if (and radicals (< (expression-size radicals) (+ 200 (* 4 (expression-size rootsum)))))
      radicals
      rootsum))

(define (irreducible-integral ring a q x)
  "The integral of a/q, where q is irreducible and of higher degree than a."
  (define (coefficient p n) (from-ring-compact ring (poly-coefficient p 0 n)))
  (let-values (((ratio rest) (field-divide ring a (slope-of q) 0)))
    (cond ((eq? rest 0) (* (from-ring-compact ring ratio) (logarithm-of ring q 0)))
          ((= (poly-degree q 0) 2)
           (quadratic-integral (coefficient a 1) (coefficient a 0)
                               (coefficient q 2) (coefficient q 1) (coefficient q 0) x x))
          ;; The logarithm of q itself may be all that keeps the rest from being short.
          ((and (not (eq? ratio 0))
                (let-values (((_g k) (deflate (/ (* rest (poly-variable 0)) q) 0))) (> k 1)))
           (+ (irreducible-integral ring (- a rest) q x) (irreducible-integral ring rest q x)))
          (else (higher-degree-integral ring a q x)))))

(define (logarithmic-part ring a d x)
  "The integral of a proper fraction a/d whose denominator is squarefree."
  (let-values (((_polynomial parts) (partial-fractions ring (/ a d) 0)))
    (sum (map (lambda (part) (match-let (((q top) part)) (irreducible-integral ring top q x)))
              parts))))

(define (rational-method f x)
  "The antiderivative of a rational function of x: a polynomial, Hermite's rational part, and then
logarithms and arctangents that are continuous wherever f is."
  (let*-values (((ring) (make-field (list x) (list f)))
                ((a d) (lowest-terms ring (to-ring ring f) 0))
                ((polynomial a) (field-divide ring a d 0))
                ((g b s) (hermite-reduce ring a d 0 slope-of)))
    (unless (eq? g 0) (note-step! "Hermite's reduction leaves " (from-ring-compact ring (/ b s))))
    (+ (polynomial-integral ring polynomial x)
       (fraction->expression ring g x)
       (logarithmic-part ring b s x))))
