;;; Solving for x or y, and differentiating: the method of d'Alembert and Lagrange.

(define (differentiated-solutions ode solved other g t effort)
  "The solutions of solved = g(other, t), where t is p and the other two are x and y. Its derivative
is an equation of first degree for the other as a function of t."
  (let* ((for-y? (eq? solved (ode-function ode)))
         (slope (tidy (/ (derivative g t) (tidy (- (if for-y? t (/ t)) (derivative g other))))))
         (integral (first-integral slope t other effort))
         (slopes (and integral
                      (branches (- (plain-integral integral other t) (car (ode-constants ode)))
                                t))))
    (define (eliminated values)
      (all-of (lambda (value) (relation->solutions (- solved (tidy (replace g t value))) ode))
              values))
    (define (curve-for solution)
      (and (eq? (left-side solution) other)
           (let* ((value (right-side solution)) (mate (tidy (replace g other value))))
             (if for-y? (curve ode value mate) (curve ode mate value)))))
    (note-step! "by differentiating " (equation solved g))
    (and integral
         (or (eliminated (filter (lambda (value) (rational-in? value other)) slopes))
             (valid (filter-map curve-for
                                (integral->solutions integral
                                                     (make-ode (- (primed other 1) slope) other t)))
                    ode)
             (eliminated slopes)))))

(define (by-differentiation ode solved other effort)
  "Solve for one of x and y, and differentiate. This covers d'Alembert's equation."
  (let* ((t (new-parameter ode))
         (f (replace (ode-residual ode) (ode-derivative ode 1) t)))
    (and (depends-on? f solved)
         (all-of (lambda (g)
                   (attempt (lambda () (differentiated-solutions ode solved other g t effort))))
                 (branches f solved)))))
