;;; A logarithm or an inverse function as the new variable.

;;; t = log(c*x^n)

(define (with-li e)
  "e with li(w) for Ei(log(w))."
  (rewrite (lambda (part)
             (match part
               (($ compound 'Ei (($ compound 'log (w)))) (call 'li w))
               (_ #f)))
           e))

(define (logarithm-method f x)
  "f = p*g(log(w)), where p and w behave as the powers m and n of x. Then x*p is a locally constant
multiple of an exponential of t = log(w)."
  (let* ((t (new-variable f x))
         (logarithm (car (parts-depending-on x logarithm? f)))
         (n (homogeneous-degree (argument-of logarithm) x)))
    (define (by-growth g p m)
      (let* ((growth (exponential (* (tidy (/ (+ m 1) n)) t)))
             (result (antiderivative-in (* growth g) t logarithm '(-1 0 1))))
        (and result
             (let ((cofactor (replace (sum (spread-terms (/ result growth) t)) t logarithm)))
               (with-li (distribute (/ (* x p) n) (logarithms->powers cofactor x)))))))
    (let-values (((g p) (split-factors (replace f logarithm t) x)))
      (let ((m (and n (free-of? p t) (not (decide-zero n)) (homogeneous-degree p x))))
        (and m (by-growth g p m))))))

;;; t = asin(z) and its like

;; The function, its inverse g, and a polynomial in z whose square root at z = g(t) is h(t).
(define inverse-functions
  '((asin sin "1 - z^2" cos) (acos cos "1 - z^2" sin) (atan tan "1 + z^2" sec)
    (asinh sinh "1 + z^2" cosh) (acosh cosh "z^2 - 1" sinh) (atanh tanh "1 - z^2" sech)
    (acot cot #f #f) (asec sec #f #f) (acsc csc #f #f)
    (acoth coth #f #f) (asech sech #f #f) (acsch csch #f #f)))

(define (with-root e radicand root x)
  "e with each power of a multiple of the radicand written in root, its square root."
  (let ((ratio (and (sum? (base-of e)) (polynomial-in? (base-of e) x) (depends-on? e x)
                    (number? (exponent-of e))
                    (tidy (/ (base-of e) radicand)))))
    (if (and ratio (free-of? ratio x)
             (or (integer? (exponent-of e)) (not (presumed-negative? ratio))))
        (* (power ratio (exponent-of e)) (power root (* 2 (exponent-of e))))
        (map-operands (lambda (part) (with-root part radicand root x)) e))))

(define (at-inverse e t direct inverse)
  "e at t = inverse. The reciprocal of the direct function, if that is one function, is known too."
  (let ((reciprocal (/ (to-sines-and-cosines (call direct t))))
        (z (argument-of inverse)))
    (replace (if (call? reciprocal) (replace e reciprocal (/ z)) e) t inverse)))

(define (by-inverse-function f x inverse)
  "The integral through t = inverse, one of the inverse functions applied to a linear form."
  (match-let (((_ direct radicand partner) (assq (head-of inverse) inverse-functions))
              (z (argument-of inverse))
              ((b a) (linear-coefficients z x))
              (t (new-variable f x)))
    (let* ((named (replace f inverse t))
           (rooted (if radicand
                       (with-root named (replace (expr radicand) 'z z) (call partner t) x)
                       named))
           (value (/ (- (call direct t) b) a))
           (g (* (replace rooted x value) (derivative value t)))
           (result (antiderivative-in g t inverse '(-1 0 1))))
      (and result (at-inverse (trig-expand result) t direct inverse)))))

(define (inverse-function-method f x)
  "x = sin(t) where f holds asin(x), and likewise for the other inverse functions."
  (define (invertible? e)
    (and (assq (head-of e) inverse-functions) (linear-coefficients (argument-of e) x)))
  (any (lambda (inverse) (by-inverse-function f x inverse)) (parts-depending-on x invertible? f)))

;;; t = lambertw(z)

(define (lambert-method f x)
  "z = t*exp(t), where f holds lambertw(z) of a linear form."
  (define (by-inverting w)
    (match (linear-coefficients (argument-of w) x)
      (#f #f)
      ((b a) (let* ((t (new-variable f x))
                    (value (formula "(t*exp(t) - b)/a"))
                    (g (* (replace (replace f w t) x value) (derivative value t)))
                    (result (antiderivative-in g t w '(-1 0 1))))
               (and result (replace result t w))))))
  (any by-inverting (parts-depending-on x (lambda (e) (eq? (head-of e) 'lambertw)) f)))
