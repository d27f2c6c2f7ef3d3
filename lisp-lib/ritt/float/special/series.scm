;;; The summation of hypergeometric series, with upper parameters `as` and lower ones `bs`.

(define (series-degree as)
  "The degree at which the series terminates, or #f."
  (let ((ends (filter nonpositive-integer? as)))
    (and (pair? ends) (- (apply max ends)))))

(define (common-denominator z)
  (lcm (denominator (real-part z)) (denominator (imag-part z))))

(define (shifted-product parameters)
  "A procedure of k and an integer whose quotient is the product of a+k over the parameters a. The
procedure needs only integer arithmetic."
  (let* ((denominators (map common-denominator parameters))
         (numerators (map * parameters denominators)))
    (values (lambda (k)
              (let multiply ((ns numerators) (ds denominators) (result 1))
                (if (null? ns)
                    result
                    (multiply (cdr ns) (cdr ds) (* result (+ (car ns) (* k (car ds))))))))
            (fold * 1 denominators))))

(define (partial-sum as bs z verdict)
  "The sum and the scale of its rounding errors. It is exact if z is. Before term k is added,
(verdict k e largest) gets its binary exponent and the largest so far, and answers `more`, `enough`
or #f to give up."
  (let-values (((upper upper-denominator) (shifted-product as))
               ((lower lower-denominator) (shifted-product (cons 1 bs))))
    (let ((x (* z (/ lower-denominator upper-denominator)))
          (degree (series-degree as)))
      (let add ((k 0) (term 1) (sum 1) (largest 1))
        (define (finish) (values sum (+ largest (integer-length k) -2)))
        (when (= (remainder k 64) 63) (spend! 64))
        (if (eqv? k degree)
            (finish)
            (let* ((next (/ (* term x (upper k)) (lower k)))
                   (exponent (binary-exponent next)))
              (case (verdict (+ k 1) exponent largest)
                ((more) (add (+ k 1) next (+ sum next) (if (> exponent largest) exponent largest)))
                ((enough) (finish))
                (else (values #f 0)))))))))

(define (ratio-bound as bs z k)
  "A bound on the ratio of each term from number k on to the one before, as in Johansson, Computing
hypergeometric functions rigorously: |a+k|/|b+k| is at most 1 + |a-b|/|b+k|."
  (let bound ((as as) (bs (append bs '(1))) (result (size z)))
    (if (null? bs)
        (if (null? as) result +inf.0)
        (let* ((b (+ (car bs) k))
               (nearest (size (if (negative? (real-part b)) (- b (round (real-part b))) b))))
          (if (null? as)
              (bound as (cdr bs) (/ result nearest))
              (bound (cdr as) (cdr bs)
                     (* result (+ 1 (/ (size (- (car as) (car bs))) nearest)))))))))

(define (hyper-series as bs z)
  "The sum of a series that converges or terminates. A polynomial that cancels is summed exactly."
  (let ((degree (series-degree as))
        (first-bits (+ (current-precision) guard-bits)))
    (define (verdict bits)
      (lambda (k exponent largest)
        (if (and (< exponent (- largest bits 6)) (zero? (remainder k 4))
                 (< (ratio-bound as bs z k) 0.98))
            'enough
            'more)))
    (if (eqv? z 0)
        1
        (outrun-cancellation
         (lambda ()
           (if (and degree (<= degree 200) (> (current-precision) (* 2 first-bits)))
               (partial-sum as bs z (lambda (k exponent largest) 'more))
               (partial-sum as bs (float z) (verdict (current-precision)))))))))

(define (asymptotic-u a b z)
  "z^a U(a,b,z) by its asymptotic series, or #f if that does not reach the current precision. The
margin covers the factors in Olver's bound on the remainder, DLMF 13.7.5."
  (let ((as (list a (+ (- a b) 1))))
    (define (attempt)
      (let ((margin (+ (current-precision) 8
                       (* 8 (+ (size (/ (+ (* a (- a b)) (/ b 2)) z)) (size (/ z))))))
            (last-term (+ (size z) (size a) (size (- a b)))))
        (partial-sum as '() (float (/ -1 z))
                     (lambda (k exponent largest)
                       (cond ((< (+ exponent margin (quotient k 16)) largest) 'enough)
                             ((> k last-term) #f)
                             (else 'more))))))
    (cond ((series-degree as) (hyper-series as '() (/ -1 z)))
          ((or (< (size z) (/ (current-precision) 2)) (> (size (/ (- b a a) z)) 1/4)) #f)
          (else (outrun-cancellation attempt)))))

(define (check-lower-parameters as bs)
  "Raise an error if a denominator vanishes before the series terminates."
  (let ((end (series-degree as))
        (first-pole (series-degree bs)))
    (when (and first-pole (not (and end (<= end first-pole))))
      (pole))))
