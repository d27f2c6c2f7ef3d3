;;; Expansions of sums, products, powers, exponentials and logarithms.
;;;
;;; An expansion is a list of (key . series), and stands for the sum of exp(key)*series. The keys
;;; are distinct sums that hold what is no real power of t, such as -1/t^2, i/t or a*log(t).

(define (plain s)
  "The expansion that is just this series."
  (list (cons 0 s)))

(define (add-expansions expansions)
  (let ((parts (concatenate expansions)))
    (define (with-key key) (filter (lambda (part) (equal? (car part) key)) parts))
    (map (lambda (key) (cons key (series-sum (map cdr (with-key key)))))
         (delete-duplicates (map car parts)))))

(define (multiply-expansions a b)
  (add-expansions
   (map (lambda (p) (map (lambda (q) (cons (+ (car p) (car q)) (series* (cdr p) (cdr q)))) b)) a)))

(define (times-monomial scale key s c exponent)
  "The expansion of exp(key)*c*t^exponent*s, where all but s are expressions."
  (let-values (((ordered apart)
                (partition (lambda (term)
                             (or (not (scale-variable scale))
                                 (and (constant? term) (known-real? term))))
                           (flat-terms (multiply-out exponent)))))
    (list (cons (multiply-out (+ key (* (sum apart) (scale-logarithm scale))))
                (series-scale s (normalized scale (to-coefficient scale c))
                              (to-coefficient scale (sum ordered)))))))

(define (expansion-of scale e)
  "The expansion of e."
  (or (hash-table-ref/default (scale-expansions scale) e #f)
      (let ((expansion (compute-expansion scale e)))
        (hash-table-set! (scale-expansions scale) e expansion)
        expansion)))

(define (compute-expansion scale e)
  (define (of part) (expansion-of scale part))
  (define (by-operands combine join)
    (let-values (((varying fixed) (partition (lambda (u) (varies? scale u)) (operands-of e))))
      (join (map of (if (null? fixed) varying (cons (combine fixed) varying))))))
  (spend-work! 10)
  (cond ((not (varies? scale e))
         (plain (series-constant (scale-domain scale) (to-coefficient scale e))))
        ((symbol? e) (plain (terms->series (scale-domain scale) (list (make-term 1 1)))))
        ((sum? e) (by-operands sum add-expansions))
        ((product? e) (by-operands product (lambda (all) (reduce multiply-expansions #f all))))
        ((exponential? e) (expand-exponential scale (exponent-of e)))
        ((power? e) (expand-power scale (base-of e) (exponent-of e)))
        ((logarithm? e) (expand-logarithm scale (argument-of e)))
        (else (expand-call scale e))))

(define (no-series)
  "Give up at an essential singularity."
  (give-up (string-append "there is no series in powers here: the point is an essential singularity"
                          ", or a symbolic power lies inside a function")))

(define (single-part scale e)
  "The one (key . series) of e. It gives up if there are several."
  (match (expansion-of scale e)
    ((part) part)
    (parts (or (and (dropping-small-parts)
                    (find (lambda (part) (dominant? scale part parts)) parts))
               (no-series)))))

;; While this is true, a function of a sum ignores its exponentially smaller terms.
;; They may matter after a cancellation, so the result is only a guess.
(define dropping-small-parts (make-parameter #f))

(define (dominant? scale part parts)
  (every (lambda (other)
           (let ((ratio (- (car part) (car other))))
             (and (varies? scale ratio) (known-real? ratio) (eqv? (sign-near scale ratio) 1))))
         (delete part parts eq?)))

(define (series-of scale e)
  "The series of an e that has no exponential factor."
  (match (single-part scale e)
    ((0 . s) s)
    (_ (no-series))))

(define (name-series scale s)
  "A new symbol that stands for the series."
  (let ((name (string->symbol
               (string-append "%series" (number->string (length (scale-names scale)))))))
    (set-scale-names! scale (cons name (scale-names scale)))
    (hash-table-set! (scale-expansions scale) name (plain s))
    name))

(define (split-series scale s)
  "Three values: the nonzero terms with negative exponents, the constant term as an expression,
and the small rest."
  (let ((terms (series-through s 0)))
    (define (constant-term? term)
      (eq? (compare-exponents (scale-domain scale) (term-exponent term) 0) 0))
    (values (remove (lambda (term) (or (constant-term? term) (zero-term? scale term))) terms)
            (from-coefficient scale (poly-sum (map term-coefficient (filter constant-term? terms))))
            (series-drop s (length terms)))))

(define (small-series scale e)
  "The series of e less its limit, which must be finite."
  (series-small-part (series-of scale e)))

(define (term->expression scale term)
  (* (from-coefficient scale (term-coefficient term))
     (power (scale-variable scale) (from-coefficient scale (term-exponent term)))))

(define (expand-exponential scale u)
  "The expansion of exp(u): the principal part of u goes to the key, and a multiple of log(t) to the
exponents."
  (let*-values (((principal c rest) (split-series scale (series-of scale u)))
                ((rate) (if (slow? scale c) ((scale-rate scale) c) 0))
                ((logarithm) (scale-logarithm scale))
                ((fixed apart) (if rate
                                   (values (exponent-form scale (- c (* rate logarithm))) 0)
                                   (split-terms (multiply-out c) logarithm))))
    (unless (or (scale-variable scale) (and rate (null? principal))) (no-series))
    (times-monomial scale
                    (sum (cons apart (map (lambda (term) (term->expression scale term)) principal)))
                    (series-exp rest)
                    ;; Beside an oscillation a phase must be able to cancel against its conjugate.
                    (match (and (pair? principal) (parts-near scale (exponential fixed)))
                      ((real . imaginary) (+ real (* 'i imaginary)))
                      (#f (exponential fixed)))
                    (or rate 0))))

(define (exponent-form scale c)
  (if (number? c) c (from-coefficient scale (to-coefficient scale c))))

(define (factor-leading scale u receive if-zero)
  "Call receive with key, c, k and v, where u = exp(key)*c*t^k*(1 + v) and the series v is small."
  (match-let (((key . whole) (single-part scale u)))
    (let ((s (strip-zeros scale whole u)))
      (if s
          (let ((first (series-term s 0)))
            (receive key
                     (from-coefficient scale (term-coefficient first))
                     (from-coefficient scale (term-exponent first))
                     (series-scale (series-drop s 1)
                                   (normalized scale (/ (term-coefficient first)))
                                   (- (term-exponent first)))))
          (if-zero)))))

(define (lost-turn scale u key c)
  "What log(u) has beyond log(c) and the logarithms of the other factors: 0 or -2*pi*i."
  (unless (known-real? key) (no-series))
  (if (eqv? (side-of-cut scale u c) -1) (* -2 'pi 'i) 0))

(define (expand-power scale u p)
  (cond ((and (exact-integer? p) (positive? p))
         (match (expansion-of scale u)
           (((key . s)) (list (cons (distribute p key) (series-expt s p))))
           (parts (reduce multiply-expansions #f (make-list p parts)))))
        ((eq? u 0) (expansion-of scale (power 0 (or (sign-near scale p) (unknown-sign p)))))
        ((or (varies? scale p) (slow? scale p)) (expand-exponential scale (* p (call 'log u))))
        (else (factor-leading
               scale u
               (lambda (key c k v)
                 (let ((turn (if (exact-integer? p) 0 (lost-turn scale u key c))))
                   (times-monomial scale (* p key) (series-binomial v (to-coefficient scale p))
                                   (* (power c p) (exponential (* p turn)))
                                   (* p k))))
               (lambda () (expansion-of scale (power 0 p)))))))

(define (logarithm-of scale c)
  "log(c), with the angle of an imaginary or plainly negative c taken out."
  (let* ((imaginary (multiple-of-i c))
         (side (and imaginary (eqv? (imaginary-sign scale imaginary) 0)
                    (sign-near scale imaginary))))
    (cond (side (+ (call 'log (* side imaginary)) (* side 'i (/ 'pi 2))))
          ((known-negative? c) (+ (call 'log (- c)) (* 'i 'pi)))
          (else (call 'log c)))))

(define (expand-logarithm scale u)
  (factor-leading
   scale u
   (lambda (key c k v)
     (add-expansions
      (list (expansion-of scale (+ key (logarithm-of scale c) (* k (scale-logarithm scale))
                                   (lost-turn scale u key c)))
            (plain (series-log v)))))
   (lambda () (call 'log 0))))
