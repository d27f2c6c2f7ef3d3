;;; Budgets. Work is counted in terms built, here and in the native polynomials, and never in
;;; seconds, so a computation gives up at the same place on every machine.

(define (with-budget amount thunk)
  "The value of the thunk, or #f if it needs more than this much work. Budgets nest."
  (let* ((outer (work-limit))
         (limit (min outer (+ (work-done) amount))))
    (guard (condition ((and (error-of-kind? condition 'budget) (<= (work-done) outer)) #f))
      (dynamic-wind (lambda () (set-work-limit! limit))
                    thunk
                    (lambda () (set-work-limit! outer))))))

(define (budget-left)
  "The work that the budgets in force still allow; huge if there is none."
  (- (work-limit) (work-done)))

(define (error-of-kind? condition . kinds)
  "Whether the condition is an error of one of the kinds."
  (and (error-object? condition) (memq (error-object-kind condition) kinds) #t))

(define (attempt thunk)
  "The value of the thunk, or #f if it meets a pole, a value out of range or an unsolved problem."
  (guard (condition ((error-of-kind? condition 'division-by-zero 'range 'unsolved) #f))
    (thunk)))

(define (too-large? condition)
  "Whether the error is that of a number or a polynomial beyond the limits. Lack of memory is not."
  (and (error-of-kind? condition 'limit)
       (not (string-contains (error-object-message condition) "out of memory"))))

(define (attempt-within amount thunk)
  "Like attempt, but #f too if the thunk needs more than this much work, or too large a value."
  (guard (condition ((too-large? condition) #f))
    (with-budget amount (lambda () (attempt thunk)))))

(define (give-up message . irritants)
  "Raise an error of kind unsolved, which attempt turns into #f."
  (apply raise-error 'unsolved message irritants))

(define (naming-failures who thunk)
  "The value of the thunk. The message of an error of kind unsolved gets the name who before it."
  (guard (condition ((error-of-kind? condition 'unsolved)
                     (apply give-up
                            (string-append (symbol->string who) ": "
                                           (error-object-message condition))
                            (error-object-irritants condition))))
    (thunk)))
