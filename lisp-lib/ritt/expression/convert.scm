;;; From whatever a user may give as a formula to an expression.

;; The heads that are not in the table of functions, with their least and greatest operand counts.
(define operators
  '((+ 0 #f) (* 0 #f) (- 1 #f) (/ 1 #f) (^ 2 2) (expt 2 2) (exp 1 1) (sqrt 1 1) (list 0 #f)
    (= 2 2) (< 2 2) (> 2 2) (<= 2 2) (>= 2 2) (!= 2 2)))

(define (build head operands)
  "The canonical expression that applies an operator or a function to a list of expressions."
  (case head
    ((+) (sum operands))
    ((*) (product operands))
    ((^ expt) (power (car operands) (cadr operands)))
    ((-) (if (null? (cdr operands)) (- (car operands)) (- (car operands) (sum (cdr operands)))))
    ((/) (if (null? (cdr operands))
             (power (car operands) -1)
             (product (cons (car operands) (map (lambda (e) (power e -1)) (cdr operands))))))
    ((exp) (exponential (car operands)))
    ((sqrt) (square-root (car operands)))
    ((list) (make-compound head operands))
    ((= < > <= >= !=) (for-each check-scalar operands) (make-compound head operands))
    (else (apply-function head operands))))

(define (number->expression z)
  "A float stands for the decimal that it prints as."
  (cond ((not (real? z))
         (sum (list (number->expression (real-part z))
                    (product (list (number->expression (imag-part z)) 'i)))))
        ((exact? z) z)
        ((nan? z) (raise-error 'range "a formula cannot hold this number" z))
        ((infinite? z) (if (positive? z) 'inf minus-infinity))
        (else (string->number (string-append "#e" (number->string z))))))

(define checked-symbols (make-hash-table eq?))

(define (symbol->expression symbol)
  "A symbol such as x^2 or -x would pass for a formula in print, and is refused. Those that start
with % are the auxiliary variables of algorithms."
  (cond ((hash-table-ref/default checked-symbols symbol #f))
        ((string-prefix? "%" (symbol->string symbol)) symbol)
        ((spelled-name symbol)
         => (lambda (name)
              (hash-table-set! checked-symbols symbol name)
              name))
        (else (raise-error 'type "this symbol is not a name; put infix text in a string" symbol))))

(define (check-application head count form)
  (match (assq head operators)
    ((_ least most)
     (unless (<= least count (or most count))
       (raise-error 'arity "wrong number of operands in a formula" form)))
    (#f (let ((arities (function-arities head)))
          (unless arities (raise-error 'unbound "unknown function in a formula" head))
          (unless (memv count arities)
            (raise-error 'arity "wrong number of arguments in a formula" form))))))

(define (reserved-name? name)
  "Whether the name of a function is refused as that of a parameter. Letters never are."
  (and (or (assq name operators) (hash-table-exists? functions name))
       (> (string-length (symbol->string name)) 1)
       (not (memq name '(gamma zeta Chi)))))

(define (parse-formula text other-arities)
  "The S-expression of a text that may also apply each name for which (other-arities name) gives a
list of argument counts. That is asked only of names that are no operator or function."
  (parse-infix text
               (lambda (name)
                 (or (function-arities name)
                     (and (not (assq name operators)) (other-arities name))))
               (lambda (name) (and (function-arities name) (reserved-name? name)))))

(define deepest-datum 100000)

(define (datum->expression datum bindings)
  "Build an S-expression, in which each symbol of the association list stands for its value."
  (let convert ((datum datum) (depth 0))
    (define (part datum) (convert datum (+ depth 1)))
    (cond ((compound? datum) datum)
          ((symbol? datum)
           (match (assq datum bindings) ((_ . value) value) (#f (symbol->expression datum))))
          ((number? datum) (number->expression datum))
          ((string? datum) (part (parse-infix datum function-arities reserved-name?)))
          ((> depth deepest-datum)
           (raise-error 'limit "the formula is circular, or nested deeper than 100000 levels"))
          ((not (list? datum)) (raise-error 'type "this is not a formula" datum))
          ((and (pair? datum) (symbol? (car datum)))
           (check-application (car datum) (length (cdr datum)) datum)
           (build (car datum) (map-in-scope part (car datum) (cdr datum))))
          (else (build 'list (map part datum))))))

(define (expr formula)
  "The expression for a formula: an infix string, an S-expression, a symbol, a number or an
expression. Decimals and floats become the exact rationals that they spell. A Lisp list that does
not start with a symbol is a list of formulas. Text that cannot be read is an error of kind read."
  (datum->expression formula '()))

(define (expr-list formulas)
  "A list of expressions, from one formula, a formula [a, b], or a list of formulas."
  (let ((e (if (and (list? formulas)
                    (not (and (pair? formulas) (symbol? (car formulas)) (pair? (cdr formulas))
                              (or (assq (car formulas) operators)
                                  (hash-table-exists? functions (car formulas))))))
               (build 'list (map expr formulas))
               (expr formulas))))
    (if (eq? (head-of e) 'list) (operands-of e) (list e))))

(define (expand-formula form rename _compare)
  (let translate ((datum (formula->template (cadr form))))
    (match datum
      ((head . operands)
       `(,(rename 'build) (,(rename 'quote) ,head) (,(rename 'list) ,@(map translate operands))))
      ((? (lambda (name) (memq name constants))) `(,(rename 'quote) ,datum))
      (_ datum))))

;; (formula "a*x^2 + pi") builds the expression from the values of the Lisp variables a and x.
(define-syntax formula (er-macro-transformer expand-formula))
