;;; What the solvers share: named methods, and the steps that explain prints.

;;; Methods

(define-record-type method
  (make-method name test budget properties promise)
  method?
  (name method-name)
  (test method-test)
  (budget method-budget)
  (properties method-properties)
  (promise method-promise))

(define default-budget 1000000)

(define (built-in-method name library test budget . properties)
  "The method whose procedure is NAME-method in the library. The library is loaded only when the
test, a quick look at the problem, first lets the method run. Each property, a symbol or a pair
(symbol . value), tells the driver how to treat the method."
  (make-method name test budget properties
               (delay (eval (string->symbol (string-append (symbol->string name) "-method"))
                            (environment library)))))

(define (named-method name test budget procedure)
  "The method that runs the procedure, within the budget, on the problems that pass the test."
  (make-method name test budget '() (delay procedure)))

(define (method-property method key)
  "The value of the method's property: #t for a bare symbol, and #f if it has none."
  (any (lambda (property)
         (if (pair? property) (and (eq? (car property) key) (cdr property)) (eq? property key)))
       (method-properties method)))

(define (insert-method who methods name procedure options)
  "The list of methods with a user's own in it: first, unless the option 'after names the method
that it follows, or is all. It replaces one of the same name. The option 'budget limits its work."
  (let* ((options (parse-options who options '(after budget)))
         (named (lambda (name) (lambda (method) (eq? (method-name method) name))))
         (others (remove (named name) methods))
         (position (match (option-value options 'after #f)
                     (#f 0)
                     ('all (length others))
                     (after (+ 1 (or (list-index (named after) others)
                                     (argument-error who "there is no method of this name"
                                                     after))))))
         (budget (natural-argument who "budget" (option-value options 'budget default-budget))))
    (unless (symbol? name) (argument-error who "the name must be a symbol" name))
    (unless (procedure? procedure) (argument-error who "the method must be a procedure" procedure))
    (append (take others position)
            (list (make-method name (lambda _ #t) budget '() (delay procedure)))
            (drop others position))))

(define (both first? second?)
  "The test that a problem passes if it passes the two."
  (lambda problem (and (apply first? problem) (apply second? problem))))

(define (either first? second?)
  "The test that a problem passes if it passes one of the two."
  (lambda problem (or (apply first? problem) (apply second? problem))))

(define (method-applies? method . problem)
  "Whether the method is worth trying on the problem."
  (apply (method-test method) problem))

(define (run-method method . problem)
  "What the method makes of the problem within its budget; #f if it gives up."
  (let ((procedure (force (method-promise method))))
    (attempt-within (method-budget method) (lambda () (apply procedure problem)))))

;;; Steps

;; A step is a list of things to display, and the steps taken within it.
(define-record-type step
  (make-step words inner)
  step?
  (words step-words)
  (inner step-inner set-step-inner!))

;; The step in progress; #f unless explain is running.
(define current-step (make-parameter #f))

(define (add-step! step)
  (set-step-inner! (current-step) (cons step (step-inner (current-step)))))

(define (note-step! . words)
  "Record a line for explain, made of strings, symbols and expressions."
  (when (current-step) (add-step! (make-step words '()))))

(define (with-step describe thunk)
  "The value of the thunk. Unless that is #f, the list of words (describe value) is recorded, with
the steps that the thunk took beneath it."
  (if (current-step)
      (let* ((scratch (make-step '() '()))
             (value (parameterize ((current-step scratch)) (thunk))))
        (when value (add-step! (make-step (describe value) (step-inner scratch))))
        value)
      (thunk)))

(define (print-steps parent depth)
  (for-each (lambda (step)
              (display (make-string (* 2 depth) #\space))
              (for-each display (step-words step))
              (newline)
              (print-steps step (+ depth 1)))
            (reverse (step-inner parent))))

(define (call-explaining thunk)
  (let ((root (make-step '() '())))
    (dynamic-wind (lambda () #f)
                  (lambda () (parameterize ((current-step root)) (thunk)))
                  (lambda () (print-steps root 0) (set-step-inner! root '())))))

;; (explain expression) prints the steps that integrate and the solvers of differential equations
;; take in it, and returns its value. Algebra, series and limit record none.
(define-syntax explain
  (syntax-rules ()
    ((_ expression) (call-explaining (lambda () expression)))))
