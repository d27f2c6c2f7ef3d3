;;; From a first integral to solutions as users want them: explicit where that is short.

(define (with-logarithms-split integral)
  "The logarithms of products taken apart, if that lets some cancel. It adds a local constant."
  (define (logarithm-of piece) (* (exponent-of piece) (call 'log (base-of piece))))
  (define (split term)
    (match (without-numeric-factor term)
      (($ compound 'log (u))
       (distribute (numeric-factor term) (sum (map logarithm-of (remove number? (taken-apart u))))))
      (_ term)))
  (smallest (list integral (sum (map split (flat-terms integral))))))

(define (without-constant-parts integral x y)
  "The integral without its constant terms and factors, which is a first integral too."
  (define (varying? e) (not (free-of-both? e x y)))
  (let* ((core (with-logarithms-split (product (filter varying? (factors-of integral)))))
         (terms (filter varying? (flat-terms core)))
         (scale (lambda (term) (product (remove varying? (factors-of term)))))
         (unit (scale (or (find (lambda (term) (depends-on? term y)) terms) (car terms)))))
    (smallest (list (sum (map (lambda (term) (* (tidy (/ (scale term) unit)) (/ term (scale term))))
                              terms))
                    (sum terms)))))

(define (exponentiated integral x y)
  "A power of exp(integral), if y occurs in its logarithms only; else #f."
  (let* ((terms (filter (lambda (term) (depends-on? term y)) (flat-terms integral)))
         (logarithms (map (lambda (term)
                            (find (lambda (factor)
                                    (and (memq (head-of factor) '(log atanh))
                                         (depends-on? factor y)))
                                  (factors-of term)))
                          terms))
         (weights (and (every values logarithms)
                       (map (lambda (term logarithm)
                              (/ term logarithm (if (logarithm? logarithm) 1 2)))
                            terms logarithms))))
    (and weights
         (every (lambda (weight) (free-of-both? weight x y)) weights)
         (let ((unit (or (common-measure weights) (car weights))))
           (exponential-of (distribute (/ (if (every looks-negative? weights) (- unit) unit))
                                       integral)
                           x y)))))

(define (plain-integral integral x y)
  "A function of the first integral that is easier to solve for y."
  (let ((plain (without-constant-parts integral x y)))
    (or (exponentiated plain x y) plain)))

(define (linear-solution integral constant y)
  "y from integral = constant, if the integral is linear in it; else #f."
  (match (linear-coefficients integral y)
    ((b a) (list (+ (/ constant a) (smallest (list (tidy (/ (- b) a)) (distribute (/ -1 a) b))))))
    (#f #f)))

(define (level-solutions integral constant ode)
  "The solutions y = F of integral = constant, if all its branches are short and hold widely."
  (match (linear-solution integral constant (ode-function ode))
    (#f (explicit-solutions (- integral constant) ode))
    (values (explicit-forms values (expression-size integral) ode))))

(define (integral->solutions integral ode)
  "The solutions of a first-order equation along which the integral is constant."
  (match-let (((constant) (ode-constants ode))
              (x (ode-variable ode))
              (y (ode-function ode))
              (plain (without-constant-parts integral x y))
              (forms (filter values (list (exponentiated plain x y) plain))))
    (or (any (lambda (form) (level-solutions form constant ode)) forms)
        (list (equation (or (smallest (filter (lambda (form) (solves? (equation form constant) ode))
                                              forms))
                            plain)
                        constant)))))

(define (slope-solutions f ode effort)
  "The solutions of the equation that have y' = f, or #f."
  (let ((integral (first-integral f (ode-variable ode) (ode-function ode) effort)))
    (and integral (attempt (lambda () (integral->solutions integral ode))))))

(define (first-order-method ode)
  "An equation that is linear in y'."
  (match (linear-coefficients (ode-residual ode) (ode-derivative ode 1))
    (#f #f)
    ((m n) (parameterize ((written-form (cons m n)))
             (slope-solutions (smallest (list (/ (- m) n) (tidy (/ (- m) n)))) ode full-effort)))))
