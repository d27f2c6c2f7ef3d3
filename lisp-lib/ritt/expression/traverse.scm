;;; Walking expressions: searching, rebuilding and substituting.
;;;
;;; A binder, such as integral, takes a bound variable as its second argument.

(define (scope-of e)
  "The indices of the operands of a compound in which it binds its variable; #f if it is no binder."
  (case (compound-head e) ((integral rootof) '(0)) ((rootsum) '(0 2)) (else #f)))

(define (bound-variable e) (cadr (compound-operands e)))

(define (operands-outside e scope)
  (filter-map (lambda (operand index) (and (not (eq? index 1)) (not (memv index scope)) operand))
              (compound-operands e)
              (iota (length (compound-operands e)))))

(define (depends-on? e x)
  "Whether the symbol x occurs free in e."
  (if (compound? e) (occurs? e x (symbol-mask x)) (eq? e x)))

(define (occurs? e x bit)
  (if (compound? e)
      (and (not (eq? (bitwise-and (compound-mask e) bit) 0))
           (let ((scope (scope-of e)))
             (let search ((rest (if (and scope (eq? (bound-variable e) x))
                                    (operands-outside e scope)
                                    (compound-operands e))))
               (and (pair? rest) (or (occurs? (car rest) x bit) (search (cdr rest)))))))
      (eq? e x)))

(define (free-of? e x)
  "Whether the symbol x does not occur free in e."
  (not (depends-on? e x)))

(define (find-part accept? e)
  "The first part of e, from the outside in, that satisfies the predicate, or #f."
  (if (accept? e)
      e
      (let search ((rest (operands-of e)))
        (and (pair? rest) (or (find-part accept? (car rest)) (search (cdr rest)))))))

(define (collect-parts accept? e)
  "The distinct parts of e that satisfy the predicate, each after the parts inside it."
  (let ((seen (make-hash-table)) (found '()))
    (let visit ((e e))
      (when (compound? e)
        (spend-work! 1)
        (for-each visit (compound-operands e)))
      (when (and (accept? e) (not (hash-table-exists? seen e)))
        (hash-table-set! seen e #t)
        (set! found (cons e found))))
    (reverse found)))

(define (variables-of e)
  "The sorted list of the free symbols of e, constants aside."
  (sort (filter (lambda (x) (depends-on? e x)) (collect-parts variable? e)) symbol<?))

(define (constant? e)
  "Whether e has no free symbol other than the constants."
  (let search ((e e) (bound '()))
    (cond ((not (compound? e)) (or (not (variable? e)) (and (memq e bound) #t)))
          ((scope-of e)
           => (lambda (scope)
                (and (every (lambda (part) (search part bound)) (operands-outside e scope))
                     (every (lambda (part) (search part (cons (bound-variable e) bound)))
                            (compound-operands e)))))
          (else (every (lambda (part) (search part bound)) (compound-operands e))))))

(define (expression-size e)
  "The number of nodes, a fraction counting as two."
  (cond ((compound? e)
         (do ((rest (compound-operands e) (cdr rest))
              (size 1 (+ size (expression-size (car rest)))))
             ((null? rest) size)))
        ((or (symbol? e) (integer? e)) 1)
        (else 2)))

(define (least-by measure items)
  "The first item of a list for which the number (measure item) is least; #f if it is empty."
  (and (pair? items)
       (cdr (reduce (lambda (next best) (if (< (car next) (car best)) next best))
                    #f
                    (map (lambda (item) (cons (measure item) item)) items)))))

(define (smallest expressions)
  "The first expression of least size in a list, whose items that are #f are skipped; else #f."
  (least-by (lambda (e)
              (let ((size (expression-size e)))
                (spend-work! (quotient size 8))
                size))
            (filter values expressions)))

(define (fresh-variable stem . expressions)
  "The symbol stem, with a number after it if need be, that occurs in none of the expressions and of
which nothing is assumed."
  (let try ((name stem) (count 1))
    (if (or (assq name (assumptions))
            (any (lambda (e) (find-part (lambda (part) (eq? part name)) e)) expressions))
        (try (string->symbol (string-append (symbol->string stem) (number->string count)))
             (+ count 1))
        name)))

(define (map-in-scope transform head operands)
  "The transformed operands, where a definite integral, a rootof or a rootsum hides the assumptions
on its variable."
  (cond ((and (eq? head 'integral) (= (length operands) 4) (symbol? (cadr operands)))
         (cons (with-bound-variable (cadr operands) (lambda () (transform (car operands))))
               (map transform (cdr operands))))
        ((or (eq? head 'rootof) (eq? head 'rootsum))
         (with-bound-variable (cadr operands) (lambda () (map transform operands))))
        (else (map transform operands))))

(define (identical? as bs)
  (or (null? as) (and (eq? (car as) (car bs)) (identical? (cdr as) (cdr bs)))))

(define (map-operands transform e)
  "e with each operand transformed; e itself if none changes."
  (if (compound? e)
      (let ((operands (map-in-scope transform (compound-head e) (compound-operands e))))
        (spend-work! 1)
        (if (identical? operands (compound-operands e)) e (build (compound-head e) operands)))
      e))

(define (rewrite rule e)
  "Rebuild e from the inside out, putting (rule part) for each part unless that is #f."
  (let ((rebuilt (map-operands (lambda (operand) (rewrite rule operand)) e)))
    (or (rule rebuilt) rebuilt)))

(define (rebuild e)
  "Build e afresh, so that the assumptions now in force take effect."
  (if (compound? e)
      (build (compound-head e) (map-in-scope rebuild (compound-head e) (compound-operands e)))
      e))

(define (substitute-in-scope e scope replacements)
  (let* ((t (bound-variable e))
         (inner (remove (lambda (entry) (depends-on? (car entry) t)) replacements))
         (captured? (any (lambda (entry) (depends-on? (cdr entry) t)) inner))
         (new (if captured? (apply fresh-variable 't e (map cdr inner)) t)))
    (build (compound-head e)
           (map (lambda (operand index)
                  (cond ((= index 1) new)
                        ((memv index scope)
                         (with-bound-variable t
                           (lambda () (substitute operand (alist-cons t new inner)))))
                        (else (substitute operand replacements))))
                (compound-operands e)
                (iota (length (compound-operands e)))))))

(define (substitute e replacements)
  "Put, all at once, the cdr of each pair in the list for each free occurrence of its car, which is
a symbol or any other whole part of e."
  (let visit ((e e))
    (cond ((number? e) e)
          ((assoc e replacements) => cdr)
          ((and (compound? e) (scope-of e))
           => (lambda (scope) (substitute-in-scope e scope replacements)))
          (else (map-operands visit e)))))

(define (replace e old new)
  "Substitute new for the one symbol or part old."
  (substitute e (list (cons old new))))

(define (split-factors e x)
  "Two values whose product is e: the factors free of x, and the others."
  (let-values (((varying fixed) (partition (lambda (f) (depends-on? f x)) (symbolic-factors e))))
    (values (product (list (numeric-factor e) (make-term 1 fixed)))
            (make-term 1 varying))))

(define (split-terms e x)
  "Two values whose sum is e: the terms free of x, and the others."
  (let-values (((varying fixed) (partition (lambda (term) (depends-on? term x)) (flat-terms e))))
    (values (terms->sum fixed) (terms->sum varying))))

(define (rational-in? e x)
  "Whether e is built from x and parts free of x by sums, products and integer powers."
  (built-by-arithmetic? e x exact-integer?))

(define (polynomial-in? e x)
  "Whether e is built from x and parts free of x by sums, products and natural powers."
  (built-by-arithmetic? e x (lambda (n) (and (exact-integer? n) (positive? n)))))

(define (built-by-arithmetic? e x exponent?)
  (let check ((e e))
    (cond ((or (sum? e) (product? e)) (every check (compound-operands e)))
          ((and (power? e) (exponent? (exponent-of e))) (check (base-of e)))
          (else (or (eq? e x) (free-of? e x))))))
