;;; A flow: a system of first order, solved for its derivatives.

;; The derivative of each state, by the variable, is its slope. The definitions give each state that
;; was added as an expression in the variable and the user's own states.
(define-record-type flow
  (make-flow variable states slopes definitions)
  flow?
  (variable flow-variable)
  (states flow-states)
  (slopes flow-slopes)
  (definitions flow-definitions))

(define (taylor-error kind who . parts)
  "Raise an error whose message names who and joins the parts: strings, floats and expressions."
  (raise-error kind (apply string-append (symbol->string who) ": "
                           (map (lambda (part)
                                  (cond ((string? part) part)
                                        ((number? part) (number->string part))
                                        (else (infix part))))
                                parts))))

(define (system->flow who system)
  "The system in first order. Its states are the functions and their lower derivatives."
  (let ((states (system-states system))
        (highest (map cons (system-highest system)
                      (or (system-right-sides system)
                          (taylor-error 'unsolved who "the equations must be linear in "
                                        (build 'list (system-highest system))
                                        ", and determine them")))))
    (make-flow (system-variable system) states
               (map (lambda (y) (substitute (primed y 1) highest)) states) '())))

(define (flow-parameters flow)
  "The symbols in the slopes that are neither the variable nor states."
  (lset-difference eq? (variables-of (build 'list (flow-slopes flow)))
                   (cons (flow-variable flow) (flow-states flow))))

(define (flow-symbols flow)
  "The variable, the states and the parameters."
  `(,(flow-variable flow) ,@(flow-states flow) ,@(flow-parameters flow)))

(define (flow-substitute flow replacements)
  "The flow with the replacements of an association list made in its slopes."
  (make-flow (flow-variable flow) (flow-states flow)
             (map (lambda (e) (substitute e replacements)) (flow-slopes flow))
             (flow-definitions flow)))

(define (flow-varies? flow e)
  "Whether e depends on the variable or on a state."
  (any (lambda (y) (depends-on? e y)) (cons (flow-variable flow) (flow-states flow))))

(define (total-derivative e slope-of)
  "The chain rule, where slope-of gives the derivative of each symbol."
  (sum (map (lambda (y) (match (slope-of y) (0 0) (slope (* (derivative e y) slope))))
            (variables-of e))))

(define (given-slope flow y)
  (cond ((eq? y (flow-variable flow)) 1)
        ((list-index (lambda (state) (eq? state y)) (flow-states flow))
         => (lambda (index) (list-ref (flow-slopes flow) index)))
        (else 0)))

(define (flow-derivative flow e)
  "The derivative of e along the solutions."
  (total-derivative e (lambda (y) (given-slope flow y))))

(define (in-states flow e)
  "e with each derivative that is no state replaced by its value from the equations."
  (define (value-of name)
    (let-values (((stem primes) (split-primes name)))
      (if (and (> primes 0) (memq stem (flow-states flow)) (not (memq name (flow-states flow))))
          (flow-derivative flow (value-of (primed stem (- primes 1))))
          name)))
  (substitute e (map (lambda (name) (cons name (value-of name))) (variables-of e))))
