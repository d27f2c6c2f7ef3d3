;;; The value of an element at a point.

(define (evaluate-moment e)
  "The value of e if it is a convergent integral from 0 to an infinite end; else #f."
  (match e
    (($ compound 'integral (g t 0 'inf)) (half-line-moment g t))
    (($ compound 'integral (g t 0 (? infinity?)))
     (match (whole-line-moment g t)
       (#f (- (mirrored-moment g t)))
       (whole (- (half-line-moment g t) whole))))
    (_ #f)))

(define (generator-value g point)
  "The value of the generator at a point, which may be infinite if the value is not."
  (let ((value (replace (generator->expression g) (the-variable) point)))
    (product (map (lambda (factor) (or (evaluate-moment factor) factor)) (factors-of value)))))

(define (monomial-value monomial point)
  (product (map (lambda (entry) (power (generator-value (car entry) point) (cdr entry))) monomial)))

(define (element-value element point)
  "The expression for the value of the element at a finite point."
  (sum (map (lambda (term)
              (* (replace (* (coefficient->expression (term-coefficient term))
                             (exponent->exponential (term-exponent term)))
                          (the-variable)
                          point)
                 (monomial-value (term-monomial term) point)))
            element)))
