;;; Record type definitions (R7RS 5.5). The macro is procedural so that it can tell fields apart as
;;; identifiers: those that another macro made may share a name.

(define (expand-record-type form rename _compare)
  (define (check valid? message part)
    (unless valid?
      (raise-error 'syntax (string-append "define-record-type: " message) (strip-syntax part))))
  (define (quoted name) (list (rename 'quote) name))
  (define (field-name field)
    (check (and (list? field) (< 1 (length field) 4) (identifier? (car field)))
           "a field is (name accessor [modifier])" field)
    (car field))
  (define (distinct names)
    (do ((rest names (cdr rest))) ((null? rest) names)
      (check (not (memq (car rest) (cdr rest))) "a field is named twice" (car rest))))
  (define (definitions type constructor predicate . fields)
    (define names (distinct (map field-name fields)))
    (define (index name)
      (check (memq name names) "no such field" name)
      (- (length names) (length (memq name names))))
    (define (definition name maker . indices)
      (list (rename 'define) name (append (list (rename maker) type (quoted name)) indices)))
    (define (field-definitions field)
      (map (lambda (name maker) (definition name maker (index (car field))))
           (cdr field)
           '(record-accessor record-modifier)))
    (check (and (pair? constructor) (list? constructor))
           "the constructor is (name field ...)" constructor)
    ;; The constructor comes last, since at top level it may take the name of the type.
    (append (list (list (rename 'define) type
                        (cons (rename 'make-record-type) (map quoted (cons type names))))
                  (definition predicate 'record-predicate))
            (apply append (map field-definitions fields))
            (list (apply definition (car constructor) 'record-constructor
                         (map index (distinct (cdr constructor)))))))
  (check (and (list? form) (< 3 (length form)))
         "expected a name, a constructor, a predicate and fields" form)
  (cons (rename 'begin) (apply definitions (cdr form))))

(define-syntax define-record-type (er-macro-transformer expand-record-type))
