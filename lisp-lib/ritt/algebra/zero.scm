;;; The zero test. An expression is nonzero once a ball around one of its values excludes 0. It is
;;; zero once its normal form in exponentials, logarithms and radicals is 0. Else it is unknown.

(define normal-form-budget 2000000)

(define (zero-test f)
  "Whether the formula is identically zero under the assumptions: zero, nonzero or unknown."
  (test-for-zero (reduce-roots (residual (expr f)))))

(define (test-for-zero e)
  (cond ((not (compound? e)) (if (eq? e 0) 'zero 'nonzero))
        ((or (infinity? e) (exponential? e)) 'nonzero)
        ((and (power? e) (number? (exponent-of e)))
         (let ((answer (zero-test (base-of e))))
           (if (and (eq? answer 'zero) (negative? (exponent-of e))) 'unknown answer)))
        ((nonzero-somewhere? e 1 160) 'nonzero)
        ((with-budget normal-form-budget (lambda () (attempt (lambda () (decide-by-algebra e))))))
        ((nonzero-somewhere? e 12 (if (constant? e) 4000 400)) 'nonzero)
        (else 'unknown)))

(define (known-zero? e) "Whether the zero test answers zero." (eq? (zero-test e) 'zero))
(define (known-nonzero? e) "Whether the zero test answers nonzero." (eq? (zero-test e) 'nonzero))

(define (decide-zero e)
  "Whether e is zero. It gives up if that is unknown."
  (case (zero-test e)
    ((zero) #t)
    ((nonzero) #f)
    (else (give-up "cannot decide whether this is zero" e))))

(define (nonzero-somewhere? e count most-bits)
  (any (lambda (point)
         (let ((ball (attempt (lambda () (refine-ball e point 8 most-bits)))))
           (and ball (ball-accurate? ball 4) (not (ball-holds-zero? ball)))))
       (sample-points (variables-of e) count)))

(define (reduced-numerator make e)
  (let ((ring (make '() (list e))))
    (from-ring ring (ratfun-numerator (ring-reduce ring (to-ring ring e))))))

(define (algebraic-formula? e)
  "Whether e is a rational function of symbols over algebraic numbers."
  (not (find-part (lambda (part)
                    (or (memq part '(pi e))
                        (and (call? part) (not (and (eq? (head-of part) 'rootof) (constant? part))))
                        (and (power? part) (not (exact-integer? (exponent-of part)))
                             (not (and (radical? part) (constant? part))))))
                  e)))

(define (decide-by-algebra e)
  (if (eq? (reduced-numerator make-ring e) 0)
      'zero
      (or (decide-by-normal-form e)
          (let ((related (apply-identities e)))
            (or (and (not (equal? related e)) (decide-by-normal-form related))
                (and (angles-cancel? related) 'zero))))))

(define (decide-by-normal-form e)
  ;; Multiplying out merges exponentials, whose new exponents the second pass brings to form.
  (let* ((once (reduced-numerator make-ring (normal-form e)))
         (twice (reduced-numerator make-field (normal-form once))))
    (cond ((eq? twice 0) 'zero)
          ((algebraic-formula? twice) (and (nonzero-under-assumptions? twice) 'nonzero))
          ((logarithms-cancel? twice) 'zero)
          (else #f))))

(define (nonzero-under-assumptions? polynomial)
  "Whether the assumptions leave the symbols of a nonzero polynomial free to make it nonzero."
  (or (constant? polynomial) (nonzero-somewhere? polynomial 12 100000)))

(define (logarithms-cancel? e)
  "Whether the constant e is a multiple of a rational combination of logarithms and i*pi that is
zero: its exponential is 1, and it is too small to be another multiple of 2*pi*i."
  (let ((logarithms (collect-parts (lambda (part) (eq? (head-of part) 'log)) e)))
    (and (pair? logarithms)
         (constant? e)
         (not (eq? (coefficient e (last logarithms) 1) 0))
         (let* ((combination (multiply-out (canonical (/ e (coefficient e (last logarithms) 1)))))
                (scale (fold lcm 1 (map (lambda (term) (denominator (numeric-factor term)))
                                        (terms-of combination))))
                (whole (distribute scale combination)))
           (and (every (lambda (term)
                         (match (symbolic-factors term)
                           ((or (($ compound 'log _)) ('i 'pi))
                            (< (abs (numeric-factor term)) 10000))
                           (_ #f)))
                       (terms-of whole))
                (eq? (approximate whole '() 16) 0)
                (known-zero? (- (exponential whole) 1)))))))

;; An end that is not attained is moved inward by less than any sum of the coefficients can show.
(define open-margin 1/1000000000000)

(define (phase-range part)
  "For a logarithm or an inverse function w: (unit low high), where the imaginary part of unit*w
lies between low*pi and high*pi. #f for anything else."
  (define (narrowed unit low high)
    (let ((signs (or (signs-of (argument-of part)) '(-1 1))))
      (list unit (if (memv -1 signs) low 0) (if (memv 1 signs) high 0))))
  (define (hyperbolic low high) (if (known-real? part) '(1 0 0) (list 1 low high)))
  (case (head-of part)
    ((log) (if (dominated-by-root? (argument-of part)) '(1 0 0) (hyperbolic (- open-margin 1) 1)))
    ((asinh atanh) (hyperbolic -1/2 1/2))
    ((acosh) (hyperbolic (- open-margin 1) 1))
    ((asin) (narrowed 'i -1/2 1/2))
    ((acos) (list 'i 0 (if (known-nonnegative? (argument-of part)) 1/2 1)))
    ((atan) (let ((end (if (known-real? part) (- 1/2 open-margin) 1/2))) (narrowed 'i (- end) end)))
    (else (and (eq? part 'pi) '(i 1 1)))))

(define (dominated-by-root? u)
  "Whether u is positive because it is sqrt(a) + b with a real b and a > b^2."
  (any (lambda (term)
         (and (find-part radical? term) (known-nonnegative? term) (known-real? (- u term))
              (known-positive? (multiply-out (- (square term) (square (- u term)))))))
       (terms-of u)))

(define (angles-cancel? e)
  "Whether e is a multiple of a rational combination of logarithms, inverse functions and pi that
is zero: its exponential is 1, and the ranges of its terms rule out other multiples of 2*pi*i."
  (define (angle-in term) (find phase-range (reverse (factors-of term))))
  (define (unit-of angle) (car (phase-range angle)))
  (define (exponential-of angle)
    (cond ((eq? angle 'pi) -1)
          ((eq? (unit-of angle) 'i) (+ (call 'cos angle) (* 'i (call 'sin angle))))
          ((eq? (head-of angle) 'log) (argument-of angle))
          (else (+ (call 'cosh angle) (call 'sinh angle)))))
  (define (bound choose angles multiples)
    (apply + (map (lambda (angle n)
                    (apply choose (map (lambda (end) (* n end)) (cdr (phase-range angle)))))
                  angles multiples)))
  (define (cancel? angles multiples)
    (and (every (lambda (n) (< (abs n) 100)) multiples)
         (< -2 (bound min angles multiples))
         (< (bound max angles multiples) 2)
         (known-zero? (- (product (map power (map exponential-of angles) multiples)) 1))))
  (let* ((terms (terms-of (multiply-out e)))
         (angles (map angle-in terms)))
    (and (every values angles)
         (any call? angles)
         (let* ((factors (map (lambda (term angle) (/ term angle (unit-of angle))) terms angles))
                (ratios (map (lambda (factor) (canonical (/ factor (car factors)))) factors)))
           (and (every number? ratios)
                (let ((unit (reduce rational-gcd 1
                                    (filter-map (lambda (q angle) (and (call? angle) q))
                                                ratios angles))))
                  (any (lambda (scale)
                         (cancel? angles (map (lambda (q) (* scale (/ q unit))) ratios)))
                       '(1 2))))))))
