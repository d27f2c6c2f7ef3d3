;;; t = log(c*x^n)

(define (logarithm-method f x)
  "f = p*g(log(w)), where p and w behave as powers of x. Then x*p is a locally constant multiple
of an exponential of t = log(w)."
  (define (logarithm? e) (eq? (head-of e) 'log))
  (let*-values (((t) (new-variable f x))
                ((logarithm) (car (parts-depending-on x logarithm? f)))
                ((g p) (split-factors (replace f logarithm t) x))
                ((n) (homogeneous-degree (argument-of logarithm) x))
                ((m) (and n (free-of? p t) (homogeneous-degree p x))))
    (and m
         (not (decide-zero n))
         (let* ((growth (exponential (* (tidy (/ (+ m 1) n)) t)))
                (result (with-real (list t) (lambda () (antiderivative (* growth g) t)))))
           (and result
                (rewrite (lambda (part)
                           (match part
                             (($ compound 'Ei (($ compound 'log (w)))) (call 'li w))
                             (_ #f)))
                         (distribute (/ (* x p) n)
                                     (logarithms->powers
                                      (replace (sum (spread-terms (/ result growth) t)) t logarithm)
                                      x))))))))

;;; t = asin(z) and its like

;; The function, its inverse g, and a polynomial in z whose square root at z = g(t) is h(t).
(define inverse-functions
  '((asin sin "1 - z^2" cos) (acos cos "1 - z^2" sin) (atan tan "1 + z^2" sec)
    (asinh sinh "1 + z^2" cosh) (acosh cosh "z^2 - 1" sinh) (atanh tanh "1 - z^2" sech)
    (acot cot #f #f) (asec sec #f #f) (acsc csc #f #f) (acoth coth #f #f)))

(define (with-root e radicand root x)
  "e with each power of a multiple of the radicand written in root, its square root."
  (let* ((ratio (and (sum? (base-of e)) (polynomial-in? (base-of e) x) (depends-on? e x)
                     (number? (exponent-of e))
                     (tidy (/ (base-of e) radicand)))))
    (if (and ratio (free-of? ratio x)
             (or (integer? (exponent-of e)) (not (presumed-negative? ratio))))
        (* (power ratio (exponent-of e)) (power root (* 2 (exponent-of e))))
        (map-operands (lambda (part) (with-root part radicand root x)) e))))

(define (by-inverse-function f x inverse)
  (match-let (((_ direct radicand partner) (assq (head-of inverse) inverse-functions))
              (z (argument-of inverse))
              (t (new-variable f x)))
    (match (linear-coefficients z x)
      (#f #f)
      ((b a)
       (let* ((named (replace f inverse t))
              (rooted (if radicand
                          (with-root named (replace (expr radicand) 'z z) (call partner t) x)
                          named))
              (value (/ (- (call direct t) b) a))
              (result (with-real (list t)
                        (lambda ()
                          (antiderivative (* (replace rooted x value) (derivative value t)) t)))))
         (and result (replace (trig-expand result) t inverse)))))))

(define (inverse-function-method f x)
  "x = sin(t) where f holds asin(x), and likewise for the other inverse functions."
  (any (lambda (inverse) (by-inverse-function f x inverse))
       (parts-depending-on x (lambda (e) (assq (head-of e) inverse-functions)) f)))
