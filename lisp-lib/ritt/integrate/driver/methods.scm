;;; The list of methods, in the order in which they are tried.
;;;
;;; A method is a procedure of an integrand f and the variable x. It returns #f, or an expression
;;; whose derivative is f on principal branches, wherever f is real. An unevaluated integral in that
;;; expression marks a partial result, which is used only if no later method does better.

(define (has-gaussian? f x)
  (define (gaussian? part)
    (and (power? part) (polynomial-in? (exponent-of part) x)
         (depends-on? (derivative (exponent-of part) x) x)))
  (or (has-function? f x '(erf erfc erfi integral hyper)) ((has-part gaussian?) f x)))

(define (root? e x)
  (and (power? e) (not (exact-integer? (exponent-of e))) (free-of? (exponent-of e) x)))

(define (has-root? f x) ((has-part (lambda (part) (root? part x))) f x))

(define (has-buried-root? f x)
  "Whether there is a root in a sum that is in a denominator, or under another root."
  ((has-part (lambda (part)
               (and (power? part) (not (natural-power? part)) (has-root? (base-of part) x))))
   f x))

(define (natural-power? e) (and (exact-integer? (exponent-of e)) (positive? (exponent-of e))))

(define (beyond-powers? f x) (not (power-product? f x)))

(define (has-corner? f x)
  "Whether f has abs or sign, or a square root that may hide one."
  (or (has-function? f x '(abs sign))
      ((has-part (lambda (part) (and (radical? part) (= (denominator (exponent-of part)) 2)))) f
       x)))

(define (plain-in-erf? f x)
  "Whether f has error functions, and no wave or power of a sum that its answer had better keep."
  (and (has-function? f x '(erf erfc erfi integral))
       (not (has-trigonometric? f x))
       (not ((has-part (lambda (part)
                         (and (power? part) (sum? (base-of part))
                              (not (rational-in? (base-of part) x)))))
             f x))))

(define (has-other-gaussian? f x) (and (has-gaussian? f x) (not (plain-in-erf? f x))))

(define (has-gaussian-in-logarithm? f x)
  (match (parts-depending-on x (lambda (part) (eq? (head-of part) 'log)) f)
    ((logarithm) (let ((t (fresh-variable 't f))) (has-gaussian? (replace f logarithm t) t)))
    (_ #f)))

(define has-transcendental?
  (has-part (lambda (part)
              (or (call? part) (and (power? part) (not (number? (exponent-of part))))))))

(define (needs-tower? f x)
  (and (has-transcendental? f x) (not (power-product? f x)) (not (has-function? f x '(integral)))))

(define (always _f _x) #t)
(define (has-trigonometric? f x) (has-function? f x (append circular hyperbolic)))
(define (has-exponential? f x) ((has-part (lambda (part) (exponential-in? part x))) f x))
(define (has-wave? f x) (or (has-trigonometric? f x) (has-exponential? f x)))
(define (has-logarithm? f x) (has-function? f x '(log)))
(define (has-any-function? f x)
  "Whether f is transcendental by more than a symbolic power."
  (or ((has-part call?) f x) (has-exponential? f x)))

(define (has-inverse? f x)
  (has-function? f x '(asin acos atan acot asec acsc asinh acosh atanh acoth)))

(define (unless-better-by-parts test)
  "A bare logarithm or arctangent of sines and cosines has a far shorter integral by parts."
  (lambda (f x)
    (and (test f x)
         (not (and (memq (head-of f) '(log atan acot atanh acoth)) (has-trigonometric? f x))))))

(define (may-hide-derivative? f x)
  "A rational function is worth the search only if it has a power of a sum."
  (or (not (rational-in? f x))
      ((has-part (lambda (part) (and (sum? (base-of part)) (> (abs (exponent-of part)) 1)))) f x)))

;; Budgets: for a search that may lead nowhere, and for an algorithm that is sure to end.
(define small-budget 150000)
(define large-budget 400000)
(define ample-budget 20000000)

;; What the methods may spend together on one term, the ample ones aside.
(define total-budget 1000000)

;; The answers of these are in a normal form, which polishing would only take apart and restore.
(define tidy-methods '(error-function))

(define methods
  (map (lambda (row) (apply built-in-method row))
       `((power (ritt integrate basic) ,always ,small-budget)
         (error-function (ritt erf method) ,plain-in-erf? ,ample-budget)
         (derivative-divides (ritt integrate substitution) ,may-hide-derivative? ,large-budget)
         (rational (ritt integrate rational) ,rational-in? ,ample-budget)

         ;; Classes of transcendental integrands
         (exponent-rules (ritt integrate basic) ,has-exponential? ,large-budget)
         (trigonometric (ritt integrate trigonometric) ,(unless-better-by-parts has-trigonometric?)
                        ,large-budget)
         (wave (ritt integrate wave) ,has-wave? ,(* 4 large-budget))
         (gaussian (ritt erf method) ,has-other-gaussian? ,ample-budget)
         (gaussian-in-logarithm (ritt erf method) ,has-gaussian-in-logarithm? ,large-budget)
         (exponential (ritt integrate exponential) ,(unless-better-by-parts has-wave?)
                      ,large-budget)
         (trigonometric-radicals (ritt integrate trigonometric)
                                 ,(lambda (f x)
                                    (and (has-trigonometric? f x) ((has-part radical?) f x)))
                                 ,large-budget)
         (monomial (ritt integrate substitution) ,has-any-function? ,large-budget)
         (polylog-of-rational (ritt integrate polylog)
                              ,(lambda (f x) (or (has-logarithm? f x) (has-inverse? f x)))
                              ,large-budget)
         (parts (ritt integrate parts) ,has-any-function? ,large-budget)
         (inverse-function (ritt integrate inverse) ,has-inverse? ,large-budget)
         (logarithm (ritt integrate inverse) ,has-logarithm? ,large-budget)
         (shift (ritt integrate substitution) ,has-any-function? ,large-budget)
         (polylog-of-exponential (ritt integrate polylog) ,has-wave? ,large-budget)

         ;; Algebraic integrands
         (absolute-value (ritt integrate algebraic branch) ,has-corner? ,(* 4 large-budget))
         (buried-root (ritt integrate algebraic substitution) ,has-buried-root? ,(* 4 large-budget))
         (radical (ritt integrate algebraic radical) ,has-root? ,(* 4 large-budget))
         (linear-root (ritt integrate algebraic substitution) ,has-root? ,(* 4 large-budget))
         (power-of-variable (ritt integrate algebraic substitution) ,has-root? ,(* 4 large-budget))
         (euler (ritt integrate algebraic substitution) ,has-root? ,(* 4 large-budget))
         (root-quotient (ritt integrate algebraic substitution) ,has-buried-root? ,large-budget)
         (denesting (ritt integrate algebraic substitution) ,has-buried-root? ,(* 4 large-budget))
         (root-of-product (ritt integrate algebraic branch) ,has-root? ,(* 4 large-budget))

         ;; The general algorithms
         (risch (ritt integrate risch) ,needs-tower? ,(* 2 large-budget))
         (norman (ritt integrate norman) ,needs-tower? ,small-budget)

         (expansion (ritt integrate basic) ,beyond-powers? ,large-budget)

         ;; Special functions
         (complex-exponential (ritt integrate exponential) ,has-trigonometric? ,large-budget)
         (sine-substitution (ritt integrate trigonometric)
                            ,(lambda (f x) (and (has-trigonometric? f x) (has-root? f x)))
                            ,(* 2 large-budget))
         (elliptic (ritt integrate algebraic elliptic) ,has-root? ,(* 4 large-budget))
         (hypergeometric (ritt integrate algebraic hypergeometric) ,has-root? ,(* 2 large-budget))

         )))

(define (define-integration-method name procedure . options)
  "Add a method: (procedure f x) returns an antiderivative of the expression f, or #f. It is tried
first, unless the option 'after names the method that it follows. The option 'budget limits its
work. Constant factors are taken out before it is called, and its answers are checked."
  (set! methods (insert-method 'define-integration-method methods name procedure options)))
