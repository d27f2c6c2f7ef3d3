;;; pade, as users call it: from a formula, a series or a list of coefficients to a fraction.

(define (series-terms-of f x point degree)
  "The list of (exponent . coefficient) of a formula, or of a list of coefficients."
  (cond ((eq? (head-of f) 'list)
         (when (depends-on? f x)
           (argument-error 'pade "a coefficient must not hold the variable" f))
         (map (lambda (c k) (cons k (scalar-argument 'pade c)))
              (operands-of f)
              (iota (+ degree 1))))
        ((laurent-terms (scalar-argument 'pade f) x point degree))
        (else (raise-error 'range "pade: the formula has no series in integer powers at"
                           (equation x point)))))

(define (pole-order terms) (- (fold min 0 (map car terms))))

(define (approximant terms x point m n)
  "The [m/n] entry for a list of (exponent . coefficient). A pole of the series takes its order out
of the degree of the denominator."
  (let* ((pole (pole-order terms))
         (ring (make-field '() (remove number? (map cdr terms))))
         (coefficients (make-vector (max 0 (- (+ m n 1) pole)) 0)))
    (define (written c)
      (cond ((number? c) c) ((coefficient-zero? ring c) 0) (else (coefficient->expression ring c))))
    (define (polynomial items) (coefficients->expression (map written items) x point 0))
    (when (> pole n)
      (raise-error 'range "pade: the degree of the denominator is below the order of the pole"
                   pole))
    (for-each (lambda (term)
                (when (< (+ (car term) pole) (vector-length coefficients))
                  (vector-set! coefficients (+ (car term) pole)
                               (coefficient-reduce ring (to-ring ring (cdr term))))))
              terms)
    (let-values (((top bottom) (pade-coefficients ring (vector->list coefficients) m (- n pole))))
      (let ((entry (/ (polynomial top) (polynomial bottom) (power (local-variable x point) pole))))
        (if (infinity? point) (together entry) entry)))))

(define (list-or-formula items)
  "A list such as (exp x) is a formula, and one such as (a b c) holds coefficients."
  (let ((parts (expr-list items)))
    (if (= (length parts) (length items)) (build 'list parts) (expr items))))

;;; A series has no order term. So that the terms which were cut off are not taken for zeros, any
;;; sum of powers counts as a series, and its form tells how far it goes.

(define (powers-in f x)
  "The factor with x in it of each term of a sum or a constant multiple of one, or 1; #f unless
they are all integer powers of linear polynomials."
  (define (varying-factors e) (filter (lambda (u) (depends-on? u x)) (factors-of e)))
  (define (power-in term)
    (match (varying-factors term)
      (() 1)
      ((u) (and (exact-integer? (exponent-of u))
                (or (eq? (base-of u) x) (linear-coefficients (base-of u) x))
                u))
      (_ #f)))
  (match (varying-factors f)
    (((? sum? whole)) (let ((powers (map power-in (terms-of whole))))
                        (and (every values powers) powers)))
    (_ #f)))

(define (centre-of powers x point)
  "The point about which these are the powers: the given one if it will do, and else that of a
polynomial; or #f. The first power is left out, as a sum takes x - 1 apart."
  (define (root base)
    (if (eq? base x) 0 (match-let (((b a) (linear-coefficients base x))) (- (/ b a)))))
  (match (delete-duplicates (map root (delete-duplicates (map base-of (filter power? powers)))))
    (() point)
    ((centre) (cond ((known-zero? (if (infinity? point) centre (- centre point))) point)
                    ((every (lambda (u) (positive? (exponent-of u))) powers) centre)
                    (else #f)))
    (_ #f)))

(define (written-degree f x point terms)
  "The degree through which a sum of powers, with these first terms, is taken to be known: up to the
next exponent that their spacing allows, so through 4 for x - x^3/6. Any other formula gives inf."
  (let* ((powers (powers-in f x))
         (centre (and powers (centre-of powers x point)))
         (exponents (map car terms)))
    (define (local-exponent u)
      (cond ((eq? u 1) 0) ((infinity? point) (- (exponent-of u))) (else (exponent-of u))))
    (cond ((not centre) 'inf)
          ((not (equal? centre point))
           (raise-error 'range (string-append "pade: the series is about another point; give that "
                                              "as 'at, or 'through 'inf for an exact polynomial")
                        (equation x centre)))
          (else (let* ((top (reduce max 0 (map local-exponent powers)))
                       (spacing (fold (lambda (k spacing) (gcd spacing (- top k))) 0 exponents)))
                  (if (= spacing 0) 'inf (+ top spacing -1)))))))

(define (check-length f x point terms stated needed)
  "Raise an error unless f is known through the needed degree. stated is the option 'through."
  (define (check known advice)
    (when (and (number? known) (< known needed))
      (raise-error 'range
                   (string-append "pade: the series is too short: this entry needs it through "
                                  "degree " (number->string needed) advice))))
  (check stated "")
  (cond ((eq? (head-of f) 'list) (check (- (length (operands-of f)) 1) ""))
        ((not stated)
         (check (written-degree f x point terms)
                "; if the terms left out are zero, say so with the option 'through"))))

(define (pade f x m n . options)
  "The [m/n] Pade approximant of f in x, in lowest terms: the fraction P/Q, of degrees at most m and
n, for which Q*f - P vanishes through degree m + n. f is a formula, a list of coefficients from
degree 0, or a series, as which any sum of powers counts. A series or a list that is too short is an
error of kind range. The option 'at gives the point, which may be inf, in place of 0. The option
'through gives the degree through which f holds, or inf for a polynomial that is exact."
  (let* ((x (variable-argument 'pade x))
         (degree (degree-argument 'pade (+ (degree-argument 'pade m) (degree-argument 'pade n))))
         (options (parse-options 'pade options '(at through)))
         (stated (option-value options 'through #f)))
    (unless (memq stated '(#f inf)) (degree-argument 'pade stated))
    (with-bound-variable x
      (lambda ()
        (let ((point (point-argument 'pade (option-value options 'at 0) x))
              (f (if (list? f) (list-or-formula f) (expr f))))
          (naming-failures 'pade
            (lambda ()
              (let ((terms (series-terms-of f x point degree)))
                (check-length f x point terms stated (- degree (* 2 (pole-order terms))))
                (approximant terms x point m n)))))))))
