;;; The list of methods, in the order in which they are tried.
;;;
;;; A method is a procedure of an integrand f and the variable x. It returns #f, or an expression
;;; whose derivative is f on principal branches, wherever f is real. An unevaluated integral in that
;;; expression marks a partial result, which is used only if no later method does better.

;; Budgets: for a search that may lead nowhere, and for an algorithm that is sure to end.
(define glance-budget 20000)
(define small-budget 150000)
(define large-budget 400000)
(define ample-budget 3000000)

;; What the methods may spend together on one term.
(define total-budget 1000000)

;; A row has a method's name, library, test from applicability.scm and budget, and then properties:
;;   sparse          It can take a power of any size. The other methods are kept from those.
;;   own-budget      On the user's problem its budget comes on top of the total.
;;   normal-form     Its answers are in a normal form, and are neither polished nor bettered.
;;   takes-sums      It sees a sum whole, before the terms are tried one by one.
;;   elementary      It seeks an elementary integral of the whole, whatever the form.
;;   (decides . t)   Where (t f x) holds, no other method can do what it leaves unevaluated.
(define (listed-method row)
  (match-let (((name library test budget . properties) row))
    (apply built-in-method name library
           (if (memq 'sparse properties) test (both test moderate-powers?))
           budget properties)))

(define methods
  (map listed-method
       `((power (ritt integrate basic) ,always ,small-budget sparse)
         (error-function (ritt erf method) ,plain-in-erf? ,ample-budget
                         sparse own-budget normal-form takes-sums (decides . ,polynomial-in-erf?))
         (derivative-divides (ritt integrate substitution) ,may-hide-derivative? ,large-budget
                             sparse)
         (binomial (ritt integrate basic) ,has-high-power? ,large-budget sparse)
         (rational (ritt integrate rational) ,manageable-rational? ,ample-budget sparse own-budget)

         ;; Classes of transcendental integrands
         (exponent-rules (ritt integrate basic) ,has-exponential? ,large-budget)
         (pythagoras (ritt integrate trigonometric) ,has-trigonometric-radicand? ,large-budget)
         (legendre (ritt integrate trigonometric) ,has-trigonometric-radicand? ,large-budget)
         (trigonometric (ritt integrate trigonometric)
                        ,(both has-trigonometric? not-better-by-parts?) ,large-budget)
         (wave (ritt integrate wave) ,has-wave? ,(* 4 large-budget))
         (gaussian (ritt erf method) ,has-other-gaussian? ,ample-budget own-budget)
         (gaussian-in-logarithm (ritt erf method) ,has-gaussian-in-logarithm? ,large-budget)
         (exponential (ritt integrate exponential) ,(both has-wave? not-better-by-parts?)
                      ,large-budget)
         (trigonometric-radicals (ritt integrate trigonometric)
                                 ,(both has-trigonometric? has-radical?) ,large-budget)
         (contiguous (ritt integrate basic) ,has-indexed-function? ,small-budget)
         (monomial (ritt integrate substitution) ,may-hide-monomial? ,large-budget sparse)
         (polylog-of-rational (ritt integrate polylog) ,(either has-logarithm? has-inverse?)
                              ,large-budget)
         (parts (ritt integrate parts) ,has-any-function? ,large-budget sparse)
         (inverse-function (ritt integrate inverse) ,has-inverse? ,large-budget)
         (logarithm (ritt integrate inverse) ,has-logarithm? ,large-budget sparse)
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
         (risch (ritt integrate risch) ,needs-tower? ,(* 2 large-budget) elementary)
         (norman (ritt integrate norman) ,needs-tower? ,small-budget)

         (expansion (ritt integrate basic) ,beyond-powers? ,large-budget)

         ;; Special functions
         (lambert (ritt integrate inverse) ,has-lambert? ,large-budget)
         (complex-exponential (ritt integrate exponential) ,has-trigonometric? ,large-budget)
         (sine-substitution (ritt integrate trigonometric) ,(both has-trigonometric? has-root?)
                            ,(* 2 large-budget))
         (elliptic (ritt integrate algebraic elliptic) ,has-root? ,(* 4 large-budget))
         (hypergeometric (ritt integrate algebraic hypergeometric) ,has-root?
                         ,(* 2 large-budget)))))

(define (methods-with property)
  (filter (lambda (method) (method-property method property)) methods))

;; These are tried only on what the whole search leaves unevaluated. Within it they would hide a
;; closed form that the terms of a sum, or the steps of a reduction, have together.
(define last-resorts
  (map listed-method `((termwise (ritt integrate termwise) ,has-any-function? ,small-budget))))

;; The decision procedures. Each takes an elementary f that has no constant factor, and returns
;; elementary or nonelementary if it has a proof, or else #f.
(define provers
  (map listed-method
       `((radical-decision (ritt integrate algebraic decision) ,has-root? ,(* 20 large-budget))
         (risch-decision (ritt integrate risch) ,always ,(* 2 large-budget)))))

(define (define-integration-method name procedure . options)
  "Add a method to integrate under a name, a symbol; it replaces any method of that name.
(procedure f x) gets an expression with its constant factors taken out, and the variable. It returns
#f or an antiderivative, which is used only if it passes the check.
  'after   the name of the method that it follows, or all; by default it is tried first
  'budget  the most units of work for one call, by default 1000000"
  (set! methods (insert-method 'define-integration-method methods name procedure options)))
