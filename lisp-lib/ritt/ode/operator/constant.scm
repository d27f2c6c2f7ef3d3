;;; Constant coefficients, and Euler's equations, which have them in log(x).

(define (root-solutions root t grow real?)
  "For a root u + i*v of a real polynomial, exp(u*t) times cos(v*t) or sin(v*t): its conjugate gives
the other. (grow u) is exp(u*t)."
  (match (and real?
              (depends-on? root 'i)
              (attempt (lambda ()
                         (with-positive-parameters (variables-of root)
                           (lambda ()
                             (call-with-values (lambda () (complex-parts root)) list))))))
    ((u (and v (not 0)))
     (* (grow (tidy u))
        (if (looks-negative? v) (call 'sin (* (tidy (- v)) t)) (call 'cos (* (tidy v) t)))))
    (_ (grow root))))

(define (complex-parts e)
  "Two values u and v with e = u + i*v. Square roots count as real where i occurs only linearly."
  (match (let ((j (fresh-variable 'j e)))
           (polynomial-coefficients (replace (multiply-out e) 'i j) j))
    ((u v) (values u v))
    (_ (real-and-imaginary-parts e))))

(define (characteristic-basis p z t grow)
  "The solutions t^k*exp(u*t) for the roots u of the polynomial p in z. (grow u) is exp(u*t)."
  (append-map (lambda (entry)
                (let ((solution (root-solutions (car entry) t grow (free-of? p 'i))))
                  (list-tabulate (cdr entry) (lambda (k) (* (power t k) solution)))))
              (all-roots p z)))

(define (constant-coefficient-basis operator x)
  "The solutions of an operator whose coefficients are free of x."
  (let ((z (apply fresh-variable 'z x operator)))
    (characteristic-basis (sum (map (lambda (a k) (* a (power z k))) operator
                                    (iota (length operator))))
                          z x (lambda (u) (exponential (* u x))))))

(define (constant-coefficients-method operator x)
  "A basis, if the coefficients are free of x."
  (and (every (lambda (a) (free-of? a x)) operator) (constant-coefficient-basis operator x)))

(define (euler-method operator x)
  "A basis, if the coefficient of the kth derivative is a constant times the kth power of one linear
form; else #f."
  (let* ((order (operator-order operator))
         (forms (filter (lambda (e) (linear-coefficients e x))
                        (map base-of (append-map (lambda (a) (factors-of (factor a))) operator))))
         (form (and (pair? forms) (car forms)))
         (constants (and form
                         (map (lambda (a k)
                                (tidy (* a (power form (- order k)) (power (derivative form x) k))))
                              operator
                              (iota (+ order 1)))))
         (z (apply fresh-variable 'z x operator)))
    (and form
         (every (lambda (c) (free-of? c x)) constants)
         (characteristic-basis (sum (map (lambda (c k) (* c (falling-factorial z k)))
                                         constants
                                         (iota (+ order 1))))
                               z (call 'log form) (lambda (u) (power form u))))))
