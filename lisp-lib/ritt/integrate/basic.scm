;;; Powers, and rewritings after which the search begins again.

(define (power-method f x)
  "A power of a linear form, or a constant raised to one."
  (let ((base (base-of f)) (n (exponent-of f)))
    (match (if (free-of? n x)
               (linear-coefficients base x)
               (and (free-of? base x) (linear-coefficients n x)))
      (#f #f)
      ((_ slope)
       (cond ((decide-zero slope) #f)
             ((depends-on? n x) (/ f (* slope (call 'log base))))
             ((decide-zero (+ n 1)) (/ (call 'log base) slope))
             (else (/ (power base (+ n 1)) slope (+ n 1))))))))

(define (binomial-method f x)
  "p*(a*x + b)^n for a polynomial p, in powers of a*x + b, if p has far fewer terms than that has."
  (define (by-powers-of form n p)
    (match-let (((b a) (linear-coefficients form x))
                (t (new-variable f x))
                (coefficients (polynomial-coefficients (replace p x (/ (- t b) a)) t)))
      (and (< (* 2 (length coefficients)) (+ n 2))
           (sum (map (lambda (c k) (* (tidy (/ c a k)) (power form k)))
                     coefficients
                     (iota (length coefficients) (+ n 1)))))))
  (match (sort (filter (lambda (e) (and (sum? (base-of e)) (linear-coefficients (base-of e) x)))
                       (factors-of f))
               (lambda (e other) (> (exponent-of e) (exponent-of other))))
    (() #f)
    ((highest . _) (by-powers-of (base-of highest) (exponent-of highest) (/ f highest)))))

(define (contiguous-method f x)
  "f is a multiple of the derivative of a function in it, with the arguments that are free of x all
raised by 1 or all lowered by 1: so expint(n + 1, x) is found for expint(n, x)."
  (define (by-neighbour function step)
    (define (moved u)
      (cond ((depends-on? u x) u) ((scalar? u) (+ u step)) (else (map-operands moved u))))
    (let* ((neighbour (map-operands moved function))
           (ratio (tidy (/ f (derivative neighbour x)))))
      (and (free-of? ratio x) (* ratio neighbour))))
  (any (lambda (function)
         (any (lambda (step) (attempt (lambda () (by-neighbour function step)))) '(1 -1)))
       (filter (lambda (e) (and (call? e) (not (binder? e)))) (factors-of f))))

(define (logarithms->powers e x)
  "e with b^(c*log(w)) as w^(c*log(b)), where b and c are free of x and w is not."
  (define (logarithmic? term) (logarithm? (varying-factor term x)))
  (define (term-power base term)
    (let-values (((fixed varying) (split-factors term x)))
      (if (logarithm? varying)
          (power (argument-of varying) (* fixed (call 'log base)))
          (power base term))))
  (define (as-powers part)
    (let ((terms (spread-terms (exponent-of part) x)))
      (and (any logarithmic? terms)
           (product (map (lambda (term) (term-power (base-of part) term)) terms)))))
  (rewrite (lambda (part)
             (and (exponential-in? part x) (has-function? part x '(log)) (as-powers part)))
           e))

(define (flatten-powers f x)
  "f with b^(u*n) for (b^u)^n, where the symbol b is raised to a real function of x somewhere in f:
that can be real only for a positive b."
  (let ((bases (filter variable?
                       (map base-of (parts-depending-on x (lambda (e) (exponential-in? e x)) f)))))
    (rewrite (lambda (part)
               (match part
                 (($ compound '^ (($ compound '^ (b (? known-real? u))) n))
                  (and (memq b bases) (power b (* u n))))
                 (_ #f)))
             f)))

(define (exponent-rules-method f x)
  "Flatten (b^u)^n and b^log(w)."
  (let ((g (logarithms->powers (flatten-powers f x) x)))
    (and (not (equal? g f)) (antiderivative g x))))

(define (expansion-method f x)
  "Term by term: once multiplied out, or with its rational factor in partial fractions."
  (let-values (((rational others) (split-rational f x)))
    (any (lambda (g) (and (sum? g) (not (equal? g f)) (antiderivative g x)))
         (delete-duplicates (list (sum (spread-terms f x))
                                  (distribute others (apart rational x))
                                  (multiply-out f))))))
