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

(define function-keys '(derivative values rule parity signs numeric definition inverse tex))

(define (define-function name parameters . options)
  "Enter a function of the parameters, a list of symbols, in the table. Each option may be left out.
  'derivative  a formula in the parameters; for several, a list of formulas, with #f if unknown
  'values      a list of (argument ... value), all formulas; the value pole makes an error
  'rule        a procedure of the arguments that returns a simpler equal formula, or #f
  'parity      odd or even
  'signs       where the argument is real, the value is: real, positive, or like-argument in sign;
               or a procedure of the arguments that returns a sublist of (-1 0 1), or #f
  'numeric     a procedure of floats that is accurate to their precision
  'definition  an equal formula in more basic functions
  'inverse     the name of a function g with f(g(z)) = z
  'tex         the name in TeX, in which #1, #2 and so on may place arguments, as in J_{#1}"
  (unless (and (variable? name) (not (assq name operators)))
    (raise-error 'type "define-function: this cannot name a function" name))
  (unless (and (pair? parameters) (list? parameters) (every variable? parameters))
    (raise-error 'type "define-function: the parameters must be a list of symbols" parameters))
  (let ((properties (parse-options 'define-function options function-keys)))
    (for-each (lambda (property)
                (match-let (((key . value) property))
                  (unless (or (not value) (fits-property? key value (length parameters)))
                    (raise-error 'type (string-append "define-function: this is no value for "
                                                      (symbol->string key))
                                 value))))
              properties)
    (enter-function! name parameters properties)))

(define (fits-property? key value arity)
  (define (list-of-length? count object) (and (list? object) (= (length object) count)))
  (case key
    ((derivative) (or (= arity 1) (procedure? value) (list-of-length? arity value)))
    ((values) (and (list? value) (every (lambda (row) (list-of-length? (+ arity 1) row)) value)))
    ((rule numeric) (procedure? value))
    ((parity) (memq value '(odd even)))
    ((signs) (or (procedure? value) (memq value '(real positive like-argument))))
    ((inverse) (symbol? value))
    ((tex) (string? value))
    (else #t)))

(define (enter-function! name parameters properties)
  (hash-table-update!/default
   functions name
   (lambda (entries)
     (cons (make-function parameters properties '())
           (remove (has-arity (length parameters)) entries)))
   '()))

(define (define-binder name parameters . options)
  "Like define-function, with the further option 'binds, which traverse.scm explains."
  (enter-function! name parameters (parse-options name options (cons 'binds function-keys))))

(define (has-arity count)
  (lambda (entry) (= (length (function-parameters entry)) count)))

(define unknown-functions (make-parameter '()))

(define (with-unknown-functions names thunk)
  "Call the thunk while formulas may apply these names, primed or not, to one argument."
  (parameterize ((unknown-functions (append names (unknown-functions))))
    (thunk)))

(define (primed name count)
  "The symbol with that many more primes."
  (string->symbol (string-append (symbol->string name) (make-string count #\'))))

(define (split-primes name)
  "Two values: the symbol without its primes, and their number."
  (let* ((text (symbol->string name))
         (end (or (string-index text #\') (string-length text))))
    (values (string->symbol (substring text 0 end)) (- (string-length text) end))))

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
        (let* ((rule (entry-property entry 'rule))
               (simpler (and rule (apply rule arguments))))
          (and simpler (expr simpler)))
        (make-compound name arguments))))

(define (call name . arguments)
  "The function of this name applied to the expressions."
  (build name arguments))
