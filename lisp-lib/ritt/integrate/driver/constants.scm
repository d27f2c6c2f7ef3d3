;;; Constants with hidden relations, such as log(4) beside log(2). The methods take kernels for
;;; independent, so an answer may divide by a hidden zero; the check then refuses it.

(define (degenerate? result f x)
  "Whether a relation among the constants of f makes the result infinite."
  (define (constant-call? e) (and (call? e) (free-of? e x)))
  (define (infinite-at? point)
    (with-budget small-budget
                 (lambda () (and (approximate f point 8) (not (approximate result point 8))))))
  (or (divides-by-zero? result (list x))
      (and (> (length (collect-parts constant-call? f)) 1)
           (not (find-part without-value? result))
           (every infinite-at? (check-points f result x 2)))))

(define (with-plain-constants f x)
  "An equal integrand in which the parts free of x are simplified, and logarithms split."
  (define (plain e)
    (if (find-part call? e)
        (rewrite (lambda (part) (and (logarithm? part) (constant? part) (normal-form part)))
                 (simplify e))
        e))
  (let visit ((e f))
    (cond ((not (scalar? e)) e)
          ((free-of? e x) (plain e))
          ((sum? e) (let-values (((fixed varying) (split-terms e x)))
                      (sum (cons (plain fixed) (map visit (terms-of varying))))))
          ((binder? e) e)
          (else (map-operands visit e)))))

(define (search-with-retry f x)
  "The search, and if that does not finish, another once the constants are made plain."
  (let* ((result (search f x))
         (plain (if (finished? result f x)
                    f
                    (or (attempt (lambda () (with-plain-constants f x))) f)))
         (retried (and (not (equal? plain f)) (search plain x))))
    (if (finished? retried plain x) retried result)))
