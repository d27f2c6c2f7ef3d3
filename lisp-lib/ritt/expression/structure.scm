;;; What an expression is, and its parts.
;;;
;;; An expression is an exact rational, a symbol, or a compound: a head with a list of operands.
;;; The head is + * ^, a relation, list, or the name of a function. exp(u) is e^u, and sqrt(u) is
;;; u^(1/2). Compounds are immutable and are made only by constructors that keep them canonical,
;;; so equal? compares expressions. (match e (($ compound 'log (u)) ...)) takes one apart.

(define-record-type compound
  (new-compound head operands mask note)
  compound?
  (head compound-head)
  (operands compound-operands)
  ;; Has the bit of each symbol inside, so that most searches for one end at once.
  (mask compound-mask)
  ;; What its maker knew of it beyond its value, or #f. equal? passes over it.
  (note compound-note))

(define (symbol-mask e)
  (if (compound? e) (compound-mask e) (arithmetic-shift 1 (hash e 59))))

(define (make-compound head operands)
  (let gather ((rest operands) (mask 0))
    (cond ((null? rest) (new-compound head operands mask #f))
          ((number? (car rest)) (gather (cdr rest) mask))
          ((eq? mask 0) (gather (cdr rest) (symbol-mask (car rest))))
          (else (gather (cdr rest) (bitwise-ior mask (symbol-mask (car rest))))))))

(make-structural! compound 2)

(define (with-note e note)
  "An expression equal to e, from which note-of gets the note. An atom keeps none."
  (if (compound? e)
      (new-compound (compound-head e) (compound-operands e) (compound-mask e) note)
      e))

(define (note-of e)
  "The note that with-note gave this very expression, or #f."
  (and (compound? e) (compound-note e)))

(define constants '(i pi e inf))

(define (variable? object)
  "Whether the object is a symbol other than the constants."
  (and (symbol? object) (not (memq object constants))))

(define (head-of e)
  "The head of a compound; #f for a number or a symbol."
  (and (compound? e) (compound-head e)))

(define (operands-of e)
  "The operands of a compound; none for a number or a symbol."
  (if (compound? e) (compound-operands e) '()))

(define (argument-of e)
  "The last operand, which for most functions is the one that varies."
  (last (compound-operands e)))

(define (sum? e) "Whether e is a sum." (and (compound? e) (eq? (compound-head e) '+)))
(define (product? e) "Whether e is a product." (and (compound? e) (eq? (compound-head e) '*)))
(define (power? e) "Whether e is a power." (and (compound? e) (eq? (compound-head e) '^)))

(define (scalar? e)
  "Whether e stands for a value, as relations and lists do not."
  (not (and (compound? e)
            (case (compound-head e) ((list = < > <= >= !=) #t) (else #f)))))

(define (call? e)
  "Whether e applies a function of the table."
  (and (compound? e) (not (memq (compound-head e) '(+ * ^))) (scalar? e)))

(define (integral? e)
  "Whether e is an unevaluated integral, definite or not."
  (eq? (head-of e) 'integral))

(define (binder? e)
  "Whether e binds a variable, as integral, rootof and rootsum do."
  (case (head-of e) ((integral rootof rootsum) #t) (else #f)))

(define (logarithm? e) "Whether e applies log." (eq? (head-of e) 'log))

(define (exponential? e)
  "Whether e is exp(u), for a u other than 1."
  (and (power? e) (eq? (base-of e) 'e)))

(define (integer-power? e)
  "Whether e is a power whose exponent is an integer."
  (and (power? e) (exact-integer? (exponent-of e))))

(define (radical? e)
  "Whether e is a power whose exponent is a fraction."
  (and (power? e) (number? (exponent-of e)) (not (integer? (exponent-of e)))))

(define (terms-of e)
  "The list that e is the sum of: empty for 0."
  (cond ((sum? e) (compound-operands e))
        ((eq? e 0) '())
        (else (list e))))

(define (factors-of e)
  "The list that e is the product of: empty for 1."
  (cond ((product? e) (compound-operands e))
        ((eq? e 1) '())
        (else (list e))))

(define (base-of e)
  "The base of a power; anything else is its own base."
  (if (power? e) (car (compound-operands e)) e))

(define (exponent-of e)
  "The exponent of a power; 1 for anything else."
  (if (power? e) (cadr (compound-operands e)) 1))

(define (numeric-factor e)
  "The rational coefficient of a term."
  (cond ((number? e) e)
        ((and (product? e) (number? (car (compound-operands e)))) (car (compound-operands e)))
        (else 1)))

(define (symbolic-factors e)
  "The factors of a term other than its rational coefficient."
  (cond ((number? e) '())
        ((not (product? e)) (list e))
        ((number? (car (compound-operands e))) (cdr (compound-operands e)))
        (else (compound-operands e))))

(define (make-term coefficient factors)
  "The product of a nonzero rational and factors that are already in canonical form and order."
  (cond ((null? factors) coefficient)
        ((not (eq? coefficient 1)) (make-compound '* (cons coefficient factors)))
        ((null? (cdr factors)) (car factors))
        (else (make-compound '* factors))))

(define (without-numeric-factor e)
  "The term e divided by its rational coefficient."
  (make-term 1 (symbolic-factors e)))

(define (looks-negative? e)
  "Whether the first term has a minus sign. Of a nonzero e and -e, just one does."
  (negative? (numeric-factor (if (sum? e) (car (compound-operands e)) e))))
