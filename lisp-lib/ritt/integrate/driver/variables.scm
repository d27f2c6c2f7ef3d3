;;; Changes of variable, as methods make them.

(define (new-variable . expressions)
  "A symbol for a substitution: it is in none of the expressions, and nothing is assumed of it."
  (apply fresh-variable 'u expressions))

(define (new-variables count . expressions)
  "A list of that many distinct new variables."
  (fold (lambda (_ taken) (cons (apply new-variable (append taken expressions)) taken))
        '()
        (iota count)))

(define (note-failed-equivalent! g u)
  "A problem is seldom easier than a much smaller one, or a hopeless one, that is equivalent to it.
So the current one gets little more work."
  (let ((problem (current-problem))
        (outcome (hash-table-ref/default (outcomes) (problem-key (varying-factor g u) u) #f)))
    (when (or (and outcome (outcome-hopeless? outcome))
              (< (* 3 (expression-size g)) (* 2 (expression-size (problem-integrand problem)))))
      (set-hopeless! problem #t)
      (set-problem-deadline! problem (min (problem-deadline problem)
                                          (+ (work-done) (quotient small-budget 2)))))))

(define (with-tidy-coefficient g u)
  "g with its rational factors as one fraction, if that is clearly smaller."
  (let-values (((rational others) (split-rational g u)))
    (* (prefer rational (attempt-within 5000 (lambda () (tidy rational)))) others)))

(define (with-new-variable u value signs g solve)
  "(solve g), as a step in which u stands for the value and has these signs, unless they are #f."
  (with-step (lambda (_) (list "let " u " = " value))
    (lambda () (if signs (with-signs (list u) signs (lambda () (solve (rebuild g)))) (solve g)))))

(define (antiderivative-in g u value signs)
  "An antiderivative of g in the new variable u, still written in u; or #f. u stands for the value,
and is taken to have the signs in the list, or to be complex if that is #f."
  (with-new-variable u value signs g (lambda (g) (antiderivative g u))))

(define (by-substitution g u value)
  "An antiderivative of g in the new variable u, with value put for u; or #f. While it is sought,
u has the signs that value is known to have."
  (define (solve g)
    (let ((result (antiderivative g u)))
      (when (and (not result) (pair? (pending))) (note-failed-equivalent! g u))
      result))
  (let ((result (with-new-variable u value (signs-of value) (with-tidy-coefficient g u) solve)))
    (and result (replace result u value))))
