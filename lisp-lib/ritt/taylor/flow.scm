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

(define (flow-substitute flow replacements)
  "The flow with the replacements of an association list made in its slopes."
  (make-flow (flow-variable flow) (flow-states flow)
             (map (lambda (e) (substitute e replacements)) (flow-slopes flow))
             (flow-definitions flow)))

(define (flow-varies? flow e)
  "Whether e depends on the variable or on a state."
  (any (lambda (y) (depends-on? e y)) (cons (flow-variable flow) (flow-states flow))))

(define (total-derivative e slope-of)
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

(define (name-supply stem taken)
  "A procedure that returns stem1, stem2 and so on, but none of the symbols taken."
  (let ((count 0))
    (define (next)
      (set! count (+ count 1))
      (let ((name (string->symbol (string-append (symbol->string stem) (number->string count)))))
        (if (memq name taken) (next) name)))
    next))

(define (irrational? e)
  "Whether e is a call, or a power whose exponent is no integer."
  (or (call? e) (and (power? e) (not (exact-integer? (exponent-of e))))))

;; The signs of the orders n - 1 and n + 1 in the derivative of each Bessel function (DLMF 10.6.2).
(define bessel-signs '((besselj 1 -1) (bessely 1 -1) (besseli 1 1) (besselk -1 -1)))

(define (closing-derivative e y known?)
  "The derivative of a call by y. That of a Bessel function holds one other order, if it can a known
one, where the table's holds two."
  (match (cons (assq (head-of e) bessel-signs) (operands-of e))
    (((name down up) (? (lambda (n) (free-of? n y)) n) z)
     (* (derivative z y)
        (if (known? (call name (- n 1) z))
            (- (* down (call name (- n 1) z)) (/ (* n e) z))
            (+ (* up (call name (+ n 1) z)) (/ (* n e) z)))))
    (_ (derivative e y))))

;; The derivatives of a function that closes lead to few other functions.
(define greatest-generation 12)

(define (adjoin-kernels who flow others kernel? new-name)
  "Two values: the flow with a new state for each part that satisfies kernel?, and the list of other
expressions in the same terms. This is the reduction of Barton, Willers and Zahar."
  (define names (make-hash-table))
  (define kernels (make-hash-table eq?))
  (define slopes (make-hash-table eq?))
  (define (reduced e)
    (cond ((not (kernel? e)) (map-operands reduced e))
          ((hash-table-ref/default names e #f))
          (else (let ((name (new-name)))
                  (hash-table-set! names e name)
                  (hash-table-set! kernels name e)
                  name))))
  (define (known? e) (hash-table-exists? names e))
  (define (rate e) (total-derivative (reduced e) slope-of))
  (define (kernel-slope w e)
    (let ((u (base-of e)) (v (exponent-of e)))
      (cond ((not (power? e))
             (sum (map (lambda (y)
                         (match (slope-of y)
                           (0 0)
                           (slope (* (reduced (closing-derivative e y known?)) slope))))
                       (variables-of e))))
            ((flow-varies? flow v) (* w (rate (* v (call 'log u)))))
            (else (/ (* w (reduced v) (rate u)) (reduced u))))))
  (define (slope-of y)
    (unless (hash-table-exists? slopes y)
      (hash-table-set! slopes y (match (hash-table-ref/default kernels y #f)
                                  (#f (reduced (given-slope flow y)))
                                  (e (kernel-slope y e)))))
    (hash-table-ref slopes y))
  (for-each slope-of (flow-states flow))
  (let ((others (map reduced others)))
    (do ((generation 0 (+ generation 1)))
        ((every (lambda (w) (hash-table-exists? slopes w)) (hash-table-keys kernels)))
      (when (> generation greatest-generation)
        (let ((head (head-of (last (hash-table-values kernels)))))
          (taylor-error 'unsolved who "no finite system of equations gives the derivatives of "
                        (or (find (lambda (e) (eq? (head-of e) head)) (hash-table-values kernels))
                            head))))
      (for-each slope-of (hash-table-keys kernels)))
    (let ((states (append (flow-states flow) (hash-table-keys kernels))))
      (values (make-flow (flow-variable flow) states (map slope-of states)
                         (append (flow-definitions flow) (hash-table->alist kernels)))
              others))))

(define (read-parameters who formulas flow)
  "The association list for equations such as a = 2, each of which may use those before it."
  (fold (lambda (e known)
          (unless (and (equation? e) (variable? (left-side e)))
            (argument-error who "the value of a parameter is given as in a = 2" e))
          (when (flow-varies? flow e)
            (argument-error who "a parameter cannot be or hold the variable or a function" e))
          (when (assq (left-side e) known)
            (argument-error who "this parameter has two values" (left-side e)))
          (append known (list (cons (left-side e) (substitute (right-side e) known)))))
        '()
        (expr-list formulas)))

(define (starting-values who conditions system)
  "The association list of the variable and of each state, with its value at the start."
  (let-values (((start known) (read-initial-values who conditions system)))
    (for-each (lambda (name)
                (unless (memq name (system-states system))
                  (taylor-error 'range who "the equations determine " name
                                ", so it takes no condition")))
              (map car known))
    (alist-cons (system-variable system) start
                (map (lambda (y) (assq y known)) (system-states system)))))

(define (check-has-values who expressions names)
  "Raise an error if the expressions hold a symbol other than the names."
  (match (lset-difference eq? (variables-of (build 'list expressions)) names)
    (() #t)
    ((name . _) (taylor-error 'unbound who "the parameter " name " has no value; give it as in"
                              " 'parameters \"" name " = 1\""))))
