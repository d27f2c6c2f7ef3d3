(define (unfold-functions e names x)
  (rewrite (lambda (part)
             (and (memq (head-of part) names)
                  (depends-on? part x)
                  (unfold-functions (unfold-definition part) names x)))
           e))

(define (growth-rate e x)
  (* (derivative (exponent-of e) x) (normal-form (call 'log (base-of e)))))

(define (as-function-of-exponential f x u names)
  "Two values g and b^w, with w linear in x, such that f is g at u = b^w; or #f and #f. The
functions of these names are first written in exponentials. A factor of another rate becomes a
symbolic power of u."
  (let* ((f (unfold-functions f names x))
         (linear? (lambda (e) (and (exponential-in? e x) (linear-coefficients (exponent-of e) x))))
         (all (parts-depending-on x linear? f))
         (inner (parts-depending-on x linear? (product (remove linear? (factors-of f)))))
         (model (and (pair? all) (smallest (if (null? inner) all inner)))))
    (define (ratio e) (tidy (/ (growth-rate e x) (growth-rate model x))))
    (if model
        (let* ((unit (common-measure (filter number? (map ratio all))))
               (exponent (distribute (if (looks-negative? (growth-rate model x)) (- unit) unit)
                                     (multiply-out (exponent-of model))))
               (root (power (base-of model) exponent))
               (g (substitute f (map (lambda (e)
                                       (let ((n (tidy (/ (growth-rate e x) (growth-rate root x)))))
                                         (cons e (* (power u n)
                                                    (tidy-exponents
                                                     (replace (/ e (power (base-of root)
                                                                          (* n exponent)))
                                                              x 0))))))
                                     all))))
          (if (free-of? g x) (values g root) (values #f #f)))
        (values #f #f))))

(define (tidy-exponents e)
  (product (map (lambda (factor) (power (base-of factor) (tidy (exponent-of factor))))
                (factors-of e))))

(define (by-exponential f x names)
  (let*-values (((u) (new-variable f x))
                ((g root) (as-function-of-exponential f x u names)))
    (define (back e)
      (cond ((eq? (base-of e) u) (power (base-of root) (* (exponent-of e) (exponent-of root))))
            ((equal? e (call 'log u)) (* (exponent-of root) (call 'log (base-of root))))
            (else (map-operands back e))))
    (and g
         (let* ((rate (* (derivative (exponent-of root) x) (call 'log (base-of root))))
                (result (if (depends-on? root 'i)
                            (antiderivative (/ g u) u)
                            (with-signs (list u) '(1)
                              (lambda () (antiderivative (rebuild (/ g u)) u))))))
           (and result (distribute (/ rate) (back result)))))))

(define (exponential-method f x)
  "u = b^w, where x occurs only in exponentials and hyperbolic functions of linear forms."
  (by-exponential f x hyperbolic))

(define (complex-exponential-method f x)
  "u = exp(i*w), for an exponential times a rational function of sines and cosines."
  (and (any (lambda (factor) (exponential-in? factor x)) (factors-of f))
       (by-exponential f x (append circular hyperbolic))))
