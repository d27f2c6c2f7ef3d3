;;; The Jacobian of y^2 = f over a prime field. Polynomials over it are kept as native ones in x.

(define (modular f prime)
  (poly-from-coefficients (map (lambda (c) (rational-modulo c prime)) (poly-coefficients f 0)) 0))

(define (modular-monic f prime) (modular (/ f (leading-of f)) prime))

(define (modular-divide f g prime)
  (let-values (((quotient remainder) (poly-divide f g 0)))
    (values (modular quotient prime) (modular remainder prime))))

(define (modular-quotient f g prime) (let-values (((q _r) (modular-divide f g prime))) q))
(define (modular-remainder f g prime) (let-values (((_q r) (modular-divide f g prime))) r))

(define (modular-gcd f g prime)
  "Three values d, s and t, with s*f + t*g = d the monic gcd; f is not 0."
  (let euclid ((a f) (s 1) (t 0) (b g) (next-s 0) (next-t 1))
    (if (eq? b 0)
        (apply values (map (lambda (p) (modular (/ p (leading-of a)) prime)) (list a s t)))
        (let-values (((q r) (modular-divide a b prime)))
          (euclid b next-s next-t r
                  (modular (- s (* q next-s)) prime) (modular (- t (* q next-t)) prime))))))

(define (coprime? f g prime) (let-values (((d _s _t) (modular-gcd f g prime))) (eq? d 1)))

(define (modular-root f prime)
  (find (lambda (a) (zero? (modulo (poly-substitute f 0 a) prime))) (iota prime)))

;;; Cantor's arithmetic on y^2 = f, of odd degree. A class is a pair (u . v), with v^2 = f modulo u.

(define (reduced-class u v f prime)
  (if (> (* 2 (degree-of u)) (degree-of f))
      (let ((u (modular-monic (modular-quotient (- f (* v v)) u prime) prime)))
        (reduced-class u (modular-remainder (- v) u prime) f prime))
      (cons u v)))

(define (class-sum a b f prime)
  (spend-work! 200)
  (match-let (((u1 . v1) a) ((u2 . v2) b))
    (let*-values (((d1 e1 e2) (modular-gcd u1 u2 prime))
                  ((d c1 c2) (modular-gcd d1 (modular (+ v1 v2) prime) prime))
                  ((u) (modular-quotient (* u1 u2) (* d d) prime))
                  ((v)
                   (modular-quotient (+ (* c1 (+ (* e1 u1 v2) (* e2 u2 v1))) (* c2 (+ (* v1 v2) f)))
                                     d prime)))
      (reduced-class u (modular-remainder v u prime) f prime))))

(define (class-multiple class k f prime)
  (cond ((zero? k) '(1 . 0))
        ((negative? k) (class-multiple (cons (car class) (- (cdr class))) (- k) f prime))
        ((odd? k) (class-sum class (class-multiple class (- k 1) f prime) f prime))
        (else (class-multiple (class-sum class class f prime) (/ k 2) f prime))))

(define (class-order class f prime)
  (let count-up ((multiple class) (order 1))
    (if (eq? (car multiple) 1) order (count-up (class-sum multiple class f prime) (+ order 1)))))
