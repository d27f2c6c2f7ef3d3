;;; The table of functions: all that the system knows of a function stands in its one entry.

(define-record-type function
  (make-function parameters properties formulas)
  function?
  (parameters function-parameters)
  (properties function-properties)
  ;; The properties that have been read as formulas so far.
  (formulas function-formulas set-function-formulas!))

;; From a name to a list of entries, one for each number of arguments.
(define functions (make-hash-table eq?))

(define (define-function name parameters . options)
  "Let formulas apply the symbol name to as many arguments as the list of symbols parameters has.
This replaces an earlier function of that name and number of arguments. With no options the function
is arbitrary, and one of one argument has the derivative name'. The options are:
  'derivative  a formula in the parameters; for several, a list of formulas, with #f if unknown
  'values      a list of (argument ... value), all formulas; the value pole makes an error
  'rule        a procedure of the arguments that returns a simpler equal formula, or #f
  'parity      odd or even, in the first argument
  'signs       where the arguments are real, the value is: real, positive, or like-argument in sign;
               or a procedure of the arguments that returns a sublist of (-1 0 1), or #f
  'numeric     a procedure of floats that is accurate to their precision
  'definition  an equal formula in more basic functions; with no 'derivative, it is an abbreviation
  'inverse     the name of a function g with f(g(z)) = z
  'tex         the name in TeX, in which #1, #2 and so on may place arguments, as in J_{#1}"
  (unless (and (variable? name) (not (assq name operators)))
    (argument-error 'define-function "this cannot name a function" name))
  (let ((parameters (list-items parameters))
        (properties (parse-options 'define-function options
                                   '(derivative values rule parity signs numeric definition inverse
                                     tex))))
    (unless (and (pair? parameters) (list? parameters) (every variable? parameters)
                 (equal? parameters (delete-duplicates parameters)))
      (argument-error 'define-function "the parameters must be a list of distinct symbols"
                      parameters))
    (for-each (lambda (property) (check-property property (length parameters))) properties)
    (hash-table-update!/default functions name
                                (lambda (entries)
                                  (cons (make-function parameters properties '())
                                        (remove (has-arity (length parameters)) entries)))
                                '())))

(define (check-property property arity)
  "Formulas are checked only when they are first read, since they may apply later functions."
  (define (list-of? count object) (and (list? object) (= (length object) count)))
  (match-let (((key . value) property))
    (define (require valid? what)
      (when (and value (not valid?))
        (argument-error 'define-function
                        (string-append "the option " (symbol->string key) " must be " what)
                        value)))
    (case key
      ((derivative) (require (or (= arity 1) (procedure? value) (list-of? arity value))
                             "a list with an item for each parameter"))
      ((values) (require (and (list? value) (every (lambda (row) (list-of? (+ arity 1) row)) value))
                         "a list of rows (argument ... value)"))
      ((rule numeric) (require (procedure? value) "a procedure"))
      ((parity) (require (memq value '(odd even)) "odd or even"))
      ((signs) (require (or (procedure? value) (memq value '(real positive like-argument)))
                        "real, positive, like-argument or a procedure"))
      ((inverse) (require (symbol? value) "a symbol"))
      ((tex) (require (string? value) "a string"))
      (else #t))))

(define (has-arity count)
  (lambda (entry) (= (length (function-parameters entry)) count)))

(define arbitrary-function (make-function '(z) '() '()))

(define (entries-named name)
  "The entries of a name. f' is a function wherever f is one whose derivative is not given."
  (or (hash-table-ref/default functions name #f)
      (let-values (((stem _primes) (split-primes name)))
        (if (or (memq stem (unknown-functions))
                (any (lambda (entry)
                       (and ((has-arity 1) entry) (not (entry-property entry 'derivative))))
                     (hash-table-ref/default functions stem '())))
            (list arbitrary-function)
            '()))))

(define (function-arities name)
  "The ascending list of the argument counts that the name takes, or #f if it is no function."
  (match (if (memq name '(exp sqrt)) (list arbitrary-function) (entries-named name))
    (() #f)
    (entries (sort (map (lambda (entry) (length (function-parameters entry))) entries) <))))

(define (function-signatures)
  "A list (name parameter ...) for each entry of the table, but for the algorithms' own functions,
whose names start with %."
  (append-map (lambda (name)
                (map (lambda (entry) (cons name (function-parameters entry)))
                     (hash-table-ref functions name)))
              (remove (lambda (name) (string-prefix? "%" (symbol->string name)))
                      (hash-table-keys functions))))

(define (entry-for name arguments)
  (or (find (has-arity (length arguments)) (hash-table-ref/default functions name '()))
      arbitrary-function))

(define (entry-property entry key)
  (let ((found (assq key (function-properties entry))))
    (and found (cdr found))))

(define (function-property e key)
  "What define-function was given under this key for the function that e applies, or #f."
  (and (call? e) (entry-property (entry-for (compound-head e) (compound-operands e)) key)))

(define (tex-name-of name arguments)
  "What define-function was given as 'tex for this name and as many arguments, or #f."
  (entry-property (entry-for name arguments) 'tex))

(define (entry-formulas entry key read)
  "The property, converted once by read. What is kept must not depend on the assumptions."
  (match (assq key (function-formulas entry))
    ((_ . formulas) formulas)
    (#f (let ((formulas (parameterize ((assumptions '())) (read (entry-property entry key)))))
          (set-function-formulas! entry (alist-cons key formulas (function-formulas entry)))
          formulas))))

(define (formula->template formula)
  "The formula as an S-expression, to be built once its parameters have values."
  (if (string? formula) (parse-infix formula function-arities (lambda (_name) #f)) formula))

(define (instantiate entry template arguments)
  (let ((bindings (map cons (function-parameters entry) arguments)))
    (if (compound? template)
        (substitute template bindings)
        (datum->expression template bindings))))

(define (partial-derivative e index)
  "The derivative of the call e by its argument of this index, from 0, or #f if it is not known."
  (let* ((arguments (compound-operands e))
         (entry (entry-for (compound-head e) arguments)))
    (define (read property)
      (map formula->template (if (null? (cdr arguments)) (list property) property)))
    (cond ((entry-property entry 'derivative)
           (let ((template (list-ref (entry-formulas entry 'derivative read) index)))
             (and template (instantiate entry template arguments))))
          ((null? (cdr arguments)) (make-compound (primed (compound-head e) 1) arguments))
          (else #f))))

(define (unfold-definition e)
  "The call e written out by the definition in its entry, or #f if it has none."
  (and (function-property e 'definition)
       (let ((entry (entry-for (compound-head e) (compound-operands e))))
         (instantiate entry (entry-formulas entry 'definition formula->template)
                      (compound-operands e)))))

(define (abbreviation? e)
  "Whether e applies a function that has a definition, which does not apply it, and no derivative."
  (and (function-property e 'definition)
       (not (function-property e 'derivative))
       (not (find-part (lambda (part) (eq? (head-of part) (head-of e))) (general-definition e)))))

(define (general-definition e)
  "The definition of the function that e applies, at its own parameters."
  (let ((name (compound-head e)))
    (unfold-definition
     (make-compound name (function-parameters (entry-for name (compound-operands e)))))))

(define (without-abbreviations e)
  "e with its abbreviations written out."
  (if (find-part abbreviation? e)
      (rewrite (lambda (part)
                 (and (abbreviation? part) (without-abbreviations (unfold-definition part))))
               e)
      e))

(define (special-value entry name arguments)
  (define (read rows)
    (map (lambda (row) (cons (map expr (drop-right row 1)) (formula->template (last row)))) rows))
  (match (and (entry-property entry 'values) (assoc arguments (entry-formulas entry 'values read)))
    (#f #f)
    ((_ . 'pole) (raise-pole name arguments))
    ((_ . value) (expr value))))

(define (raise-pole name arguments)
  (raise-error 'division-by-zero "the function is infinite here" (make-compound name arguments)))

(define (reflected entry name arguments)
  (and (entry-property entry 'parity)
       (looks-negative? (car arguments))
       (let ((value (apply-function name (cons (- (car arguments)) (cdr arguments)))))
         (if (eq? (entry-property entry 'parity) 'odd) (- value) value))))

(define (cancelled-inverse entry arguments)
  (let ((inverse (entry-property entry 'inverse)))
    (and inverse (eq? (head-of (car arguments)) inverse) (argument-of (car arguments)))))

(define (by-rule entry arguments)
  (let* ((rule (entry-property entry 'rule))
         (value (and rule (apply rule arguments))))
    (and value (expr value))))

(define (apply-function name arguments)
  (let ((entry (entry-for name arguments)))
    (spend-work! 1)
    (unless (eq? name 'hyper) (for-each check-scalar arguments))
    (or (special-value entry name arguments)
        (reflected entry name arguments)
        (cancelled-inverse entry arguments)
        (and (any infinity? arguments)
             (entry-property entry 'numeric)
             (indeterminate name arguments))
        (by-rule entry arguments)
        (make-compound name arguments))))

(define (call name . arguments)
  "The function of this name applied to the expressions."
  (build name arguments))
