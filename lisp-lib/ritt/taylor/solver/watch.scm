;;; What a step must not pass unnoticed: events, the corners of abs, sign and floor, and the zeros
;;; of roots and divisors, beyond which a series would follow one of several solutions.

;; The guard is an expression that is positive until the watch fires. Then the switch, an input of
;; the tape that is otherwise constant, takes the value that the procedure change makes of it. The
;; kind is stop, record, corner, pole or root, which has no switch. The formula is for messages.
(define-record-type watch
  (make-watch kind formula guard switch change)
  watch?
  (kind watch-kind)
  (formula watch-formula)
  (guard watch-guard)
  (switch watch-switch)
  (change watch-change))

(define (in-tape-functions flow e)
  "e with its functions written, where they can be, in those of the tape, abs, sign and floor."
  (rewrite (lambda (part)
             (and (call? part) (not (constant? part)) (not (tape-function? (head-of part)))
                  (let ((u (argument-of part)))
                    (case (head-of part)
                      ((coth) (/ (call 'tanh u)))
                      ((acot) (and (flow-varies? flow u) (formula "sign(u)*pi/2 - atan(u)")))
                      (else (let ((written (unfold-definition part)))
                              (and written (in-tape-functions flow written))))))))
           e))

(define (event-function who e)
  "The expression that is zero at the events of a formula, an equation or an inequality."
  (case (head-of e)
    ((= < > <= >=) (- (car (operands-of e)) (cadr (operands-of e))))
    (else (scalar-argument who e))))

(define (wanted-crossing? formula side)
  "Whether it is an event that the function has just taken this sign."
  (case (head-of formula)
    ((< <=) (negative? side))
    ((> >=) (positive? side))
    (else #t)))

(define (side-of u)
  "1 where u is positive or zero, and else -1."
  (call 'sign (+ (call 'sign u) 1/2)))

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
  (define (watches part guards) (map (lambda (guard) (make-watch 'root part guard #f #f)) guards))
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

(define (watch-flow flow events new-name)
  "Three values: the flow with switches in place of its corners, the watches, and the association
list of the switches with their definitions. The events are a list of (kind formula function)."
  (define switches '())
  (define watches '())
  (define corners '())
  (define (new-switch! definition)
    (set! switches (alist-cons (new-name) (substitute definition switches) switches))
    (caar switches))
  (define (watch! . fields) (set! watches (cons (apply make-watch fields) watches)))
  (define (sign-switch! kind formula u)
    (let ((side (new-switch! (side-of u))))
      (watch! kind formula (* side u) side -)
      side))
  (define (floor-switch! formula u)
    (let ((n (new-switch! (call 'floor u))))
      (watch! 'corner formula (- u n) n (lambda (n) (- n 1)))
      (watch! 'corner formula (- (+ n 1) u) n (lambda (n) (+ n 1)))
      n))
  (define (switch-for part)
    (let* ((u (argument-of part))
           (key (cons (eq? (head-of part) 'floor) u)))
      (unless (assoc key corners)
        (let ((switch (if (car key) (floor-switch! part u) (sign-switch! 'corner part u))))
          (set! corners (alist-cons key switch corners))))
      (cdr (assoc key corners))))
  (define (smooth e)
    (rewrite (lambda (part)
               (and (memq (head-of part) '(abs sign floor))
                    (any (lambda (name) (or (flow-varies? flow name) (assq name switches)))
                         (variables-of part))
                    (* (switch-for part) (if (eq? (head-of part) 'abs) (argument-of part) 1))))
             (in-tape-functions flow e)))
  (let ((slopes (map-in-order smooth (flow-slopes flow))))
    (for-each (lambda (divisor) (sign-switch! 'pole divisor divisor))
              (risky-divisors flow (build 'list slopes)))
    (for-each (lambda (event)
                (match-let (((kind formula function) event))
                  (sign-switch! kind formula (smooth function))))
              events)
    (values (make-flow (flow-variable flow) (flow-states flow) slopes '())
            (append (reverse watches)
                    (root-watches flow (build 'list (append slopes (map watch-guard watches)))))
            (reverse switches))))
