;;; Derived expressions (R7RS 4.2). Patterns end in a dotted tail where they can, since a tail is
;;; passed on as it is and an ellipsis is copied.

(define-syntax when
  (syntax-rules ()
    ((_ test first . rest) (if test (begin first . rest)))))

(define-syntax unless
  (syntax-rules ()
    ((_ test first . rest) (if (not test) (begin first . rest)))))

(define-syntax cond
  (syntax-rules (else =>)
    ((_ (else first . rest)) (begin first . rest))
    ((_ (else . body) . clauses)
     (syntax-error "cond: else must be the last clause, and have a body" (else . body)))
    ((_ (test => receiver) . clauses)
     (let ((value test)) (if value (receiver value) (cond . clauses))))
    ((_ (test first . rest) . clauses) (if test (begin first . rest) (cond . clauses)))
    ((_ (test)) test)
    ((_ (test) . clauses) (or test (cond . clauses)))
    ((_) (if #f #f))))

(define-syntax case
  (syntax-rules ()
    ((_ expression . clauses) (let ((key expression)) (case-clauses key . clauses)))))

(define-syntax case-clauses
  (syntax-rules (else =>)
    ((_ key (else => receiver)) (receiver key))
    ((_ key (else first . rest)) (begin first . rest))
    ((_ key ((datum ...) => receiver) . clauses)
     (if (or (eqv? key 'datum) ...) (receiver key) (case-clauses key . clauses)))
    ((_ key ((datum ...) first . rest) . clauses)
     (if (or (eqv? key 'datum) ...) (begin first . rest) (case-clauses key . clauses)))
    ((_ key) (if #f #f))
    ((_ key clause . clauses) (syntax-error "case: malformed or misplaced clause" clause))))

(define-syntax let*
  (syntax-rules ()
    ((_ () . body) (let () . body))
    ((_ (binding) . body) (let (binding) . body))
    ((_ (binding . bindings) . body) (let (binding) (let* bindings . body)))))

(define-syntax do
  (syntax-rules ()
    ((_ bindings (test) . commands) (do bindings (test (if #f #f)) . commands))
    ((_ ((variable init . step) ...) (test . results) command ...)
     (let loop ((variable init) ...)
       (if test
           (begin . results)
           (begin command ... (loop (do-step variable . step) ...)))))))

(define-syntax do-step
  (syntax-rules ()
    ((_ variable step) step)
    ((_ variable) variable)))

;; Multiple values are one object, so a variable can hold them until the other inits are done.
(define-syntax let-values
  (syntax-rules ()
    ((_ () . body) (let () . body))
    ((_ ((formals init)) . body) (apply-values (lambda formals . body) init))
    ((_ ((formals init) . bindings) . body)
     (let ((result init))
       (let-values bindings (apply-values (lambda formals . body) result))))))

(define-syntax let*-values
  (syntax-rules ()
    ((_ () . body) (let () . body))
    ((_ ((formals init)) . body) (apply-values (lambda formals . body) init))
    ((_ ((formals init) . bindings) . body)
     (apply-values (lambda formals (let*-values bindings . body)) init))))

(define-syntax define-values
  (syntax-rules ()
    ((_ (variable ...) init) (define-each (variable ...) (variable ...) init))
    ((_ (variable ... . rest) init) (define-each (variable ... rest) (variable ... . rest) init))))

(define-syntax define-each
  (syntax-rules ()
    ((_ (variable ...) formals init)
     (begin
       (define values-to-define (apply-values (lambda formals (list variable ...)) init))
       (define variable
         (let ((value (car values-to-define)))
           (set! values-to-define (cdr values-to-define))
           value))
       ...))))
