;;; A recursive-descent parser. Where people would read a text in two ways, it refuses to choose.

(define-record-type parser
  (make-parser text arities reserved? previous next depth)
  parser?
  (text parser-text)
  (arities parser-arities)
  (reserved? parser-reserved?)
  (previous parser-previous set-parser-previous!)
  (next parser-next set-parser-next!)
  (depth parser-depth set-parser-depth!))

(define function-spellings
  '((ln . log) (sgn . sign) (arcsin . asin) (arccos . acos) (arctan . atan) (arccot . acot)
    (arcsec . asec) (arccsc . acsc) (arcsinh . asinh) (arccosh . acosh) (arctanh . atanh)
    (arccoth . acoth) (arcsech . asech) (arccsch . acsch) (arsinh . asinh) (arcosh . acosh)
    (artanh . atanh)))

(define (next-is? parser . kinds) (member (token-kind (parser-next parser)) kinds))

(define (advance! parser)
  (let ((token (parser-next parser)))
    (set-parser-previous! parser token)
    (set-parser-next! parser (scan-token (parser-text parser) (token-end token)))
    token))

(define (accept! parser kind)
  (and (equal? (token-kind (parser-next parser)) kind) (advance! parser)))

(define (next-touches? parser)
  (= (token-end (parser-previous parser)) (token-start (parser-next parser))))

(define (complain parser token . pieces)
  (apply reading-error (parser-text parser) (token-start token) pieces))

(define (complain-of-next parser)
  (let ((token (parser-next parser)))
    (match (token-kind token)
      ('end (complain parser token "the formula ends too early"))
      ("," (complain parser token "unexpected comma; a decimal is written 1.5, and a list [a, b]"))
      ((or ")" "]") (complain parser token "unexpected closing bracket"))
      ('number (complain parser token "an operator is missing before this number"))
      (_ (complain parser token "unexpected "
                   (substring (parser-text parser) (token-start token) (token-end token)))))))

(define (close! parser opening closing)
  (cond ((accept! parser closing))
        ((next-is? parser 'end) (complain parser opening "this bracket is never closed"))
        (else (complain-of-next parser))))

(define (parse-items parser opening closing)
  (if (accept! parser closing)
      '()
      (let more ((items (list (parse-relation parser))))
        (cond ((accept! parser ",") (more (cons (parse-relation parser) items)))
              (else (close! parser opening closing) (reverse items))))))

(define (function-name parser name)
  "The usual name of the function that this name spells, or #f."
  (cond (((parser-arities parser) name) name)
        ((assq name function-spellings) => cdr)
        (else #f)))

(define (parse-call parser token name)
  (let ((arguments (parse-items parser (advance! parser) ")"))
        (arities ((parser-arities parser) name)))
    (unless (memv (length arguments) arities)
      (complain parser token (symbol->string name) " takes "
                (string-join (map number->string arities) " or ")
                (if (equal? arities '(1)) " argument" " arguments")
                ", not " (number->string (length arguments))))
    (cons name arguments)))

(define (parse-name parser)
  (let* ((token (advance! parser))
         (name (token-value token))
         (text (symbol->string name))
         (function (function-name parser name))
         (applied? (and (next-is? parser "(" "[") (next-touches? parser))))
    (define (unknown . advice) (apply complain parser token "unknown function " text "; " advice))
    (cond ((and function (next-is? parser "(")) (parse-call parser token function))
          ((and function ((parser-reserved? parser) function))
           (complain parser token text " is a function; write " text "(...)"))
          ((not (or applied? (juxtaposed? parser))) name)
          (else
           ;; Sin x is no more a product than sin x is.
           (let ((meant (function-name parser (string->symbol (string-downcase text)))))
             (cond ((and meant (or applied? ((parser-reserved? parser) meant)))
                    (unknown "write " (symbol->string meant) "(...)"))
                   (applied? (unknown "for a product write " text
                                      "*(...), and for a new function use define-function"))
                   (else name)))))))

(define (parse-atom parser)
  (match (token-kind (parser-next parser))
    ('number (token-value (advance! parser)))
    ('name (parse-name parser))
    ("(" (let* ((opening (advance! parser))
                (inner (parse-relation parser)))
           (close! parser opening ")")
           inner))
    ("[" (cons 'list (parse-items parser (advance! parser) "]")))
    (_ (complain-of-next parser))))

(define (juxtaposed? parser) (next-is? parser 'name "(" "√"))

(define (refuse-juxtaposition parser)
  (complain parser (parser-next parser) "this can be read in two ways; add * or brackets"))

(define (parse-power parser)
  (let suffixes ((base (parse-atom parser)))
    (cond ((accept! parser 'superscript)
           => (lambda (token) (suffixes `(^ ,base ,(token-value token)))))
          ((accept! parser "!")
           (when (next-is? parser "!") (refuse-juxtaposition parser))
           (suffixes `(gamma (+ ,base 1))))
          ((accept! parser "^")
           (let* ((bracketed? (next-is? parser "("))
                  (exponent (parse-signed parser)))
             ;; x^2y is a product, but e^2x may mean exp(2*x).
             (when (and (or (eq? base 'e) (number? base)) (not bracketed?)
                        (juxtaposed? parser) (next-touches? parser))
               (refuse-juxtaposition parser))
             `(^ ,base ,exponent)))
          (else base))))

(define deepest-nesting 20000)

;; Every recursion of the parser passes through here.
(define (parse-signed parser)
  (let ((depth (parser-depth parser)))
    (when (> depth deepest-nesting)
      (complain parser (parser-next parser)
                "nesting is deeper than " (number->string deepest-nesting) " levels"))
    (set-parser-depth! parser (+ depth 1))
    (let ((datum (parse-operand parser)))
      (set-parser-depth! parser depth)
      datum)))

(define (parse-operand parser)
  (cond ((accept! parser "-") `(* -1 ,(parse-signed parser)))
        ((accept! parser "+") (parse-signed parser))
        ((accept! parser "√")
         (let* ((bracketed? (next-is? parser "("))
                (radicand (if bracketed? (parse-atom parser) (parse-signed parser))))
           (when (and (not bracketed?) (juxtaposed? parser) (next-touches? parser))
             (refuse-juxtaposition parser))
           `(sqrt ,radicand)))
        (else (parse-power parser))))

;; A leading sign is one more factor, so that -(a + b)*c keeps the sum as it was written.
(define (parse-product parser)
  (let more ((factors '()))
    (cond ((accept! parser "-") (more (cons -1 factors)))
          ((accept! parser "+") (more factors))
          (else
           (let after ((factors (cons (parse-signed parser) factors)))
             (cond ((or (accept! parser "*") (juxtaposed? parser)) (more factors))
                   ((accept! parser "/")
                    (let ((divisor (parse-signed parser)))
                      (when (juxtaposed? parser) (refuse-juxtaposition parser))
                      (after (cons `(/ ,divisor) factors))))
                   ((null? (cdr factors)) (car factors))
                   (else (cons '* (reverse factors)))))))))

(define (parse-sum parser)
  (let more ((terms (list (parse-product parser))))
    (cond ((next-is? parser "+" "-") (more (cons (parse-product parser) terms)))
          ((null? (cdr terms)) (car terms))
          (else (cons '+ (reverse terms))))))

(define (parse-relation parser)
  (let ((left (parse-sum parser)))
    (if (next-is? parser "=" "<" ">" "<=" ">=" "!=")
        (let ((relation (string->symbol (token-kind (advance! parser)))))
          (list relation left (parse-sum parser)))
        left)))

(define (parse-infix text arities reserved?)
  "The S-expression that the text spells. (arities name) lists the argument counts of a function,
and is #f for any other name. (reserved? name) tells whether a function's name cannot also stand
alone. An error of kind read gives the column and the cause."
  (let ((parser (make-parser text arities reserved? #f (scan-token text 0) 0)))
    (when (next-is? parser 'end) (reading-error text 0 "the formula is empty"))
    (let ((datum (parse-relation parser)))
      (unless (next-is? parser 'end) (complain-of-next parser))
      datum)))
