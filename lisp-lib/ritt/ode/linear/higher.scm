;;; Irreducible operators above the second order.

(define (symmetric-square-method operator x)
  "The solutions of an operator of third order may be the products of two solutions of
y'' + p*y' + q*y = 0 (Singer, 1985)."
  (match-let (((a0 a1 a2 _) operator)
              (p (tidy (/ a2 3)))
              (q (tidy (/ (- a1 (derivative p x) (* 2 p p)) 4))))
    (match (and (known-zero? (- a0 (* 2 (derivative q x)) (* 4 p q)))
                (solution-basis (list q p 1) x))
      (#f #f)
      ((u v) (list (* u u) (* u v) (* v v))))))

(define (theta-terms operator x z)
  "A list of (k . p): a multiple of the operator is the sum of x^k*p(z), where z is x*d/dx. Or #f."
  (define (term a k) (/ (* a (falling-factorial z k)) (power x k)))
  (power-terms (numerator-of (sum (map term operator (iota (length operator))))) x))

(define (hypergeometric-basis p q k x z)
  "The series for p(z) + x^k*q(z), one at each root of p; #f if two differ by a multiple of k."
  (define (roots f)
    (append-map (lambda (entry) (make-list (cdr entry) (car entry))) (all-roots f z)))
  (define (leading f) (* (last (polynomial-coefficients f z)) (power k (length (roots f)))))
  (define (series exponent)
    (let ((scaled (lambda (root) (tidy (/ (- exponent root) k)))))
      (and (= (count exact-integer? (map scaled (roots p))) 1)
           (* (power x exponent)
              (call 'hyper
                    (build 'list (map scaled (roots q)))
                    (build 'list (map (lambda (root) (+ (scaled root) 1))
                                      (delete exponent (roots p))))
                    (* (tidy (/ (- (leading q)) (leading p))) (power x k)))))))
  (let ((basis (map series (roots p))))
    (and (every values basis) basis)))

(define (hypergeometric-method operator x)
  "The coefficients of series solutions at 0 or at infinity obey a recurrence of two terms."
  (let ((z (apply fresh-variable 'z x operator)))
    (define (about low high)
      (and (= (length (polynomial-coefficients (cdr low) z)) (length operator))
           (hypergeometric-basis (cdr low) (cdr high) (tidy (- (car high) (car low))) x z)))
    (match (theta-terms operator x z)
      ((a b) (or (about a b) (about b a)))
      (_ #f))))
