;;; From a function u of x and Y to the sum of c*log(u(x, c*y)) over the nth roots c of the twist.

(define (differential-of curve twist u v)
  "The r for which r/y is the derivative of the sum of c*log(u), where the variable v is c*y."
  (let*-values (((n) (curve-degree curve))
                ((p) (* twist (curve-radicand curve)))
                ((relation) (- (expt (poly-variable v) n) p))
                ((slope) (+ (slope-of u)
                            (/ (* (poly-derivative u v) (poly-variable v) (slope-of p)) (* n p))))
                ((_gcd inverse _cofactor) (poly-extended-gcd u relation v))
                ((_quotient ratio) (poly-divide (* slope inverse) relation v)))
    (ring-reduce (curve-ring curve) (* n p (poly-coefficient ratio v (- n 1))))))

(define (logarithm-of e x)
  (let ((argument (varying-factor (tidy e) x)))
    (call 'log (if (looks-negative? argument) (- argument) argument))))

(define (turned name parts turn)
  "The real part (cos) or the imaginary part (sin) of u, when y is turned by this multiple of pi."
  (sum (map (lambda (part k) (* part (call name (* k turn 'pi)))) parts (iota (length parts)))))

(define (moduli curve parts turns offset)
  "The sum of log(|u|^2), or of log(u) where that is real, each times its cosine less the offset."
  (define (modulus turn)
    (if (integer? turn)
        (turned 'cos parts turn)
        (+ (square (turned 'cos parts turn)) (square (turned 'sin parts turn)))))
  (sum (map (lambda (turn)
              (let ((weight (- (call 'cos (* turn 'pi)) offset)))
                (if (eq? weight 0) 0 (* weight (logarithm-of (modulus turn) (curve-x curve))))))
            turns)))

(define (logarithm-of-norm curve twist u v)
  (let* ((ring (curve-ring curve))
         (relation (- (expt (poly-variable v) (curve-degree curve))
                      (* twist (curve-radicand curve)))))
    (sum (map (lambda (entry)
                (* (cdr entry) (logarithm-of (curve-expression curve (car entry)) (curve-x curve))))
              (field-squarefree ring (field-resultant ring u relation v) 0)))))

(define (shortest-angle curve forms turn)
  "The angle of u at this turn, from any of the equivalent lists of parts. One that has no jump is
preferred."
  (define (candidates parts)
    (let ((real (turned 'cos parts turn)) (imaginary (turned 'sin parts turn)))
      (list (cons (call 'atan (tidy (/ imaginary real))) real)
            (cons (- (call 'atan (tidy (/ real imaginary)))) imaginary))))
  (let ((ranked (sort (append-map candidates forms)
                      (lambda (a b) (< (expression-size (car a)) (expression-size (car b)))))))
    (car (or (find (lambda (entry) (not (changes-sign? curve (cdr entry)))) ranked) (car ranked)))))

(define (cyclic-logarithms curve twist u v)
  "The sum of c*log(u) in real form, for a degree above 2. For cube roots, the norm of u stands in
for its complex conjugates."
  (let* ((ring (curve-ring curve))
         (n (curve-degree curve))
         (negative? (presumed-negative? (from-ring ring twist)))
         (size (formal-root (from-ring ring (if negative? (- twist) twist)) n))
         (turns (map (lambda (k) (/ k n)) (filter (if negative? odd? even?) (iota (+ n 1)))))
         (offset (if negative? 1/2 -1/2))
         (functions (equivalent-functions curve twist u v))
         (forms (map (lambda (u)
                       (map (lambda (c k) (* (power size k) (times-y curve c k)))
                            (poly-coefficients u v)
                            (iota n)))
                     functions)))
    (define (logarithms u parts)
      (if (= n 3)
          (+ (moduli curve parts turns offset) (* offset (logarithm-of-norm curve twist u v)))
          (moduli curve parts turns 0)))
    (distribute size
                (- (smallest (map logarithms functions forms))
                   (sum (map (lambda (turn)
                               (* 2 (call 'sin (* turn 'pi)) (shortest-angle curve forms turn)))
                             (remove integer? turns)))))))

(define (logarithms-of curve twist u v)
  "The sum in real form."
  (if (= (curve-degree curve) 2)
      (* 2 (inverse-tangent curve twist (/ (poly-coefficient u v 1) (poly-coefficient u v 0))))
      (cyclic-logarithms curve twist u v)))
