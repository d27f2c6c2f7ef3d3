;;; Help comes from the source: the head of a definition, its docstring, and the comment above it.

(define (print-line . parts) (for-each display parts) (newline))

(define (name-argument who object)
  "The symbol for a name that may be quoted, or a string."
  (match object
    ((or (? symbol? name) ('quote (? symbol? name))) name)
    ((? string?) (string->symbol object))
    (_ (raise-error 'type (string-append who ": expected a name") object))))

(define (kind-of name) (binding-kind name (interaction-environment)))
(define (place-of name) (binding-place name (interaction-environment)))
(define (value-of name) (eval name (interaction-environment)))

(define-record-type definition
  (make-definition comment form text)
  definition?
  (comment definition-comment) ; The lines just above it.
  (form definition-form)
  (text definition-text))

(define (written-definition name)
  "The definition as its source has it now, or #f."
  (match (place-of name)
    ((file line column)
     (let ((lines (source-lines file)))
       (and lines (<= line (length lines))
            (let-values (((above rest) (split-at lines (- line 1))))
              (definition-at (string-join rest "\n") (- column 1) (reverse above))))))
    (_ #f)))

(define (definition-at text start lines-above)
  (guard (condition ((error-object? condition) #f)) ; The file has changed.
    (let* ((port (open-input-string (string-copy text start)))
           (form (read port))
           (unread (read-string (string-length text) port)))
      (make-definition (reverse (take-while (lambda (line) (string-prefix? ";; " line))
                                            lines-above))
                       form
                       (substring text start (- (string-length text)
                                                (if (string? unread) (string-length unread) 0)))))))

(define (usage name formals)
  (define (words formals)
    (match formals
      (() '())
      (((? symbol? first) . rest) (cons (symbol->string first) (words rest)))
      (rest (list (symbol->string rest) "..."))))
  (string-append "(" (string-join (cons (symbol->string name) (words formals))) ")"))

(define (usages name definition)
  (match (if definition (definition-form definition) (place-of name))
    ((or ('define (_ . formals) . _) ('define _ ('lambda formals . _))) (list (usage name formals)))
    ;; A clause that ignores its parameters is there only to complain.
    (('define _ ('case-lambda (formals . _) ...))
     (remove (lambda (line) (string-contains line " _")) (map (lambda (f) (usage name f)) formals)))
    (((? string?) (? string? signature)) (list signature))
    (_ '())))

(define (description name definition)
  "The docstring, or else the comment; #f if there is neither."
  (or (and (eq? (kind-of name) 'procedure) (documentation (untraced name)))
      (and definition (pair? (definition-comment definition))
           (string-join (map (lambda (line) (string-copy line 3)) (definition-comment definition))
                        "\n"))))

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

(define (all-names)
  (sort (lset-union string=? (visible-names)
                    (map (lambda (signature) (symbol->string (car signature)))
                         (function-signatures)))
        string<?))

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

(define (fitted-lines text width)
  "The text filled to the width, unless it has a layout of its own."
  (if (string-contains text "\n ")
      (string-split text #\newline)
      (reverse (fold (lambda (word lines)
                       (if (and (pair? lines)
                                (< (+ (string-length (car lines)) (string-length word)) width))
                           (cons (string-append (car lines) " " word) (cdr lines))
                           (cons word lines)))
                     '()
                     (string-split (string-join (string-split text #\newline)) #\space)))))

(define (describe name)
  (let ((definition (written-definition name))
        (signatures (signatures-in-formulas name)))
    (unless (or (kind-of name) (pair? signatures)) (no-such-name "help" name))
    (when (kind-of name)
      (match (usages name definition)
        (() (print-line name ": " (kind-of name)))
        (lines (for-each print-line lines)))
      (cond ((description name definition)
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
                    ((syntax) (description name (written-definition name)))
                    (else (description name #f)))))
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
         (definition (written-definition name)))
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
