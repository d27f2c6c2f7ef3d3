;;; The events that a user asks for, by the options 'events and 'stop.

;; The kind is record or stop. The function is zero at the events of the formula.
(define-record-type event
  (make-event kind formula function)
  event?
  (kind event-kind)
  (formula event-formula)
  (function event-function))

(define (read-events who options flow known)
  "The list of events, with the association list of known parameters put into each function."
  (define (read-event kind e)
    (let ((difference (if (memq (head-of e) '(= < > <= >=))
                          (apply - (operands-of e))
                          (scalar-argument who e))))
      (make-event kind e (substitute (in-states flow difference) known))))
  (append-map (lambda (key kind)
                (map (lambda (e) (read-event kind e)) (expr-list (option-value options key '()))))
              '(events stop) '(record stop)))

(define (wanted-crossing? formula side)
  "Whether it is an event that the function has just taken this sign."
  (case (head-of formula)
    ((< <=) (negative? side))
    ((> >=) (positive? side))
    (else #t)))
