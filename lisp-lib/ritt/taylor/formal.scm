;;; The rational system and the formal Taylor solution, as users call them.

(define (rational-system equations x)
  "Two values, each a list of equations: a first-order system in y1, y2 and so on with rational
right sides, which is equivalent to the differential equations in the variable x; and what each of
its variables stands for. The equations are one formula or a list, as for taylor-solve."
  (let* ((who 'rational-system)
         (flow (system->flow who (read-system who equations #f (variable-argument who x))))
         (new-name (name-supply 'y (flow-symbols flow)))
         (renaming (map-in-order (lambda (y) (cons y (new-name))) (flow-states flow)))
         (rational (rational-flow who flow new-name)))
    (values (map (lambda (y slope)
                   (equation (primed (substitute y renaming) 1) (substitute slope renaming)))
                 (flow-states rational) (flow-slopes rational))
            (append (map (lambda (entry) (equation (cdr entry) (car entry))) renaming)
                    (map (lambda (entry) (equation (car entry) (cdr entry)))
                         (flow-definitions rational))))))

(define (taylor-coefficients flow y degree)
  "The coefficients of the state y from degree 0, by differentiating rational functions."
  (let* ((variables (cons (flow-variable flow) (flow-states flow)))
         (ring (make-ring variables (flow-slopes flow)))
         (slopes (map (lambda (e) (to-ring ring e)) (cons 1 (flow-slopes flow)))))
    (define (differentiate f)
      (poly-sum (map (lambda (slope index) (* slope (poly-derivative f index)))
                     slopes (iota (length slopes)))))
    (let next ((f (to-ring ring y)) (k 0))
      (cons (from-ring ring f)
            (if (= k degree) '() (next (/ (differentiate f) (+ k 1)) (+ k 1)))))))

(define (formal-taylor equations x degree)
  "The Taylor series through that degree of the general solution of differential equations in the
variable x, as a polynomial in a step h. In it x, y, y' and so on stand for their values at the
start of the step. A system gives a list, with a series for each function. The step is h1 if the
name h is taken."
  (let* ((who 'formal-taylor)
         (system (read-system who equations #f (variable-argument who x)))
         (degree (natural-argument who "degree" degree))
         (flow (system->flow who system))
         (rational (rational-flow who flow (name-supply '%w (flow-symbols flow))))
         (h (apply fresh-variable 'h (flow-symbols flow))))
    (define (series-of y)
      (sum (map (lambda (c k) (* (substitute c (flow-definitions rational)) (power h k)))
                (taylor-coefficients rational y degree) (iota (+ degree 1)))))
    (match (map series-of (system-functions system))
      ((only) only)
      (all all))))
