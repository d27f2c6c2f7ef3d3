;;; What users call. Each procedure takes a homogeneous linear equation for y as a function of x.

(define (homogeneous-ode who formula y x)
  (let ((ode (read-ode who formula y x)))
    (unless (ode-coefficients ode)
      (argument-error who "the equation is not linear; series-solve takes nonlinear ones"
                      (equation (ode-residual ode) 0)))
    (unless (known-zero? (ode-forcing ode))
      (argument-error who "the equation is not homogeneous; its right side is" (ode-forcing ode)))
    ode))

(define (with-linear-ode who formula y x receive)
  "Call receive on the equation, in which x is bound. An error of kind unsolved gets the name who."
  (let ((y (variable-argument who y)) (x (variable-argument who x)))
    (with-bound-variable x
      (lambda ()
        (let ((ode (homogeneous-ode who formula y x)))
          (naming-failures who (lambda () (receive ode))))))))

(define (with-place who formula y x point receive)
  (with-linear-ode who formula y x
    (lambda (ode)
      (let ((point (point-argument who point (ode-variable ode))))
        (when (depends-on? point (ode-function ode))
          (argument-error who "the point must not depend on the function" point))
        (receive (place-at ode (reduce-roots point)))))))

(define (with-regular-place who formula y x point receive)
  (with-place who formula y x point
    (lambda (place)
      (unless (eqv? (place-rank place) 0)
        (raise-error 'range
                     (string-append (symbol->string who) ": the point is irregular"
                                    (if (place-rank place)
                                        ", so there is no basis of series at"
                                        ": a coefficient has no Laurent series at"))
                     (equation (expr x) (place-point place))))
      (receive place))))

(define (frobenius ode y x point n)
  "A list of independent series solutions, as many as the order, of the homogeneous linear equation
ode for y as a function of x, at an ordinary or a regular singular point, which may be inf. Each
runs through n powers past its exponent, and has the logarithms that it needs so far. An irregular
point is an error of kind range."
  (degree-argument 'frobenius n)
  (with-regular-place 'frobenius ode y x point
    (lambda (place)
      (with-step (lambda (_)
                   (list "frobenius: the point " (equation (expr x) (place-point place)) " is "
                         (place-kind place) ", with the exponents "
                         (build 'list (place-exponents place))))
        (lambda () (place-solutions place n))))))

(define (frobenius-logs? ode y x point)
  "Whether some solution of the homogeneous linear equation for y(x) has a logarithm at the point,
for generic values of the parameters, however far apart the exponents are. An irregular point is an
error of kind range."
  (with-regular-place 'frobenius-logs? ode y x point place-logarithms?))

(define (frobenius-log-conditions ode y x point)
  "The list of the equations in the parameters under which no solution of the homogeneous linear
equation for y(x) has a logarithm at the point. It is empty if none has one anyway, and #f if no
values remove it. A difference of exponents that depends on a parameter counts as no integer."
  (define (contradictory? conditions)
    (define (solutions) (solve conditions (variables-of (build 'list conditions))))
    (null? (with-budget 2000000 (lambda () (attempt solutions)))))
  (let ((conditions (with-regular-place 'frobenius-log-conditions ode y x point
                      place-log-conditions)))
    (and conditions
         (not (and (> (length conditions) 1) (contradictory? conditions)))
         conditions)))

(define (frobenius-recurrence ode y x point s . options)
  "The list (p0 p1 ...) with p0*c(s) + p1*c(s - 1) + ... = 0, where c(s) is the coefficient of the
power s in a solution without logarithms, at the point, of the homogeneous linear equation for y(x).
s is a formula, such as k + 1/2. The option 'terms limits the length, which is otherwise finite for
rational coefficients only."
  (let ((count (option-value (parse-options 'frobenius-recurrence options '(terms)) 'terms #f))
        (s (scalar-argument 'frobenius-recurrence s)))
    (when count (natural-argument 'frobenius-recurrence "number of terms" count))
    (with-regular-place 'frobenius-recurrence ode y x point
      (lambda (place) (place-recurrence place s count)))))

(define (indicial-polynomial ode y x point r)
  "The monic polynomial in r, factored, whose roots are the exponents of the homogeneous linear
equation for y(x) at the point. An irregular point is an error of kind range."
  (let ((r (scalar-argument 'indicial-polynomial r)))
    (with-regular-place 'indicial-polynomial ode y x point
      (lambda (place) (place-indicial-polynomial place r)))))

(define (indicial-exponents ode y x point)
  "The list of the exact exponents of the homogeneous linear equation for y(x) at the point, each as
often as it counts, in the order of the solutions of frobenius. At inf they are those of 1/x."
  (with-regular-place 'indicial-exponents ode y x point place-exponents))

(define (classify-point ode y x point)
  "The kind of the point, which may be inf, for the homogeneous linear equation for y(x): the symbol
ordinary, regular, irregular, or apparent, which is a singular point at which all solutions are
analytic."
  (with-place 'classify-point ode y x point place-kind))

(define (singular-points ode y x)
  "A list of (point kind) for all the singular points, in the complex plane, of the homogeneous
linear equation for y(x), and then inf if it is one. The kinds are those of classify-point. A
periodic equation gives those of one period; another set that may be infinite is an error of kind
unsolved."
  (define (entries place)
    (map (lambda (point) (list point (place-kind place))) (place-points place)))
  (with-linear-ode 'singular-points ode y x
    (lambda (ode)
      (let-values (((far near) (partition (lambda (entry) (infinity? (car entry)))
                                          (append-map entries (singular-places ode)))))
        (append (sort-by-value near car 1) far)))))
