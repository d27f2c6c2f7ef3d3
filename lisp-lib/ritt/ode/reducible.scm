;;; Each reduction finds intermediate integrals: equations of lower order for the same function,
;;; which hold the first constants. It returns a list of their residuals, or #f.

(define (unknowns ode) (list-tabulate (+ (ode-order ode) 1) (lambda (k) (ode-derivative ode k))))

(define (along-solutions e x names)
  "The total derivative of an expression in x and the names, a function and its derivatives."
  (sum (cons (derivative e x) (map (lambda (name) (* (derivative e name) (primed name 1))) names))))

(define (families-of ode)
  "The general solutions without the singular ones, or #f."
  (let ((solutions (general-solutions ode)))
    (and solutions (filter (lambda (solution) (has-constants? solution ode)) solutions))))

(define (essential-part e name)
  "The product of the factors of the numerator of e that hold the name."
  (varying-factor (factor (numerator-of e)) name))

(define (by-invariants ode replacements u t meanings)
  "With the replacements for x, y, y' and so on, the equation may be one of the next lower order
for u as a function of t. The meanings give u and t in the old terms."
  (let* ((reduced (essential-part (substitute (ode-residual ode) replacements)
                                  (primed u (- (ode-order ode) 1))))
         (lower (and (free-of? reduced (ode-variable ode))
                     (free-of? reduced (ode-function ode))
                     (make-ode reduced u t)))
         (families (and lower (> (ode-order lower) 0) (families-of lower))))
    (and (pair? families)
         (every equation? families)
         (map (lambda (family) (substitute (residual family) meanings)) families))))

(define (reduction-by change)
  "The reduction for (change ode u t names), which calls by-invariants. The names are those of u
and its derivatives."
  (lambda (ode)
    (let* ((taken (list (ode-residual ode) (ode-variable ode) (ode-function ode)))
           (u (apply fresh-variable 'u taken)))
      (change ode u (apply fresh-variable 't taken)
              (list-tabulate (ode-order ode) (lambda (k) (primed u k)))))))

(define (without-function ode u t names)
  "y does not occur: an equation for u = y'."
  (let ((x (ode-variable ode)))
    (and (free-of? (ode-residual ode) (ode-function ode))
         (by-invariants ode (alist-cons x t (map cons (cdr (unknowns ode)) names)) u t
                        `((,u . ,(ode-derivative ode 1)) (,t . ,x))))))

(define (without-variable ode u t names)
  "x does not occur: an equation for u = y' as a function of y."
  (let ((slopes (iterated (lambda (e) (* u (along-solutions e t names))) u (ode-order ode))))
    (and (free-of? (ode-residual ode) (ode-variable ode))
         (by-invariants ode (map cons (unknowns ode) (cons t slopes)) u t
                        `((,u . ,(ode-derivative ode 1)) (,t . ,(ode-function ode)))))))

(define (scaling ode u t names)
  "The equation is homogeneous in y and its derivatives: one for u = y'/y."
  (let ((x (ode-variable ode))
        (y (ode-function ode))
        (ratios (iterated (lambda (e) (+ (* u e) (along-solutions e t names))) u (ode-order ode))))
    (by-invariants ode
                   (alist-cons x t (map (lambda (name ratio) (cons name (* y ratio)))
                                        (cdr (unknowns ode))
                                        ratios))
                   u t `((,u . ,(/ (ode-derivative ode 1) y)) (,t . ,x)))))

(define (similarity ode u t names)
  "The equation is unchanged by x -> c*x with y -> c^k*y, or with y -> y + k*log(c): one for
u = x*t' as a function of the invariant t. It is enough to look at x = 1."
  (let ((x (ode-variable ode)) (y (ode-function ode)))
    (define (reduce-with height invariant)
      (define (next e) (+ (derivative e x) (* (/ u x) (along-solutions e t names))))
      (by-invariants ode
                     (alist-cons x 1 (map (lambda (name value) (cons name (replace value x 1)))
                                          (unknowns ode)
                                          (iterated next height (+ (ode-order ode) 1))))
                     u t
                     `((,u . ,(* x (along-solutions invariant x (list y)))) (,t . ,invariant))))
    (match (similarity-of ode)
      (#f #f)
      ((k 0) (reduce-with (formula "t*x^k") (formula "y/x^k")))
      ((0 k) (reduce-with (formula "t + k*log(x)") (formula "y - k*log(x)")))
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
                    (rest (tidy (- e (along-solutions part x names))))
                    (others (and (free-of? rest higher)
                                 (or (pair? (cdr names)) (free-of? rest top))
                                 (primitive-of rest x (drop-right names 1)))))
               (and others (+ part others)))))))

(define (total-derivative ode)
  "The equation, times a product of powers of x, y and y', is the derivative of one of lower order."
  (let* ((x (ode-variable ode))
         (names (drop-right (unknowns ode) 1))
         (leading (derivative (ode-residual ode) (last (unknowns ode)))))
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
    (total-derivative . ,total-derivative)
    (similarity . ,(reduction-by similarity))))

(define (by-reduction ode continue)
  "The first value of (continue residuals) for the intermediate integrals of some reduction."
  (define (try name reduction)
    (let ((residuals (reduction ode)))
      (and residuals
           (with-step (lambda (_) (list name ": the intermediate integrals "
                                        (build 'list residuals)))
             (lambda () (continue residuals))))))
  (any (lambda (entry)
         (attempt-within (quotient (budget-left) 2) (lambda () (try (car entry) (cdr entry)))))
       reductions))

(define (equation-like residual ode) (make-ode residual (ode-function ode) (ode-variable ode)))

(define (reduction-method ode)
  "The families of all the intermediate integrals."
  (by-reduction ode
                (lambda (residuals)
                  (all-of (lambda (residual) (families-of (equation-like residual ode)))
                          residuals))))

(define (initial-stage-method ode point)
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
       (by-reduction ode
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
    (and inverse (ode-coefficients inverse) (general-solutions inverse))))
