;;; The form in which people write an expression: with differences, quotients, sqrt and exp.

(define (written-terms e)
  "1 - x is preferred to -x + 1."
  (match (terms-of e)
    (((? looks-negative? first) (and second (not (? looks-negative?))))
     (if (depends-on? second 'i) (list first second) (list second first)))
    (terms terms)))

(define (layout-factors factors)
  (match factors
    (() 1)
    ((only) only)
    (_ (cons '* factors))))

(define (layout-power base exponent)
  (cond ((eq? exponent 1) (layout base))
        ((eq? base 'e) `(exp ,(layout exponent)))
        ((eqv? exponent 1/2) `(sqrt ,(layout base)))
        (else `(^ ,(layout base) ,(layout exponent)))))

(define (divisor? factor)
  (and (number? (exponent-of factor)) (negative? (exponent-of factor)) (not (exponential? factor))))

(define (layout-positive-term coefficient factors)
  (define (with-number n data) (layout-factors (if (= n 1) data (cons n data))))
  (define (constants-first factors)
    (let-values (((fixed others) (partition constant-factor? factors))) (append fixed others)))
  (let*-values (((divisors multipliers) (partition divisor? (constants-first factors)))
                ((above) (map (lambda (f) (layout-power (base-of f) (exponent-of f))) multipliers))
                ((below) (map (lambda (f) (layout-power (base-of f) (- (exponent-of f)))) divisors))
                ((p q) (values (numerator coefficient) (denominator coefficient))))
    (cond ((and (= q 1) (null? below)) (with-number p above))
          ((and (> p 1) (null? below)) (layout-factors (cons `(/ ,p ,q) above)))
          (else `(/ ,(with-number p above) ,(with-number q below))))))

(define (layout e)
  "An S-expression for e whose numbers are naturals, with the heads + (of which - marks a term),
* / ^ sqrt exp, and those of relations, lists and functions. All notations start from it."
  (match e
    ((? symbol?) e)
    ((? sum?) (cons '+ (map layout (written-terms e))))
    ((or (? number?) (? product?) (? power?))
     (let ((positive (layout-positive-term (abs (numeric-factor e)) (symbolic-factors e))))
       (cond ((eq? e 0) 0)
             ((looks-negative? e) `(- ,positive))
             (else positive))))
    (($ compound 'integral (f x x)) `(integral ,(layout f) ,x))
    (($ compound head operands) (cons head (map layout operands)))))

(define (infix formula)
  "The formula as one line of text, which expr reads back to an equal expression. A float prints
as it is."
  (if (and (real? formula) (inexact? formula) (finite? formula))
      (number->string formula)
      (print-infix (layout (expr formula)))))

(set-record-printer! compound infix)
