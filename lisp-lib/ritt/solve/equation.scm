;;; One equation in one unknown. Each method takes a factor e of the numerator, the unknown x and
;;; the kernels of e that hold x, and returns candidates, or #f if it does not apply.

(define (kernels-in e unknowns)
  "The parts that hold an unknown, from which e is built by sums, products and integer powers."
  (define (visit e)
    (cond ((every (lambda (x) (free-of? e x)) unknowns) '())
          ((or (sum? e) (product? e)) (append-map visit (operands-of e)))
          ((integer-power? e) (visit (base-of e)))
          (else (list e))))
  (delete-duplicates (visit e)))

(define (hide e parts)
  "Two values: e with a new symbol for each of the parts, and the list of those symbols."
  (let ((symbols (fold (lambda (_ symbols) (cons (apply fresh-variable 'w e symbols) symbols))
                       '()
                       parts)))
    (values (substitute e (map cons parts symbols)) symbols)))

(define (numerator-factors e)
  "A list of factors, one of which is zero wherever e is."
  (if (sum? e)
      (let* ((ring (make-ring (variables-of e) (list e)))
             (p (ratfun-numerator (to-ring-reduced ring e))))
        (if (eq? p 0)
            '(0)
            (let-values (((_unit factors) (poly-factor p)))
              (map (lambda (entry) (from-ring ring (car entry))) factors))))
      (append-map (lambda (factor)
                    (let ((n (exponent-of factor)))
                      (cond ((not (number? n)) (list factor))
                            ((negative? n) '())
                            ((equal? factor e)
                             (if (power? e) (numerator-factors (base-of e)) (list e)))
                            (else (numerator-factors factor)))))
                  (factors-of e))))

;; The residuals that led to this one. The methods may go round, as from sines to exponentials and
;; back.
(define ancestors (make-parameter '()))
(define greatest-depth 24)

(define (candidates e x)
  "The candidates for x from e = 0. It gives up if no method applies."
  (when (or (member e (ancestors)) (> (length (ancestors)) greatest-depth))
    (give-up "no method applies to" (equation (last (ancestors)) 0)))
  (parameterize ((ancestors (cons e (ancestors))))
    (if (and (sum? e) (rational-in? e x))
        (polynomial-solutions e x)
        (or (and (sum? e) (by-one-kernel e x (kernels-in e (list x))))
            (append-map (lambda (factor) (factor-candidates factor x)) (numerator-factors e))))))

(define (factor-candidates e x)
  "The candidates from one factor, in one of its periods if the whole equation has none."
  (let ((period (and (not (equation-period)) (not (lenient?)) (period-in e x))))
    (cond ((rational-in? e x) (polynomial-solutions e x))
          (period ((on-partial))
                  (map (lambda (value) (+ (centred value period) (* (family-turn) period)))
                       (parameterize ((equation-period period)) (factor-candidates e x))))
          ((let ((kernels (kernels-in e (list x))))
             (any (lambda (method) (method e x kernels))
                  (list by-one-kernel by-cases by-common-base by-sum-of-powers by-two-waves
                        by-common-angle by-exponentials by-logarithms by-inverse-functions
                        by-lambert by-norm by-common-logarithm by-simplifying))))
          (else (give-up "no method applies to" (equation e 0))))))

(define (by-simplifying e x kernels)
  "An identity may leave fewer kernels."
  (let ((simple (simplify e)))
    (and (< (length (kernels-in simple (list x))) (length kernels)) (candidates simple x))))

(define (through-kernel e w kernel x)
  "The candidates from e, rational in the symbol w, which stands for the kernel."
  (append-map (lambda (c) (invert kernel c x)) (polynomial-solutions e w)))

(define (by-one-kernel e x kernels)
  "A rational function of one kernel gives its values, and the kernel is then inverted."
  (and (null? (cdr kernels))
       (not (modulus? (car kernels)))
       (let-values (((hidden symbols) (hide e kernels)))
         (through-kernel hidden (car symbols) (car kernels) x))))

(define (root? e) (eq? (head-of e) 'rootof))
(define (modulus? e) (and (memq (head-of e) '(abs sign)) #t))

(define (by-cases e x _kernels)
  "abs(u) is u or -u, and sign(u) is 1, -1 or 0, for the real values of x."
  (match (filter (lambda (part) (depends-on? part x)) (collect-parts modulus? e))
    (() #f)
    ((part . _)
     (let ((u (argument-of part)))
       (define (case-of sign value)
         (let ((branch (attempt (lambda () (replace e part value)))))
           (cond ((not branch) '())
                 ((and (known-zero? branch) (not (memv sign (or (signs-of u) '(-1 1))))) '())
                 (else (candidates branch x)))))
       (cond ((find-part (lambda (inner) (or (eq? inner 'i) (eqv? (base-of inner) -1))) u)
              (and (eq? (head-of part) 'abs)
                   (let-values (((a b) (real-and-imaginary-parts u)))
                     (case-of 1 (square-root (+ (square a) (square b)))))))
             ((and (eq? (head-of part) 'abs) (radical? u))
              (case-of 1 (power (call 'abs (base-of u)) (exponent-of u))))
             (else (unless (with-real (variables-of u) (lambda () (known-real? u))) ((on-partial)))
                   (if (eq? (head-of part) 'abs)
                       (append (case-of 1 u) (case-of -1 (- u)))
                       (append (case-of 1 1) (case-of -1 -1) (candidates u x)))))))))

(define (common-unit expressions)
  "(unit . multiples) if the expressions are integer multiples of one; else #f."
  (let ((ratios (map (lambda (e) (attempt (lambda () (simplify (/ e (car expressions))))))
                     expressions)))
    (and (every number? ratios)
         (let ((unit (* (reduce rational-gcd 1 ratios)
                        (if (looks-negative? (car expressions)) -1 1))))
           (cons (distribute unit (car expressions)) (map (lambda (q) (/ q unit)) ratios))))))

(define (by-common-base e x kernels)
  "Powers of one base, such as x, sqrt(x) and x^(1/3), or x^a and x^(2*a)."
  (let* ((base (base-of (car kernels)))
         (common (and (every (lambda (k)
                               (and (equal? (base-of k) base) (free-of? (exponent-of k) x)))
                             kernels)
                      (common-unit (map exponent-of kernels))))
         (w (fresh-variable 'w e)))
    (and common
         (through-kernel (substitute e
                                     (map (lambda (k n) (cons k (power w n))) kernels (cdr common)))
                         w (power base (car common)) x))))

(define (by-norm e x kernels)
  "A radical goes when the equation is multiplied by its conjugates."
  (let ((norm (radical-norm e kernels (list x))))
    (and norm (candidates norm x))))

(define (radical-norm e kernels unknowns)
  "The product of e with its conjugates over the largest radical among the kernels; #f if none is."
  (match (filter radical? kernels)
    (() #f)
    (radicals
     (let* ((base (base-of (least-by (lambda (k) (- (expression-size k))) radicals)))
            (powers (filter (lambda (k) (equal? (base-of k) base)) radicals))
            (n (apply lcm (map (lambda (k) (denominator (exponent-of k))) powers)))
            (w (fresh-variable 'w e))
            (hidden (replace-outermost e powers
                                       (map (lambda (k) (power w (* n (exponent-of k)))) powers)))
            (ring (make-ring (cons w unknowns) (list hidden base)))
            (numerator-of (lambda (e) (ratfun-numerator (to-ring-reduced ring e))))
            (norm (poly-resultant (numerator-of hidden) (numerator-of (- (power w n) base)) 0)))
       (from-ring ring (ring-reduce ring norm))))))

(define (replace-outermost e kernels replacements)
  "e with the replacements for those kernels, where they are not inside other kernels."
  (cond ((assoc e (map cons kernels replacements)) => cdr)
        ((or (sum? e) (product? e) (integer-power? e))
         (map-operands (lambda (part) (replace-outermost part kernels replacements)) e))
        (else e)))

(define (isolate e y)
  "A list of expressions for y from e = 0 by formal inversion, or #f if it finds none without
rootof. They are not checked: some may be no solutions, or solutions on some branch only."
  (define (search)
    (parameterize ((lenient? #t) (equation-period #f) (family-turn 0) (on-partial (lambda () #f)))
      (delete-duplicates (map tidy (candidates e y)))))
  (let ((found (attempt-within isolation-budget search)))
    (and (pair? found) (not (any (lambda (value) (find-part root? value)) found)) found)))

(define isolation-budget 2000000)
