;;; The integral of u^m*log(u)^j*g(u) over u, where g is a hypergeometric series. Each integration
;;; divides the term in z^k by a multiple of s + k, and so gives the series the parameters s above
;;; and s + 1 below.

(define (split-form form count u)
  "Two values: the sum of that many first terms of the form, and the form of the others."
  (define (raised parameters) (map (lambda (a) (+ a count)) parameters))
  (define (coefficient-at k)
    (* (form-factor form) (hypergeometric-coefficient (form-upper form) (form-lower form) k)
       (power (form-scale form) k)))
  (define (power-at k) (+ (form-power form) (* k (form-step form))))
  (values (sum (map (lambda (k) (* (coefficient-at k) (power u (power-at k)))) (iota count)))
          (make-series-form (coefficient-at count) (power-at count)
                            (cons 1 (raised (form-upper form)))
                            (cons (+ count 1) (raised (form-lower form)))
                            (form-scale form) (form-step form))))

(define (form-exponent form m)
  "The s that integration with u^m brings into the form."
  (multiply-out (/ (+ m 1 (form-power form)) (form-step form))))

(define (form-integral form u m logarithm rate j)
  "The integral over u of u^m*logarithm^j times the form, divided by u^(m + 1). The logarithm has
the derivative rate/u, and s is no integer below 1."
  (let* ((s (form-exponent form m))
         (growth (multiply-out (* s (form-step form))))
         (z (* (form-scale form) (power u (form-step form)))))
    (define (by-parts i)
      (* (/ (* (factorial j) (power (- rate) i)) (factorial (- j i)) (power growth (+ i 1)))
         (power logarithm (- j i))
         (short-hyper (append (form-upper form) (make-list (+ i 1) s))
                      (append (form-lower form) (make-list (+ i 1) (+ s 1)))
                      z)))
    (distribute (* (form-factor form) (power u (form-power form)))
                (sum (map by-parts (iota (+ j 1)))))))

(define (by-terms expansion u cofactor logarithm j x)
  "The integral of cofactor*logarithm^j times the function of u that has this expansion, if both
cofactor/u' and the exponential of the logarithm behave as powers of u; else #f."
  (let* ((du (/ (derivative u x) u))
         (weight (tidy (/ cofactor du)))
         (m (- (tidy (/ (derivative weight x) weight du)) 1))
         (rate (tidy (/ (derivative logarithm x) du))))
    (and (free-of? m x)
         (free-of? rate x)
         (let next ((elementary (car expansion)) (forms (cdr expansion)) (total 0))
           (match forms
             (() (let* ((g (distribute (* cofactor (power logarithm j)) elementary))
                        (rest (antiderivative g x)))
                   (and rest (+ rest (distribute weight total)))))
             ((form . others)
              (let ((s (form-exponent form m)))
                (if (nonpositive-integer? s)
                    ;; One of the first terms gives a logarithm.
                    (let-values (((first rest) (split-form form (- 1 s) u)))
                      (next (+ elementary first) (cons rest others) total))
                    (next elementary others
                          (+ total (form-integral form u m logarithm rate j)))))))))))

(define (termwise-method f x)
  "A function g(u) that has a hypergeometric series, times u', a power of u, and perhaps a natural
power of log(u)."
  (define (logarithmic? e) (logarithm? (if (natural-power? e) (base-of e) e)))
  (let* ((logarithms (or (find logarithmic? (factors-of f)) 1))
         (j (if (eq? logarithms 1) 0 (exponent-of logarithms))))
    (define (by-series-of g)
      (let* ((u (argument-of g))
             (parameters (if (call? g) (drop-right (operands-of g) 1) '()))
             (expansion (and (every (lambda (a) (free-of? a x)) parameters)
                             (expansion-about-zero (if (call? g) (head-of g) 'exp) parameters u))))
        (and expansion (by-terms expansion u (/ f g logarithms) (base-of logarithms) j x))))
    (any by-series-of (filter (lambda (e) (or (call? e) (exponential? e))) (factors-of f)))))
