;;; A user's problem as a whole: the search, and what is tried when that does not finish.

(define (by-last-resorts result f x)
  "The partial result with what the last resorts make of its integrals; #f if that is nothing."
  (define (of-term term)
    (let-values (((fixed varying) (split-factors term x)))
      (let ((found (solve-problem (make-subproblem varying) x last-resorts)))
        (and found (distribute fixed found)))))
  (define (of-terms terms)
    (let* ((found (map of-term terms))
           (left (sum (filter-map (lambda (term done) (and (not done) term)) terms found))))
      (and (any values found)
           (sum (cons (if (eq? left 0) 0 (leave-unevaluated left x)) (filter values found))))))
  (define (of-integral part)
    (match part
      (($ compound 'integral (g t u))
       (and (eq? t x) (eq? u x) (unevaluated? part f x) (of-terms (terms-of g))))
      (_ #f)))
  (let ((improved (rewrite of-integral result)))
    (and (not (equal? improved result)) improved)))

(define (by-cancellation result f x)
  "A real, elementary antiderivative, where the special or complex functions that the terms of f
gave to the finished result cancel unseen, as for exp(x)*(x^a + a*x^(a - 1)); else #f."
  (define (special? part) (and (call? part) (not (elementary? part x))))
  (define (as-a-whole) (solve-problem (make-subproblem f) x (methods-with 'elementary)))
  (and (find-part sum? f)
       (or (> (length (parts-depending-on x special? result)) 1) (= (merit result f x) 2))
       (elementary? f x)
       (let ((other (with-budget glance-budget as-a-whole)))
         (and (= (merit other f x) 3) (elementary? other x) other))))

(define (search-with-retries f x)
  (let ((result (search f x)))
    (or (and (finished? result f x) (or (by-cancellation result f x) result))
        (by-plain-constants f x)
        (by-cases f x)
        (by-last-resorts (or result (leave-unevaluated f x)) f x)
        result)))

(define (search-anew f x)
  "The search for a user's problem, with nothing remembered and all symbols real."
  (parameterize ((outcomes (make-hash-table)))
    (with-real (cons x (variables-of f)) (lambda () (search-with-retries (rebuild f) x)))))

;; The last problem that integrate left unfinished. integrability is often asked about it next.
(define last-failure #f)

(define (whole-problem f x) (list f x (assumed-signs) methods))

(define (indefinite-integral f x)
  "A checked antiderivative of the expression f. What cannot be done stays as integral(g, x)."
  (let ((result (partial-antiderivative f x)))
    (unless (finished? result f x) (set! last-failure (whole-problem f x)))
    (or result (leave-unevaluated f x))))
