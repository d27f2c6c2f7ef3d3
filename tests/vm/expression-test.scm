;;; Primitive expressions and definitions (R7RS 4.1, 5.3).
(import (scheme base) (scheme eval) (tests harness))

(define (run form) (eval form (environment '(scheme base))))

(test '(1 "s" #\c #t #(a 1) #u8(1)) (list 1 "s" #\c #t #(a 1) #u8(1)))
(test (list 'quote 'a) ''a)
(test 12 ((if #f + *) 3 4))
(test '(1 2) ((lambda all all) 1 2))
(test '(1 2 (3 4)) ((lambda (a b . rest) (list a b rest)) 1 2 3 4))
(test '() ((lambda (_a . rest) rest) 1))
(test '(yes yes yes no) (map (lambda (x) (if x 'yes 'no)) '(0 () "" #f)))
(test "only a string" ((lambda () "only a string")))
(test-assert (let ((items (list 1 2))) (not (eq? items (apply (lambda all all) items)))))

;; Each closure has its own location, also when a loop made it.
(define (make-counter) (let ((n 0)) (lambda () (set! n (+ n 1)) n)))
(test '(3 1) (let ((a (make-counter)) (b (make-counter))) (a) (a) (list (a) (b))))
(test '(12 11 10)
      (do ((i 0 (+ i 1))
           (thunks '() (cons (lambda () (set! i (+ i 10)) i) thunks)))
          ((= i 3) (map (lambda (thunk) (thunk)) thunks))))
(test '(2 1) (let loop ((a 1) (b 2) (n 3)) (if (= n 0) (list a b) (loop b a (- n 1)))))

;; No name is reserved.
(test '(1 2 3) (let ((if list)) (if 1 2 3)))
(test -1 (let ((quote -)) '1))
(test 5 (let ((lambda 2) (define 3)) (+ lambda define)))
(test '(1) (let ((car cdr)) (car '(0 1))))

;; A procedure that calls itself through a variable sees an assignment to it.
(define (countdown n) (if (= n 0) 'old (countdown (- n 1))))
(define old-countdown countdown)
(set! countdown (lambda (n) (list 'new n)))
(test '(new 4) (old-countdown 5))

;; Internal definitions have the meaning of letrec*.
(test '(1 2 3) (let () (define a 1) (define b (+ a 1)) (define (c) (+ a b)) (list a b (c))))
(test 7 (let () (define (early) late) (define late 7) (early)))
(test #t (let ()
           (define (even n) (or (= n 0) (odd (- n 1))))
           (define limit 101)
           (define (odd n) (and (> n 0) (even (- n 1))))
           (odd limit)))
(test 3 (let () (begin (define a 1) (begin) (begin (define b 2))) (+ a b)))
(test 2 (run '((lambda (x) (define x 2) x) 1)))
(test '(1 (2)) (let () (define (f a . b) (list a b)) (define (g . all) (apply f all)) (g 1 2)))
(test-error "before its definition" (let () (define a (list b)) (define b 1) a))

(test '(1 2 (3 4) (5 6) 7)
      (let ()
        (define-values () (values))
        (define-values (a b . c) (values 1 2 3 4))
        (define-values d (values 5 6))
        (define-values (e) 7)
        (list a b c d e)))
(define-values (whole part) (floor/ 17 5))
(test '(3 2) (list whole part))

(test-error 'unbound (run 'nonesuch))
(test-error 'unbound (run '(nonesuch 1)))
(test-error 'unbound (run '(set! nonesuch 1)))
(test-error 'type (run '(1 2)))
(test-error "takes 1 argument, not 2" (run '((lambda (x) x) 1 2)))
(test-error "takes 2 or more arguments, not 1" (run '((lambda (x y . z) x) 1)))
(test-error "car takes 1 argument, not 0" (run '(car)))
(for-each (lambda (form) (test-error 'syntax (run form)))
          '(() (if) (if 1 2 3 4) (quote) (quote 1 2) (lambda) (lambda (x)) (lambda (1) 1)
            (lambda (x x) x) (lambda (x . x) x) (set! 1 2) (set! if 2) (let ((x)) x) (let x)
            (let ((x 1) (x 2)) x) (let (x) x) (letrec ((1 2)) 3) (define) (define 1 2)
            (define x 1 2) (list (define x 1)) (car . 1) if else (else) (begin . 1) (cond . 1)
            (cond (else 1) (2 3)) (case) (case 1 (2 3)) (do) (let* 1 2) (when) (unquote x) `,@x
            (define-record-type) (let-values (1) 2) (guard) (parameterize 1) (include 1)
            (cond-expand 1) (define-syntax m 1) (let () (define a 1) (define a 2) a)))

(test-report)
