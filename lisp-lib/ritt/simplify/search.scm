;;; The driver. From the inside out, each part is offered to a list of rewritings, all of which are
;;; exact on every branch, and the cheapest result takes its place.

(define total-budget 3000000)
(define rewriting-budget 400000)

(define (cost e)
  "The size, but with little for a minus sign, and more for long numbers and for blemishes."
  (cond ((number? e)
         (+ (expression-size e) (/ (integer-length (abs (* (numerator e) (denominator e)))) 16)
            (if (negative? e) 1/4 0)))
        ((not (compound? e)) 1)
        ((eqv? (numeric-factor e) -1) (+ 1/4 (cost (without-numeric-factor e))))
        (else (fold (lambda (part total) (+ total (cost part))) (+ 1 (blemish e))
                    (operands-of e)))))

(define (algebraic-sum? e) (and (sum? e) (algebraic-number? e)))

(define (blemish e)
  "What the top of e costs beyond its size: most of all, an algebraic number in a denominator."
  (cond ((and (power? e) (number? (exponent-of e)) (not (number? (base-of e)))
              (algebraic-number? (base-of e)))
         (+ (if (eq? (head-of (base-of e)) 'rootof) 0 10)
            (if (negative? (exponent-of e)) (* 4 (expression-size e)) 0)))
        ((and (power? e) (eqv? (base-of e) -1)) 2)
        ((product? e) (if (and (any algebraic-sum? (factors-of e))
                               (or (> (count algebraic-sum? (factors-of e)) 1)
                                   (and (memq 'i (factors-of e))
                                        (any (lambda (f) (and (sum? f) (depends-on? f 'i)))
                                             (factors-of e)))))
                          10
                          0))
        ((and (call? e) (not (trigonometric? e)) (not (memq (head-of e) '(log abs sign)))) 3)
        (else 0)))

(define (denominators-of e)
  (map base-of (collect-parts (lambda (part) (and (power? part) (sum? (base-of part))
                                                  (looks-negative? (exponent-of part))))
                              e)))

(define (sound-denominators? new old)
  "Whether no new denominator vanishes at a sample point. One made by multiplying with a conjugate
can be zero on some branch, through a relation that the ring of kernels does not know."
  (define (vanishes? e)
    (and (find-part (lambda (part) (or (call? part) (radical? part))) e)
         (any (lambda (point) (eq? (approximate e point 16) 0))
              (sample-points (variables-of e) 4))))
  (not (any vanishes? (lset-difference equal? (denominators-of new) (denominators-of old)))))

(define (rewritings)
  (list simplest-constant rational-form denested-form plain-radicals plain-moduli
        trigonometric-form exponential-form expanded-logarithms combined-logarithms
        gamma-form unfolded-form special-form plain-powers sign-form))

(define (apply-rewriting rewriting e)
  "What the rewriting makes of e, if that is cheaper; else e."
  (let ((new (and (compound? e) (attempt-within rewriting-budget (lambda () (rewriting e))))))
    (if (and new (< (cost new) (cost e)) (sound-denominators? new e)) new e)))

(define (improve e)
  "The cheapest of e and what the rewritings make of it, each taking the best so far."
  (spend-work! (* 20 (expression-size e)))
  (or (attempt (lambda () (or (cancel-inverse e) (quadratic-root e))))
      (cheapest (list (fold apply-rewriting e (rewritings)) (apply-rewriting grouped-form e)))))

(define (sign-form e)
  "A sum with its rational content outside, or a product with its minus sign inside a sum."
  (define (flipped f)
    (and (sum? (base-of f)) (exact-integer? (exponent-of f)) (odd? (exponent-of f))
         (product (cons* -1 (power (- (base-of f)) (exponent-of f)) (delete f (factors-of e))))))
  (if (sum? e)
      (let ((content (reduce rational-gcd 1 (map numeric-factor (terms-of e)))))
        (cheapest (map (lambda (c) (* c (distribute (/ c) e))) (list content (- content)))))
      (and (product? e) (cheapest (map flipped (factors-of e))))))

(define (cheapest expressions)
  "The first of least cost. Items that are #f are skipped."
  (least-by cost (filter values expressions)))

(define (rational-form e)
  (and (not (call? e))
       (find-part sum? e)
       (let* ((ring (make-ring '() (list e)))
              (f (ring-reduce ring (to-ring ring e)))
              (normal (and (algebraic? ring f) (attempt (lambda () (ring-normalize ring f)))))
              (forms (list (from-ring-compact ring f)
                           (and normal (from-ring-compact ring normal))
                           (and normal (pair? (denominators-of e)) (not (constant? e))
                                (attempt (lambda () (together e))))
                           (with-budget (* 40 (expression-size e)) (lambda () (multiply-out e))))))
         (cheapest (filter (lambda (form) (and form (sound-denominators? form e))) forms)))))

(define (grouped-form e)
  "A sum improved in groups of terms that share symbols, kinds of function, or the symbols of their
denominators. A group must gain much, or polynomials would end in Horner's form."
  (define (kinds term)
    (match (collect-parts call? term)
      (() '(rational))
      (calls (map (lambda (part) (if (trigonometric? part) 'sin (head-of part))) calls))))
  (define (denominators term)
    (match (append-map variables-of (denominators-of term))
      (() '(none))
      (symbols symbols)))
  (define (improved terms)
    (let* ((group (sum terms))
           (better (and (pair? (cdr terms)) (not (plain-polynomial? group)) (improve group))))
      (if (and better (< (cost better) (* 4/5 (cost group)))) better group)))
  (and (sum? e)
       (cheapest (map (lambda (groups)
                        (and (< 1 (length groups) (length (terms-of e)))
                             (sum (map improved groups))))
                      (delete-duplicates (map (lambda (keys-of)
                                                (linked-groups (terms-of e) keys-of))
                                              (list variables-of kinds denominators)))))))

(define (plain-polynomial? e)
  "Whether e is a multiplied-out polynomial in symbols and rootof."
  (every (lambda (term)
           (every (lambda (f)
                    (and (or (symbol? (base-of f)) (eq? (head-of (base-of f)) 'rootof))
                         (exact-integer? (exponent-of f))))
                  (symbolic-factors term)))
         (terms-of e)))

(define (linked-groups items keys-of)
  "The items in lists, such that two which share a key are in the same list."
  (map cdr
       (fold (lambda (item groups)
               (let*-values (((keys) (keys-of item))
                             ((linked others)
                              (partition (lambda (group)
                                           (any (lambda (key) (memq key (car group))) keys))
                                         groups)))
                 (alist-cons (apply lset-union eq? keys (map car linked))
                             (cons item (append-map cdr linked))
                             others)))
             '()
             items)))

(define (simplify f)
  "A small form of the formula that has the same value, on every branch, wherever both have one.
Symbols are complex unless assuming says otherwise. The search is bounded by a count of work."
  (let ((known (make-hash-table)))
    (define (visit e)
      (cond ((or (not (compound? e)) (infinity? e)) e)
            ((not (scalar? e)) (map-operands visit e))
            ((hash-table-ref/default known e #f))
            (else (let* ((inner (if (eq? (head-of e) 'rootof) e (map-operands visit e)))
                         (better (if (equal? inner e) (improve e) inner)))
                    (hash-table-set! known e better)
                    ;; A new form has new parts, which may shrink in their turn.
                    (unless (equal? better e) (hash-table-set! known e (visit better)))
                    (hash-table-ref known e)))))
    (define (best-so-far e)
      (or (hash-table-ref/default known e #f) (map-operands best-so-far e)))
    (on-scalars (lambda (e)
                  (let ((e (reduce-roots (rebuild e))))
                    (or (with-budget total-budget (lambda () (visit e))) (best-so-far e))))
                (expr f))))
