;;; The solutions of f'' + p*f' - n*p'*f = 0, for a linear p and an integer n. If f solves it, then
;;; f' solves it for n - 1, and f' + p*f for n + 1. The paper has p = 2*x.

(define (iterate step count start)
  (if (zero? count) start (iterate step (- count 1) (step start))))

(define (raise-solution f p count)
  (iterate (lambda (f) (add-elements (element-derivative f) (element-scale p f))) count f))

(define (fundamental-solutions p n)
  "A list of two independent solutions, as elements. For n >= 0 the first is a polynomial."
  (let* ((x (the-variable))
         (exponent (multiply-out (* x (- (/ (* x (derivative p x)) 2) p)))))
    (define (primitive e)
      (varying-factor (element->expression (element-integral (read-element e))) x))
    (if (negative? n)
        (map (lambda (start)
               (iterate element-derivative (- -1 n)
                        (read-element (* (exponential exponent) start))))
             (list 1 (primitive (exponential (- exponent)))))
        (map (lambda (start) (raise-solution (read-element start) p n))
             (list 1 (primitive (exponential exponent)))))))

(define (on-ladder who n z start scale)
  "(scale n) times the solution for p = 2*x that is n steps above (start x), at x = z."
  (let ((n (natural-argument who "order" n))
        (z (scalar-argument who z)))
    (with-erf-calculus 'x '() 'as-written
      (lambda ()
        (let ((solution (raise-solution (read-element (start 'x)) (* 2 'x) n)))
          (replace (element->expression (scale-by (scale n) solution)) 'x z))))))

(define (repeated-integral who name sign n z)
  (if (eqv? n -1)
      (/ (* 2 (exponential (- (square (scalar-argument who z))))) (square-root 'pi))
      (on-ladder who n z
                 (lambda (x) (call name x))
                 (lambda (n) (/ (expt (/ sign 2) n) (factorial n))))))

(define (repeated-erf n z)
  "The nth repeated integral of erf at the formula z, for an integer n from -1, in erf(z) and
exp(-z^2). It is erf(z) for n = 0, its derivative in z is the one for n - 1, and it solves
f'' + 2*z*f' - 2*n*f = 0."
  (repeated-integral 'repeated-erf 'erf 1 n z))

(define (repeated-erfc n z)
  "The nth repeated integral of erfc from the formula z to infinity, for an integer n from -1, in
erfc(z) and exp(-z^2). It is erfc(z) for n = 0 (DLMF 7.18)."
  (repeated-integral 'repeated-erfc 'erfc -1 n z))

(define (erf-polynomial n z)
  "exp(-z^2) times the nth derivative of exp(z^2), at the formula z, for an integer n from 0: the
polynomial of degree n that solves f'' + 2*z*f' - 2*n*f = 0."
  (on-ladder 'erf-polynomial n z (lambda (_x) 1) (lambda (_n) 1)))
