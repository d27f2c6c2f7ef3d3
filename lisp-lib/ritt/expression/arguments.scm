;;; Checks of the arguments that users give, with errors that name the procedure.

(define (argument-error who message irritant)
  "Raise an error of kind type, whose message starts with the name of the procedure who."
  (raise-error 'type (string-append (symbol->string who) ": " message) irritant))

(define (scalar-argument who formula)
  "The expression for a formula that must be no list or relation. Errors name the procedure who."
  (let ((e (expr formula)))
    (if (scalar? e) e (argument-error who "expected a formula, not a list or a relation" e))))

(define (variable-argument who object)
  "The symbol that the object names. Errors name the procedure who."
  (let ((x (if (or (string? object) (symbol? object)) (expr object) object)))
    (cond ((variable? x) x)
          ((symbol? x) (argument-error who "a constant cannot be the variable" x))
          (else (argument-error who "the variable must be a symbol" object)))))

(define (natural-argument who what object)
  "The object, which must be an exact integer from 0 up. Errors name who, and call it what."
  (cond ((not (exact-integer? object))
         (argument-error who (string-append "the " what " must be an integer") object))
        ((negative? object)
         (raise-error 'range (string-append (symbol->string who) ": the " what
                                            " must not be negative")
                      object))
        (else object)))

(define (list-items object)
  "The Lisp list for a formula [a, b], which is how the prompt writes one; else the object."
  (if (and (compound? object) (eq? (head-of object) 'list)) (operands-of object) object))

(define (parse-options who options keys)
  "The association list of trailing options such as 'digits 50, whose names must be in keys.
As in the names of procedures at the prompt, _ may stand for -."
  (define (key-of object)
    (and (symbol? object)
         (let* ((words (string-split (symbol->string object) #\_))
                (key (string->symbol (string-join words "-"))))
           (and (memq key keys) key))))
  (match options
    (() '())
    (((? key-of name) value . rest)
     (alist-cons (key-of name) value (parse-options who rest keys)))
    (((? key-of key)) (argument-error who "this option needs a value" key))
    ((other . _)
     (argument-error who
                     (string-append "unknown option; the options are "
                                    (string-join (map symbol->string keys) ", "))
                     other))))

(define (option-value options key default)
  "The value under the key in what parse-options gave, or else the default."
  (match (assq key options) ((_ . value) value) (#f default)))
