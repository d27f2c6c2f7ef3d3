(import (scheme base) (ritt) (tests harness) (tests lisp-lib ritt support))

(define (value-at equations conditions end formula . options)
  (solution-at (apply taylor-solve equations 'x conditions end options) formula end))

(define-syntax test-solves
  (syntax-rules ()
    ((_ exact equation condition end option ...)
     (test-close (numeric exact) (value-at equation condition end 'y option ...) 2e-14))))

(define oscillator '("y(0) = 0" "y'(0) = 1"))

;; The paper's equations (3), (6) and (7). Errors in (6) grow as exp(10*x).
(test-solves "2*atan(tan(1/2)*exp(3))" "y' = sin(y)" "y(0) = 1" 3)
(test-close 1.22 (value-at "y' = 10*(y - x^2)" "y(0) = 1/50" 1 'y) 1e-12)
(test-solves "sqrt(3)" "y' = y - 2*x/y" "y(0) = 1" 1)

;; Each function of the tape, and some that need new states, against quadrature.
(for-each (lambda (f)
            (let ((exact (numeric (string-append "integral(" f ", x, 1/4, 3/4)"))))
              (test-close exact (value-at (string-append "y' = " f) "y(1/4) = 0" 3/4 'y) 1e-14)
              (test-close exact (value-at (string-append "y' = " f) "y(1/4) = 0" 3/4 'y 'digits 16)
                          1e-15)))
          '("log(x)*tan(x) + asin(x)/acos(x)" "sinh(x)^3/cosh(x) + tanh(2*x)*atan(x^2)"
            "asinh(x) + acosh(x + 1)*atanh(x)" "erf(x) + x*erfc(x)" "x^x + 2^x + x^(1/3) + x^pi"
            "sec(x) + cot(x) + coth(x) + acot(x - 1) + asech(x)"))
(test-solves "2*Si(2) + cos(2) - Si(1) - cos(1)" "y' = Si(x)" "y(1) = 0" 2)
(test-solves "airyai(2) - airyai(0)" "y' = airyaiprime(x)" "y(0) = 0" 2)
(test-solves "besselj(0, 1) - besselj(0, 3)" "y' = besselj(1, x)" "y(1) = 0" 3)
(test-solves "besselk(0, 1) - besselk(0, 2)" "y' = besselk(1, x)" "y(1) = 0" 2)
(test-solves "exp(2)" "y' = gamma(a)*y" "y(0) = 1" 1 'parameters "a = 3")
(test-solves 0 "y' = y^n" "y(0) = 0" 1 'parameters "n = 2")
(define-function 'cube '(z) 'definition "z^3")
(test-solves 4 "y' = cube(x)" "y(0) = 0" 2)

;; Series whose last terms vanish, pulses that a series cannot foresee, and extreme scales.
(test-solves "exp(9)" "y' = x^2*y" "y(0) = 1" 3)
(test-solves "2^31/31" "y' = x^30" "y(0) = 0" 2)
(test-solves "exp(1/31)" "y' = x^30*y" "y(0) = 1" 1 'digits 16)
(test-solves "sqrt(pi)" "y' = exp(-(x - 500)^2)" "y(0) = 0" 1000)
(test-solves 2 "y' = sech(x - 50)^2" "y(0) = 0" 100)
(test-solves "exp(-600)" "y' = -y" "y(0) = 1" 600)
(test-solves "(1 - cos(20))/10^20" "y' = sin(x)/10^20" "y(0) = 0" 20)
(test-solves "exp(-10)" "y' = -y/10^17" "y(0) = 1" 1e18)
(test-solves "cos(10)" "y'' = -10^30*y" '("y(0) = 1" "y'(0) = 0") 1e-14)
(test-solves 2 "y' = y" "y(0) = 2" 0)

;; Dense output, forwards and backwards, at random places.
(define random (make-random 3))
(for-each (lambda (end)
            (let ((s (taylor-solve "y'' + y = 0" 'x oscillator end)))
              (test (list 0. (inexact end)) (solution-range s))
              (do ((trial 0 (+ trial 1))) ((= trial 10))
                (let ((x (* end (/ (random 1000) 1000.))))
                  (test-close 0 (- (sin x) (solution-at s "y" x)) 1e-14)
                  (test-close 0 (+ (cos x) (solution-at s "y'''" x)) 1e-14)))))
          '(30 -30))

;; Random right sides, made so that y = x^2 + 1/2 solves the equation, unless it is singular.
(define (random-outcome)
  (guard (condition ((memq (error-object-kind condition) '(range division-by-zero)) #f))
    (let* ((f (random-formula random 3 '(x y y a 2 1/3) '(sin cos exp atan log tanh abs asinh)))
           (slope (+ (* 2 'x) (- f (subst f 'y "x^2 + 1/2")))))
      (cons f (value-at (list (list '= (string->symbol "y'") slope)) "y(1/2) = 3/4" 0.6 'y
                        'parameters "a = 7/5")))))

(let ((outcomes (filter values (list-tabulate 40 (lambda (_) (random-outcome))))))
  (test-assert (> (length outcomes) 25))
  (test '() (remove (lambda (outcome) (< (abs (- (cdr outcome) 0.86)) 1e-11)) outcomes)))

(define wave (taylor-solve "y'' = -k*y" 'x oscillator "pi" 'parameters "k = 1"))
(test '((0. 1.)) (solution-at wave '("y" "k*y'") '(0)))
(test-close -1 (solution-at wave "y'" "pi"))
(test-error "outside the solved range" (solution-at wave 'y 4))
(test-error "outside the solved range" (solution-at wave 'y -1/1000))
(test-error "z is no part" (solution-at wave "y + z" 1))
(test-error 'type (solution-at 1 'y 1))

;; Conserved quantities: the energy and angular momentum of an orbit.
(let ((s (taylor-solve '("u'' = -u/(u^2 + v^2)^(3/2)" "v'' = -v/(u^2 + v^2)^(3/2)") 't
                       '("u(0) = 1/2" "v(0) = 0" "u'(0) = 0" "v'(0) = sqrt(3)") "200*pi"
                       'dense #f)))
  (test-close -1/2 (solution-at s "(u'^2 + v'^2)/2 - 1/sqrt(u^2 + v^2)" "200*pi") 1e-13)
  (test-close (sqrt .75) (solution-at s "u*v' - v*u'" "200*pi") 1e-13)
  (test-error "without dense output" (solution-at s 'u 1)))

;; Any precision. The Painleve value is from mpmath's odefun.
(test-close (numeric "sqrt(3)" 100) (value-at "y' = y - 2*x/y" "y(0) = 1" 1 'y 'digits 100) 1e-99)
(test-close (numeric "sin(-29/10)" 40)
            (solution-at (taylor-solve "y'' = -y" 'x oscillator -5 'digits 40) 'y -2.9) 1e-39)
(test-close (numeric "23.3937131859639861508564553431589" 30)
            (value-at "y'' = 6*y^2 + x" '("y(0) = 1" "y'(0) = 0") 1 'y 'digits 30) 1e-29)

;; A fixed order and step; the error follows the tolerance.
(test-close (expt 1.1 10) (value-at "y' = y" "y(0) = 1" 1 'y 'order 1 'step 0.1))
(test-close (expt 0.905 10) (value-at "y' = y" "y(0) = 1" -1 'y 'order 2 'step 0.1 'digits 20))
(test 10 (solution-step-count (taylor-solve "y' = y" 'x "y(0) = 1" 1 'order 6 'step 0.1)))
(test-assert (< 1e-12 (abs (- (value-at "y'' = -y" oscillator 10 'y 'tolerance 1e-6) (sin 10.)))
                1e-5))

;; CSV.
(define (csv solution . options)
  (let ((port (open-output-string)))
    (apply write-csv solution port options)
    (get-output-string port)))
(define parabola (taylor-solve "y'' = 2" 'x '("y(0) = 0" "y'(0) = 0") 2 'order 2 'step 1))
(test "x,y,y'\n0.0,0.0,0.0\n1.0,1.0,2.0\n2.0,4.0,4.0\n" (csv parabola))
(test "x,x*y'\n0.0,0.0\n0.5,0.5\n1.0,2.0\n1.5,4.5\n2.0,8.0\n"
      (csv parabola 'points 5 'columns "x*y'"))
(test-assert (string-prefix? "x,\"besselj(1, y)\"\n" (csv parabola 'columns "besselj(1, y)")))

;; The symbolic half.
(test '("y1' = y2" "y2' = y2*y3" "y3' = -y2^2" "y1 = y" "y2 = sin(y)" "y3 = cos(y)")
      (map infix (call-with-values (lambda () (rational-system "y' = sin(y)" 'x)) append)))
(test-same "y + h*sin(y) + h^2*sin(y)*cos(y)/2 + h^3*(sin(y)*cos(y)^2 - sin(y)^3)/6
            + h^4*(sin(y)*cos(y)^3 - 5*sin(y)^3*cos(y))/24
            + h^5*(sin(y)*cos(y)^4 - 18*sin(y)^3*cos(y)^2 + 5*sin(y)^5)/120"
           (formal-taylor "y' = sin(y)" 'x 5))
(test-same "y + h1*y' + h1^2*h*exp(x*y)/2 + h1^3*h*(y + x*y')*exp(x*y)/6"
           (formal-taylor "y'' = h*exp(x*y)" 'x 3))
(test '("u + h*v" "v - h*u") (map infix (formal-taylor '("u' = v" "v' = -u") 't 1)))

;; The ways to write formulas on a solution.
(let ((s (taylor-solve "y' = y" 'x "y(0) = 1" 1)) (port (open-output-string)))
  (test-close 2.718281828459045 (solution-at s "2*y(x) - y'(x)" 1))
  (test '((1.) (1.) (1.) (1.))
        (map (lambda (formula) (solution-at s formula 0)) `("[y]" " [y(x)]" (y) ,(expr "[y]"))))
  (write-csv s port 'columns "2*y(x)")
  (test-assert (string-prefix? "x,2*y\n0.0,2.0\n" (get-output-string port))))

(test-report)
