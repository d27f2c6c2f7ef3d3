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

(define (side-of u)
  "1 where u is positive or zero, and else -1."
  (call 'sign (+ (call 'sign u) 1/2)))

(define (watch-flow flow events new-name)
  "Three values: the flow with switches in place of its corners, the watches, and the association
list of the switches with their definitions."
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
                (sign-switch! (event-kind event) (event-formula event)
                              (smooth (event-function event))))
              events)
    (values (make-flow (flow-variable flow) (flow-states flow) slopes '())
            (append (reverse watches)
                    (root-watches flow (build 'list (append slopes (map watch-guard watches)))))
            (reverse switches))))
