;;; The driver. From the inside out, each part is offered to a list of rewritings, all of which are
;;; exact on every branch, and the cheapest result takes its place.

(define total-budget 3000000)
(define rewriting-budget 400000)

(define (rewritings)
  (list simplest-constant rational-form denested-form plain-radicals plain-moduli
        trigonometric-form exponential-form expanded-logarithms combined-logarithms
        gamma-form unfolded-form special-form plain-powers sign-form))

(define (apply-rewriting rewriting e)
  "What the rewriting makes of e, if that is cheaper; else e."
  (let ((new (and (compound? e) (attempt-within rewriting-budget (lambda () (rewriting e))))))
    (if (and new (< (cost new) (cost e)) (sound? new e)) new e)))

(define (improve e)
  "The cheapest of e and what the rewritings make of it, each taking the best so far."
  (spend-work! (* 20 (expression-size e)))
  (or (attempt (lambda () (or (cancel-inverse e) (quadratic-root e))))
      (cheapest (list (fold apply-rewriting e (rewritings)) (apply-rewriting grouped-form e)))))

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
Symbols are complex unless assuming says otherwise. Lists and equations are done item by item. The
search is bounded by a count of work, so the result repeats but may not be the smallest."
  ;; The best forms so far. Each is filed under the assumptions too, which a binder changes.
  (let ((known (make-hash-table)))
    (define (key e) (cons e (assumed-signs)))
    (define (best-known e) (hash-table-ref/default known (key e) #f))
    (define (note! e form) (hash-table-set! known (key e) form) form)
    (define (visit e)
      (cond ((or (not (compound? e)) (infinity? e)) e)
            ((not (scalar? e)) (map-operands visit e))
            ((best-known e))
            (else (let* ((inner (if (eq? (head-of e) 'rootof) e (map-operands visit e)))
                         (better (note! e (if (equal? inner e) (improve e) inner))))
                    ;; A new form has new parts, which may shrink in their turn.
                    (if (equal? better e) e (note! e (visit better)))))))
    (define (best-so-far e) (or (best-known e) (map-operands best-so-far e)))
    (on-scalars (lambda (e)
                  (let ((e (reduce-roots (rebuild e))))
                    (or (with-budget total-budget (lambda () (visit e))) (best-so-far e))))
                (expr f))))
