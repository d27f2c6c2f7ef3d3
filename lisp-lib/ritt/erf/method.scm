(define (integral-in-style f x style)
  (attempt (lambda ()
             (with-erf-calculus x (list f) style
               (lambda () (element->expression (element-integral (expression->element f))))))))

(define (error-function-method f x)
  "An antiderivative of f within the calculus. It is in the functions of f if it has a closed
form, and otherwise in the normal form, so that the unevaluated parts of several answers cancel."
  (let ((integrals (parts-depending-on x (lambda (part) (eq? (head-of part) 'integral)) f)))
    (cond ((any (lambda (e) (= (length (operands-of e)) 4)) integrals)
           (integral-in-style f x 'from-zero))
          ((pair? integrals) (integral-in-style f x 'normal))
          (else (let ((result (integral-in-style f x 'as-written)))
                  (if (and result (not (unevaluated? result f x)))
                      result
                      (integral-in-style f x 'normal)))))))
