;;; Identities beyond the normal form, which the zero test tries next and simplify draws on.

(define (with-pythagoras e)
  "The smallest of e and its forms with the squares of one function in those of another."
  (define (through name partner a b)
    (let ((new (rewrite (lambda (part)
                          (and (eq? (head-of (base-of part)) name) (eqv? (exponent-of part) 2)
                               (+ a (* b (square (call partner (argument-of (base-of part))))))))
                        e)))
      (and (not (eq? new e)) (tidy new))))
  (smallest (cons e (map (lambda (rule) (apply through rule))
                         '((sin cos 1 -1) (cos sin 1 -1) (tan sec -1 1) (sec tan 1 1) (cot csc -1 1)
                           (csc cot 1 1) (sinh cosh -1 1) (cosh sinh 1 1) (tanh sech 1 -1))))))

(define (half-order-bessel name n z)
  "The function of order 1/2 or -1/2 (DLMF 10.16 and 10.39)."
  (* (square-root (/ 2 'pi)) (power z -1/2)
     (case name
       ((besselj) (call (if (positive? n) 'sin 'cos) z))
       ((bessely) (if (positive? n) (- (call 'cos z)) (call 'sin z)))
       ((besseli) (call (if (positive? n) 'sinh 'cosh) z))
       (else (* 'pi 1/2 (exponential (- z)))))))

(define (reduced-bessel name n z)
  "The function in two neighbouring orders, or in elementary functions for half an odd order, by
the recurrences of DLMF 10.6 and 10.29."
  (let* ((half? (and (number? n) (= (denominator n) 2)))
         (steps (if half? (+ n 1/2) (whole-part n)))
         (low (- n steps))
         (of-order (lambda (n) (if half? (half-order-bessel name n z) (call name n z))))
         ;; f(n + 1) = a*(2*n/z)*f(n) + b*f(n - 1)
         (a (if (eq? name 'besseli) -1 1))
         (b (if (memq name '(besselj bessely)) -1 1)))
    (and (< (abs steps) 50)
         (let walk ((order low) (here (of-order low)) (above (of-order (+ low 1))) (left steps))
           (cond ((zero? left) here)
                 ((positive? left)
                  (walk (+ order 1) above
                        (multiply-out (+ (/ (* 2 a (+ order 1) above) z) (* b here))) (- left 1)))
                 (else (walk (- order 1) (multiply-out (* b (- above (/ (* 2 a order here) z))))
                             here (+ left 1))))))))

(define (reduced-polygamma n z)
  "polygamma(n, z), from an argument whose rational term is in [0, 1) (DLMF 5.15)."
  (define (step z) (* (expt -1 n) (call 'gamma (+ n 1)) (power z (- -1 n))))
  (cond ((<= 1 (whole-part z) 100) (+ (reduced-polygamma n (- z 1)) (step (- z 1))))
        ((<= -100 (whole-part z) -1) (- (reduced-polygamma n (+ z 1)) (step z)))
        (else (call 'polygamma n z))))

(define (lambert-exponential u)
  "exp(u), with exp(w) as z/w for each integer multiple of a w = lambertw(z) among its terms."
  (product (map (lambda (term)
                  (match (and (integer? (numeric-factor term)) (without-numeric-factor term))
                    ((and w ($ compound 'lambertw (z))) (power (/ z w) (numeric-factor term)))
                    (_ (exponential term))))
                (flat-terms (multiply-out (canonical u))))))

(define (lambert? e) (eq? (head-of e) 'lambertw))

(define (apply-identity e)
  (match e
    ((= cancel-inverse (? values value)) value)
    (($ compound '^ (-1 (? number? turn)))
     (let ((rectangular (+ (call 'cos (* turn 'pi)) (* 'i (call 'sin (* turn 'pi))))))
       (and (not (find-part call? rectangular)) rectangular)))
    (($ compound '^ (base exponent))
     (cond ((find-part lambert? exponent) (lambert-exponential (* exponent (call 'log base))))
           (else (and (compound? base) (not (exact-integer? exponent))
                      (split-power (with-pythagoras base) exponent)))))
    (($ compound 'log ((and w ($ compound 'lambertw ((? known-positive? z)))))) (- (call 'log z) w))
    (($ compound 'log (u)) (split-logarithm u))
    (($ compound 'floor (u)) (+ (whole-part u) (call 'floor (- u (whole-part u)))))
    (($ compound 'rootsum (p t summand)) (and (rational-in? summand t) (trace-over p t summand)))
    (($ compound 'sign (u)) (/ u (split-modulus u)))
    (($ compound 'abs (u)) (split-modulus u))
    (($ compound (and name (or 'besselj 'bessely 'besseli 'besselk)) (n z))
     (reduced-bessel name n z))
    (($ compound 'polygamma ((? exact-integer? n) (? compound? z))) (reduced-polygamma n z))
    (_ #f)))

(define (apply-identities e)
  "An equal expression, in which more of the relations among the parts of e are rational."
  (define (as-radical part)
    (match part
      (($ compound 'log (($ compound '^ (u 1/2)))) (/ (call 'log u) 2))
      (_ (real-modulus-as-radical part))))
  (rewrite as-radical (relate-gammas (rewrite apply-identity e))))
