;;; The methods take the calls in an equation as independent. Constants such as log(4) and log(2)
;;; are therefore first written in as few calls as can be found.

(define (with-related-constants e varying?)
  "An equal expression with fewer constant calls, or else e. Those are constant whose symbols all
fail the predicate."
  (define (fixed? part) (not (any varying? (variables-of part))))
  (define (fixed-call? part) (and (call? part) (fixed? part)))
  (define (count-in e) (length (collect-parts fixed-call? e)))
  (define (each-call change)
    (lambda () (rewrite (lambda (part) (and (fixed-call? part) (change part))) e)))
  (define (split part) (and (logarithm? part) (split-logarithm (argument-of part))))
  (define (simplified e)
    (cond ((and (scalar? e) (fixed? e)) (simplify e))
          ((sum? e) (let-values (((fixed others) (partition fixed? (terms-of e))))
                      (sum (map simplified (cons (sum fixed) others)))))
          (else (map-operands simplified e))))
  (define (if-fewer way)
    (let ((new (attempt-within 50000 way)))
      (and new (< (count-in new) (count-in e)) new)))
  (match (and (> (count-in e) 1)
              (any if-fewer
                   (list (each-call split) (lambda () (simplified e)) (each-call trig-expand))))
    (#f e)
    (new (with-related-constants new varying?))))
