;;; Powers of binomials, as incomplete beta functions.
;;;
;;; A term that is x^m*(a + b*x^n)^p, up to a locally constant factor, has an integral that is the
;;; term times x*(a + b*x^n) times a series (DLMF 8.17.8). As the term itself stands in the answer,
;;; this holds on every branch.

(define-record-type binomial
  (make-binomial a b n p)
  binomial?
  (a binomial-a)
  (b binomial-b)
  (n binomial-n)
  (p binomial-p))

(define (binomial-ratio binomial) (tidy (/ (binomial-b binomial) (binomial-a binomial))))

(define (raised binomial p)
  (make-binomial (binomial-a binomial) (binomial-b binomial) (binomial-n binomial) p))

(define (monomial-groups e x)
  "The sum e as a list of (exponent . coefficient), with distinct exponents of x; or #f."
  (fold (lambda (term groups)
          (let-values (((c monomial) (split-factors term x)))
            (let ((j (cond ((eq? monomial 1) 0)
                           ((eq? (base-of monomial) x) (exponent-of monomial))
                           (else #f))))
              (and groups j (free-of? j x)
                   (alist-cons j (+ c (match (assoc j groups) (#f 0) ((_ . d) d)))
                               (alist-delete j groups))))))
        '()
        (terms-of (multiply-out e))))

(define (shape-of e x)
  "(m binomial ...), if e is locally a constant times x^m times the binomials; else #f."
  (cond ((free-of? e x) '(0))
        ((eq? e x) '(1))
        ((product? e)
         (let ((shapes (map (lambda (f) (shape-of f x)) (factors-of e))))
           (and (every values shapes) (cons (sum (map car shapes)) (append-map cdr shapes)))))
        ((power? e)
         (let ((k (exponent-of e)) (shape (shape-of (base-of e) x)))
           (and shape (free-of? k x)
                (cons (* k (car shape))
                      (map (lambda (b) (raised b (* k (binomial-p b)))) (cdr shape))))))
        ((sum? e)
         (match (monomial-groups e x)
           (((j . a) (k . b))
            (if (presumed-negative? (- k j))
                (list k (make-binomial b a (- j k) 1))
                (list j (make-binomial a b (- k j) 1))))
           (_ #f)))
        (else #f)))

(define (one-binomial binomials)
  "The product of the binomials, if they are powers of the same one; else #f."
  (and (pair? binomials)
       (every (lambda (b)
                (and (equal? (binomial-n b) (binomial-n (car binomials)))
                     (equal? (binomial-ratio b) (binomial-ratio (car binomials)))))
              binomials)
       (raised (car binomials) (sum (map binomial-p binomials)))))

(define (gauss-integral term u m binomial x)
  "The integral of a term of this shape in u, a linear form in x of slope 1. Of the series about 0,
about the binomial's zero and about infinity, it takes one that exists, and is presumably real."
  (let* ((a (binomial-a binomial))
         (n (binomial-n binomial))
         (p (tidy (binomial-p binomial)))
         (s (tidy (/ (+ m 1) n)))
         (z (- (* (binomial-ratio binomial) (power u n))))
         (base (+ a (* (binomial-b binomial) (power u n)))))
    (define (series weight b c z)
      (let ((c (tidy c)))
        (and (not (and (exact-integer? c) (<= c 0)))
             (* (absorb-powers (* term u base (/ (tidy (* a n (weight))))) x)
                (call 'hyp2f1 1 (tidy b) c (prefer z (tidy z)))))))
    (define (about-zero) (series (lambda () s) (+ s p 1) (+ s 1) z))
    (define (about-root) (series (lambda () (- -1 p)) (+ s p 1) (+ p 2) (/ base a)))
    (define (about-infinity) (series (lambda () (* -1 z (+ s p))) (- 1 s) (- 1 s p) (/ z)))
    (any (lambda (expansion) (attempt expansion))
         (cond ((and (presumed-negative? a) (not (exact-integer? p)))
                (list about-root about-zero about-infinity))
               ((presumed-negative? (binomial-ratio binomial))
                (list about-zero about-root about-infinity))
               (else (list about-zero about-infinity about-root))))))

(define (shaped-integral term model u x)
  "The integral of the term, which is locally a constant times the model with u put for x; or #f."
  (match (shape-of model x)
    (#f #f)
    ((m . binomials)
     (let ((binomial (one-binomial binomials)))
       (and binomial (gauss-integral term u m binomial x))))))

;;; Products of powers of polynomials

(define (origins curve)
  "The points about which the branches may form a binomial."
  (let* ((ring (curve-ring curve))
         (factors (map branch-factor (curve-branches curve)))
         (mean (lambda (p) (mean-root ring p))))
    (delete-duplicates (append '(0)
                               (map mean (filter (lambda (q) (= (degree-of q) 1)) factors))
                               (list (mean (fold * 1 factors)))))))

(define (linear-fractions ring a q)
  "a/q as a list of fractions over linear factors if q is quadratic, and else over q itself."
  (if (and (= (degree-of q) 2) (not (eq? (poly-coefficient q 0 1) 0)))
      (let ((root (to-ring ring (formal-root (from-ring ring (poly-discriminant q 0)) 2))))
        (map (lambda (root)
               (let ((line (- (slope-of q) root)))
                 (/ (* 2 (leading-of q) (field-remainder ring a line 0)) root line)))
             (list root (- root))))
      (map (lambda (top) (/ top q)) (monomials-of a))))

(define (simple-terms ring r)
  "A reduced rational function as a sum of monomials, over binomials where that is possible."
  (let*-values (((d) (ratfun-denominator r))
                ((polynomial a) (field-divide ring (ratfun-numerator r) d 0)))
    (append (monomials-of polynomial)
            (if (= (length (monomials-of d)) 2)
                (map (lambda (top) (/ top d)) (monomials-of a))
                (let-values (((_polynomial parts) (partial-fractions ring (/ a d) 0)))
                  (append-map (lambda (part)
                                (match part ((q top . _) (linear-fractions ring top q))))
                              parts))))))

(define (integral-about curve r origin)
  "The integral of a reduced r times the root, if each term is a binomial in x - origin; or #f."
  (let* ((ring (curve-ring curve))
         (x (curve-x curve))
         (moved (lambda (f offset) (shifted ring f offset)))
         (u (from-ring-compact ring (- (poly-variable 0) origin)))
         (root (if (curve-degree curve) (/ (curve-y curve)) (curve-root curve)))
         (branches (map (lambda (b) (cons (moved (branch-factor b) origin) (branch-exponent b)))
                        (curve-branches curve))))
    (define (power-of-all exponent)
      (let ((factors (map car (filter (lambda (b) (equal? (cdr b) exponent)) branches))))
        (power (from-ring ring (ring-reduce ring (fold * 1 factors))) (from-ring ring exponent))))
    (define (integral term)
      (or (shaped-integral (* (curve-expression curve (moved term (- origin))) root)
                           (product (cons (from-ring ring term)
                                          (map power-of-all
                                               (delete-duplicates (map cdr branches)))))
                           u x)
          (give-up "not a binomial")))
    (attempt (lambda () (sum (map integral (simple-terms ring (moved r origin))))))))

(define (hypergeometric-method f x)
  "Powers of binomials and of two linear forms, with any exponents, times rational functions. It
comes after the elementary methods, and does not itself ask whether there is an elementary answer."
  (define (finish curve r)
    (smallest (map (lambda (origin) (integral-about curve r origin)) (origins curve))))
  (smallest (list (shaped-integral f f x x)
                  (integrate-by-curves f x
                                       (lambda (curve r)
                                         (or (finish curve r) (without-poles curve r finish)))))))
