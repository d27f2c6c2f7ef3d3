(define (forced-element g h forcing)
  "A solution by variation of parameters, from the solutions g and h without the forcing. All are
elements; the Wronskian is one exponential."
  (define (cross a b c d)
    (element-sum (list (element-product a b) (element-scale -1 (element-product c d)))))
  (let* ((wronskian (element->expression (cross g (element-derivative h) h (element-derivative g))))
         (weight (element-product forcing (expression->element (/ wronskian)))))
    (cross h (element-integral (element-product g weight))
           g (element-integral (element-product h weight)))))

(define (solution-in-style style p n forcing lowest ode)
  "The general solution, where the derivative of order lowest solves the equation of p and n."
  (define (integrated element)
    (element->expression (fold (lambda (_ f) (element-integral f)) element (iota lowest))))
  (let ((x (ode-variable ode)))
    (with-erf-calculus x (list forcing p) style
      (lambda ()
        (match-let ((right (expression->element forcing))
                    ((g h) (fundamental-solutions p n)))
          (sum (cons (integrated (forced-element g h right))
                     (map *
                          (ode-constants ode)
                          (cons* (integrated g) (integrated h)
                                 (map (lambda (k) (power x k)) (reverse (iota lowest))))))))))))

(define (repeated-erf-method ode)
  "For f'' + p*f' - n*p'*f = R, where f is y or one of its derivatives, p is linear, n is an integer
and R is in the calculus of the error function. This is equation (3.5) of Yokoo, Koeda and Katagiri
when p is 2*x."
  (match-let ((x (ode-variable ode))
              ((lower ... a0 a1 a2) (ode-coefficients ode))
              (p (tidy (/ a1 a2)))
              (line (and (every known-zero? lower) (linear-coefficients p x)))
              (n (and line (tidy (/ (- a0) a2 (derivative p x))))))
    (define (in-style style)
      (attempt (lambda ()
                 (solution-in-style style p n (/ (ode-forcing ode) a2) (length lower) ode))))
    (and (exact-integer? n)
         (let ((value (or (in-style 'from-zero) (in-style 'normal))))
           (note-step! "repeated integrals of erf of order " n ", and variation of parameters")
           (and value (list (equation (ode-function ode) value)))))))
