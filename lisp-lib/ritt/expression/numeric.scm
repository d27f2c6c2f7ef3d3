;;; The numeric value of an expression, with the working precision raised until it is accurate.

(define (no-numeric-value message irritant)
  (raise-error 'unsolved (string-append "numeric: " message) irritant))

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

(define (step-ball e argument)
  "floor or sign, whose values are exact unless the argument is within its error of a jump."
  (let* ((z (if (exact-ball? argument) (ball-middle argument) (on-axis argument)))
         (jump (if (and (eq? (head-of e) 'floor) (real? z)) (exact (round z)) 0)))
    (cond ((and (not (exact-ball? argument))
                (<= (rough-size (- z jump)) (* 2 (ball-radius argument))))
           (imprecise))
          ((not (real? z)) (ball-apply (function-property e 'numeric) (list argument)))
          ((eq? (head-of e) 'floor) (exact-ball (exact (floor z))))
          (else (exact-ball (compare-numbers z 0))))))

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

(define (call-ball e point value-of)
  (case (head-of e)
    ((floor sign) (step-ball e (value-of (argument-of e))))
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
            ((and (power? e) (exact-integer? (exponent-of e))) (power-ball e value-of))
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

(define (polynomial-balls p t point)
  "The balls of the coefficients of a polynomial in t, from degree 0, by Taylor's formula."
  (let next ((p p) (degree 0))
    (cons (evaluate-ball p (alist-cons t (exact-ball 0) point))
          (if (free-of? p t) '() (next (/ (derivative p t) (+ degree 1)) (+ degree 1))))))

;; The last few results for polynomials with no other symbol: a list of ((p . precision) . balls).
;; The rootof of one polynomial tend to come together, and each needs all the roots.
(define recent-roots '())

(define (root-balls p t point)
  (let ((key (and (equal? (variables-of p) (list t)) (cons p (ball-precision)))))
    (match (assoc key recent-roots)
      ((_ . balls) balls)
      (#f (let ((balls (find-root-balls p t point)))
            (when key
              (set! recent-roots
                    (alist-cons key balls (take recent-roots (min 15 (length recent-roots))))))
            balls)))))

(define (find-root-balls p t point)
  (let* ((balls (reverse (drop-while (lambda (b) (equal? (ball-middle b) 0))
                                     (reverse (polynomial-balls p t point)))))
         (slopes (map (lambda (b k) (ball* b (exact-ball k))) (cdr balls) (iota (length balls) 1))))
    (define (value-at balls z)
      (fold-right (lambda (b total) (ball+ b (ball* total (make-ball z (to-float 0)))))
                  (exact-ball 0) balls))
    ;; A disc of radius degree*|p/p'| about any point holds a root.
    (define (root-ball z)
      (let ((step (ball* (value-at balls z) (ball-reciprocal (value-at slopes z)))))
        (rounded z (* (length balls) (+ (rough-size (ball-middle step)) (ball-radius step))))))
    (when (ball-holds-zero? (last balls)) (imprecise))
    (map root-ball (float-roots (map ball-middle balls) (ball-precision)))))

(define (rootof-ball e point)
  (match-let (((p t index) (operands-of e)))
    (let ((roots (root-balls p t point)))
      (unless (< index (length roots)) (raise-error 'range "there is no root of this number" e))
      (list-ref roots index))))

(define (rootsum-ball e point)
  (match-let (((p t summand) (operands-of e)))
    (fold ball+ (exact-ball 0)
          (map (lambda (root) (evaluate-ball summand (alist-cons t root point)))
               (root-balls p t point)))))

(define (with-exact-ends e)
  "The integral over a range whose ends no rounding moves off a singular point of the integrand."
  (define (exact-end? end) (or (number? end) (infinity? end)))
  (match (operands-of e)
    ((f t from to)
     (let ((u (fresh-variable t e)))
       (cond ((and (exact-end? from) (exact-end? to)) (operands-of e))
             ((infinity? from) (list (replace f t (+ to u)) u from 0))
             ((infinity? to) (list (replace f t (+ from u)) u 0 to))
             (else (list (* (- to from) (replace f t (+ from (* u (- to from))))) u 0 1)))))
    (operands operands)))

(define (integral-ball e point)
  (match (with-exact-ends e)
    ((integrand t from to)
     (let ((bits (ball-precision)))
       (define (end e) (cond ((eq? e 'inf) +inf.0) ((infinity? e) -inf.0) (else e)))
       ;; Near an end the abscissa has more bits than the working precision, and needs them all.
       (define (integrand-at x)
         (let try ((precision (+ 32 (max bits (or (float-precision x) 0)))) (tries 0))
           (let ((value (guard (condition ((error-of-kind? condition 'imprecise) #f))
                          (parameterize ((ball-precision precision))
                            (evaluate-ball integrand
                                           (alist-cons t (make-ball (to-float x) (to-float 0))
                                                       point))))))
             (cond ((and value (or (ball-accurate? value (- bits 20)) (>= tries 3)))
                    (bigfloat (ball-middle value) precision))
                   ((= tries 5) (imprecise))
                   (else (try (* 2 precision) (+ tries 1)))))))
       (let ((value (float-quadrature integrand-at (end from) (end to) (- bits 20))))
         (rounded (to-float value) (/ (rough-size (to-float value)) (expt 2 (- bits 24)))))))
    (_ (no-numeric-value "an indefinite integral has no value" e))))

(define (hyper-ball e value-of)
  (match-let (((upper lower z) (operands-of e)))
    (let ((count (length (operands-of upper))))
      (ball-apply (lambda (z . parameters)
                    ((special-float 'hyper) (take parameters count) (drop parameters count) z))
                  (map value-of (cons z (append (operands-of upper) (operands-of lower))))))))
