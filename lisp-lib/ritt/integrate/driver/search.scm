;;; The search for an antiderivative: linearity, then the methods, which may call the search again.

;; The problems in progress, the innermost first.
(define pending (make-parameter '()))
(define greatest-depth 12)

;; Gives and sets the value of work-done by which the current problem should be settled.
(define deadline (make-parameter #f))

(define (make-deadline work)
  (case-lambda (() work) ((earlier) (set! work (min work earlier)))))

;; From a problem to (depth . outcome), for the length of one call of integrate.
(define outcomes (make-parameter #f))

(define (indefinite? e) (and (eq? (head-of e) 'integral) (= (length (operands-of e)) 3)))

(define (unevaluated? result f x)
  "Whether the result holds an unevaluated integral that depends on x and that f does not hold."
  (and (find-part (lambda (part)
                    (and (indefinite? part)
                         (depends-on? part x)
                         (not (find-part (lambda (own) (equal? own part)) f))))
                  result)
       #t))

(define (finished? result f x) (and result (not (unevaluated? result f x))))

(define (allowance method)
  "No method may use up the work that is left for those after it: of the total for the user's term,
and of the budget of the method that called the search."
  (let ((share (max (quotient (- ((deadline)) (work-done)) 2)
                    (quotient small-budget (square (+ 1 (length (pending))))))))
    (cond ((pair? (cdr (pending))) (min share (quotient (* 2 (budget-left)) 3)))
          ((= (method-budget method) ample-budget) ample-budget)
          (else share))))

(define (try-method method f x)
  "The answer of one method. Those to the user's own integrand are polished and checked."
  (with-step (lambda (result) (list (method-name method) ": " (call 'integral f x) " = " result))
    (lambda ()
      (let ((result (with-budget (allowance method) (lambda () (run-method method f x)))))
        (cond ((not result) #f)
              ((pair? (cdr (pending))) (expr result))
              (else (let ((polished (if (memq (method-name method) tidy-methods)
                                        (expr result)
                                        (polish (expr result) x))))
                      (and (antiderivative? polished f x) polished))))))))

(define (merit result f x)
  "3 for a finished answer that is real if f is; 2 for another finished one; 1 for a partial one."
  (cond ((not result) 0)
        ((unevaluated? result f x) 1)
        ((and (depends-on? result 'i) (free-of? f 'i)
              (not (find-part (lambda (part) (eq? (head-of part) 'polylog)) result)))
         2)
        (else 3)))

(define (final? method result f x)
  "What the calculus of erf leaves of a polynomial in Gaussians and error functions is irreducible."
  (and (eq? (method-name method) 'error-function)
       (every (lambda (part) (memq (head-of part) '(erf erfc erfi)))
              (parts-depending-on x call? f))
       (not ((has-part (lambda (part) (looks-negative? (exponent-of part))))
             (rewrite (lambda (part) (and (exponential? part) 'e)) f) x))
       (= (merit result f x) 1)))

(define (try-methods candidates f x)
  (parameterize ((pending (cons f (pending)))
                 (deadline (make-deadline (if (deadline)
                                              ((deadline))
                                              (+ (work-done) total-budget)))))
    (let next ((rest candidates) (best #f))
      (cond ((or (null? rest) (= (merit best f x) 3)) best)
            ((method-applies? (car rest) f x)
             (let ((result (try-method (car rest) f x)))
               (next (if (final? (car rest) result f x) '() (cdr rest))
                     (if (> (merit result f x) (merit best f x)) result best))))
            (else (next (cdr rest) best))))))

(define (by-methods f x)
  (let ((key (list f x (signs-of x)))
        (depth (length (pending))))
    (match (and (> depth 0) (hash-table-ref/default (outcomes) key #f))
      (((? (lambda (earlier) (<= earlier depth))) . outcome) outcome)
      (_ (and (< depth greatest-depth)
              (not (member f (pending)))
              (let ((outcome (try-methods methods f x)))
                (hash-table-set! (outcomes) key (cons depth outcome))
                outcome))))))

(define (by-terms f x)
  "The terms one by one. Those that fail are tried together, as what is left of them may cancel."
  (let*-values (((results) (map (lambda (term) (cons term (search term x))) (terms-of f)))
                ((done open)
                 (partition (lambda (entry) (finished? (cdr entry) (car entry) x)) results)))
    (define (total entries)
      (sum (map (lambda (entry) (or (cdr entry) (leave-unevaluated (car entry) x))) entries)))
    (define (together-if-finished entries)
      (let* ((g (sum (map car entries)))
             (result (and (pair? (cdr entries)) (by-methods g x))))
        (and (finished? result g x) result)))
    (cond ((null? open) (total done))
          ((together-if-finished open) => (lambda (rest) (+ (total done) rest)))
          ((and (pair? done) (together-if-finished results)))
          ((any cdr results) (polish (total results) x))
          (else #f))))

(define (of-sum f x)
  "The calculus of erf takes a sum whole: its terms often have no integrals of their own, and what
it leaves unevaluated is then independent."
  (let ((whole (try-methods (filter (lambda (method) (eq? (method-name method) 'error-function))
                                    methods)
                            f x)))
    (if (finished? whole f x)
        whole
        (let ((result (by-terms f x)))
          (if (finished? result f x) result (or whole result))))))

(define (leave-unevaluated f x)
  (let-values (((fixed varying) (split-factors f x)))
    (* fixed (call 'integral varying x))))

(define (search f x)
  (let-values (((fixed varying) (split-factors f x)))
    (let ((result (cond ((eq? varying 1) x)
                        ((or (not (sum? varying))
                             (and (rational-in? varying x) (not (polynomial-in? varying x))))
                         (by-methods varying x))
                        (else (of-sum varying x)))))
      (and result
           (if (eq? fixed 1) result (scale-result fixed result x))))))

(define (scale-result constant result x)
  (define (scaled term)
    (let-values (((fixed varying) (split-factors (* constant term) x)))
      (* (if (find-part sum? constant) (tidy fixed) fixed) varying)))
  (prefer (sum (map scaled (flat-terms result))) (* constant result)))

(define (partial-antiderivative f x)
  "An antiderivative of the expression f that may hold unevaluated integrals, or #f if the search
makes no progress. Called from a method, it shares that method's budget and is not checked."
  (if (outcomes)
      (search f x)
      (parameterize ((outcomes (make-hash-table)))
        (with-real (cons x (variables-of f)) (lambda () (search-with-retry (rebuild f) x))))))

(define (antiderivative f x)
  "Like partial-antiderivative, but #f unless nothing is left unevaluated."
  (let ((result (partial-antiderivative f x)))
    (and (finished? result f x) result)))

(define (new-variable . expressions)
  "A symbol for a substitution: it is in none of the expressions, and nothing is assumed of it."
  (apply fresh-variable 'u expressions))

(define (by-substitution g u value)
  "An antiderivative of g in the new variable u, with value put for u; or #f. While it is sought,
u has the signs that value is known to have."
  (note-step! "let " u " = " value)
  (let* ((signs (signs-of value))
         (result (if signs
                     (with-signs (list u) signs (lambda () (antiderivative (rebuild g) u)))
                     (antiderivative g u))))
    ;; A problem is seldom easier than a much smaller one that is equivalent to it.
    (when (and (not result) (deadline)
               (< (* 3 (expression-size g)) (* 2 (expression-size (car (pending))))))
      ((deadline) (+ (work-done) (quotient small-budget 2))))
    (and result (replace result u value))))
