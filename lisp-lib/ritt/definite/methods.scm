;;; The list of methods, in the order in which they are tried.
;;;
;;; A method is a procedure of an integrand f, the variable x and the ends a < b, which may be
;;; infinite. It returns #f, or the value of an integral that it has shown to converge. It may call
;;; (diverge place). All symbols are assumed real; constant-sign decides the signs of parameters.

(define (always _f _x _a _b) #t)
(define (improper? _f _x a b) (or (infinity? a) (infinity? b)))
(define (finite-range? f x a b) (not (improper? f x a b)))
(define (rational-integrand? f x _a _b) (rational-in? f x))
(define (transcendental? f x _a _b) (not (rational-in? f x)))

(define (with-part accept?) (lambda (f x _a _b) (has-part? f x accept?)))
(define (with-erf? f x _a _b) (has-function? f x '(erf erfc erfi integral)))

;; A row has a method's name, library, test and budget, and then properties:
;;   verbose       Its values are often long forms of what a later method finds short.
;;   nested        It takes an integrand that holds an integral. The others would spend their time
;;                 on quadratures for the zero test.
;;   last-resort   It is not tried merely to better a value.
(define methods
  (map (lambda (row) (apply built-in-method row))
       `((period (ritt definite residue) ,(both finite-range? (with-part call?)) 1000000)
         (piecewise (ritt definite basic) ,(with-part step?) 20000000 nested)
         (gamma (ritt definite mellin) ,improper? 1000000)
         (error-function (ritt erf definite) ,(both improper? with-erf?) 20000000 nested)
         (residue (ritt definite residue) ,(both improper? transcendental?) 3000000)
         (iterated (ritt definite basic) ,(with-part integral?) 3000000 nested)
         (antiderivative (ritt definite basic) ,always 6000000 verbose nested)
         (error-function (ritt erf definite) ,(both finite-range? with-erf?) 20000000 nested)
         (residue (ritt definite residue) ,(both improper? rational-integrand?) 3000000)
         (mellin (ritt definite mellin) ,(either improper? transcendental?) 5000000)
         (bessel (ritt definite residue) ,finite-range? 1000000 last-resort)
         (geometric (ritt definite reduction) ,(both improper? transcendental?) 10000000
                    last-resort)
         (reflection (ritt definite reduction) ,finite-range? 10000000 last-resort)
         (semicircle (ritt definite reduction) ,(both finite-range? (with-part radical?)) 1000000
                     last-resort)
         (linearity (ritt definite reduction) ,transcendental? 10000000 last-resort nested)
         (parameter (ritt definite reduction) ,(with-part call?) 2000000 last-resort))))
