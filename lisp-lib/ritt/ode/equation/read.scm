;;; From the formulas that users write to residuals in the symbols y, y', y'' and so on.

(define (unknown-call? e y) (and (call? e) (derivative-order (head-of e) y) #t))

(define (derivative-of-any? name functions)
  "Whether the name is one of the functions, with or without primes."
  (any (lambda (y) (derivative-order name y)) functions))

(define (equation-residual who e functions x)
  "The residual of an expression in which the unknown functions may be applied to x."
  (define (bare part)
    (and (any (lambda (y) (unknown-call? part y)) functions)
         (if (eq? (argument-of part) x)
             (head-of part)
             (argument-error who "in the equation the function must be taken at the variable"
                             part))))
  (when (memq x functions) (argument-error who "the function and the variable must differ" x))
  (unless (or (scalar? e) (equation? e)) (argument-error who "expected one equation" e))
  (when (any infinity? (cons e (operands-of e)))
    (argument-error who "the equation must be finite" e))
  (for-each (lambda (name)
              (let-values (((stem primes) (split-primes name)))
                (when (and (> primes 0) (not (memq stem functions)))
                  (argument-error who "this is not a derivative of the unknown function" name))))
            (variables-of e))
  (residual (with-unknown-functions functions
                                    (lambda () (rewrite bare (without-abbreviations e))))))

(define (no-derivative-error who y e)
  (argument-error who
                  (string-append "the equation holds no derivative of " (infix y)
                                 ", which is written with a prime")
                  e))

(define (read-ode who formula y x)
  "The equation that a user wrote, with y or y(x) for the function. Errors name the procedure who."
  (let* ((e (with-unknown-functions (list y) (lambda () (expr formula))))
         (ode (make-ode (equation-residual who e (list y) x) y x)))
    (when (= (ode-order ode) 0) (no-derivative-error who y e))
    ode))

(define (primed-names formulas)
  "The names that have a prime somewhere in the formulas, in their order of appearance."
  (define (name-character? c) (or (char-alphabetic? c) (char-numeric? c) (char=? c #\_)))
  (define (in-text text)
    (let scan ((rest (string->list text)) (name '()))
      (match rest
        (() '())
        (((or #\' #\x2019 #\x2032 #\x2033 #\x2034) . rest)
         (if (null? name)
             (scan rest '())
             (cons (string->symbol (list->string (reverse name))) (scan rest '()))))
        ((c . rest)
         (scan rest (if (and (name-character? c) (or (pair? name) (not (char-numeric? c))))
                        (cons c name)
                        '()))))))
  (delete-duplicates
   (let visit ((datum formulas))
     (cond ((string? datum) (in-text datum))
           ((symbol? datum) (in-text (symbol->string datum)))
           ((compound? datum) (visit (cons (head-of datum) (operands-of datum))))
           ((pair? datum) (append (visit (car datum)) (visit (cdr datum))))
           (else '())))))
