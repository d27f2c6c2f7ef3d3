;;; The numeric value of an expression, with the working precision raised until it is accurate.

(define (no-numeric-value message irritant)
  (raise-error 'unsolved (string-append "numeric: " message) irritant))

(define (valueless? e)
  "Whether e applies a function of which the table gives no way to a numeric value."
  (and (call? e)
       (not (or (binder? e) (function-property e 'numeric) (function-property e 'definition)))))

(define (power-ball e value-of)
  (let ((base (base-of e)) (exponent (exponent-of e)))
    (cond ((eq? base 'e) (ball-apply float:exp (list (value-of exponent))))
          ((exact-integer? exponent) (ball-power (value-of base) exponent))
          ((and (number? exponent) (= (denominator exponent) 2))
           (ball-power (ball-apply float:sqrt (list (value-of base))) (numerator exponent)))
          (else (let ((base (value-of base)) (exponent (value-of exponent)))
                  (if (and (exact-ball? exponent) (exact-integer? (ball-middle exponent)))
                      (if (eq? (ball-middle exponent) 0)
                          (exact-ball 1)
                          (ball-power base (ball-middle exponent)))
                      (ball-apply expt (list base exponent))))))))

(define (clear-of jump z b)
  "z, which is a part or the whole of the middle of the ball, unless the jump is within its error."
  (if (and (not (exact-ball? b)) (<= (rough-size (- z jump)) (* 2 (ball-radius b))))
      (imprecise)
      z))

(define (floor-ball b)
  (define (floor-of x) (if (eq? x 0) 0 (exact (floor (clear-of (exact (round x)) x b)))))
  (let ((z (on-axis b)))
    (exact-ball (make-rectangular (floor-of (real-part z)) (floor-of (imag-part z))))))

(define (sign-ball e b)
  (let ((z (clear-of 0 (on-axis b) b)))
    (if (real? z)
        (exact-ball (compare-numbers z 0))
        (ball-apply (function-property e 'numeric) (list b)))))

(define (elliptic-ball e value-of)
  "An amplitude asin(s) with |s| > 1 lies on the edge of the principal strip, where the integrals
may jump. It is moved inside by its own error, so that rounding does not choose the side."
  (define (argument-ball u)
    (let* ((b (value-of u))
           (z (ball-middle b)))
      (if (and (eq? (head-of u) 'asin) (not (real? z)) (not (exact-ball? b)))
          (make-ball (- z (* 4 (real-part z) (ball-radius b))) (* 4 (ball-radius b)))
          b)))
  (ball-apply (function-property e 'numeric) (map argument-ball (operands-of e))))

(define (hyper-ball e value-of)
  (match-let (((upper lower z) (operands-of e)))
    (ball-apply (lambda (z . parameters)
                  (let-values (((as bs) (split-at parameters (length (operands-of upper)))))
                    ((function-property e 'numeric) as bs z)))
                (map value-of (cons z (append (operands-of upper) (operands-of lower)))))))

(define (call-ball e point value-of)
  (case (head-of e)
    ((floor) (floor-ball (value-of (argument-of e))))
    ((sign) (sign-ball e (value-of (argument-of e))))
    ((rootof) (rootof-ball e point))
    ((rootsum) (rootsum-ball e point))
    ((integral) (integral-ball e point))
    ((hyper) (hyper-ball e value-of))
    ((ellipticf elliptice ellipticpi) (elliptic-ball e value-of))
    (else (cond ((function-property e 'numeric)
                 => (lambda (procedure) (ball-apply procedure (map value-of (operands-of e)))))
                ((unfold-definition e) => value-of)
                (else (no-numeric-value "this has no numeric value" e))))))

(define (evaluate-ball e point)
  "The ball of e where each symbol of the association list has its ball."
  (let ((known (make-hash-table)))
    (let value-of ((e e))
      (define (remembered compute)
        (or (hash-table-ref/default known e #f)
            (let ((value (compute)))
              (hash-table-set! known e value)
              value)))
      (cond ((number? e) (exact-ball e))
            ((symbol? e)
             (case e
               ((i) (exact-ball +i))
               ((pi) (rounded (bigfloat-pi (ball-precision)) 0))
               ((e) (rounded (float:exp (to-float 1)) 0))
               (else (cdr (or (assq e point) (no-numeric-value "this symbol has no value" e))))))
            ((sum? e) (spend-work! 1) (reduce ball+ #f (map value-of (operands-of e))))
            ((product? e) (spend-work! 1) (reduce ball* #f (map value-of (operands-of e))))
            ((integer-power? e) (power-ball e value-of))
            ((power? e) (remembered (lambda () (power-ball e value-of))))
            (else (remembered (lambda () (call-ball e point value-of))))))))

(define (refine-ball e values bits most-bits)
  "The ball of e, where the symbols of the association list have exact numbers as their values.
The precision rises until that many bits are right or it reaches most-bits. #f if no ball is found."
  (let ((point (map (lambda (entry) (cons (car entry) (exact-ball (cdr entry)))) values)))
    (let try ((precision (+ bits 32)))
      (let* ((doubted? #f)
             (result (guard (condition ((error-of-kind? condition 'imprecise) #f))
                       (parameterize ((ball-precision precision)
                                      (on-doubt (lambda () (set! doubted? #t))))
                         (evaluate-ball e point)))))
        (if (or (>= precision most-bits)
                (and result (not doubted?) (ball-accurate? result bits)
                     (not (and (eq? (ball-middle result) 0) (not (exact-ball? result))))))
            result
            (try (min most-bits (* precision 3))))))))

(define (approximate e values bits)
  "The value of e to that many bits, where the symbols of the association list have exact numbers
as their values. It is an exact 0 if nothing but error is left at four times the precision, and #f
if e has no finite value there, or none that can be found."
  (let ((result (attempt (lambda () (refine-ball e values bits (+ (* 4 bits) 128))))))
    (cond ((not result) #f)
          ((ball-accurate? result bits) (on-axis result))
          ((and (ball-holds-zero? result) (< (ball-radius result) (expt 2 (* -2 bits)))) 0)
          (else #f))))

(define (numeric-signs e)
  "The signs of a constant whose value is plainly real and not zero; else #f."
  (let ((result (and (not (find-part (lambda (part) (memq (head-of part) '(integral list))) e))
                     (attempt (lambda () (refine-ball e '() 8 1024))))))
    (and result
         (real? (ball-middle result))
         (not (ball-holds-zero? result))
         (list (compare-numbers (ball-middle result) 0)))))
