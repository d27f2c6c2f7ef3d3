;;; Bioche's rules: the sine, the cosine or the tangent as the new variable, whichever the symmetry
;;; of the integrand allows, and else the tangent of the half angle.

(define (homogenized coefficients angle)
  "The polynomial in the tangent that has these coefficients, times the cosine to its degree."
  (let ((degree (- (length coefficients) 1)))
    (sum (map (lambda (c k)
                (* c (power (of-angle 'sin angle) k) (power (of-angle 'cos angle) (- degree k))))
              coefficients
              (iota (+ degree 1))))))

(define (homogeneous-logarithms e u angle)
  "e with each log(p(u)) in the sine and the cosine, for u the tangent of the angle."
  (rewrite (lambda (part)
             (match (and (logarithm? part) (polynomial-coefficients (argument-of part) u))
               ((and (_ _ . _) coefficients)
                (- (call 'log (trig-simplify (homogenized coefficients angle)))
                   (* (- (length coefficients) 1) (call 'log (of-angle 'cos angle)))))
               (_ #f)))
           e))

(define (continuous-arctangent p q t)
  "atan(p*tan(t) + q) for p > 0, without its jumps and up to a constant. It is the argument of
exp(i*t)*(1 + r*exp(-2*i*t)), where r = (1 - p + i*q)/(1 + p + i*q) lies inside the unit circle."
  (let* ((real (tidy (formula "1 - p^2 + q^2")))
         (imaginary (tidy (formula "2*p*q")))
         (scale (if (eq? real 0) imaginary real))
         (a (tidy (/ real scale)))
         (b (tidy (/ imaginary scale)))
         (d (multiply-out (tidy (formula "((1 + p)^2 + q^2)/scale"))))
         (w (distribute 2 t)))
    (formula "t + atan((b*cos(w) - a*sin(w))/(d + a*cos(w) + b*sin(w)))")))

(define (unwound result u angle)
  "The result with the angle for the inverse tangent of u, its tangent. A term that is the
arctangent of a linear form in u with real numbers for coefficients loses its jumps too."
  (define (real-number? c) (and (constant? c) (known-real? c)))
  (define (continuous term)
    (let-values (((c function) (split-factors term u)))
      (match (and (eq? (head-of function) 'atan) (linear-coefficients (argument-of function) u))
        (((? real-number? q) (? real-number? p))
         (let ((sign (if (known-negative? p) -1 1)))
           (distribute (* sign c)
                       (continuous-arctangent (* sign p) (* sign q) (angle-value angle)))))
        (_ term))))
  (if (circular-angle? angle)
      (sum (map continuous (flat-terms (replace result (call 'atan u) (angle-value angle)))))
      (replace result (call 'atanh u) (angle-value angle))))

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
  (define (at-each-form e)
    (map (lambda (tangent) (simplified-parts (replace e u tangent) x))
         (cons (of-angle 'tan angle) other-forms)))
  (let ((e (unwound result u angle)))
    (smallest (append-map at-each-form
                          (delete-duplicates (list e (homogeneous-logarithms e u angle)))))))

(define (integral-in g u value)
  "A polished antiderivative of g in the real variable u, which stands for the value; or #f."
  (let ((result (antiderivative-in g u value '(-1 0 1))))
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
  "The integral of a rational g(s, c) over the angle, through the tangent of its half."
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

(define (has-denominator? f)
  "Whether f divides by a function, or has one that is a ratio."
  (find-part (lambda (e)
               (or (memq (head-of e) '(tan cot sec csc tanh coth sech csch))
                   (and (looks-negative? (exponent-of e)) (find-part call? e))))
             f))

(define (by-angle f angle x)
  "The integral of f, a function of the sine and the cosine of the angle; or #f."
  (let* ((s (fresh-variable 's f x))
         (c (fresh-variable 'c f x))
         (plain (in-sine-and-cosine f x angle s c))
         (rational? (and (rational-in? plain s) (rational-in? plain c)))
         (g (if rational? (factor plain) plain)))
    (if (fourier-sum? f g s c x)
        (wave-method (if (has-denominator? f) (at-angle g s c angle) f) x)
        (let ((result (or (by-symmetry g s c angle x)
                          (and rational? (by-half-angle g s c angle x)))))
          (and result (distribute (/ (derivative (angle-value angle) x)) result))))))

(define (trigonometric-method f x)
  "A function of the circular, or of the hyperbolic, functions of multiples of one angle."
  (let ((angle (common-angle f x)))
    (and angle (by-angle f angle x))))
