;;; The layout of a formula, and where it needs brackets: what show and tex share.

(define (written-form formula)
  "The layout of a formula. A float, also in a list, stays one."
  (cond ((and (real? formula) (inexact? formula) (finite? formula))
         (if (negative? formula) `(- ,(- formula)) formula))
        ((and (number? formula) (inexact? formula) (finite? formula))
         (let ((imaginary `(* ,(abs (imag-part formula)) i)))
           `(+ ,(written-form (real-part formula))
               ,(if (negative? (imag-part formula)) `(- ,imaginary) imaginary))))
        ((and (pair? formula) (list? formula) (not (symbol? (car formula))))
         (cons 'list (map written-form formula)))
        (else (layout (expr formula)))))

(define (relation? head) (memq head '(= < > <= >= !=)))

(define (strength datum)
  "How tightly a layout holds together. One that is weaker than its place requires is bracketed."
  (match datum
    (((? relation?) . _) 'relation)
    (((or '+ '-) . _) 'sum)
    (((or 'integral 'rootsum) . _) 'operator)
    (((or '* '/) . _) 'product)
    (((or '^ 'exp 'sqrt) . _) 'power)
    (_ 'atom)))

(define (as-strong? datum least)
  (memq (strength datum) (memq least '(relation sum operator product power atom))))

(define (factor-strengths factors)
  "The strength that each factor needs: only the last may be an integral or a sum over roots."
  (append (map (lambda (_) 'product) (cdr factors)) '(operator)))

(define (term-sign term) (match term (('- _) " - ") (_ " + ")))
(define (unsigned term) (match term (('- negated) negated) (_ term)))
