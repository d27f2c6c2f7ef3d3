;;; Pattern matching in the style of Andrew Wright: (match expression (pattern body ...) ...).
;;;
;;;   _                    anything
;;;   name                 anything, which it binds; a second use must be equal? to the first
;;;   literal, 'datum      what is equal? to it
;;;   (p . q), #(p q)      a pair or list, a vector
;;;   (p ... q r)          any number of p, whose names are bound to lists, and then the rest
;;;   `datum               the datum, in which ,p is a pattern and ,@p stands for p ...
;;;   (? predicate p ...)  what satisfies the predicate and matches each p
;;;   (= procedure p)      that for which the procedure's result matches p
;;;   ($ type p ...)       a record of the type, whose first fields match the p
;;;   (and p ...), (or p ...), (not p)
;;;
;;; Each compile- procedure returns code that matches a pattern against the variable `subject`.
;;; `bound` lists the names bound so far. (succeed bound) gives the code to go on with, and is
;;; called once. `fail` is a call with no arguments, so it may be repeated.

(define (named? object name)
  (and (identifier? object) (eq? (strip-syntax object) name)))

(define (bad-pattern message pattern)
  (raise-error 'syntax (string-append "match: " message) (strip-syntax pattern)))

(define (pattern-operator pattern)
  "The symbol that makes the pattern special, or #f."
  (and (pair? pattern) (identifier? (car pattern)) (list? pattern)
       (let ((name (strip-syntax (car pattern))) (count (length (cdr pattern))))
         (and (case name
                ((quote quasiquote unquote unquote-splicing not) (= count 1))
                ((? $) (>= count 1))
                ((=) (= count 2))
                (else (memq name '(and or))))
              name))))

(define (repetition? pattern)
  (and (pair? pattern) (pair? (cdr pattern)) (named? (cadr pattern) '...)))

(define (unquasi template)
  "The ordinary pattern that a quasi-pattern stands for."
  (cond ((eq? (pattern-operator template) 'unquote) (cadr template))
        ((vector? template) (list->vector (unquasi (vector->list template))))
        ((named? template '...) template)
        ((identifier? template) (list 'quote template))
        ((not (pair? template)) template)
        ((eq? (pattern-operator (car template)) 'unquote-splicing)
         (cons (cadr (car template)) (cons '... (unquasi (cdr template)))))
        (else (cons (unquasi (car template)) (unquasi (cdr template))))))

(define (new-names pattern bound)
  "The names that the pattern binds and that are not bound yet."
  (let collect ((pattern pattern) (names '()))
    (define (collect-each patterns)
      (do ((patterns patterns (cdr patterns)) (names names (collect (car patterns) names)))
          ((null? patterns) names)))
    (case (pattern-operator pattern)
      ((quote not) names)
      ((quasiquote) (collect (unquasi (cadr pattern)) names))
      ((and or) (collect-each (cdr pattern)))
      ((? = $) (collect-each (cddr pattern)))
      (else
       (cond ((pair? pattern) (collect (cdr pattern) (collect (car pattern) names)))
             ((vector? pattern) (collect-each (vector->list pattern)))
             ((or (not (identifier? pattern)) (named? pattern '_) (named? pattern '...)
                  (memq pattern bound) (memq pattern names))
              names)
             (else (cons pattern names)))))))

(define (fixed-length pattern)
  "The number of pairs that the list pattern asks for."
  (cond ((repetition? pattern) (bad-pattern "a list may have only one ellipsis" pattern))
        ((and (pair? pattern) (not (pattern-operator pattern))) (+ 1 (fixed-length (cdr pattern))))
        (else 0)))

(define (no-match value)
  (error "match: no pattern matches" value))

(define (expand-match form rename _compare)
  (define counter 0)
  (define (temporary)
    (set! counter (+ counter 1))
    (rename (string->symbol (string-append "_" (number->string counter)))))
  (define (code operator . operands)
    (cons (rename operator) operands))
  (define (bind name value body)
    (code 'let (list (list name value)) body))
  ;; A procedure that is only called in tail position compiles to a label.
  (define (with-label parameters body use)
    (let ((label (temporary)))
      (code 'letrec (list (list label (code 'lambda parameters body))) (use label))))

  (define (compile pattern subject bound succeed fail)
    (define (test condition) (code 'if condition (succeed bound) fail))
    (define (each condition patterns part)
      (code 'if condition (compile-each patterns part 0 bound succeed fail) fail))
    (case (pattern-operator pattern)
      ((quote) (test (code (if (identifier? (cadr pattern)) 'eq? 'equal?)
                           subject
                           (code 'quote (cadr pattern)))))
      ((quasiquote) (compile (unquasi (cadr pattern)) subject bound succeed fail))
      ((unquote unquote-splicing) (bad-pattern "a comma outside a quasi-pattern" pattern))
      ((and) (compile-each (cdr pattern) (lambda (_) subject) 0 bound succeed fail))
      ((or) (compile-or pattern subject bound succeed fail))
      ((not) (with-label '() (succeed bound)
               (lambda (label)
                 (compile (cadr pattern) subject bound (lambda (_) fail) (list label)))))
      ((?) (each (list (cadr pattern) subject) (cddr pattern) (lambda (_) subject)))
      ((=) (compile-part (list-ref pattern 2) (list (cadr pattern) subject) bound succeed fail))
      (($) (each (code 'record-of? subject (cadr pattern))
                 (cddr pattern)
                 (lambda (i) (code 'record-ref subject i))))
      (else
       (cond ((repetition? pattern) (compile-repetition pattern subject bound succeed fail))
             ((pair? pattern)
              (each (code 'pair? subject)
                    (list (car pattern) (cdr pattern))
                    (lambda (i) (code (if (= i 0) 'car 'cdr) subject))))
             ((vector? pattern) (compile-vector (vector->list pattern) subject bound succeed fail))
             ((null? pattern) (test (code 'null? subject)))
             ((string? pattern) (test (code 'equal? subject pattern)))
             ((bytevector? pattern) (test (code 'equal? subject pattern)))
             ((not (identifier? pattern)) (test (code 'eqv? subject pattern)))
             ((named? pattern '_) (succeed bound))
             ((named? pattern '...) (bad-pattern "an ellipsis must follow a pattern" form))
             ((memq pattern bound) (test (code 'equal? subject pattern)))
             (else (bind pattern subject (succeed (cons pattern bound))))))))

  ;; Like compile, for any expression. A pattern that uses its subject once needs no variable.
  (define (compile-part pattern expression bound succeed fail)
    (if (and (pair? expression)
             (or (vector? pattern) (pair? pattern))
             (not (eq? (pattern-operator pattern) 'quote)))
        (let ((part (temporary)))
          (bind part expression (compile pattern part bound succeed fail)))
        (compile pattern expression bound succeed fail)))

  (define (compile-each patterns part index bound succeed fail)
    (if (null? patterns)
        (succeed bound)
        (compile-part (car patterns) (part index) bound
                      (lambda (bound)
                        (compile-each (cdr patterns) part (+ index 1) bound succeed fail))
                      fail)))

  (define (compile-vector patterns subject bound succeed fail)
    (code 'if (code 'vector? subject)
          (if (member '... patterns (lambda (name pattern) (named? pattern name)))
              (compile-part patterns (code 'vector->list subject) bound succeed fail)
              (code 'if (code '= (code 'vector-length subject) (length patterns))
                    (compile-each patterns (lambda (i) (code 'vector-ref subject i)) 0
                                  bound succeed fail)
                    fail))
          fail))

  (define (compile-or pattern subject bound succeed fail)
    (let ((names (new-names pattern bound)))
      (with-label names (succeed (append names bound))
        (lambda (matched)
          (let try ((choices (cdr pattern)))
            (cond ((null? choices) fail)
                  ((< (length (new-names (car choices) bound)) (length names))
                   (bad-pattern "each choice must bind the same names" pattern))
                  (else
                   (with-label '() (try (cdr choices))
                     (lambda (next)
                       (compile (car choices) subject bound
                                (lambda (_) (cons matched names))
                                (list next)))))))))))

  (define (compile-repetition pattern subject bound succeed fail)
    (let ((names (new-names (car pattern) bound)))
      (if (and (null? (cddr pattern)) (memq (car pattern) names))
          (code 'if (code 'list? subject) (compile (car pattern) subject bound succeed fail) fail)
          (compile-loop (car pattern) names (cddr pattern) subject bound succeed fail))))

  (define (compile-loop item names tail subject bound succeed fail)
    (let ((loop (temporary)) (rest (temporary)) (count (temporary))
          (lists (map (lambda (_) (temporary)) names)))
      (define (repeat _bound)
        (append (list loop (code 'cdr rest) (code '- count 1))
                (map (lambda (name items) (code 'cons name items)) names lists)))
      (code 'let loop
            (append (list (list rest subject)
                          (list count (code 'or (code 'count-pairs subject) -1)))
                    (map (lambda (items) (list items (code 'quote '()))) lists))
            (code 'cond
                  (list (code '> count (fixed-length tail))
                        (compile-part item (code 'car rest) bound repeat fail))
                  (list (code '< count 0) fail)
                  (code 'else
                        (code 'let (map (lambda (name items) (list name (code 'reverse items)))
                                        names
                                        lists)
                              (compile tail rest (append names bound) succeed fail)))))))

  (define (compile-clauses clauses subject)
    (cond ((null? clauses) (code 'no-match subject))
          ((not (and (list? (car clauses)) (> (length (car clauses)) 1)))
           (bad-pattern "a clause is (pattern body ...)" (car clauses)))
          (else
           (with-label '() (compile-clauses (cdr clauses) subject)
             (lambda (next)
               (compile (caar clauses) subject '()
                        (lambda (_) (apply code 'let '() (cdar clauses)))
                        (list next)))))))

  (unless (and (list? form) (pair? (cdr form)))
    (bad-pattern "expected an expression and clauses" form))
  (let ((subject (temporary)))
    (bind subject (cadr form) (compile-clauses (cddr form) subject))))

;; (match value (pattern body ...) ...) runs the first clause whose pattern fits the value; it is an
;; error if none does. The manual's page on the language lists the patterns.
(define-syntax match (er-macro-transformer expand-match))

;; (match-let ((pattern expression) ...) body ...) binds as let* does, with the patterns of match.
(define-syntax match-let
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ ((pattern expression) more ...) body ...)
     (match expression (pattern (match-let (more ...) body ...))))))
