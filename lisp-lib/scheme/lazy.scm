;;; Promises (R7RS 4.2.5). Those of a delay-force chain come to share one state, so that forcing
;;; the chain takes constant space (van Tonder, SRFI 45).

;; The state is (#t . value), or (#f . thunk) with a thunk that returns a promise.
(define-record-type promise
  (promise-with-state state)
  promise?
  (state promise-state set-promise-state!))

(define-syntax delay-force
  (syntax-rules ()
    ((_ expression) (promise-with-state (cons #f (lambda () expression))))))

(define-syntax delay
  (syntax-rules ()
    ((_ expression) (delay-force (promise-with-state (cons #t expression))))))

(define (make-promise object)
  "A promise that is already forced to the object, or the object itself if it is a promise."
  (if (promise? object) object (promise-with-state (cons #t object))))

(define (force object)
  "The value of a promise, computed at most once. Any other object is its own value."
  (cond ((not (promise? object)) object)
        ((car (promise-state object)) (cdr (promise-state object)))
        (else
         (let* ((next ((cdr (promise-state object))))
                (state (promise-state object)))
           (unless (promise? next)
             (error "delay-force: the expression must return a promise" next))
           ;; The thunk may have forced this very promise.
           (unless (car state)
             (set-car! state (car (promise-state next)))
             (set-cdr! state (cdr (promise-state next)))
             (set-promise-state! next state))
           (force object)))))
