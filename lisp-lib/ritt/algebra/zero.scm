;;; The zero test. An expression is nonzero once a ball around one of its values excludes 0. It is
;;; zero once its normal form in exponentials, logarithms and radicals is 0. Else it is unknown.

(define normal-form-budget 2000000)

;; A number field that takes more work than this is tried by its digits first.
(define small-field-budget 50000)

(define (zero-test f)
  "Whether the formula, or the difference of the sides of an equation, is zero for all values that
meet the assumptions, isolated ones aside. The answer is the symbol zero, nonzero or unknown."
  (test-for-zero (reduce-roots (residual (expr f)))))

(define (test-for-zero e)
  (cond ((not (compound? e)) (if (equal? (signs-of e) '(0)) 'zero 'nonzero))
        ((or (infinity? e) (exponential? e)) 'nonzero)
        ((and (power? e) (number? (exponent-of e)))
         (let ((answer (zero-test (base-of e))))
           (if (and (eq? answer 'zero) (negative? (exponent-of e))) 'unknown answer)))
        ((nonzero-somewhere? e 1 160) 'nonzero)
        ((attempt-within normal-form-budget (lambda () (decide-by-algebra e))))
        ((nonzero-somewhere? e 12 (if (and (constant? e) (not (find-part integral? e))) 4000 400))
         'nonzero)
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
  "Whether a ball around the value at one of count sample points excludes 0."
  (any (lambda (point)
         (let ((ball (attempt (lambda () (refine-ball e point 8 most-bits)))))
           (and ball (ball-accurate? ball 4) (not (ball-holds-zero? ball)))))
       (sample-points (variables-of e) count)))

(define (reduced-numerator make e)
  "The numerator of e, reduced in the ring that make-ring or make-field gives."
  (let ((ring (make '() (list e))))
    (from-ring ring (ratfun-numerator (to-ring-reduced ring e)))))

(define (with-plain-exponents e)
  "e with its exponents multiplied out, so that a ring sees how its exponentials are related."
  (define (expansion part)
    (and (needs-multiplying? (exponent-of part))
         (cons part (exponential (multiply-out (exponent-of part))))))
  (let ((expansions (match (collect-parts exponential? e)
                      ((_only) '())
                      (several (filter-map expansion several)))))
    (if (null? expansions) e (substitute e expansions))))

(define (rationally-zero? e)
  "Whether e is 0 as a rational function of its kernels, once exponents are multiplied out. This is
the quick half of the zero test: #f proves nothing."
  (let* ((e (with-plain-exponents e))
         (ring (make-ring '() (list e))))
    (eq? (to-ring-reduced ring e) 0)))

(define (rationally-derivative? f g x)
  "Like rationally-zero? of g' - f. Only the kernels of g are differentiated as expressions, and the
chain rule is applied in the ring, which is far cheaper for a large g."
  (match-let ((calls (filter (lambda (e) (and (call? e) (depends-on? e x)))
                             (delete-duplicates (outer-kernels g))))
              (all (with-plain-exponents
                    (build 'list (cons* f g (map (lambda (e) (derivative e x)) calls)))))
              ((f g . slopes) (operands-of all))
              (known (map cons calls slopes))
              (ring (make-ring '() (list all)))
              (element (to-ring ring g)))
    (define (through v)
      (let ((kernel (kernel-at ring v)))
        (if (free-of? kernel x)
            0
            (* (poly-derivative element v)
               (to-ring ring (match (assoc kernel known)
                               (#f (derivative kernel x))
                               ((_ . slope) slope)))))))
    (eq? (ring-reduce ring (- (poly-sum (map through (poly-variables element))) (to-ring ring f)))
         0)))

(define (constant-divisors e variables)
  "The divisors in e, and the arguments of its logarithms, that are free of the variables."
  (define (critical part)
    (cond ((logarithm? part) (argument-of part))
          (else (and (power? part) (looks-negative? (exponent-of part)) (base-of part)))))
  (filter (lambda (u) (every (lambda (x) (free-of? u x)) variables))
          (delete-duplicates (map critical (collect-parts critical e)))))

(define (divides-by-zero? e variables)
  "Whether one of the constant-divisors of e is zero through a relation among its kernels."
  (define (kernel? part)
    (or (call? part) (and (power? part) (not (exact-integer? (exponent-of part))))))
  (any (lambda (u) (and (sum? u) (find-part kernel? u) (known-zero? u)))
       (constant-divisors e variables)))

(define (algebraic-formula? e)
  "Whether e is a rational function of symbols over algebraic numbers."
  (not (find-part (lambda (part)
                    (or (memq part '(pi e))
                        (and (call? part) (not (and (eq? (head-of part) 'rootof) (constant? part))))
                        (and (power? part) (not (exact-integer? (exponent-of part)))
                             (not (and (radical? part) (constant? part))))))
                  e)))

(define (decide-by-algebra e)
  "zero, nonzero or #f: by rational arithmetic, then the normal form, then further identities."
  (if (eq? (reduced-numerator make-ring e) 0)
      'zero
      (or (decide-by-normal-form e)
          (let ((related (apply-identities e)))
            (or (and (not (equal? related e)) (decide-by-normal-form related))
                (and (or (angles-cancel? (rewrite unfold-reciprocal e))
                         (lambert-logarithm-cancels? related))
                     'zero))))))

(define (decide-by-normal-form e)
  ;; Multiplying out merges exponentials, whose new exponents the second pass brings to form.
  (let* ((once (normal-form (reduced-numerator make-ring (normal-form e))))
         (in-field (lambda () (reduced-numerator make-field once))))
    (define (decide twice)
      (cond ((eq? twice 0) 'zero)
            ((algebraic-formula? twice) (and (nonzero-under-assumptions? twice) 'nonzero))
            ((without-related-logarithm twice) => decide-by-normal-form)
            (else #f)))
    (cond ((not (and (constant? once) (algebraic-formula? once))) (decide (in-field)))
          ((with-budget small-field-budget in-field) => decide)
          ((decide-by-separation once))
          (else (decide (in-field))))))

(define (nonzero-under-assumptions? polynomial)
  "Whether the assumptions leave the symbols of a nonzero polynomial free to make it nonzero."
  (or (constant? polynomial) (nonzero-somewhere? polynomial 12 100000)))
