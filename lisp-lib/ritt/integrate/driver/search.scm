;;; The search for an antiderivative: linearity, then the methods, which may call the search again.

;; The deadline is the value of work-done by which the problem should be settled. A problem is
;; hopeless once a much simpler one that is equivalent to it has failed.
(define-record-type problem
  (make-problem integrand deadline hopeless?)
  problem?
  (integrand problem-integrand)
  (deadline problem-deadline set-problem-deadline!)
  (hopeless? hopeless? set-hopeless!))

;; The problems in progress, the innermost first.
(define pending (make-parameter '()))
(define greatest-depth 12)

(define (current-problem) (car (pending)))
(define (users-problem?) (null? (cdr (pending))))

(define (make-subproblem f)
  (make-problem f
                (if (null? (pending))
                    (+ (work-done) total-budget)
                    (problem-deadline (current-problem)))
                #f))

;; What came of a problem, and at what depth: a deeper search had less to spend.
(define-record-type outcome
  (make-outcome result depth hopeless?)
  outcome?
  (result outcome-result)
  (depth outcome-depth)
  (hopeless? outcome-hopeless?))

;; From the key of a problem to its outcome, for the length of one call of integrate.
(define outcomes (make-parameter #f))

;; Stands for the variable in keys and outcomes, since substitutions give it many names.
(define any-variable '%variable)

(define (problem-key f x) (cons (replace f x any-variable) (signs-of x)))

;;; Finished and partial results

(define (indefinite? e) (and (integral? e) (= (length (operands-of e)) 3)))

(define (unevaluated? result f x)
  "Whether the result holds an unevaluated integral that depends on x and that f does not hold."
  (and (find-part (lambda (part)
                    (and (indefinite? part)
                         (depends-on? part x)
                         (not (find-part (lambda (own) (equal? own part)) f))))
                  result)
       #t))

(define (finished? result f x)
  (and result (not (unevaluated? result f x))))

(define (merit result f x)
  "3 for a finished answer that is real if f is; 2 for another finished one; 1 for a partial one."
  (cond ((not result) 0)
        ((unevaluated? result f x) 1)
        ((and (depends-on? result 'i) (free-of? f 'i) (not (has-function? result x '(polylog)))) 2)
        (else 3)))

(define (unwieldy? result f x)
  "Whether the answer is so large that another method may well have a better one."
  (and (has-any-function? f x)
       (> (expression-size result) (+ 20 (* (if (elementary? result x) 8 4) (expression-size f))))))

;;; Trying the methods

(define (allowance method)
  "No method may use up the work that is left for those after it: of the total for the user's term,
and of the budget of the method that called the search."
  (let* ((problem (current-problem))
         (least (quotient small-budget
                          (* (square (+ 1 (length (pending)))) (if (hopeless? problem) 3 1))))
         (share (max least (quotient (- (problem-deadline problem) (work-done)) 2))))
    (cond ((not (users-problem?)) (min share (quotient (* 2 (budget-left)) 3)))
          ((method-property method 'own-budget) (budget-left))
          (else share))))

(define (accepted result method f x)
  "The result as the user gets it: polished, or #f if it fails the check."
  (let ((polished (if (method-property method 'normal-form) result (polish result x f))))
    (and (antiderivative? polished f x) polished)))

(define (try-method method f x keep?)
  "The answer of one method if it satisfies keep?, else #f. Only one that is kept leaves steps."
  (define (answer)
    (let* ((raw (with-budget (allowance method) (lambda () (run-method method f x))))
           (result (and raw (if (users-problem?) (accepted (expr raw) method f x) (expr raw)))))
      (and result (keep? result) result)))
  (define (describe result) (list (method-name method) ": " (call 'integral f x) " = " result))
  (and (method-applies? method f x) (with-step describe answer)))

(define (second-opinion result candidates f x)
  "The result, or while that is unwieldy a clearly smaller one that a method soon finds."
  (define (better? other)
    (and (= (merit other f x) 3)
         (or (elementary? other x) (not (elementary? result x)))
         (not (eq? (prefer result other) result))))
  (define (try! method)
    (when (unwieldy? result f x) (set! result (or (try-method method f x better?) result))))
  (with-budget small-budget (lambda () (for-each try! candidates)))
  result)

(define (irreducible? result method f x)
  "Whether the result is a partial one that the method knows to be the best."
  (let ((decides? (method-property method 'decides)))
    (and decides? result (unevaluated? result f x) (decides? f x))))

(define (try-methods candidates f x best)
  "The first answer of the greatest merit, given the best so far."
  (match candidates
    (() best)
    ((method . others)
     (let* ((better? (lambda (result) (> (merit result f x) (merit best f x))))
            (result (try-method method f x better?)))
       (cond ((irreducible? result method f x) result)
             ((< (merit result f x) 3) (try-methods others f x (or result best)))
             ((and (users-problem?)
                   (not (method-property method 'normal-form))
                   (unwieldy? result f x))
              (second-opinion result others f x))
             (else result))))))

(define (solve-problem problem x candidates)
  (parameterize ((pending (cons problem (pending))))
    (try-methods candidates (problem-integrand problem) x #f)))

(define (by-methods f x)
  "What the methods make of f. A problem that is in progress, or has been tried, is not tried anew."
  (let* ((key (problem-key f x))
         (depth (length (pending)))
         (known (hash-table-ref/default (outcomes) key #f))
         (renamed (lambda (result old new) (and result (replace result old new)))))
    (cond ((and known (<= 1 (outcome-depth known) depth))
           (renamed (outcome-result known) any-variable x))
          ((or (>= depth greatest-depth) (member f (map problem-integrand (pending)))) #f)
          (else (let* ((problem (make-subproblem f))
                       (result (solve-problem problem x methods)))
                  (unless (zero? depth)
                    (hash-table-set! (outcomes) key
                                     (make-outcome (renamed result x any-variable) depth
                                                   (hopeless? problem))))
                  result)))))

;;; Linearity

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
  "Some methods take a sum whole: its terms may have no integrals of their own, and what such a
method leaves unevaluated is then independent."
  (let ((whole (solve-problem (make-subproblem f) x (methods-with 'takes-sums))))
    (if (finished? whole f x)
        whole
        (let ((result (by-terms f x)))
          (if (finished? result f x) result (or whole result))))))

(define (leave-unevaluated f x)
  (let-values (((fixed varying) (split-factors f x)))
    (* fixed (call 'integral varying x))))

(define (search f x)
  "An antiderivative, perhaps a partial one, or #f. Here linearity is used."
  (let-values (((fixed varying) (split-factors f x)))
    (let ((result (cond ((eq? varying 1) x)
                        ((or (not (sum? varying))
                             (and (rational-in? varying x) (not (polynomial-in? varying x))))
                         (by-methods varying x))
                        (else (of-sum varying x)))))
      (and result
           (if (eq? fixed 1) result (scale-result fixed result x))))))

(define (scale-result constant result x)
  "constant*result, multiplied out unless that is clearly larger."
  (define (scaled term)
    (let-values (((fixed varying) (split-factors (* constant term) x)))
      (* (if (find-part sum? constant) (tidy fixed) fixed) varying)))
  (prefer (sum (map scaled (flat-terms result))) (* constant result)))

;;; What methods call

(define (partial-antiderivative f x)
  "An antiderivative of the expression f that may hold unevaluated integrals, or #f if the search
makes no progress. Called from a method, it shares that method's budget and is not checked."
  (if (outcomes) (search f x) (search-anew f x)))

(define (antiderivative f x)
  "Like partial-antiderivative, but #f unless nothing is left unevaluated."
  (let ((result (partial-antiderivative f x)))
    (and (finished? result f x) result)))
