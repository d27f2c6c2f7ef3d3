;;; The logarithm, and the functions with jumps and corners.

(define (multiple-of-i e)
  "u if e is i*u, or a sum of such terms; else #f."
  (and (not (eq? e 0))
       (every (lambda (term) (memq 'i (factors-of term))) (terms-of e))
       (distribute (product '(-1 i)) e)))

(define (log-rule z)
  (cond ((eq? z 'i) (/ (* 'i 'pi) 2))
        ((and (number? z) (negative? z)) (+ (call 'log (- z)) (* 'i 'pi)))
        ((number? z) (and (= (numerator z) 1) (- (call 'log (denominator z)))))
        ((equal? z (- 'i)) (/ (* 'i 'pi) -2))
        ((exponential? z) (and (known-real? (exponent-of z)) (exponent-of z)))
        ((and (numeric-radical? z) (positive? (base-of z)))
         (* (exponent-of z) (call 'log (base-of z))))
        (else #f)))

(define (log-signs z)
  (and (known-nonnegative? z) (or (signs-of (- z 1)) all-signs)))

(define-function 'log '(z)
  'derivative "1/z" 'values '((1 0) (e 1) (inf inf) (0 pole))
  'rule log-rule 'signs log-signs 'numeric float:log 'tex "\\log")

(define (factor-out name z)
  "A function with f(a*b) = f(a)*f(b), applied apart to the factors that it can remove."
  (define (plain? factor) (or (eq? factor 'i) (member (signs-of factor) '((1) (-1)))))
  (and (product? z)
       (any plain? (factors-of z))
       (let-values (((plain others) (partition plain? (factors-of z))))
         (product (map (lambda (factor) (call name factor)) (cons (product others) plain))))))

(define (abs-rule z)
  (match (signs-of z)
    ((or (0) (1) (0 1)) z)
    ((or (-1) (-1 0)) (- z))
    (_ (or (factor-out 'abs z)
           (let-values (((real imaginary) (split-terms z 'i)))
             (let ((imaginary (multiple-of-i imaginary)))
               (and imaginary (constant? z) (known-real? real) (known-real? imaginary)
                    (square-root (+ (square real) (square imaginary))))))))))

(define (real-argument e x)
  "The argument of e, whose direction in the complex plane must not turn with a real x."
  (let ((u (argument-of e)))
    (if (or (depends-on? u 'i)
            (and (not (with-real (variables-of u) (lambda () (known-real? u))))
                 (find-part (lambda (part) (and (power? part) (eqv? (base-of part) -1))) u)))
        (no-derivative e x)
        u)))

(define (abs-derivative e x)
  (let ((u (real-argument e x)))
    (* (derivative u x)
       (if (with-real (variables-of u) (lambda () (known-real? u))) (call 'sign u) (/ e u)))))

(define (step-derivative e x) (real-argument e x) 0)

(define-function 'abs '(z)
  'derivative abs-derivative 'values '((inf inf) (i 1)) 'parity 'even 'rule abs-rule
  'signs (lambda (z) (if (equal? (signs-of z) '(-1 1)) '(1) '(0 1)))
  'numeric magnitude 'tex "\\left|#1\\right|")

(define (sign-rule z)
  (match (signs-of z)
    ((sign) sign)
    (_ (if (eq? (head-of z) 'sign) z (factor-out 'sign z)))))

(define-function 'sign '(z)
  'derivative step-derivative 'values '((inf 1) (i i)) 'parity 'odd 'rule sign-rule
  'signs 'like-argument 'numeric (lambda (z) (/ z (magnitude z))) 'tex "\\operatorname{sgn}")

(define (floor-rule z)
  (cond ((number? z) (floor z))
        ((eq? (head-of z) 'floor) z)
        ((and (constant? z) (known-real? z))
         (let ((value (attempt (lambda ()
                                 (refine-ball (make-compound 'floor (list z)) '() 8 4096)))))
           (and value (exact-ball? value) (ball-middle value))))
        (else #f)))

(define (complex-floor z) (make-rectangular (floor (real-part z)) (floor (imag-part z))))

(define-function 'floor '(z)
  'derivative step-derivative 'values '((inf inf) ((- inf) (- inf))) 'rule floor-rule
  'signs 'real 'numeric complex-floor 'tex "\\left\\lfloor #1\\right\\rfloor")
