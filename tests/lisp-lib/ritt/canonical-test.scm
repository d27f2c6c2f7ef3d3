;;; The rules that apply as an expression is built keep its value, on the cuts too. Each random
;;; S-expression is also evaluated as it stands, with no rule in between.
(import (scheme base) (scheme complex) (scheme inexact) (srfi 1) (ritt language) (tests harness)
        (only (builtins number) bigfloat bigfloat-pi)
        (only (ritt expression) approximate attempt call expr function-property)
        (only (tests lisp-lib ritt support) pick))

(define bits 200)
(define random (make-random 6))

(define (random-datum depth)
  (define (smaller) (random-datum (- depth 1)))
  (case (if (zero? depth) 0 (random 10))
    ((0) (pick random '(x x y -1 2 -3 1/2 -2/3 4 8 pi i e)))
    ((1) (list (pick random '(+ -)) (smaller) (smaller)))
    ((2 3) (list (pick random '(* * /)) (smaller) (smaller)))
    ((4 5) (list '^ (smaller) (pick random '(2 -1 3 1/2 -1/2 1/3 3/2 -2/3 y))))
    (else (list (pick random '(exp log abs sign sin cos tan cot sec csc sinh cosh tanh coth asin
                               acos atan acot asec acsc asinh acosh atanh acoth asech acsch erf
                               erfi))
                (smaller)))))

(define (settled z)
  "z without a part that is rounding error. Values near a singular point are of no use."
  (let ((size (magnitude z)))
    (unless (and (finite? z) (< 1e-12 size 1e4))
      (raise-error 'range "out of range"))
    (cond ((< (abs (imag-part z)) (* size 1e-40)) (real-part z))
          ((< (abs (real-part z)) (* size 1e-40)) (make-rectangular 0 (imag-part z)))
          (else z))))

(define (direct-value datum point)
  (settled
   (match datum
     ((? number?) (bigfloat datum bits))
     ('pi (bigfloat-pi bits))
     ('i (bigfloat +i bits))
     ('e (exp (bigfloat 1 bits)))
     ((? symbol?) (bigfloat (cdr (assq datum point)) bits))
     ((head . operands)
      (apply (case head
               ((+) +) ((-) -) ((*) *) ((/) /) ((^) expt) ((exp) exp)
               (else (function-property (call head 'z) 'numeric)))
             (map (lambda (operand) (direct-value operand point)) operands))))))

(do ((n 0 (+ n 1))) ((= n 600))
  (let* ((datum (random-datum 3))
         (point (list (cons 'x (pick random '(3/7 -3/7 11/3 -11/3 +5/2i -2/5i 1/3-7/2i)))
                      (cons 'y (pick random '(5/3 -7/5 1/2+i)))))
         (expected (attempt (lambda () (direct-value datum point))))
         (found (and expected (attempt (lambda () (approximate (expr datum) point 64))))))
    (when found
      (test (list datum point #t)
            (list datum point (< (magnitude (- found expected)) (* 1e-15 (magnitude expected))))))))

(test-report)
