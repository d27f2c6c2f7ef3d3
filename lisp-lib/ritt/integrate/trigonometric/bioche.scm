;;; Bioche's rules: the sine, the cosine or the tangent as the new variable, whichever the symmetry
;;; of the integrand allows, and else the tangent of the half angle.

(define (homogeneous-logarithms e u angle)
  "e with each log(p(u)) in the sine and the cosine, for u the tangent of the angle."
  (rewrite (lambda (part)
             (match (and (eq? (head-of part) 'log) (polynomial-coefficients (argument-of part) u))
               ((and (_ _ . _) coefficients)
                (let* ((degree (- (length coefficients) 1))
                       (sine (of-angle 'sin angle))
                       (cosine (of-angle 'cos angle))
                       (form (sum (map (lambda (c k)
                                         (* c (power sine k) (power cosine (- degree k))))
                                       coefficients
                                       (iota (+ degree 1))))))
                  (- (call 'log (trig-simplify form)) (* degree (call 'log cosine)))))
               (_ #f)))
           e))

(define (simplified-parts e x)
  "e with trig-simplify applied where that helps: to its terms without a logarithm or an inverse
function together, and to each other term."
  (let-values (((plain others)
                (partition (lambda (term)
                             (= (length (parts-depending-on x call? term))
                                (length (trigonometric-parts term x))))
                           (flat-terms e))))
    (sum (map (lambda (part)
                (prefer part (with-budget 30000 (lambda () (trig-simplify part)))))
              (cons (sum plain) others)))))

(define (from-tangent result u angle x . other-forms)
  "The smallest form of the result at u = the tangent of the angle, which the other forms equal."
  (let ((unwound (replace result (call (if (= (angle-unit angle) 1) 'atan 'atanh) u)
                          (angle-value angle))))
    (smallest (append-map (lambda (e)
                            (map (lambda (tangent) (simplified-parts (replace e u tangent) x))
                                 (cons (of-angle 'tan angle) other-forms)))
                          (delete-duplicates
                           (list unwound (homogeneous-logarithms unwound u angle)))))))

(define (integral-in g u value . signs)
  (note-step! "let " u " = " value)
  (let ((result (and g (with-signs (list u) (if (null? signs) '(-1 0 1) (car signs))
                         (lambda () (antiderivative g u))))))
    (and result (polish result u))))

(define (by-symmetry g s c angle x)
  "The integral of g(s, c) over the angle, by each of the three substitutions that applies."
  (let* ((unit (angle-unit angle))
         (u (new-variable g s c x)))
    (define (by name integrand root square finish)
      (let* ((even (without-root integrand root square))
             (result (and even (integral-in even u (of-angle name angle)))))
        (and result (finish result))))
    (define (at name)
      (lambda (result) (simplified-parts (replace result u (of-angle name angle)) x)))
    (smallest (list (by 'sin (/ (replace g s u) c) c (formula "1 - unit*u^2") (at 'sin))
                    (by 'cos (/ (replace g c u) (- unit) s) s (formula "unit*(1 - u^2)") (at 'cos))
                    (by 'tan (* (replace g s (* u c)) c c) c (formula "1/(1 + unit*u^2)")
                        (lambda (result) (from-tangent result u angle x)))))))

(define (by-half-angle g s c angle x)
  (let* ((unit (angle-unit angle))
         (u (new-variable g s c x))
         (rational (substitute g `((,s . ,(formula "2*u/(1 + unit*u^2)"))
                                   (,c . ,(formula "(1 - unit*u^2)/(1 + unit*u^2)")))))
         (result (integral-in (tidy (formula "2*rational/(1 + unit*u^2)")) u
                              (of-angle 'tan (half-of angle)))))
    (and result
         (from-tangent result u (half-of angle) x
                       (/ (of-angle 'sin angle) (+ (of-angle 'cos angle) 1))))))

(define (fourier-sum? f g s c x)
  "Whether f is a polynomial that is best written as a sum over multiple angles."
  (and (polynomial-in? g s)
       (polynomial-in? g c)
       (or (pair? (cdr (delete-duplicates (map argument-of (trigonometric-parts f x)))))
           (not (or (without-root (/ g s) s 2) (without-root (/ g c) c 2))))))

(define (by-angle f angle x)
  (let* ((s (fresh-variable 's f x))
         (c (fresh-variable 'c f x))
         (plain (in-sine-and-cosine f x angle s c))
         (rational? (and (rational-in? plain s) (rational-in? plain c)))
         (g (if rational? (factor plain) plain)))
    (if (fourier-sum? f g s c x)
        (wave-method (if (find-part divides? f)
                         (substitute g
                                     `((,s . ,(of-angle 'sin angle)) (,c . ,(of-angle 'cos angle))))
                         f)
                     x)
        (let ((result (or (by-symmetry g s c angle x)
                          (and rational? (by-half-angle g s c angle x)))))
          (and result (distribute (/ (derivative (angle-value angle) x)) result))))))

(define (divides? e)
  (or (memq (head-of e) '(tan cot sec csc tanh coth sech csch))
      (and (power? e) (looks-negative? (exponent-of e)) (find-part call? e))))

(define (trigonometric-method f x)
  "A function of the circular, or of the hyperbolic, functions of multiples of one angle."
  (let ((angle (common-angle f x)))
    (and angle (by-angle f angle x))))
