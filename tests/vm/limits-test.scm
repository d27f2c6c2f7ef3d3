;;; Tail calls (R7RS 3.5), deep recursion, and data that is deep or circular.
(import (scheme base) (scheme case-lambda) (scheme eval) (scheme lazy) (scheme read) (scheme write)
        (only (builtins vm) collect-garbage) (only (ritt language) error-object-kind)
        (tests harness))

(define base (environment '(scheme base) '(scheme case-lambda) '(scheme eval)))

;; A frame kept for each turn would take at least 16 bytes.
(define (growth loop turns)
  (let ((before (collect-garbage)))
    (- (loop turns collect-garbage) before)))

(for-each
 (lambda (context)
   (test (list context #t)
         (list context
               (< (growth (eval `(lambda (turns finish)
                                   (define (again) (set! turns (- turns 1)) (step))
                                   (define (step) (if (= turns 0) (finish) ,context))
                                   (step))
                                base)
                          40000)
                  400000))))
 '((if #t (again)) (cond (#f) (#t (again))) (cond (1 => (lambda (x) (again))))
   (case 1 ((1) (again))) (case 1 (else => (lambda (x) (again))))
   (and 1 (again)) (or #f (again)) (when 1 (again))
   (unless #f (again)) (let* ((x 1)) (again)) (let loop () (again)) (letrec ((x 1)) (again))
   (let-values (((x y) (values 1 2))) (again)) (let*-values ((x 1)) (again)) (begin 1 (again))
   (let-syntax () (again)) (do () (#t (again))) ((case-lambda (() (again)))) (apply again '())
   (call/cc (lambda (k) (again))) (call-with-values values again)
   (guard (error (else (again))) (raise 1))))

(test-assert (< (growth (lambda (turns finish)
                          (force (let chain ((n turns))
                                   (if (= n 0) (delay (finish)) (delay-force (chain (- n 1)))))))
                        40000)
                400000))

;; A continuation does not keep an earlier one through a slot that is not in use.
(test-assert (< (growth (lambda (turns finish)
                          (do ((i 0 (+ i 1))) ((= i turns) (finish))
                            (list (list (call/cc (lambda (k) k))))))
                        20000)
                400000))

;; Two coroutines that resume each other keep nothing of their past.
(test-assert (< (growth (lambda (turns finish)
                          (define other #f)
                          (define (switch)
                            (call/cc (lambda (self)
                                       (let ((next other)) (set! other self) (next 0)))))
                          (call/cc (lambda (start) (set! other start) (do () (#f) (switch))))
                          (do ((i 0 (+ i 1))) ((= i turns) (finish)) (switch)))
                        20000)
                400000))

(define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1)))))
(test 1000000 (depth 1000000))
(test 200000 (apply + (map (lambda (x) x) (make-list 200000 1))))
(test '(100001 100002)
      (let ((again #f) (results '()))
        (let ((result (let down ((n 100000))
                        (if (= n 0) (call/cc (lambda (k) (set! again k) 1)) (+ 1 (down (- n 1)))))))
          (set! results (cons result results))
          (if (= result 100001) (again 2) (reverse results)))))
(test-error "too deep" (depth -1))
(test 10 (depth 10))

(define (nest n wrap) (do ((i 0 (+ i 1)) (x 0 (wrap x))) ((= i n) x)))

(define (succeeds-or-meets-limit? thunk)
  (guard (error ((memq (error-object-kind error) '(limit read syntax)) #t))
    (thunk)
    #t))

(test-assert (equal? (nest 200000 list) (nest 200000 list)))
(test-assert (not (equal? (nest 200000 vector) (nest 200001 vector))))
(test 20001 (let ((port (open-output-string)))
              (write (nest 10000 list) port)
              (string-length (get-output-string port))))
(test (nest 10000 list)
      (read (open-input-string
            (string-append (make-string 10000 #\() "0" (make-string 10000 #\))))))
(test 5000 (eval (nest 5000 (lambda (x) `(+ ,x 1))) base))
(test-error "deep" (read (open-input-string (make-string 200000 #\())))
(test-error "deep" (read (open-input-string (make-string 200000 #\'))))
(test-assert (succeeds-or-meets-limit? (lambda () (write (nest 200000 list) (open-output-string)))))
(test-assert (succeeds-or-meets-limit? (lambda () (eval (nest 200000 list) base))))
(test-assert (succeeds-or-meets-limit? (lambda () (eval `',(nest 200000 vector) base))))

(test-assert (equal? '#0=(a b . #0#) '#1=(a b a b . #1#)))
(test-assert (not (equal? '#2=(a b . #2#) '#3=(a b a . #3#))))
(test-assert (equal? '#4=#(#4# 1) '#5=#(#(#5# 1) 1)))
(test-assert (equal? (nest 200 (lambda (x) (cons x x))) (nest 200 (lambda (x) (cons x x)))))

(for-each (lambda (text)
            (test-assert
             (succeeds-or-meets-limit? (lambda () (eval (read (open-input-string text)) base)))))
          '("#0=(list . #0#)" "#0=(list #0#)" "(lambda #0=(a . #0#) 1)" "(let #0=((a 1) . #0#) 1)"
            "(cond . #0=((#f 1) . #0#))" "(let* #0=((a 1) . #0#) 1)" "`#0=(a . #0#)"
            "(case 1 (#0=(1 . #0#) 2))" "(define-record-type a (b) c . #0=((d e) . #0#))"
            "(let-syntax ((m (syntax-rules () ((_) #0=(a . #0#))))) (m))"
            "(cond-expand (#0=(not #0#) 1))" "(environment '#0=(only #0# a))"
            "(environment '(only (scheme base) . #0=(car . #0#)))" "(environment '#0=(a . #0#))"))

(test-error "circular" (eval (read (open-input-string "`#0=(a . #0#)")) base))
(test-error 'limit (eval (read (open-input-string "#0=(begin #0#)")) base))

(test-error 'limit (make-vector (expt 2 40)))
(test-error 'limit (make-string (expt 2 40)))

(test-report)
