;;; An ordinary differential equation, as the methods see it.

;; The residual is an expression in the variable x and the symbols y, y', y'' and so on. If it is
;; linear in those, the coefficients are the list of theirs, from that of y, and the forcing is the
;; right side; otherwise both are #f.
(define-record-type ode
  (new-ode residual function variable order coefficients forcing)
  ode?
  (residual ode-residual)
  (function ode-function)
  (variable ode-variable)
  (order ode-order)
  (coefficients ode-coefficients)
  (forcing ode-forcing))

(define (derivative-order name y)
  "k if the name is y with k primes; else #f."
  (and (symbol? name)
       (let-values (((stem primes) (split-primes name)))
         (and (eq? stem y) primes))))

(define (ode-derivative ode k)
  "The symbol for the kth derivative of the unknown function."
  (primed (ode-function ode) k))

(define (make-ode residual y x)
  "The equation residual = 0 for y as a function of x. Its order is that of the highest derivative
that does not cancel, or 0."
  (let* ((written (fold max 0 (filter-map (lambda (name) (derivative-order name y))
                                          (variables-of residual))))
         (unknowns (list-tabulate (+ written 1) (lambda (k) (primed y k))))
         (known? (lambda (e) (every (lambda (u) (free-of? e u)) unknowns)))
         (slopes (map (lambda (u)
                        (and (rational-in? residual u) (tidy (derivative residual u))))
                      unknowns))
         (at-zero (lambda (names) (substitute residual (map (lambda (u) (cons u 0)) names)))))
    (cond ((and (> written 0) (last slopes) (known-zero? (last slopes)))
           (make-ode (replace residual (last unknowns) 137/89) y x))
          ((and (every (lambda (slope) (and slope (known? slope))) slopes)
                (attempt (lambda () (at-zero unknowns))))
           => (lambda (rest) (new-ode residual y x written slopes (- rest))))
          (else (new-ode residual y x written #f #f)))))

(define (unknown-call? e y) (and (call? e) (derivative-order (head-of e) y) #t))

(define (read-ode who formula y x)
  "The equation that a user wrote, with y or y(x) for the function. Errors name the procedure who."
  (define (bare part)
    (and (unknown-call? part y)
         (if (eq? (argument-of part) x)
             (head-of part)
             (argument-error who "in the equation the function must be taken at the variable" part))))
  (when (eq? y x) (argument-error who "the function and the variable must differ" y))
  (let ((e (with-unknown-functions (list y) (lambda () (rewrite bare (expr formula))))))
    (unless (or (scalar? e) (equation? e)) (argument-error who "expected one equation" e))
    (when (any infinity? (cons e (operands-of e)))
      (argument-error who "the equation must be finite" e))
    (for-each (lambda (name)
                (let-values (((stem primes) (split-primes name)))
                  (when (and (> primes 0) (not (eq? stem y)))
                    (argument-error who "this is not a derivative of the unknown function" name))))
              (variables-of e))
    (let ((ode (make-ode (residual e) y x)))
      (when (= (ode-order ode) 0)
        (argument-error who (string-append "the equation holds no derivative of " (infix y)) e))
      ode)))

(define (constants-beside count expressions)
  "The first symbols of C1, C2 and so on that occur in none of the expressions."
  (let ((taken (variables-of (build 'list expressions))))
    (take (remove (lambda (name) (memq name taken))
                  (map (lambda (k) (string->symbol (string-append "C" (number->string k))))
                       (iota (+ count (length taken)) 1)))
          count)))

(define (ode-constants ode)
  "The symbols that the general solution has for its constants: C1, C2 and so on, as many as the
order, less those that the equation uses."
  (constants-beside (ode-order ode)
                    (list (ode-residual ode) (ode-function ode) (ode-variable ode))))
