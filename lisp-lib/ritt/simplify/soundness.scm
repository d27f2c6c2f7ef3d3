;;; A rewriting may rest on an identity that fails at some points or on some branch. These checks
;;; refuse such a form.

(define (denominators-of e)
  (map base-of (collect-parts (lambda (part) (and (power? part) (sum? (base-of part))
                                                  (looks-negative? (exponent-of part))))
                              e)))

(define (sound-denominators? new old)
  "Whether no new denominator vanishes at a sample point. One made by multiplying with a conjugate
can be zero on some branch, through a relation that the ring of kernels does not know."
  (define (vanishes? e)
    (and (find-part (lambda (part) (or (call? part) (radical? part))) e)
         (any (lambda (point) (eq? (approximate e point 16) 0))
              (sample-points (variables-of e) 4))))
  (not (any vanishes? (lset-difference equal? (denominators-of new) (denominators-of old)))))

(define (same-at-jumps? new old)
  "Whether the forms agree where a linear factor makes a sign or an acot in old jump. The zero test
overlooks such points."
  (define (agree-where-zero? u)
    (define (at-root x)
      (match (linear-coefficients u x)
        ((b a) (attempt (lambda () (- (replace new x (- (/ b a))) (replace old x (- (/ b a)))))))
        (#f #f)))
    (let ((difference (and (memv 0 (or (signs-of u) '(0))) (any at-root (variables-of u)))))
      (not (and difference (known-nonzero? difference)))))
  (every (lambda (jump)
           (every agree-where-zero? (map base-of (factors-of (factor (argument-of jump))))))
         (collect-parts (applies? 'sign 'acot) old)))

(define (sound? new old)
  "Whether the new form may take the place of the old."
  (and (sound-denominators? new old)
       (or (not (find-part (applies? 'sign 'acot) old)) (same-at-jumps? new old))))
