;;; From the options of a solver to its precision, tolerance and order.

(define (integer-option who options key least most)
  "The value of the option, which must be an integer in this range; #f if it is not given."
  (let ((value (option-value options key #f)))
    (when (and (assq key options) (not (and (exact-integer? value) (<= least value most))))
      (taylor-error 'range who "the option '" key " must be an integer from " least " to " most))
    value))

(define (positive-option who options key)
  "The expression for an option that must be a positive constant; #f if it is not given."
  (and (assq key options)
       (let ((e (scalar-argument who (option-value options key #f))))
         (unless (and (constant? e) (known-positive? e) (not (infinity? e)))
           (taylor-error 'range who "the option '" key " must be a positive number, not " e))
         e)))

(define guard-bits 40)

(define (engine-for who tape options)
  "The engine that the options ask for. The order for a tolerance is that of Jorba and Zou."
  (let* ((digits (integer-option who options 'digits 1 10000))
         (bits (and digits (+ (digits->bits digits) guard-bits)))
         (fixed? (positive-option who options 'step))
         (least (expt 2 (if bits (- 16 bits) -52)))
         (given (positive-option who options 'tolerance))
         (tolerance (if given (real-constant who given '() 64) least))
         (order (or (integer-option who options 'order (if fixed? 1 4) (if bits 20000 100))
                    (max 6 (+ 1 (exact (ceiling (/ (log (bigfloat tolerance 64)) -2))))))))
    (when (and given fixed?)
      (taylor-error 'type who "a fixed 'step leaves no room for a 'tolerance"))
    (unless (< (/ least 256) tolerance 1)
      (taylor-error 'range who "the tolerance must be below 1, and within the precision;"
                    " the option 'digits raises that"))
    (integer-option who options 'max-steps 1 (expt 10 18))
    (make-engine who tape order (cond (fixed? 0) (bits (bigfloat tolerance bits)) (else tolerance))
                 bits)))
