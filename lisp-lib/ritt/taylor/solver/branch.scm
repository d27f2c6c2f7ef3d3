;;; Where the slopes of a flow may cease to be analytic while its series show no sign of it: at the
;;; branch points of roots and calls, and at the zeros of divisors.

(define (divisor-of factor)
  "The expression at whose zeros the factor has a pole, or #f."
  (let ((exponent (exponent-of factor)) (base (base-of factor)))
    (cond ((not (exact-integer? exponent)) #f)
          ((negative? exponent) base)
          (else (and (eq? (head-of base) 'tan) (call 'cos (argument-of base)))))))

(define (for-all-reals? known? e)
  (with-real (variables-of e) (lambda () (known? e))))

(define (branching-powers flow e)
  "The powers in e with a branch point that their base may reach, at zero or at infinity."
  (define (may-branch? u)
    (and (flow-varies? flow u)
         (or (find-part divisor-of u) (not (for-all-reals? known-positive? u)))))
  (collect-parts (lambda (part) (and (power? part) (irrational? part) (may-branch? (base-of part))))
                 e))

(define (branch-guards flow part)
  "Expressions whose series turn negative, or diverge, at the branch points of a call. Beyond one,
the series of the call itself may run smoothly on to another branch: that of asin(sin(x)) is x."
  (define (bases e) (map base-of (branching-powers flow e)))
  (define (bases-in-slope y) (if (flow-varies? flow y) (bases (derivative part y)) '()))
  (match (cons (head-of part) (operands-of part))
    (('lambertw _) (list (+ part 1)))
    (((or 'besselj 'bessely 'besseli) (? number? (not (? integer?))) z) (list (square-root z)))
    (_ (map square-root
            (lset-difference equal?
                             (delete-duplicates (append-map bases-in-slope (variables-of part)))
                             (bases part))))))

(define (root-watches flow e)
  "The watches for the branch points in e. A negative power needs one too, since other factors may
cancel its pole: the series of x/sqrt(x^2) is a constant."
  (define (watches part guards)
    (map (lambda (guard) (make-watch 'root part guard #f #f #f)) guards))
  (define (power-guards part)
    (match (exponent-of part)
      ((? number? (= denominator 2)) (list part))
      (_ (list part (base-of part)))))
  (append (append-map (lambda (part) (watches part (power-guards part))) (branching-powers flow e))
          (append-map (lambda (part) (watches part (branch-guards flow part)))
                      (collect-parts (lambda (part) (and (call? part) (flow-varies? flow part)))
                                     e))))

(define (risky-divisors flow e)
  "The divisors in e that may change sign, in terms that hold a state. Where one vanishes the
solution can stay finite, and yet have no unique continuation."
  (define (may-change-sign? d)
    (and (flow-varies? flow d) (not (for-all-reals? known-nonnegative? d))))
  (define (holds-state? part) (any (lambda (y) (depends-on? part y)) (flow-states flow)))
  (filter may-change-sign?
          (delete-duplicates
           (filter-map divisor-of (append-map factors-of (collect-parts holds-state? e))))))
