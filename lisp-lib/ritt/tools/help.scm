;;; help, apropos and source.

(define (print-line . parts) (for-each display parts) (newline))

(define (name-argument who object)
  "The symbol for a name that may be quoted, or a string."
  (match object
    ((or (? symbol? name) ('quote (? symbol? name))) name)
    ((? string?) (string->symbol object))
    (_ (raise-error 'type (string-append who ": expected a name") object))))

(define (place-of name) (binding-place name (interaction-environment)))
(define (value-of name) (eval name (interaction-environment)))

(define (description name)
  "The docstring, or else the comment on the definition; #f if there is neither."
  (or (and (eq? (kind-of name) 'procedure) (documentation (untraced name)))
      (comment-at (place-of name))))

(define (signatures-in-formulas name)
  (filter-map (lambda (signature)
                (and (eq? (car signature) name)
                     (string-append (symbol->string name) "("
                                    (string-join (map symbol->string (cdr signature)) ", ") ")")))
              (function-signatures)))

(define (no-such-name who name)
  (raise-error 'unbound
               (string-append who ": nothing has the name " (symbol->string name)
                              (match (nearest-names (symbol->string name) (all-names))
                                (() "")
                                (names (string-append ". " (did-you-mean names)))))))

(define overview
  "Type a formula, or Lisp:
  integrate(x*erf(x), x)            (integrate \"x*erf(x)\" 'x)
  dsolve(y'' + y = x, y, x)         series(tan(x), x, 0, 7)        numeric(pi, 50)
  f := sin(x)/x                     limit(f, x, 0)                 diff(%, x)
% is the last result, and %1 the first. Tab completes a name; Ctrl-C stops; Ctrl-D leaves.
  help NAME      source NAME        apropos WORD      trace NAME     untrace
  time ENTRY     profile ENTRY      explain ENTRY     reload (LIBRARY NAME)")

(define (print-help . objects)
  (when (null? objects) (print-line overview))
  (for-each (lambda (object) (describe (name-argument "help" object))) objects))

(define (describe name)
  (let ((signatures (signatures-in-formulas name))
        (constant? (not (variable? name))))
    (unless (or (kind-of name) (pair? signatures) constant?) (no-such-name "help" name))
    (when constant? (print-line name " is a constant in formulas."))
    (when (kind-of name)
      (match (usages name (place-of name))
        (() (print-line name ": " (kind-of name)))
        (lines (for-each print-line lines)))
      (cond ((description name)
             => (lambda (text)
                  (for-each (lambda (line) (print-line "  " line))
                            (fitted-lines text (- (output-width) 3)))))
            ((eq? (kind-of name) 'syntax) (print-line "  See R7RS, or the manual."))))
    (for-each (lambda (signature) (print-line signature " is a function in formulas."))
              signatures)))

(define (summary text width)
  (let* ((line (string-join (string-split text #\newline)))
         (sentence (substring line 0 (or (string-contains line ". ") (string-length line)))))
    (if (> (string-length sentence) width)
        (string-append (substring sentence 0 (- width 3)) "...")
        sentence)))

(define (print-apropos object)
  (define word (string-foldcase (symbol->string (name-argument "apropos" object))))
  (define (mentions? text) (and text (string-contains (string-foldcase text) word)))
  (define (row text)
    (let* ((name (string->symbol text))
           (about (case (kind-of name)
                    ((#f) "A function in formulas.")
                    ((syntax) (description name))
                    ((procedure) (documentation (untraced name)))
                    (else #f))))
      (and (or (mentions? text) (and (kind-of name) (mentions? about))) (cons text (or about "")))))
  (let*-values (((named others) (partition (lambda (row) (mentions? (car row)))
                                           (filter-map row (all-names))))
                ((rows) (append named others))
                ((width) (+ 2 (fold max 0 (map (lambda (row) (string-length (car row))) rows)))))
    (when (null? rows) (print-line "No name or description holds " word "."))
    (for-each (lambda (row)
                (print-line (car row) (make-string (- width (string-length (car row))) #\space)
                            (summary (cdr row) (max 20 (- (output-width) width 1)))))
              rows)))

(define (print-source object)
  (let* ((name (name-argument "source" object))
         (definition (definition-at (place-of name))))
    (match (place-of name)
      ((file _signature) (print-line name " is written in C, in " file "."))
      ((file line _column)
       (print-line ";; " file ":" line)
       (when definition
         (for-each print-line (definition-comment definition))
         (print-line (definition-text definition))))
      (#f (cond ((eq? (kind-of name) 'syntax) (print-line name " is written in C, in vm/."))
                ((kind-of name) (print-line name " was not defined by Lisp text."))
                ((pair? (signatures-in-formulas name))
                 (print-line name " is entered by define-function, with no procedure of its name."))
                (else (no-such-name "source" name)))))))

;; (help name) prints how the name is used and what it does. (help) prints an overview.
(define-syntax help
  (syntax-rules () ((_ name ...) (print-help 'name ...))))

;; (apropos word) lists the names that hold the word, and then those whose descriptions do.
(define-syntax apropos
  (syntax-rules () ((_ word) (print-apropos 'word))))

;; (source name) prints the definition, with its file and line.
(define-syntax source
  (syntax-rules () ((_ name) (print-source 'name))))
