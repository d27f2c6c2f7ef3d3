;;; Differentiation.

(define (product-derivative factors x)
  (let loop ((before '()) (rest factors) (terms '()))
    (if (null? rest)
        (sum terms)
        (let ((slope (derivative (car rest) x)))
          (loop (cons (car rest) before)
                (cdr rest)
                (if (eq? slope 0)
                    terms
                    (cons (product (cons slope (append before (cdr rest)))) terms)))))))

(define (power-derivative e x)
  (let* ((base (base-of e))
         (exponent (exponent-of e))
         (base-slope (derivative base x))
         (exponent-slope (derivative exponent x)))
    (+ (if (eq? base-slope 0) 0 (product (list exponent base-slope (power base (- exponent 1)))))
       (if (eq? exponent-slope 0)
           0
           (product (list e exponent-slope (if (eq? base 'e) 1 (call 'log base))))))))

(define (no-derivative e x)
  (raise-error 'unsolved
               (string-append "no derivative with respect to " (symbol->string x) " is known for")
               e))

(define (chain-rule e x)
  (sum (map (lambda (argument index)
              (if (free-of? argument x)
                  0
                  (product (list (or (partial-derivative e index) (no-derivative e x))
                                 (derivative argument x)))))
            (operands-of e)
            (iota (length (operands-of e))))))

(define (derivative e x)
  "The derivative of e with respect to the symbol x; an error of kind unsolved if none is known."
  (case (head-of e)
    ((#f) (if (eq? e x) 1 0))
    ((+ = list) (build (head-of e) (map (lambda (part) (derivative part x)) (operands-of e))))
    ((*) (if (free-of? e x) 0 (product-derivative (operands-of e) x)))
    ((^) (if (free-of? e x) 0 (power-derivative e x)))
    (else (check-scalar e)
          (match (function-property e 'derivative)
            ;; A procedure does the whole job, for a function that the chain rule does not fit.
            ((? procedure? differentiate) (if (free-of? e x) 0 (differentiate e x)))
            (_ (chain-rule e x))))))
