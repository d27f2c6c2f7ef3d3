;;; One-line text, with brackets only where the reader needs them.

(define (binding-strength datum)
  (match datum
    (((or '= '< '> '<= '>= '!=) . _) 0)
    (((or '+ '-) . _) 1)
    (((or '* '/) . _) 2)
    (('^ . _) 3)
    (_ 4)))

(define (print-datum datum port)
  (define (put text) (write-string text port))
  (define (put-operand datum strength)
    (cond ((>= (binding-strength datum) strength) (print-datum datum port))
          (else (put "(") (print-datum datum port) (put ")"))))
  (define (put-all data separator strength)
    (unless (null? data)
      (put-operand (car data) strength)
      (for-each (lambda (datum) (put separator) (put-operand datum strength)) (cdr data))))
  (define (put-term term)
    (match term
      (('- negated) (put " - ") (put-operand negated 2))
      (_ (put " + ") (put-operand term 2))))
  (match datum
    (('+ first . others) (put-operand first 1) (for-each put-term others))
    (('- negated) (put "-") (put-operand negated 2))
    (('* . factors) (put-all factors "*" 2))
    (('/ dividend divisor) (put-operand dividend 2) (put "/") (put-operand divisor 3))
    (('^ . operands) (put-all operands "^" 4))
    (('list . items) (put "[") (put-all items ", " 0) (put "]"))
    ((head . operands)
     (cond ((= (binding-strength datum) 0)
            (put-all operands (string-append " " (symbol->string head) " ") 1))
           (else (display head port) (put "(") (put-all operands ", " 0) (put ")"))))
    (_ (display datum port))))

(define (print-infix datum)
  "The text of an S-expression whose numbers are naturals, in which - has one operand and / two."
  (let ((port (open-output-string)))
    (print-datum datum port)
    (get-output-string port)))
