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

(define (ode-unknowns ode)
  "The symbols y, y' and so on, up to the order."
  (list-tabulate (+ (ode-order ode) 1) (lambda (k) (ode-derivative ode k))))

(define (higher-degree? ode)
  "Whether the equation is of first order, and not linear in y'."
  (and (= (ode-order ode) 1)
       (not (linear-coefficients (ode-residual ode) (ode-derivative ode 1)))))

(define (total-derivative e x names)
  "The derivative of an expression in x and the names, which are functions of x such as y and y'."
  (sum (cons (derivative e x) (map (lambda (name) (* (derivative e name) (primed name 1))) names))))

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
           ;; Any value will do for a derivative that cancels, unless it is a pole.
           (make-ode (replace residual (last unknowns) 137/89) y x))
          ((and (every (lambda (slope) (and slope (known? slope))) slopes)
                (attempt (lambda () (at-zero unknowns))))
           => (lambda (rest) (new-ode residual y x written slopes (- rest))))
          (else (new-ode residual y x written #f #f)))))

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
