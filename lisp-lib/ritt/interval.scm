;;; An interval is a pair (low . high) of doubles, perhaps infinite, which holds every value that an
;;; expression takes. #f stands for a value that is not known to be real. A box is an association
;;; list from symbols to intervals.

(define whole-line '(-inf.0 . +inf.0))

(define (hull . ends)
  "The least interval that holds the ends, widened by far more than their rounding errors."
  (define (moved z direction)
    (if (finite? z) (+ z (* direction (+ (* (abs z) 1e-14) 1e-300))) (* direction +inf.0)))
  (if (any nan? ends)
      whole-line
      (let ((low (apply min ends)) (high (apply max ends)))
        (cons (if (= low +inf.0) 1e300 (moved low -1))
              (if (= high -inf.0) -1e300 (moved high 1))))))

(define (nonnegative a) (cons (max 0. (car a)) (cdr a)))
(define (interval+ a b) (and a b (hull (+ (car a) (car b)) (+ (cdr a) (cdr b)))))

(define (interval* a b)
  (define (times x y) (if (or (zero? x) (zero? y)) 0. (* x y)))
  (and a b
       (let ((c (hull (times (car a) (car b)) (times (car a) (cdr b))
                      (times (cdr a) (car b)) (times (cdr a) (cdr b)))))
         (if (and (>= (car a) 0) (>= (car b) 0)) (nonnegative c) c))))

(define (interval-abs a)
  (cond ((>= (car a) 0) a)
        ((<= (cdr a) 0) (cons (- (cdr a)) (- (car a))))
        (else (cons 0. (max (- (car a)) (cdr a))))))

(define (monotone procedure a)
  (let ((ends (list (procedure (car a)) (procedure (cdr a)))))
    (and (every real? ends) (apply hull (map double ends)))))

(define (interval-power a p)
  (define (raised a) (monotone (lambda (z) (expt z (double p))) a))
  (cond ((>= (car a) 0) (nonnegative (raised (cons (abs (car a)) (cdr a)))))
        ((not (integer? p)) #f)
        ((even? p) (interval-power (interval-abs a) p))
        ((or (positive? p) (< (cdr a) 0)) (raised a))
        (else whole-line)))

(define (interval-wave procedure crest a)
  "The sine or the cosine, which is 1 at the crest, counted in turns."
  (define (passes? turns)
    (define (phase z) (- (/ z (* 8 (atan 1.))) turns))
    (>= (floor (+ (phase (cdr a)) 1e-9)) (- (phase (car a)) 1e-9)))
  (if (<= -1e6 (car a) (cdr a) 1e6)
      (apply hull (procedure (car a)) (procedure (cdr a))
             (append (if (passes? crest) '(1.) '()) (if (passes? (+ crest 1/2)) '(-1.) '())))
      (hull -1. 1.)))

(define (interval-call e a)
  (define (by-table z)
    (let ((value (attempt (lambda () (call (head-of e) (expr z))))))
      (cond ((not value) +nan.0)
            ((infinity? value) (if (eq? value 'inf) +inf.0 -inf.0))
            (else (or (approximate value '() 60) +nan.0)))))
  (case (head-of e)
    ((sin) (interval-wave sin 1/4 a))
    ((cos) (interval-wave cos 0 a))
    ((abs) (interval-abs a))
    ((sign) (monotone (lambda (z) (cond ((> z 0) 1.) ((< z 0) -1.) (else 0.))) a))
    ((floor) (monotone floor a))
    ((log) (and (>= (car a) 0) (monotone log a)))
    ((atan) (monotone atan a))
    ((cosh) (monotone by-table (interval-abs a)))
    ((sinh tanh asinh erf erfc erfi) (monotone by-table a))
    ((asin acos atanh) (and (<= -1 (car a) (cdr a) 1) (monotone by-table a)))
    ((acosh) (and (>= (car a) 1) (monotone by-table a)))
    ((lambertw) (and (>= (car a) 0) (monotone by-table a)))
    (else #f)))

(define (interval-of e box)
  "The interval of e where each symbol ranges over its interval in the box, or #f."
  (define (of part) (interval-of part box))
  (spend-work! 1)
  (cond ((number? e) (hull (double e)))
        ((variable? e) (match (assq e box) ((_ . a) a) (#f #f)))
        ((sum? e) (reduce interval+ #f (map of (operands-of e))))
        ((product? e) (reduce interval* #f (map of (operands-of e))))
        ((constant? e)
         (let ((value (approximate e '() 60))) (and value (real? value) (hull (double value)))))
        ((exponential? e) (let ((a (of (exponent-of e)))) (and a (nonnegative (monotone exp a)))))
        ((and (power? e) (number? (exponent-of e)))
         (let ((a (of (base-of e)))) (and a (interval-power a (exponent-of e)))))
        ((power? e) (of (exponential (* (exponent-of e) (call 'log (base-of e))))))
        ((memq (head-of e) '(tan cot sec csc coth sech csch)) (of (unfold-definition e)))
        (else (let ((a (and (null? (cdr (operands-of e))) (of (argument-of e)))))
                (and a (interval-call e a))))))

(define (interval-sign e box)
  "1 or -1 if a single evaluation shows that e is real with that sign all over the box; else #f."
  (match (interval-of e box)
    (#f #f)
    ((low . high) (cond ((> low 0) 1) ((< high 0) -1) (else #f)))))

(define most-boxes 3000)

(define (range-sign e box)
  "Like interval-sign, but the box, which must be finite, is cut into smaller ones at need."
  (let search ((boxes (list box)) (sign #f) (count 0))
    (match boxes
      (() sign)
      (((and box ((x low . high) . others)) . rest)
       (let ((found (interval-sign e box)) (middle (/ (+ low high) 2)))
         (cond (found (and (eqv? found (or sign found)) (search rest found (+ count 1))))
               ((or (> count most-boxes) (< (- high low) 1e-6)) #f)
               (else (search (cons* `(,@others (,x ,low . ,middle)) `(,@others (,x ,middle . ,high))
                                    rest)
                             sign (+ count 1)))))))))
