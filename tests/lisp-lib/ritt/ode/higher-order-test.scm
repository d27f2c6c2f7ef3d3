;;; The harder linear classes, and nonlinear equations above the first order.
(import (scheme base) (scheme complex) (srfi 1) (ritt) (tests harness)
        (tests lisp-lib ritt ode support)
        (only (ritt expression) approximate formula) (only (ritt ode contiguous) with-wronskians)
        (only (ritt ode second-order) schwarz-degree singularities third-case-basis))

(test-classes
 '(("apparent" "y'' - (x^2 + 4)/(x*(x^2 - 4))*y' + (x^2 - 4)/x^2*y")
   ("in t = (x + 1/2)^2"
    "15*x*(x + 1)*((2*x + 1)*y'' - 2*y') + 5*(2*x + 1)^2*(1 - 3*x - 3*x^2)*y' - 3*(2*x + 1)^3*y")
   ("Riemann" "(x - 1)^2*(x - 2)^2*(x + 1)^2*y'' + (a*x + 1)*y")
   ("trial-solutions" "y'' - (x^(2*n) + n*x^(n - 1))*y")
   ("trial-solutions" "y'' + (log(x) + a)*y' + a*log(x)*y")
   ("symmetric-square" "y''' - 4*x*y' - 2*y") ("hypergeometric" "y''' - x*y")
   ("similarity" "x^3*y'' - (y - x*y')^2") ("exchange" "y'' + (x + exp(y))*y'^3")
   ("total-derivative" "y'' + y'/x + y'^2/(y + 1) + y'^2")))

(test '("y = C1*exp(-j*x)*cos(x) + C2*exp(-j*x)*sin(x)") (texts "y'' + 2*j*y' + (j^2 + 1)*y"))
(test '("y = C1*cosh(x/C1 + C2)") (texts "y*y'' = 1 + y'^2"))

;; The recurrences and Wronskians, against the values of the functions.
(for-each (lambda (text)
            (let ((e (expr text)) (point '((x . 3/7))))
              (test-assert (not (equal? e (with-wronskians e))))
              (test-close (approximate e point 18) (approximate (with-wronskians e) point 18))))
          (cons "airybiprime(x)"
                (map (lambda (f) (+ (expr f) (diff f 'x 2)))
                     '("besselj(1/3, x)" "bessely(1/3, x)" "besseli(1/3, x)" "besselk(1/3, x)"
                       "kummerm(1/3, 1/5, x)" "kummeru(1/3, 1/5, x)" "whittakerm(1/3, 1/5, x)"
                       "whittakerw(1/3, 1/5, x)" "legendrep(1/3, 1/5, x)" "legendreq(1/3, 1/5, x)"
                       "hyp2f1(1/3, 1/5, 1/7, x)"))))

(test "1/x"
      (infix (together (with-wronskians
                        (expr "besseli(0, x)*besselk(1, x) + besseli(1, x)*besselk(0, x)")))))

;; Schwarz's table, against Landau's criterion: the solutions of an irreducible equation are
;; algebraic just if, for each k prime to the denominators, k*c lies between k*a and k*b modulo 1.
(define (fraction-of q) (- q (floor q)))

(define (test-against-landau l m n)
  (let* ((a (/ (- (+ 1 n) l m) 2)) (b (/ (- 1 l m n) 2)) (c (- 1 l)))
    (define (interlaced? k)
      (match-let (((a b c) (map (lambda (q) (fraction-of (* k q))) (list a b c))))
        (or (< a c b) (< b c a))))
    (unless (or (any integer? (list a b (- c a) (- c b)))
                (> (count (lambda (q) (= (denominator q) 2)) (list l m n)) 1))
      (test (list l m n (every interlaced? (filter (lambda (k) (= (gcd k 120) 1)) (iota 120))))
            (list l m n (and (schwarz-degree (list l m n)) #t))))))

(let ((differences '(1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5)))
  (pair-for-each (lambda (ls)
                   (pair-for-each (lambda (ms)
                                    (for-each (lambda (n) (test-against-landau (car ls) (car ms) n))
                                              ms))
                                  ls))
                 differences))

;; Kovacic's third case, on the octahedral and the icosahedral equation, by central differences.
(define (test-third-case n degree)
  (let* ((x 'x)
         (r (formula "-3/(16*x^2) - 2/(9*(x - 1)^2) + (3/16 + 2/9 + (n^2 - 1)/4)/(x*(x - 1))"))
         (u (car (third-case-basis r (singularities r x) x degree)))
         (step (expt 10 -5))
         (at (lambda (e k) (approximate e `((,x . ,(+ 7/3 (* k step)))) 30))))
    (test-assert (< (magnitude (- (/ (+ (at u -1) (* -2 (at u 0)) (at u 1)) (at u 0) (square step))
                                  (at r 0)))
                    1e-4))))

(test-third-case 1/4 6)
(test-third-case 1/5 12)

(test-report)
