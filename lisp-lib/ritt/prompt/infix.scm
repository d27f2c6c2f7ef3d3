;;; Infix at the prompt: a formula in which Lisp procedures may be called and variables used.

(define (hide-percents text)
  "The names of results, % and %1, are spelt _ and _1 for the parser. A % that means something
else, as in %pi, 5% and 7%2, is left for it to refuse."
  (define (is? kind? index) (cond ((char-at text index) => kind?) (else #f)))
  (let ((copy (string-copy text)))
    (do ((i (string-index text #\%) (string-index text #\% (+ i 1)))) ((not i) copy)
      (unless (or (is? char-alphabetic? (- i 1)) (is? char-numeric? (- i 1))
                  (is? char-alphabetic? (+ i 1)))
        (string-set! copy i #\_)))))

(define (result-name name)
  (let ((text (symbol->string name)))
    (and (string-prefix? "_" text)
         (every char-numeric? (cdr (string->list text)))
         (string->symbol (replace-character text #\_ #\%)))))

(define (lisp-name name kinds)
  "The name that is bound as one of these kinds: this one, or it with - for each _. Else #f."
  (find (lambda (name) (memq (kind-of name) kinds))
        (list name (string->symbol (replace-character (symbol->string name) #\_ #\-)))))

(define (primed-stems text)
  "The names that have a prime somewhere in the text: the unknown functions."
  (let scan ((i 0) (start 0) (stems '()))
    (let ((c (char-at text i)))
      (cond ((not c) stems)
            ((or (char-alphabetic? c) (eqv? c #\_) (and (< start i) (char-numeric? c)))
             (scan (+ i 1) start stems))
            ((and (< start i) (one-of? c "'′’″‴"))
             (scan (+ i 1) (+ i 1) (cons (string->symbol (substring text start i)) stems)))
            (else (scan (+ i 1) (+ i 1) stems))))))

(define (value->expression value)
  (if (list? value) (build 'list (map value->expression value)) (expr value)))

(define (apply-head head . operands)
  "What is computed from a float stays a float."
  (define (symbolic) (build head (map value->expression operands)))
  (if (and (every number? operands) (any inexact? operands))
      (case head
        ((+) (apply + operands))
        ((*) (apply * operands))
        ((/) (apply / operands))
        ((^) (apply expt operands))
        ((list = < > <= >= !=) (symbolic))
        (else (numeric (symbolic))))
      (symbolic)))

(define (suggesting-functions thunk)
  (guard (condition ((and (read-error? condition) (unknown-function condition))
                     => (lambda (name)
                          (raise-error 'read (string-append (error-object-message condition)
                                                            (advice-on-function name))))))
    (thunk)))

(define (unknown-function condition)
  (match (string-split (error-object-message condition) "unknown function ")
    ((_ rest) (and (string-contains rest "for a product") (car (string-split rest #\;))))
    (_ #f)))

(define (advice-on-function name)
  (match (and (> (string-length name) 2) (nearest-names name (formula-names)))
    (#f "")
    (() "\nThe manual's equivalents.md translates the names of Maxima and SymPy.")
    (names (string-append "\n" (did-you-mean names)))))

(define most-arguments 32)
(define (any-arity _name) (iota (+ most-arguments 1)))

(define (with-inner-integrals datum)
  "The datum with its calls of integrate that have ends left as integrals. Evaluated alone, they
would take the variable of the integral or the limit around them for a positive parameter."
  (match datum
    (('integrate f x a b) `(integral ,@(map with-inner-integrals (list f x a b))))
    ((head . operands) (cons head (map with-inner-integrals operands)))
    (_ datum)))

(define (check-derivative f x functions)
  "Refuse diff(f, x) where it would take one of the unknown functions for a constant."
  (define (function? datum)
    (and (symbol? datum) (let-values (((stem _order) (split-primes datum))) (memq stem functions))))
  (unless (function? x)
    (let search ((datum f))
      (cond ((pair? datum) (for-each search (cdr datum)))
            ((function? datum)
             (raise-error 'type (string-append "diff would take " (symbol->string datum)
                                               " for a constant; write primes instead")))))))

(define (formula->form text parameters)
  (define functions (primed-stems text))
  (define procedures '())
  (define (other-arities name)
    (let ((procedure (lisp-name name '(procedure syntax))))
      (when procedure (set! procedures (alist-cons name procedure procedures)))
      (and procedure (any-arity name))))
  (define (call head operands)
    (match (assq head procedures)
      ((_ . procedure) (cons procedure (map translate operands)))
      (#f `(,apply-head ',head ,@(map translate operands)))))
  (define (translate datum)
    (match datum
      ((or ('integrate f _ _ _) ('limit f . _))
       (call (car datum) (cons (with-inner-integrals f) (cddr datum))))
      (('diff f x . _)
       (check-derivative f x functions)
       (call 'diff (cdr datum)))
      ((head . operands) (call head operands))
      ((? symbol?)
       (or (and (memq datum parameters) datum) (result-name datum) (lisp-name datum '(variable))
           `',datum))
      (_ datum)))
  (translate
   (suggesting-functions
    (lambda ()
      (with-unknown-functions functions
                              (lambda () (parse-formula (hide-percents text) other-arities)))))))

(define (definition-target text)
  "The name, or the list of a name and its parameters, on the left of :=."
  (match (parse-formula text any-arity)
    ((and (or (? symbol?) ((? (lambda (head) (not (function-head? head)))) (? symbol?) ...)) target)
     target)
    (_ (raise-error 'read "the left of := must be a new name, or one with parameters as in f(x)"))))

(define (function-head? head)
  (or (memq head '(+ * / ^ = < > <= >= != list sqrt exp)) (assq head (function-signatures))))

(define (infix->form text)
  "The Lisp form for a formula, or for a definition NAME := FORMULA or NAME(X, ...) := FORMULA."
  (match (string-contains text ":=")
    (#f (formula->form text '()))
    (index (let ((target (definition-target (substring text 0 index)))
                 ;; Blanks keep the columns of an error right.
                 (body (string-append (make-string (+ index 2) #\space)
                                      (string-copy text (+ index 2)))))
             `(define ,target ,(formula->form body (if (pair? target) (cdr target) '())))))))
