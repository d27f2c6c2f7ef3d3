;;; Making an antiderivative small. Its value changes by a constant at most.

(define (prefer e . alternatives)
  "e, unless one of the alternatives is smaller by a fifth. Those that are #f are skipped."
  (let ((best (smallest (cons e alternatives))))
    (if (<= (* 5 (expression-size best)) (* 4 (expression-size e))) best e)))

(define (spread-terms e x)
  "The terms of e, once products are distributed over the sums that are not rational in x."
  (define (spreads? factor) (and (sum? factor) (not (rational-in? factor x))))
  (append-map (lambda (term)
                (match (find spreads? (factors-of term))
                  (#f (list term))
                  (inner (spread-terms (distribute (product (delete inner (factors-of term) eq?))
                                                   inner)
                                       x))))
              (flat-terms e)))

(define (irrational-part term x)
  "The product of the factors that are not rational in x, less the whole parts of their exponents."
  (product (map (lambda (factor)
                  (let ((whole (floor (or (find number? (terms-of (exponent-of factor))) 0))))
                    (cond ((rational-in? factor x) 1)
                          ((and (rational-in? (base-of factor) x) (depends-on? (base-of factor) x))
                           (power (base-of factor) (- (exponent-of factor) whole)))
                          (else factor))))
                (factors-of term))))

(define (without-constant e x)
  (let-values (((_fixed varying) (split-terms e x)))
    (if (sum? e) varying e)))

(define (gather e x)
  "e with the terms that differ by a rational function of x brought together."
  (sum (map (lambda (group)
              (match-let (((key . terms) group)
                          (coefficient (sum (map (lambda (term) (/ term key)) terms))))
                (if (eq? key 1)
                    (let ((varying (without-constant coefficient x)))
                      (prefer varying (without-constant (tidy varying) x)))
                    (prefer (sum terms) (* (tidy coefficient) key)))))
            (group-by (lambda (term) (irrational-part term x))
                      (filter (lambda (term) (depends-on? term x)) (spread-terms e x))))))

(define (tidy-arguments e x)
  "e with the arguments of its functions, exponentials and nested roots tidied."
  (rewrite (lambda (part)
             (and (if (call? part)
                      (not (binder? part))
                      (or (exponential-in? part x)
                          (and (radical? part) (has-radical? (base-of part) x))))
                  (depends-on? part x)
                  (map-operands (lambda (u) (prefer u (tidy u))) part)))
           e))

(define (as-one-fraction e)
  "e over a common denominator, if that is smaller by a third."
  (let ((whole (tidy e)))
    (if (<= (* 3 (expression-size whole)) (* 2 (expression-size e))) whole e)))

;; Nobody reads an answer of more nodes than this, and to make it smaller would take seconds.
(define greatest-polished-size 20000)

(define (polish e x . integrand)
  "A small expression that differs from e by a locally constant term. Given the integrand, its
logarithms are made real where that is."
  (define (improve e transform)
    (let ((size (expression-size e)))
      (or (and (<= size greatest-polished-size)
               (attempt-within (min total-budget (+ 20000 (* 100 size))) (lambda () (transform e))))
          e)))
  (let* ((f (if (null? integrand) 1 (car integrand)))
         (plain (improve (without-constant e x) (lambda (e) (tidy-arguments e x))))
         (gathered (improve (smallest (list plain (improve plain (lambda (e) (gather e x)))))
                            (lambda (e) (tidy-logarithms e f x)))))
    (if (or (< (expression-size gathered) 12) (unevaluated? gathered 0 x))
        gathered
        (improve gathered as-one-fraction))))
