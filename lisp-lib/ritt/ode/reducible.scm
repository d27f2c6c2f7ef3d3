(define (unknowns ode) (list-tabulate (+ (ode-order ode) 1) (lambda (k) (ode-derivative ode k))))

(define (along-solutions e x names)
  "The total derivative of an expression in x and the names, a function and its derivatives."
  (sum (cons (derivative e x) (map (lambda (name) (* (derivative e name) (primed name 1))) names))))

(define (iterated step start count)
  (if (zero? count) '() (cons start (if (= count 1) '() (iterated step (step start) (- count 1))))))

(define (lower-families residual u variable)
  "The expressions for u in the explicit families of the equation of lower order, or #f."
  (let* ((lower (make-ode residual u variable))
         (solutions (and (> (ode-order lower) 0) (general-solutions lower)))
         (found (filter-map (lambda (solution)
                               (and (equation? solution)
                                    (eq? (left-side solution) u)
                                    (every (lambda (c) (depends-on? solution c))
                                           (ode-constants lower))
                                    (right-side solution)))
                             (or solutions '()))))
    (and (pair? found) found)))

(define (solutions-of-all residuals ode)
  "The solutions of equations of lower order in the same function, which hold the first constants."
  (let ((found (map (lambda (residual)
                      (let* ((lower (make-ode residual (ode-function ode) (ode-variable ode)))
                             (solutions (general-solutions lower)))
                        (and solutions
                             (filter (lambda (solution)
                                       (every (lambda (c) (depends-on? solution c))
                                              (ode-constants lower)))
                                     solutions))))
                    residuals)))
    (and (every values found) (delete-duplicates (concatenate found)))))

(define (in-new-function ode replacements)
  "The numerator of the equation with the replacements for y, y' and so on."
  (let-values (((top _bottom) (fraction-parts (substitute (ode-residual ode) replacements))))
    top))

(define (without-function-method ode)
  "y does not occur: an equation for u = y'."
  (let* ((x (ode-variable ode))
         (u (fresh-variable 'u (ode-residual ode) x))
         (slopes (and (free-of? (ode-residual ode) (ode-function ode))
                      (lower-families (in-new-function ode
                                                       (map (lambda (name k)
                                                              (cons name (primed u k)))
                                                            (cdr (unknowns ode))
                                                            (iota (ode-order ode))))
                                      u x))))
    (and slopes
         (map (lambda (slope)
                (equation (ode-function ode) (+ (quadrature slope x) (last (ode-constants ode)))))
              slopes))))

(define (without-variable-method ode)
  "x does not occur: an equation for u = y' as a function of y."
  (let* ((y (ode-function ode))
         (u (fresh-variable 'u (ode-residual ode) (ode-variable ode)))
         (t (fresh-variable 't (ode-residual ode) (ode-variable ode)))
         (names (list-tabulate (ode-order ode) (lambda (k) (primed u k))))
         (derivatives (iterated (lambda (e) (* u (along-solutions e t names))) u (ode-order ode)))
         (slopes (and (free-of? (ode-residual ode) (ode-variable ode))
                      (lower-families (without-factor (in-new-function
                                                       ode (map cons (unknowns ode)
                                                                (cons t derivatives)))
                                                      u)
                                      u t))))
    (and slopes
         (solutions-of-all (map (lambda (slope) (- (ode-derivative ode 1) (replace slope t y)))
                                slopes)
                           ode))))

(define (without-factor e u)
  (product (remove (lambda (part) (eq? (base-of part) u)) (factors-of (factor e)))))

(define (scaling-method ode)
  "The equation is homogeneous in y and its derivatives: one for u = y'/y."
  (let* ((x (ode-variable ode))
         (y (ode-function ode))
         (u (fresh-variable 'u (ode-residual ode) x))
         (names (list-tabulate (ode-order ode) (lambda (k) (primed u k))))
         (ratios (iterated (lambda (e) (+ (* u e) (along-solutions e x names))) u (ode-order ode)))
         (lower (without-factor (in-new-function ode
                                                 (map (lambda (name ratio) (cons name (* y ratio)))
                                                      (cdr (unknowns ode))
                                                      ratios))
                                y))
         (rates (and (free-of? lower y) (lower-families lower u x))))
    (and rates
         (map (lambda (rate)
                (equation y (* (last (ode-constants ode)) (exponential-of (quadrature rate x) x))))
              rates))))

(define (primitive-of e x names)
  "An expression in x and the names whose total derivative is e, or #f if there is none."
  (if (null? names)
      (quadrature e x)
      (let* ((top (last names))
             (higher (primed top 1))
             (weight (tidy (derivative e higher))))
        (and (free-of? weight higher)
             (let* ((part (quadrature weight top))
                    (rest (tidy (- e (along-solutions part x names)))))
               (and (free-of? rest higher)
                    (or (pair? (cdr names)) (free-of? rest top))
                    (let ((others (primitive-of rest x (drop-right names 1))))
                      (and others (+ part others)))))))))

(define (total-derivative-method ode)
  "The equation, perhaps times a product of powers of x, y and y', is the derivative of one of lower
order."
  (let* ((x (ode-variable ode))
         (names (drop-right (unknowns ode) 1))
         (multipliers (append-map (lambda (a)
                                    (append-map (lambda (b)
                                                  (map (lambda (c) (formula "a*b*c"))
                                                       (list 1 x (/ x))))
                                                (map (lambda (n) (power (car names) n))
                                                     '(0 -1 1 -2))))
                                  (map (lambda (n) (power (cadr names) n)) '(0 1 -1)))))
    (any (lambda (multiplier)
           (let ((lower (attempt (lambda ()
                                   (primitive-of (* multiplier (ode-residual ode)) x names)))))
             (and lower
                  (begin (note-step! "the first integral " lower)
                         (solutions-of-all (list (- lower (car (ode-constants ode)))) ode)))))
         multipliers)))
