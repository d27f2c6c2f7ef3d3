;;; The methods: an integrand is read into the calculus, integrated there, and written back.

(define (integral-in-style f x style)
  "The integral of f with generators in that style; #f if f is outside the calculus."
  (attempt (lambda ()
             (with-erf-calculus x (list f) style
               (lambda () (element->expression (element-integral (expression->element f))))))))

(define (restore-base base e)
  "e with exp(u*log(base)) written as base^u."
  (let ((logarithm (call 'log base)))
    (rewrite (lambda (part)
               (and (exponential? part)
                    (let* ((whole (multiply-out (exponent-of part)))
                           (u (coefficient whole logarithm 1)))
                      (and (not (eq? u 0))
                           (* (power base u)
                              (exponential (multiply-out (- whole (* u logarithm)))))))))
             e)))

(define (in-own-bases result f x)
  "The result with the constant bases of the powers in f, which the calculus read as exponentials."
  (fold restore-base
        result
        (filter (lambda (base) (and (free-of? base x) (call? (call 'log base))))
                (map base-of (parts-depending-on x power? f)))))

(define (integral-in-calculus f x)
  "The integral in the functions of f if that is finished, else in the normal form; or #f."
  (let ((own (and (not (has-function? f x '(integral))) (integral-in-style f x 'as-written))))
    (if (and own (not (unevaluated? own f x)))
        own
        (or (integral-in-style f x (style-for f x)) own (through-normal-integral f x)))))

(define (through-normal-integral f x)
  "For an f with a factor integral(g, x) that is not in the normal form, and so differs from that
by an unknown constant."
  (define (with-normal-form given)
    (match given
      (($ compound 'integral (g (? (lambda (t) (eq? t x))) (? (lambda (u) (eq? u x)))))
       (let ((normal (integral-in-style g x 'normal)))
         (and normal (not (equal? normal given)) (cons given normal))))
      (_ #f)))
  (match (any with-normal-form (parts-depending-on x call? f))
    (#f #f)
    ((given . normal)
     (let* ((c (new-variable f))
            (result (integral-in-calculus (replace f given (+ normal c)) x)))
       (and result (replace (erf-normal-form (replace result c (- c normal)) x) c given))))))

(define (error-function-method f x)
  "An antiderivative of f within the calculus. It is in the functions of f if it has a closed
form, and otherwise in the normal form, so that the unevaluated parts of several answers cancel."
  (let ((result (integral-in-calculus f x)))
    (and result (in-own-bases result f x))))

(define (tidy-exponent e) (and (exponential? e) (exponential (tidy (exponent-of e)))))

(define (gaussian-in-logarithm-method f x)
  "For p*g(t), where t = log(u) and p is a power of u, such as x^m*erf(a + b*log(c*x^n)). With
p*dx = k*exp(r*t)*dt, the factor k is constant on each side of a zero of u, whatever the branches."
  (match-let (((logarithm) (parts-depending-on x logarithm? f))
              (t (new-variable f))
              (slope (tidy (derivative logarithm x))))
    (let*-values (((g p) (split-factors (replace f logarithm t) x))
                  ((weight) (/ p slope))
                  ((r) (tidy (/ (derivative weight x) (* weight slope)))))
      (and (free-of? r x) (free-of? p t)
           (let ((result (with-real (list t)
                           (lambda () (error-function-method (* g (exponential (* r t))) t)))))
             (and result
                  (not (unevaluated? result 0 t))
                  (replace (rewrite tidy-exponent
                                    (distribute (* weight (exponential (- (* r t)))) result))
                           t
                           logarithm)))))))
