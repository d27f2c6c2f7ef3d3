;;; Control of rounding errors and of work.
;;;
;;; Inside this library a function takes exact arguments, so that they can be transformed without
;;; error, and returns a number that is good to nearly the current precision. Products of such
;;; numbers are as good; sums go through `accurate-sum`. A true zero is an exact 0, and an inexact
;;; zero is an underflow.

(define guard-bits 20)

(define-syntax with-extra-bits
  (syntax-rules ()
    ((_ extra body ...)
     (parameterize ((current-precision (+ (current-precision) (max 0 extra)))) body ...))))

(define (float z) (bigfloat z (current-precision)))

(define (pole) (raise-error 'division-by-zero "the function is singular at this point"))

(define (out-of-range) (raise-error 'limit "the value is too large or too small for a float"))

;;; Work is counted in terms of a series, weighted by the cost of a product at their precision.

(define-record-type budget
  (make-budget remaining)
  budget?
  (remaining budget-remaining set-budget-remaining!))

(define current-budget (make-parameter #f))

(define (term-cost bits) (+ 1 (expt (/ bits 1500.) 1.5)))

(define (budget-for bits) (make-budget (* (max 1e6 (* 3000 bits)) (term-cost bits))))

(define (spend! terms)
  (let* ((budget (current-budget))
         (remaining (- (budget-remaining budget) (* terms (term-cost (current-precision))))))
    (when (negative? remaining)
      (raise-error 'limit "the value takes too much work, or cannot be told from zero"))
    (set-budget-remaining! budget remaining)))

(define (outrun-cancellation attempt)
  "Call attempt at rising precisions until its first value has the current precision, and return
that. Its second value is the binary exponent to which the rounding errors are relative. A first
value that is #f or exact is returned at once."
  (let retry ((extra guard-bits))
    (let-values (((value scale) (with-extra-bits extra (attempt))))
      (cond ((or (not value) (exact? value)) value)
            ((not (finite? value)) (out-of-range))
            (else
             (let ((loss (- scale (binary-exponent value)))
                   (bits (+ (current-precision) extra)))
               (cond ((<= loss (- extra 8)) value)
                     (else (spend! (* 4 bits))
                           ;; A value that is mere noise does not tell how much is lost.
                           (retry (if (< loss (- bits 12))
                                      (+ loss guard-bits)
                                      (+ extra bits)))))))))))

(define (sum-with-scale terms)
  (if (and terms (every values terms))
      (values (fold + 0 terms)
              (+ (fold max (binary-exponent 0) (map binary-exponent terms))
                 (quotient (integer-length (length terms)) 2)
                 -2))
      (values #f 0)))

;; The sum of a list of terms, which is computed again at a higher precision if they cancel. It is
;; #f if the list or a term is.
(define-syntax accurate-sum-of
  (syntax-rules ()
    ((_ terms) (outrun-cancellation (lambda () (sum-with-scale terms))))))

(define-syntax accurate-sum
  (syntax-rules ()
    ((_ term ...) (accurate-sum-of (list term ...)))))

(define (settled compute)
  "The value of a thunk whose loss of precision is unknown: it is called at rising precisions until
two values agree."
  (let retry ((extra 40) (previous (with-extra-bits 12 (compute))))
    (let ((value (with-extra-bits extra (compute))))
      (cond ((not (finite? value)) (out-of-range))
            ((or (= value previous) (negligible? (- value previous) value)) value)
            (else (spend! (* 4 (+ (current-precision) extra)))
                  (retry (* 2 extra) value))))))

(define (negligible? small large)
  (<= (binary-exponent small) (- (binary-exponent large) (current-precision))))

(define (limit-if degenerate? formula)
  "The value at 0 of a formula in one variable, as a limit if it is degenerate there."
  (if degenerate?
      (settled (lambda () (formula (expt 1/2 (current-precision)))))
      (formula 0)))

(define (product . factors)
  "The product, which is an exact 0 if a factor is, and #f if a factor is."
  (cond ((memv #f factors) #f)
        ((memv 0 factors) 0)
        (else (fold * 1 factors))))

(define (exact-value z)
  "The exact value of a float, whose exponents must be small enough to write it out."
  (define (check part)
    (unless (or (zero? part) (< (abs (binary-exponent part)) 1000000))
      (raise-error 'limit "an argument is too large or too small" z)))
  (when (inexact? z)
    (check (real-part z))
    (check (imag-part z)))
  (exact z))
