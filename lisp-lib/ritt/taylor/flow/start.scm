;;; The values that a flow starts from: those of its parameters, and its initial conditions.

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

(define (singular-start who initial)
  "Raise the error for equations that have no value at the start, given as by starting-values."
  (match-let ((((x . start) . _) initial))
    (taylor-error 'range who "the equations are singular at " x " = " start)))

(define (substitute-in-turn e replacements)
  "e after the replacements of each of a list of association lists, one after the other."
  (fold (lambda (bindings e) (substitute e bindings)) e replacements))
