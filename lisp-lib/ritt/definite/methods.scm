;;; The list of methods, in the order in which they are tried.
;;;
;;; A method is a procedure of an integrand f, the variable x and the ends a < b, which may be
;;; infinite. It returns #f, or the value of an integral that it has shown to converge. It may call
;;; (diverge place). All symbols are assumed real; constant-sign decides the signs of parameters.

(define (always _f _x _a _b) #t)

(define (has-part accept?)
  (lambda (f x _a _b) (find-part (lambda (part) (and (accept? part) (depends-on? part x))) f)))

(define (improper? _f _x a b) (or (infinity? a) (infinity? b)))
(define (finite-range? f x a b) (not (improper? f x a b)))
(define (finite-with-call? f x a b) (and (finite-range? f x a b) ((has-part call?) f x a b)))
(define (transcendental? f x _a _b) (not (rational-in? f x)))
(define (improper-wave? f x a b) (and (improper? f x a b) (not (rational-in? f x))))
(define (improper-rational? f x a b) (and (improper? f x a b) (rational-in? f x)))
(define (improper-or-transcendental? f x a b) (or (improper? f x a b) (transcendental? f x a b)))

(define (with-erf range?)
  (lambda (f x a b)
    (and (range? f x a b)
         ((has-part (lambda (part) (memq (head-of part) '(erf erfc erfi integral)))) f x a b))))

;; These are not tried merely to better a value.
(define last-resorts '(bessel geometric reflection linearity))

(define methods
  (map (lambda (row) (apply built-in-method row))
       `((period (ritt definite residue) ,finite-with-call? 1000000)
         (piecewise (ritt definite basic) ,(has-part step?) 100000000)
         (gamma (ritt definite mellin) ,improper? 1000000)
         (error-function (ritt erf definite) ,(with-erf improper?) 20000000)
         (residue (ritt definite residue) ,improper-wave? 3000000)
         (iterated (ritt definite basic) ,(has-part integral?) 3000000)
         (antiderivative (ritt definite basic) ,always 2000000000)
         (error-function (ritt erf definite) ,(with-erf finite-range?) 20000000)
         (residue (ritt definite residue) ,improper-rational? 3000000)
         (mellin (ritt definite mellin) ,improper-or-transcendental? 5000000)
         (bessel (ritt definite residue) ,finite-range? 1000000)
         (geometric (ritt definite basic) ,improper-wave? 10000000)
         (reflection (ritt definite basic) ,finite-range? 10000000)
         (linearity (ritt definite basic) ,transcendental? 30000000))))
