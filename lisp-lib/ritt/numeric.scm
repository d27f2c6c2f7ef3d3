;;; The value of a formula as a float: by balls at rising precision, and where those cannot tell, by
;;; the zero test, simplification and closed forms of integrals.

(define greatest-digits 10000000)
(define most-bits-for-ties 10000)

(define numeric
  (case-lambda
    ((f)
     "The value of a formula without variables: a double, or a float correct to that many digits.
A list gives a list. The working precision rises as far as cancellation requires. A value beyond the
range of doubles is a float of their precision. A definite integral is found by quadrature, which
can miss a narrow spike. If no digits can be found, the error is of kind unsolved."
     (numeric-value (expr f) 53 double))
    ((f digits)
     (unless (<= 1 (natural-argument 'numeric "number of digits" digits) greatest-digits)
       (raise-error 'range "numeric: the number of digits must be from 1 to 10000000" digits))
     (let ((bits (digits->bits digits)))
       (numeric-value (expr f) bits (lambda (z) (round-to-digits z digits bits)))))))

(define (numeric-value e bits finish)
  "The value of e to that many bits, rounded by (finish value)."
  (cond ((eq? (head-of e) 'list) (map (lambda (e) (numeric-value e bits finish)) (operands-of e)))
        ((equation? e)
         (argument-error 'numeric "an equation has no value; subst takes one from a solution" e))
        ((infinity? e) (if (eq? e 'inf) +inf.0 -inf.0))
        (else (let* ((e (reduce-roots (scalar-argument 'numeric e)))
                     (value (if (find-part integral? e)
                                (value-with-integrals (without-waves e) (+ bits 24))
                                (value-to-round e bits finish)))
                     (result (finish value)))
                ;; A value that a double cannot hold keeps its digits as a float of any exponent.
                (if (or (zero? value) (< 1e-307 (magnitude result) +inf.0))
                    result
                    (bigfloat value bits))))))

(define (value-to-round e bits finish)
  "A value of e that rounds as e does: near a tie it is found again with many more bits (Ziv)."
  (let* ((value (accurate-value e (+ bits 24)))
         (margin (/ value (expt 2 (+ bits 20)))))
    (or (and (< bits most-bits-for-ties)
             (not (= (finish (- value margin)) (finish (+ value margin))))
             (attempt-within 1000000 (lambda () (accurate-value e (+ (* 2 bits) 1000)))))
        value)))

(define (without-waves e)
  "e with closed forms for the integrals that oscillate to infinity, on which quadrature is slow."
  (define (wave? integral) (apply undamped-wave? (operands-of integral)))
  (or (and (constant? e) (attempt (lambda () (evaluate-integrals e wave?)))) e))

(define (value-with-integrals e bits)
  "Where quadrature fails, as it does on a value of 0, a closed form may still be found."
  (guard (condition ((error-of-kind? condition 'unsolved)
                     (let ((closed (evaluate-integrals e)))
                       (if (equal? closed e) (raise condition) (accurate-value closed bits)))))
    (let ((pieces (split-integrals e)))
      (or (and (constant? pieces) (value-within pieces bits (* 2 bits)))
          (cancelling-value e pieces bits)))))

(define (cancelling-value e pieces bits)
  "The value where quadrature loses its digits. Pieces of one integral that cancel are most likely
opposite, so they get a few hundred more bits, and not all that it may take."
  (let ((whole (evaluate-integrals e)))
    (if (or (equal? pieces e) (not (constant? e)) (not (find-part integral? whole)))
        (accurate-value whole bits)
        (or (value-within pieces bits (+ bits 300))
            (give-up "numeric: the value cannot be told from zero" e)))))

(define (value-within e bits most-bits)
  "The value to that many bits, if a working precision up to most-bits gives them; else #f."
  (let ((ball (refine-ball e '() bits most-bits)))
    (and ball (ball-accurate? ball bits) (without-noise ball e bits))))

(define (accurate-value e bits)
  "The value to that many bits. Exact algebra is tried before a far higher precision is."
  (define (evident-value e)
    (or (value-within e bits (+ (* 3 bits) 1000)) (and (known-zero? e) 0)))
  (unless (constant? e)
    (argument-error 'numeric "this symbol has no value" (car (variables-of e))))
  (or (evident-value e)
      (let ((e (simplify e)))
        (or (evident-value e) (value-at-any-cost e bits)))))

(define (value-at-any-cost e bits)
  (let ((ball (refine-ball e '() bits
                           (+ (* 10 bits) (if (find-part slow-function? e) 3000 300000)))))
    (cond ((not ball) (give-up "numeric: the value is too large, or too near a pole or a jump" e))
          ((ball-accurate? ball bits) (without-noise ball e bits))
          (else (give-up "numeric: the value cannot be told from zero" e)))))

(define (slow-function? e)
  (and (call? e) (not (memq (head-of e) '(log sin cos tan atan asin acos sinh cosh tanh abs)))))

(define (without-noise ball e bits)
  "The middle, with its real and imaginary parts each good to that many bits as far as seven times
the precision allows. A part that stays lost in the error at three times the precision is dropped."
  (define (lost? part ball) (<= (abs (part (ball-middle ball))) (* 2 (ball-radius ball))))
  (define (rough? part ball)
    (and (not (eq? (part (ball-middle ball)) 0))
         (< (abs (part (ball-middle ball))) (* (ball-radius ball) (expt 2 bits)))))
  (if (or (rough? real-part ball) (rough? imag-part ball))
      (let* ((finer (or (refine-ball e '() (* 3 bits) (+ (* 6 bits) 1000)) ball))
             (z (ball-middle finer)))
        (cond ((lost? imag-part finer) (real-part z))
              ((lost? real-part finer) (make-rectangular 0 (imag-part z)))
              ((or (rough? real-part finer) (rough? imag-part finer))
               (ball-middle (or (refine-ball e '() (+ (* 7 bits) 1100) (+ (* 14 bits) 3000))
                                finer)))
              (else z)))
      (ball-middle ball)))
