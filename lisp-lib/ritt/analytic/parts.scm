;;; Real and imaginary parts, as a pair of real expressions, or #f where they are not found. On
;;; which side of a cut a value lies is asked of a procedure, sign, which the caller gives.

(define (parts+ a b) (and a b (cons (+ (car a) (car b)) (+ (cdr a) (cdr b)))))

(define (parts* a b)
  (and a b (cons (- (* (car a) (car b)) (* (cdr a) (cdr b)))
                 (+ (* (car a) (cdr b)) (* (cdr a) (car b))))))

(define (parts-norm a) (+ (square (car a)) (square (cdr a))))

(define (parts-power a n)
  (cond ((negative? n)
         (parts-power (cons (/ (car a) (parts-norm a)) (/ (- (cdr a)) (parts-norm a))) (- n)))
        ((= n 1) a)
        (else (and (<= n 16) (parts* a (parts-power a (- n 1)))))))

(define (parts-exponential a)
  (and a (let ((size (exponential (car a))))
           (cons (* size (call 'cos (cdr a))) (* size (call 'sin (cdr a)))))))

(define (parts-root a sign)
  "The square root of a value off the real axis, in real radicals; else #f."
  (let ((side (sign (cdr a))))
    (and (memv side '(-1 1))
         (let ((size (square-root (multiply-out (parts-norm a)))))
           (cons (square-root (/ (+ size (car a)) 2))
                 (* side (square-root (/ (- size (car a)) 2))))))))

(define (parts-logarithm a sign)
  (match-let (((x . y) a))
    (define (with-angle angle) (cons (/ (call 'log (parts-norm a)) 2) angle))
    (cond ((eq? y 0) (case (sign x)
                       ((1) (cons (call 'log x) 0))
                       ((-1) (cons (call 'log (- x)) 'pi))
                       (else #f)))
          ((eqv? (sign x) 1) (with-angle (call 'atan (/ y x))))
          (else (let ((side (sign y)))
                  (and (memv side '(-1 1))
                       (with-angle (- (* side (/ 'pi 2)) (call 'atan (/ x y))))))))))

(define (real-call? e sign)
  "Whether a function of real arguments is real, by where its last one lies among -1, 0 and 1."
  (let ((others (drop-right (operands-of e) 1)) (z (argument-of e)))
    (define (real-at? value)
      (with-real (filter compound? others)
        (lambda () (attempt (lambda () (known-real? (build (head-of e) `(,@others ,value))))))))
    (or (with-real '(%z) (lambda () (real-at? '%z)))
        (let ((side (sign z)))
          (and side
               (with-signs '(%z) '(1)
                 (lambda ()
                   (or (real-at? (* side '%z))
                       (let ((beyond (sign (- (* side z) 1))))
                         (and beyond
                              (with-signs (list (- '%z 1)) (list beyond)
                                (lambda () (real-at? (* side '%z))))))))))))))

(define (complex-parts e sign)
  "The pair of the real and imaginary parts of e, or #f if they are not found. (sign u) gives the
sign of a real expression in the region of interest, or #f."
  (define known (make-hash-table))
  (define (real-part? a) (and a (eq? (cdr a) 0)))
  (define (of-power e base exponent)
    (cond ((not (and base exponent)) #f)
          ((and (real-part? base) (real-part? exponent)
                (or (exact-integer? (car exponent)) (memv (sign (car base)) '(0 1))))
           (cons (power (car base) (car exponent)) 0))
          ((exact-integer? (exponent-of e)) (parts-power base (exponent-of e)))
          ((exponential? e) (parts-exponential exponent))
          ((and (radical? e) (= (denominator (exponent-of e)) 2) (parts-root base sign))
           => (lambda (root) (parts-power root (numerator (exponent-of e)))))
          (else (parts-exponential (parts* exponent (parts-logarithm base sign))))))
  (define (of-call e operands)
    (cond ((eq? (head-of e) 'abs) (cons e 0))
          ((not (every values operands)) #f)
          ((logarithm? e) (parts-logarithm (car operands) sign))
          ((and (every real-part? operands) (real-call? e sign)) (cons e 0))
          ((unfold-definition e) => visit)
          (else #f)))
  (define (compute e)
    (cond ((sum? e) (reduce parts+ #f (map visit (operands-of e))))
          ((product? e) (reduce parts* #f (map visit (operands-of e))))
          ((known-real? e) (cons e 0))
          ((power? e) (of-power e (visit (base-of e)) (visit (exponent-of e))))
          ((and (call? e) (not (binder? e)))
           (of-call e (map visit (operands-of e))))
          (else #f)))
  (define (visit e)
    (cond ((number? e) (cons e 0))
          ((eq? e 'i) (cons 0 1))
          (else (hash-table-ref known e
                                (lambda ()
                                  (let ((parts (compute e)))
                                    (hash-table-set! known e parts)
                                    parts))))))
  (visit e))

(define (real-and-imaginary-parts e)
  "Two values: expressions a and b with e = a + i*b, both real when all the symbols of e are. It
gives up where it cannot be sure of a branch, or of a function's parts."
  (match (with-real (variables-of e) (lambda () (complex-parts e strict-sign)))
    ((a . b) (values a b))
    (#f (give-up "the real part is not known of" e))))

(define (imaginary-sign-by sign e)
  "The sign of the imaginary part of e, or #f, given a procedure for those of real expressions."
  (cond ((and (constant? e) (let ((z (approximate e '() 24))) (and z (not (real? z)) z)))
         => (lambda (z) (if (positive? (imag-part z)) 1 -1)))
        ((complex-parts e sign) => (lambda (parts) (sign (cdr parts))))
        (else #f)))
