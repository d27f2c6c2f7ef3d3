;;; The text of a function. The language is the symbol c or fortran.

(define (code-number language x)
  "The literal for a double that is not negative."
  (let ((text (number->string x)))
    (cond ((eq? language 'c) text)
          ((string-index text #\e) (string-join (string-split text #\e) "d"))
          (else (string-append text "d0")))))

(define (code-line language indent . texts)
  "The texts as an indented line with its end, continued at spaces so as to fit 100 columns."
  (let ((margin (make-string indent #\space))
        (words (string-split (apply string-append texts) #\space)))
    (let fill ((line (string-append margin (car words))) (words (cdr words)) (done '()))
      (cond ((null? words) (apply string-append (reverse (cons* "\n" line done))))
            ((< (+ (string-length line) (string-length (car words))) 98)
             (fill (string-append line " " (car words)) (cdr words) done))
            (else (fill (string-append margin "    " (car words)) (cdr words)
                        (cons* (if (eq? language 'c) "\n" " &\n") line done)))))))

(define (filled template texts)
  (match-let (((first . holes) (string-split template #\#)))
    (apply string-append first
           (append-map (lambda (hole)
                         (list (list-ref texts (- (digit-value (string-ref hole 0)) 1))
                               (string-copy hole 1)))
                       holes))))

(define longest-part 60)

(define (straight-line language roots names new-name)
  "Two values: the list of (temporary . text) for the parts that are shared or long, in their order;
and the text of each root. The names are an association list for the symbols."
  (define temporaries '())
  (define stored (make-hash-table eqv?))
  (define (store! node text)
    (let* ((count (number->string (+ (hash-table-size stored) 1)))
           (name (new-name (string->symbol (string-append "t" count)))))
      (set! temporaries (alist-cons name text temporaries))
      (hash-table-set! stored (node-number node) name)
      name))
  (define (precedence node)
    (if (hash-table-exists? stored (node-number node))
        3
        (case (node-operation node) ((+ - negate) 1) ((* /) 2) (else 3))))
  (define (operand node least)
    (let ((text (text-of node)))
      (if (< (precedence node) least) (string-append "(" text ")") text)))
  (define (written node)
    (match (cons (node-operation node) (node-operands node))
      (((? number? x)) (code-number language x))
      ((symbol) (cdr (assq symbol names)))
      (('negate a) (string-append "-" (operand a 2)))
      (((? symbol? sign) a b)
       (let* ((own (precedence node)) (left (operand a own)) (right (operand b (+ own 1))))
         (string-join (list left (symbol->string sign) right) (if (= own 1) " " ""))))
      (((c . fortran) . operands)
       (filled (if (eq? language 'c) c fortran) (map-in-order text-of operands)))))
  (define (text-of node)
    (or (hash-table-ref/default stored (node-number node) #f)
        (let ((text (written node)))
          (if (and (pair? (node-operands node))
                   (or (> (node-uses node) 1) (> (string-length text) longest-part)))
              (store! node text)
              text))))
  (let ((results (map-in-order text-of roots)))
    (values (reverse temporaries) results)))

(define (c-function name arguments output temporaries results)
  (define (line indent . texts) (apply code-line 'c indent texts))
  (define parameters
    (append (map (lambda (x) (string-append "double " x)) arguments)
            (if output (list (string-append "double *" output)) '())))
  `("#include <math.h>\n\n"
    ,(line 0 (if output "void " "double ") name "("
           (if (null? parameters) "void" (string-join parameters ", ")) ") {")
    ,@(map (lambda (entry) (line 4 "const double " (car entry) " = " (cdr entry) ";")) temporaries)
    ,@(map (lambda (text index)
             (if output
                 (line 4 output "[" (number->string index) "] = " text ";")
                 (line 4 "return " text ";")))
           results (iota (length results)))
    "}\n"))

(define (fortran-function name arguments output temporaries results)
  (define (line indent . texts) (apply code-line 'fortran indent texts))
  (define (declare attributes names)
    (let-values (((first rest) (split-at names (min 200 (length names)))))
      (if (null? first)
          '()
          (cons (line 2 "double precision" attributes " :: " (string-join first ", "))
                (declare attributes rest)))))
  (define (element index) (string-append output "(" (number->string index) ")"))
  (define unit (if output "subroutine " "function "))
  `(,(line 0 (if output "pure " "pure double precision ") unit name "("
           (string-join (if output (append arguments (list output)) arguments) ", ") ")")
    "  implicit none\n"
    ,@(declare ", intent(in)" arguments)
    ,@(declare ", intent(out)" (if output (list (element (length results))) '()))
    ,@(declare "" (map car temporaries))
    ,@(map (lambda (entry) (line 2 (car entry) " = " (cdr entry))) temporaries)
    ,@(map (lambda (text index) (line 2 (if output (element index) name) " = " text))
           results (iota (length results) 1))
    ,(line 0 "end " unit name)))

(define (function-arguments who e options)
  (let* ((given (option-value options 'arguments (variables-of e)))
         (arguments (map (lambda (x) (variable-argument who x))
                         (if (list? given) given (expr-list given)))))
    (for-each (lambda (x)
                (unless (= (count (lambda (y) (eq? x y)) arguments) 1)
                  (argument-error who "this symbol must be among the arguments, once" x)))
              (append (variables-of e) arguments))
    arguments))

(define (function-text who language formula options)
  (let*-values (((options) (parse-options who options '(name arguments)))
                ((e) (expr formula))
                ((several?) (eq? (head-of e) 'list))
                ((roots) (expression-graph who (map (lambda (e) (scalar-argument who e))
                                                    (if several? (operands-of e) (list e)))))
                ((new-name) (make-namer language))
                ((wanted) (match (option-value options 'name 'f)
                            ((? string? text) (string->symbol text))
                            ((? symbol? name) name)
                            (other (argument-error who "the name must be a symbol" other))))
                ((name) (new-name wanted))
                ((names) (map-in-order (lambda (x) (cons x (new-name x)))
                                       (function-arguments who e options)))
                ((output) (and several? (new-name 'result)))
                ((temporaries results) (straight-line language roots names new-name)))
    (unless (string=? name (symbol->string wanted))
      (argument-error who "the language does not allow this name for a function" wanted))
    (apply string-append ((if (eq? language 'c) c-function fortran-function)
                          name (map cdr names) output temporaries results))))

(define (c-code formula . options)
  "The text of a C function of doubles for the formula, in Horner form and with each repeated part
computed once. For a list of formulas it fills an array, its last argument. A function that C lacks,
or a constant that is not real, is an error.
  'name       of the function, by default f
  'arguments  the list of its arguments; by default the symbols, in the order of their characters"
  (function-text 'c-code 'c formula options))

(define (fortran formula . options)
  "The text of a function in Fortran 2008 for the formula, or of a subroutine for a list of them.
The options 'name and 'arguments, and all else, are as for c-code."
  (function-text 'fortran 'fortran formula options))
