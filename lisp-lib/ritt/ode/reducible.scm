;;; Each reduction finds intermediate integrals: equations of lower order for the same function,
;;; which hold the first constants. It returns a list of their residuals, or #f. The argument solve
;;; is the driver's: it gives the general solutions of an equation of lower order, or #f.

(define (families-of ode solve)
  "The general solutions without the singular ones, or #f."
  (let ((solutions (solve ode)))
    (and solutions (filter (lambda (solution) (has-constants? solution ode)) solutions))))

(define (essential-part e name)
  "The product of the factors of the numerator of e that hold the name."
  (varying-factor (factor (numerator-of e)) name))

;; The invariants u and t of a symmetry, as new variables. Both fields are association lists: the
;; replacements give x, y, y' and so on in the new terms, and the meanings give u and t in the old.
(define-record-type change
  (make-change replacements meanings)
  change?
  (replacements change-replacements)
  (meanings change-meanings))

(define (by-invariants change ode u t solve)
  "After the change, the equation may be one of the next lower order for u as a function of t."
  (let* ((reduced (essential-part (substitute (ode-residual ode) (change-replacements change))
                                  (primed u (- (ode-order ode) 1))))
         (lower (and (free-of? reduced (ode-variable ode))
                     (free-of? reduced (ode-function ode))
                     (make-ode reduced u t)))
         (families (and lower (> (ode-order lower) 0) (families-of lower solve))))
    (and (pair? families)
         (every equation? families)
         (map (lambda (family) (substitute (residual family) (change-meanings change))) families))))

(define (reduction-by change-for)
  "The reduction for (change-for ode u t names), which gives a change or #f. The names are those of
u and its derivatives."
  (lambda (ode solve)
    (let* ((taken (list (ode-residual ode) (ode-variable ode) (ode-function ode)))
           (u (apply fresh-variable 'u taken))
           (t (apply fresh-variable 't taken))
           (change (change-for ode u t (list-tabulate (ode-order ode) (lambda (k) (primed u k))))))
      (and change (by-invariants change ode u t solve)))))

(define (without-function ode u t names)
  "y does not occur: an equation for u = y'."
  (let ((x (ode-variable ode)))
    (and (free-of? (ode-residual ode) (ode-function ode))
         (make-change (alist-cons x t (map cons (cdr (ode-unknowns ode)) names))
                      `((,u . ,(ode-derivative ode 1)) (,t . ,x))))))

(define (without-variable ode u t names)
  "x does not occur: an equation for u = y' as a function of y."
  (let ((slopes (iterated (lambda (e) (* u (total-derivative e t names))) u (ode-order ode))))
    (and (free-of? (ode-residual ode) (ode-variable ode))
         (make-change (map cons (ode-unknowns ode) (cons t slopes))
                      `((,u . ,(ode-derivative ode 1)) (,t . ,(ode-function ode)))))))

(define (scaling ode u t names)
  "The equation is homogeneous in y and its derivatives: one for u = y'/y."
  (let ((x (ode-variable ode))
        (y (ode-function ode))
        (ratios (iterated (lambda (e) (+ (* u e) (total-derivative e t names))) u (ode-order ode))))
    (make-change (alist-cons x t (map (lambda (name ratio) (cons name (* y ratio)))
                                      (cdr (ode-unknowns ode))
                                      ratios))
                 `((,u . ,(/ (ode-derivative ode 1) y)) (,t . ,x)))))

(define (similarity ode u t names)
  "The equation is unchanged by x -> c*x with y -> c^k*y, or with y -> y + k*log(c): one for
u = x*t' as a function of the invariant t. It is enough to look at x = 1."
  (let ((x (ode-variable ode)) (y (ode-function ode)))
    (define (change-to height invariant)
      (define (next e) (+ (derivative e x) (* (/ u x) (total-derivative e t names))))
      (make-change (alist-cons x 1 (map (lambda (name value) (cons name (replace value x 1)))
                                        (ode-unknowns ode)
                                        (iterated next height (+ (ode-order ode) 1))))
                   `((,u . ,(* x (total-derivative invariant x (list y)))) (,t . ,invariant))))
    (match (similarity-of ode)
      (#f #f)
      ((k 0) (change-to (formula "t*x^k") (formula "y/x^k")))
      ((0 k) (change-to (formula "t + k*log(x)") (formula "y - k*log(x)")))
      (_ #f))))

(define (primitive-of e x names)
  "An expression in x and the names whose total derivative is e, or #f if there is none."
  (if (null? names)
      (quadrature e x)
      (let* ((top (last names))
             (higher (primed top 1))
             (weight (tidy (derivative e higher))))
        (and (free-of? weight higher)
             (let* ((part (quadrature weight top))
                    (rest (tidy (- e (total-derivative part x names))))
                    (others (and (free-of? rest higher)
                                 (or (pair? (cdr names)) (free-of? rest top))
                                 (primitive-of rest x (drop-right names 1)))))
               (and others (+ part others)))))))

(define (exact-derivative ode _solve)
  "The equation, times a product of powers of x, y and y', is the derivative of one of lower order."
  (let* ((x (ode-variable ode))
         (names (drop-right (ode-unknowns ode) 1))
         (leading (derivative (ode-residual ode) (last (ode-unknowns ode)))))
    (define (times-powers base exponents multipliers)
      (append-map (lambda (n) (map (lambda (m) (* m (power base n))) multipliers)) exponents))
    (any (lambda (multiplier)
           (let ((lower (attempt (lambda ()
                                   (primitive-of (* multiplier (ode-residual ode)) x names)))))
             (and lower (list (- lower (car (ode-constants ode)))))))
         (lset-adjoin equal?
                      (times-powers (second names) '(0 1 -1)
                                    (times-powers (first names) '(0 -1 1 -2) (list 1 x (/ x))))
                      (/ (* leading (second names)))))))

(define reductions
  `((without-function . ,(reduction-by without-function))
    (without-variable . ,(reduction-by without-variable))
    (scaling . ,(reduction-by scaling))
    (total-derivative . ,exact-derivative)
    (similarity . ,(reduction-by similarity))))

(define (by-reduction ode solve continue)
  "The first value of (continue residuals) for the intermediate integrals of some reduction."
  (define (try name reduction)
    (let ((residuals (reduction ode solve)))
      (and residuals
           (with-step (lambda (_) (list name ": the intermediate integrals "
                                        (build 'list residuals)))
             (lambda () (continue residuals))))))
  (any (lambda (entry)
         (attempt-within (quotient (budget-left) 2) (lambda () (try (car entry) (cdr entry)))))
       reductions))

(define (equation-like residual ode) (make-ode residual (ode-function ode) (ode-variable ode)))

(define (reduction-method ode solve)
  "The families of all the intermediate integrals."
  (by-reduction ode solve
                (lambda (residuals)
                  (all-of (lambda (residual) (families-of (equation-like residual ode) solve))
                          residuals))))

(define (integrals-through point ode solve)
  "The intermediate integrals that hold at the point, an association list of the initial values, as
a list of equations without constants; or #f."
  (define (through-point residual)
    (let* ((constant (car (ode-constants ode)))
           (there (substitute residual point)))
      (filter-map (lambda (value)
                    (and (vanishes-everywhere? (replace there constant value))
                         (equation-like (replace residual constant value) ode)))
                  (branches there constant))))
  (and (= (ode-order ode) 2)
       (by-reduction ode solve
                     (lambda (residuals)
                       (match (append-map through-point residuals) (() #f) (found found))))))

(define (exchange-method ode)
  "The equation of second order for x as a function of y, if that is linear."
  (let* ((x (ode-variable ode))
         (y (ode-function ode))
         (slope (primed x 1))
         (bend (primed x 2))
         (turned (substitute (ode-residual ode)
                             `((,(primed y 1) . ,(/ slope))
                               (,(primed y 2) . ,(formula "-bend/slope^3")))))
         (inverse (and (= (ode-order ode) 2) (make-ode (essential-part turned bend) x y))))
    (and inverse (ode-coefficients inverse) (linear-method inverse))))
