;;; Macros (R7RS 4.3 and 5.4).
(import (scheme base) (scheme eval) (only (ritt language) er-macro-transformer identifier?)
        (tests harness))

(define (run form) (eval form (environment '(scheme base))))

;; Hygiene, in both directions.
(define-syntax swap!
  (syntax-rules ()
    ((_ a b) (let ((held a)) (set! a b) (set! b held)))))
(test '(2 1) (let ((held 1) (other 2)) (swap! held other) (list held other)))
(test '(2 1) (let ((let 1) (set! 2)) (swap! let set!) (list let set!)))
(test '(outer inner) (let ((x 'outer))
                       (let-syntax ((get (syntax-rules () ((_) x))))
                         (let ((x 'inner)) (list (get) x)))))
(test 7 (letrec-syntax ((any (syntax-rules ()
                               ((_) #f)
                               ((_ e . rest) (let ((t e)) (if t t (any . rest)))))))
          (let ((t 7) (if odd?)) (any (if 2) t))))
(test '(1 2) (let ((f (lambda () 1)))
               (let-syntax ((f (syntax-rules () ((_) 2))) (g (syntax-rules () ((_) (f)))))
                 (list (g) (f)))))
(test 'plain (let ((=> #f)) (cond (#t => 'plain))))
(test 2 (let ((else #f)) (cond (else 1) (#t 2))))
(test 1 (let ((x 1)) (let-syntax () (define x 2) x) x))

;; Patterns.
(define-syntax shape
  (syntax-rules (to)
    ((_ to) 'literal)
    ((_ 1 "s" #\c #t) 'constants)
    ((_ #(a b ... c)) '(vector a (b ...) c))
    ((_ (a b) ... . #f) '(pairs (a ...) (b ...)))
    ((_ _ _) 'two)
    ((_ (a b ... c d . e)) '(a (b ...) c d e))
    ((_ . _) 'other)))
(test '(literal other constants)
      (list (shape to) (let ((to 1)) to (shape to)) (shape 1 "s" #\c #t)))
(test '((vector 1 () 2) (vector 1 (2 3) 4) other)
      (list (shape #(1 2)) (shape #(1 2 3 4)) (shape #(1))))
(test '(pairs (1 3) (2 4)) (shape (1 2) (3 4) . #f))
(test '(two (1 () 2 3 ()) (1 (2 3) 4 5 6) other)
      (list (shape 1 2) (shape (1 2 3)) (shape (1 2 3 4 5 . 6)) (shape (1 2))))

(define-syntax underscores
  (syntax-rules (_)
    ((keyword _ _) 'both)
    ((keyword a b) '_)))
(test '(both _) (list (underscores _ _) (underscores _ 1)))

;; Templates.
(define-syntax rearrange
  (syntax-rules ()
    ((_ x (key value ...) ...) '((value ... ...) ((x key value) ...) ... #(key ... x) . x))))
(test '((1 2 3) ((0 a 1) (0 a 2)) () ((0 c 3)) #(a b c 0) . 0) (rearrange 0 (a 1 2) (b) (c 3)))
(define-syntax cross
  (syntax-rules ()
    ((_ (a ...) (b ...)) '((a b ...) ...))))
(test '((1 x y) (2 x y)) (cross (1 2) (x y)))
(define-syntax escapes
  (syntax-rules ()
    ((_ x) '((... ...) (... (x ...)) (... (... x))))))
(test '(... (1 ...) (... 1)) (escapes 1))
(define-syntax own-ellipsis
  (syntax-rules etc ()
    ((_ ... x etc) '(x etc ...))))
(test '(2 3 1) (own-ellipsis 1 2 3))
(define-syntax literal-ellipsis
  (syntax-rules ... (...)
    ((_ x ...) '(x ...))
    ((_ x y) 'no)))
(test '((1 ...) no) (list (literal-ellipsis 1 ...) (literal-ellipsis 1 2)))
(define-syntax inserted
  (syntax-rules ()
    ((_ x) (list #(a b) `(a ,x) (case 'a ((a) 'found) (else 'lost))))))
(test '(#(a b) (a 1) found) (inserted 1))

;; Macros that define things.
(define-syntax define-lister
  (syntax-rules ()
    ((_ name tag) (define-syntax name (syntax-rules () ((_ x (... ...)) (list tag x (... ...))))))))
(define-lister tagged 'tag)
(test '(tag 1 2) (tagged 1 2))
(define-syntax define-constant
  (syntax-rules ()
    ((_ name value) (begin (define (name) (hidden)) (define (hidden) value)))))
(define-constant one 1)
(define-constant two 2)
(test '(1 2 3 mine)
      (let () (define hidden 'mine) (define-constant three 3) (list (one) (two) (three) hidden)))
(test 5 (let ()
          (define-syntax call-later (syntax-rules () ((_) (later))))
          (define (sooner) (call-later))
          (define (later) 5)
          (sooner)))
(define-syntax bind-each
  (syntax-rules ()
    ((_ () (name value) ...) (let ((name value) ...) (list name ...)))
    ((_ (x . rest) binding ...) (bind-each rest binding ... (fresh x)))))
(test '(1 2 3) (bind-each (1 2 3)))

;; A literal is the very identifier in the list, not any other of that name.
(test 'variable
      (let-syntax ((outer (syntax-rules ()
                            ((_ given)
                             (let-syntax ((inner (syntax-rules (k) ((_ given) 'variable)
                                                   ((_ y) 'literal))))
                               (inner z))))))
        (outer k)))
(define-syntax if-identifier
  (syntax-rules ()
    ((_ (a . b) yes no) no)
    ((_ x yes no) (let-syntax ((probe (syntax-rules () ((_ x) yes) ((_ y) no)))) (probe any)))))
(test '(1 0 0) (list (if-identifier a 1 0) (if-identifier 5 1 0) (if-identifier (a) 1 0)))
(test 2 (let ((a 1))
          (letrec-syntax ((first (syntax-rules () ((_ b) (second a b))))
                          (second (syntax-rules () ((_ c d) (cons c (let ((c 3)) (list d c)))))))
            (let ((a 2)) (cadr (first a))))))

(test-error "must be a pair"
            (run '(let-syntax ((m (syntax-rules () ((_ x) (syntax-error "must be a pair" x)))))
                    (m 1))))
(for-each (lambda (rule)
            (test-error 'syntax (run `(let-syntax ((m (syntax-rules () ,rule))) (m 1 2)))))
          '(((_) 1) (_ 1) ((_ a ...) 'a) ((_ a b) '(a ...)) ((_ ... a) 1) ((_ a ... b ...) 1)
            ((_ a a) 1) ((_ a b))))
(test-error 'syntax
            (run '(let-syntax ((m (syntax-rules () ((_ (a ...) (b ...)) '((a b) ...)))))
                    (m (1 2) (3)))))

;; Explicit renaming.
(define-syntax while
  (er-macro-transformer
   (lambda (form rename _compare)
     `(,(rename 'let) ,(rename 'loop) ()
       (,(rename 'when) ,(cadr form) ,@(cddr form) (,(rename 'loop)))))))
(test 3 (let ((loop 0) (when 3)) (while (< loop when) (set! loop (+ loop 1))) loop))
(define-syntax with-it
  (er-macro-transformer
   (lambda (form rename _compare) `(,(rename 'let) ((it ,(cadr form))) ,@(cddr form)))))
(test 9 (with-it 3 (* it it)))
(define-syntax else?
  (er-macro-transformer
   (lambda (form rename compare)
     (and (identifier? (cadr form)) (compare (cadr form) (rename 'else))))))
(define-syntax inserts-else (syntax-rules () ((_) (else? else))))
(test '(#t #f #f (#f #t))
      (list (else? else) (else? other) (else? 1)
            (let ((else 1)) else (list (else? else) (inserts-else)))))

(test-report)
