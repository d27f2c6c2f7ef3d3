;;; Continuations, dynamic-wind, parameterize and exceptions (R7RS 4.2.6, 4.2.7, 6.10 and 6.11).
;;;
;;; The interpreter's raw continuations know only the stack. The rest of the dynamic environment is
;;; the two variables below. Multiple values are one object, so a `result` may hold any number.

;; The extent of one call of dynamic-wind. Extents form a tree, whose root has no thunks.
(define-record-type <extent>
  (make-extent parent depth before after handlers)
  extent?
  (parent extent-parent)
  (depth extent-depth)
  (before extent-before)
  (after extent-after)
  (handlers extent-handlers))

(define root-extent (make-extent #f 0 #f #f '()))

(define current-extent root-extent)
(define handlers '()) ; The innermost first.

(define (travel-to! target)
  "Leave and enter extents until the target is current. The caller then sets the handlers."
  (cond ((eq? current-extent target))
        ((< (extent-depth current-extent) (extent-depth target))
         (travel-to! (extent-parent target))
         (set! handlers (extent-handlers target))
         ((extent-before target))
         (set! current-extent target))
        (else
         (let ((leaving current-extent))
           (set! current-extent (extent-parent leaving))
           (set! handlers (extent-handlers leaving))
           ((extent-after leaving))
           (travel-to! target)))))

(define (restore! extent saved-handlers)
  (unless (eq? current-extent extent)
    (travel-to! extent))
  (set! handlers saved-handlers))

(define (unwind-all)
  "Run every outstanding after thunk, and drop the handlers."
  (restore! root-extent '()))

(define (check-procedure message object)
  (unless (procedure? object)
    (raise-error 'type message object)))

(define (dynamic-wind before thunk after)
  "Call the thunk, with `before` on each entry to that call and `after` on each exit from it."
  (check-procedure "dynamic-wind: argument 3 must be a procedure" after)
  (before)
  (let ((outer current-extent))
    (set! current-extent (make-extent outer (+ (extent-depth outer) 1) before after handlers))
    (let ((result (thunk)))
      (set! current-extent outer)
      (after)
      result)))

(define (call-with-current-continuation receiver)
  "Call the receiver on a procedure that returns its arguments from this call, at any time."
  (call-with-raw-continuation
   (lambda (return)
     (let ((extent current-extent) (saved-handlers handlers))
       (receiver (lambda results
                   (restore! extent saved-handlers)
                   (if (and (pair? results) (null? (cdr results)))
                       (return (car results))
                       (apply return results))))))))

(define-syntax parameterize
  (syntax-rules ()
    ((_ ((parameter value) ...) . body)
     (call-with-swaps (list (parameter-swap parameter value) ...) (lambda () . body)))))

(define (parameter-swap parameter value)
  "A thunk that exchanges the parameter's value with the converted value."
  (let* ((convert (parameter-converter parameter))
         (other (if convert (convert value) value)))
    (lambda () (set! other (swap-parameter! parameter other)))))

(define (call-with-swaps swaps body)
  (if (null? swaps)
      (body)
      (dynamic-wind (car swaps) (lambda () (call-with-swaps (cdr swaps) body)) (car swaps))))

(define (with-exception-handler handler thunk)
  "Call the thunk with the handler installed."
  (check-procedure "with-exception-handler: argument 1 must be a procedure" handler)
  (let ((outer handlers))
    (set! handlers (cons handler outer))
    (let ((result (thunk)))
      (set! handlers outer)
      result)))

(define (call-handler condition)
  "Call the innermost handler, with the outer ones installed, and leave them so."
  (when (null? handlers)
    (abort-with-error condition))
  (let ((handler (car handlers)))
    (set! handlers (cdr handlers))
    (handler condition)))

(define (offer condition)
  (let* ((installed handlers)
         (result (call-handler condition)))
    (set! handlers installed)
    result))

(define (raise-continuable condition)
  "Call the current handler on the condition, and return what it returns."
  (note-raise condition)
  (offer condition))

(define (handle-raise condition)
  (call-handler condition)
  (error "a handler returned from a raise that cannot continue" condition))

(define-syntax guard
  (syntax-rules (else)
    ((_ (variable clause ... (else . results)) . body)
     (call-with-guard (lambda () . body)
                      (lambda (condition _decline)
                        (let ((variable condition)) variable (cond clause ... (else . results))))))
    ((_ (variable clause ...) . body)
     (call-with-guard (lambda () . body)
                      (lambda (condition decline)
                        (let ((variable condition))
                          variable
                          (cond clause ... (else (decline)))))))))

;; Each raw continuation here receives a thunk, which it calls in tail position.
(define (call-with-guard body clauses)
  (define guard-extent current-extent)
  (define guard-handlers handlers)
  ((call-with-raw-continuation
    (lambda (return-to-guard)
      (define (handler condition)
        (define raise-extent current-extent)
        ((call-with-raw-continuation
          (lambda (return-to-raise)
            (define (decline)
              (restore! raise-extent guard-handlers)
              (return-to-raise (lambda () (offer condition))))
            (restore! guard-extent guard-handlers)
            (return-to-guard (lambda () (clauses condition decline)))))))
      (let ((result (with-exception-handler handler body)))
        (lambda () result))))))

(define (read-error? object)
  "Whether the object is an error that `read` raised."
  (and (error-object? object) (eq? (error-object-kind object) 'read)))

(define (file-error? object)
  "Whether the object is an error in opening, using or deleting a file."
  (and (error-object? object) (eq? (error-object-kind object) 'file)))

(set-control-hooks! handle-raise unwind-all)
