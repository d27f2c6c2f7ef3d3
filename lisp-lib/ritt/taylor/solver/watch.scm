;;; What a step must not pass unnoticed: events, the corners of abs, sign and floor, and the zeros
;;; of roots and divisors, beyond which a series would follow one of several solutions.

;; The guard is an expression that is positive until the watch fires. Then the switch, an input of
;; the tape that is otherwise constant, takes the value that the procedure change makes of it. The
;; kind is stop, record, corner, pole or root, which has no switch. The formula is for messages.
;;
;; After a corner a guard can stay at zero, as x + abs(x) does. Unless rest is #f, that procedure
;; then changes the switch, to the value that sign or floor has at its jump.
(define-record-type watch
  (make-watch kind formula guard switch change rest)
  watch?
  (kind watch-kind)
  (formula watch-formula)
  (guard watch-guard)
  (switch watch-switch)
  (change watch-change)
  (rest watch-rest))

(define (rewrite-all rule e)
  "As rewrite, but the rule also sees the calls that rebuilding makes: sign(-u) becomes -sign(u)."
  (let ((rebuilt (map-operands (lambda (operand) (rewrite-all rule operand)) e)))
    (if (equal? rebuilt e) (or (rule e) e) (rewrite-all rule rebuilt))))

(define (in-tape-functions flow e)
  "e with its functions written, where they can be, in those of the tape, abs, sign and floor."
  (define (written part)
    (let ((u (argument-of part)))
      (case (head-of part)
        ((coth) (/ (call 'tanh u)))
        ((acot) (and (flow-varies? flow u) (formula "(1 + sign(u) - sign(u)^2)*pi/2 - atan(u)")))
        (else (let ((unfolded (unfold-definition part)))
                (and unfolded (in-tape-functions flow unfolded)))))))
  (rewrite-all (lambda (part)
                 (and (call? part) (not (constant? part)) (not (tape-function? (head-of part)))
                      (written part)))
               e))

(define (side-of u)
  "1 where u is positive or zero, and else -1."
  (call 'sign (+ (call 'sign u) 1/2)))

(define (without-fractions e)
  "A positive multiple of e with integer coefficients, which is computed exactly from integers."
  (let* ((terms (flat-terms e))
         (multiple (apply lcm (map (lambda (term) (denominator (numeric-factor term))) terms))))
    (sum (map (lambda (term) (* multiple term)) terms))))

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
  (define (side-switch! kind formula u)
    (let ((side (new-switch! (side-of u))))
      (watch! kind formula (* side u) side - #f)
      side))
  (define (sign-switch! formula u)
    (let* ((s (new-switch! (call 'sign u))) (while-zero (- 1 (square s))))
      (watch! 'corner formula (* s u) s - (lambda (s) (- s s)))
      (watch! 'corner formula (* while-zero u) s (lambda (s) (- s 1)) #f)
      (watch! 'corner formula (- (* while-zero u)) s (lambda (s) (+ s 1)) #f)
      s))
  (define (floor-switch! formula u)
    (let ((n (new-switch! (call 'floor u))) (up (lambda (n) (+ n 1))))
      (watch! 'corner formula (without-fractions (- u n)) n (lambda (n) (- n 1)) #f)
      (watch! 'corner formula (without-fractions (- (+ n 1) u)) n up up)
      n))
  (define (new-corner! part)
    (let ((u (argument-of part)))
      (case (head-of part)
        ((abs) (* (side-switch! 'corner part u) u))
        ((sign) (sign-switch! part u))
        (else (floor-switch! part u)))))
  (define (corner-value part)
    (unless (assoc part corners) (set! corners (alist-cons part (new-corner! part) corners)))
    (cdr (assoc part corners)))
  (define (corner? part)
    (and (memq (head-of part) '(abs sign floor))
         (any (lambda (name) (or (flow-varies? flow name) (assq name switches)))
              (variables-of part))))
  (define (smooth e)
    (rewrite-all (lambda (part) (and (corner? part) (corner-value part)))
                 (in-tape-functions flow e)))
  (let ((slopes (map-in-order smooth (flow-slopes flow))))
    (for-each (lambda (divisor) (side-switch! 'pole divisor divisor))
              (risky-divisors flow (build 'list slopes)))
    (for-each (lambda (event)
                (side-switch! (event-kind event) (event-formula event)
                              (smooth (event-function event))))
              events)
    (values (make-flow (flow-variable flow) (flow-states flow) slopes '())
            (append (reverse watches)
                    (root-watches flow (build 'list (append slopes (map watch-guard watches)))))
            (reverse switches))))
