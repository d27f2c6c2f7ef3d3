;;; The list of methods, in the order in which they are tried.
;;;
;;; A method is a procedure of an integrand f and the variable x. It returns #f, or an expression
;;; whose derivative is f on principal branches, wherever f is real. An unevaluated integral in that
;;; expression marks a partial result, which is used only if no later method does better.

(define (parts-depending-on x accept? e)
  "The distinct parts of e that depend on x and satisfy the predicate, inner ones first."
  (collect-parts (lambda (part) (and (accept? part) (depends-on? part x))) e))

(define (has-part accept?)
  (lambda (f x) (and (find-part (lambda (part) (and (accept? part) (depends-on? part x))) f) #t)))

(define (has-function? f x names)
  "Whether f applies a function of one of the names to something that depends on x."
  ((has-part (lambda (part) (memq (head-of part) names))) f x))

(define (has-error-function? f x) (has-function? f x '(erf erfc erfi)))

(define (has-gaussian? f x)
  (define (gaussian? part)
    (and (power? part) (polynomial-in? (exponent-of part) x)
         (depends-on? (derivative (exponent-of part) x) x)))
  (or (has-error-function? f x) ((has-part gaussian?) f x)))

(define (always _f _x) #t)

;; Budgets: for a search that may lead nowhere, and for an algorithm that is sure to end.
(define small-budget 300000)
(define large-budget 1500000)
(define ample-budget 2000000000)

(define methods
  (map (lambda (row) (apply built-in-method row))
       `((power (ritt integrate basic) ,always ,small-budget)
         (rational (ritt integrate rational) ,rational-in? ,ample-budget)
         (error-function (ritt erf method) ,has-gaussian? ,(* 20 large-budget))

         ;; Classes of transcendental integrands

         ;; Algebraic integrands

         ;; The general algorithms

         ;; Special functions

         )))

(define (define-integration-method name procedure . options)
  "Add a method: (procedure f x) returns an antiderivative of the expression f, or #f. It is tried
first, unless the option 'after names the method that it follows. The option 'budget limits its
work. Constant factors are taken out before it is called, and its answers are checked."
  (set! methods (insert-method 'define-integration-method methods name procedure options)))
