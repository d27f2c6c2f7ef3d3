(import (scheme base) (scheme inexact) (tests harness)
        (only (builtins number) bigfloat bigfloat-pi float-precision)
        (ritt float quadrature))

(define pi (bigfloat-pi 500))

(define-syntax test-integral
  (syntax-rules ()
    ((_ bits expected (x a b) integrand)
     (test-close expected
                 (bigfloat (parameterize ((current-precision bits))
                             (quadrature (lambda (x) integrand) a b))
                           500)
                 (expt 2 (- 2 bits))))))

(test-integral 100 -1/3 (x 1 0) (square x))
(test-integral 100 -1 (x 0 1) (log x))
(test-integral 400 pi (x -1 1) (/ (sqrt (- 1 (square x)))))
(test-integral 100 10 (x 0 1) (expt (- 1 x) -9/10))
(test-integral 100 (sqrt pi) (x -inf.0 +inf.0) (exp (- (square x))))
(test-integral 100 10 (x 1 +inf.0) (expt x -11/10))
(test-integral 100 1/2-1/2i (x -inf.0 0) (exp (* 1+i x)))
(test-integral 100 1/2 (x (expt 10 20) (+ (expt 10 20) 1)) (- x (expt 10 20)))
(test-integral 100 (* 2 (expt 10 -25)) (x -1 1) (+ (sin x) (expt 10 -25)))

;; What needs bisection: a kink, a singularity inside, a far peak, a narrow support, a far scale.
(test-integral 30 5/18 (x 0 1) (abs (- x 1/3)))
(test-integral 60 6 (x -1 4) (/ (sqrt (abs x))))
(test-integral 30 (sqrt pi) (x 0 +inf.0) (exp (- (square (- x 100)))))
(test-integral 30 1/6 (x 0 +inf.0) (max 0 (* (- x 5) (- 6 x))))
(test-integral 20 (+ 1 (/ pi 2)) (x 0 +inf.0)
               (+ (exp (- x)) (/ (expt 10 15) (+ (expt 10 30) (square x)))))

(test-integral 20 (/ pi 2) (x 0 +inf.0) (/ (sin x) x))

(test 70 (float-precision (quadrature exp 0 (bigfloat 1 70))))
(test-assert (zero? (quadrature exp 2 2)))
(test-assert (< (abs (quadrature sin -1 1 1e-20)) 1e-20))

(test-error "told from zero" (quadrature sin -1 1))
(test-error 'unsolved (quadrature / 0 1))
(test-error 'unsolved (quadrature / -1 1 1e-10))
(test-error 'unsolved (quadrature / 1 +inf.0))
(test-error 'unsolved (quadrature exp 0 +inf.0))
(test-error "dying out" (parameterize ((current-precision 10)) (quadrature sin 0 +inf.0)))
(test-error "too few digits" (quadrature (lambda (x) (* 1.5 x)) 0 1))
(test-error 'type (quadrature (lambda (x) 'y) 0 1))
(test-error 'type (quadrature exp 0 +i))

(test-report)
