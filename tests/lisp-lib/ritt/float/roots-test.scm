(import (scheme base) (scheme complex) (scheme inexact) (srfi 1) (tests harness)
        (only (builtins number) bigfloat bigfloat-pi float-precision)
        (only (ritt language) sort)
        (ritt float roots))

(define (from-roots roots)
  (fold (lambda (root p) (map (lambda (a b) (- a (* root b))) (cons 0 p) (append p '(0))))
        '(1) roots))

(define (in-order roots)
  (sort roots (lambda (a b)
                (if (= (real-part a) (real-part b))
                    (< (imag-part a) (imag-part b))
                    (< (real-part a) (real-part b))))))

(define (norm z) (+ (square (real-part z)) (square (imag-part z))))

(define (conjugate z) (make-rectangular (real-part z) (- (imag-part z))))

(define (roots-at bits coefficients)
  (parameterize ((current-precision bits)) (polynomial-roots coefficients)))

(define (agree? bits expected found)
  (and (= (length expected) (length found))
       (every (lambda (root z)
                (and (= (float-precision z) bits)
                     (<= (norm (- (exact z) (exact root))) (* (norm root) (expt 4 (- 2 bits))))))
              expected found)))

(define (recovers? bits roots)
  (let* ((p (from-roots roots))
         (roots (in-order roots))
         (found (roots-at bits p)))
    (and (agree? bits roots found)
         (or (not (every real? p))
             (and (equal? (map real? roots) (map real? found))
                  (every (lambda (z) (member (conjugate z) found =)) found)))
         (every (lambda (root disc)
                  (equal? (list root)
                          (filter (lambda (z) (<= (norm (- z (car disc))) (square (cdr disc))))
                                  roots)))
                roots (isolate-roots p)))))

(test '() (polynomial-roots '(5)))
(test-assert (recovers? 53 '(0)))
(test-assert (recovers? 100 '(0 +i -i +2i -2i 1 1+i 1-i)))
(test-assert (recovers? 100 (iota 20 1)))
(test-assert (recovers? 3400 '(1/3 2/7+i -5)))
(test-assert (recovers? 100 (list (expt 10 -300) 1 (expt 10 300) (- (expt 10 300)))))
(define tiny (expt 10 -60))
(test-assert (recovers? 53 (list 1 (+ 1 tiny) (- 1 tiny))))
(test-assert (recovers? 53 (list (make-rectangular 1 tiny) (make-rectangular 1 (- tiny)))))
(test-assert (recovers? 53 (list 1+i 1-i (+ 1+2i tiny) (+ 1-2i tiny))))

(let ((root (sqrt (bigfloat 2 300))))
  (test-assert (agree? 200 (list (- root) root) (polynomial-roots (list (bigfloat -2 200) 0 1 0)))))

;; The roots of unity of order 24, from the left.
(test-assert (agree? 100
                     (map (lambda (k) (make-polar 1 (* k 1/12 (bigfloat-pi 200))))
                          (append '(12) (append-map (lambda (k) (list (- k) k)) (iota 11 11 -1))
                                  '(0)))
                     (roots-at 100 (append '(-1) (make-list 23 0) '(1)))))

;; Mignotte's x^12 - 2(1000x - 1)^2 has four real roots, two of them about 1e-21 apart.
(test 4 (count real? (roots-at 53 (append '(-2 4000 -2000000) (make-list 9 0) '(1)))))

(define random (make-random 7))
(define (random-root) (make-rectangular (/ (- (random 9) 4) 3) (/ (- (random 9) 4) 5)))
(do ((k 0 (+ k 1))) ((= k 20))
  (let ((roots (list-tabulate (+ 1 (random 6)) (lambda (_) (random-root)))))
    (test-assert (recovers? 100 (delete-duplicates
                                 (if (even? k) roots (append roots (map conjugate roots))))))))

(test-error "squarefree" (polynomial-roots (from-roots '(1/3 1/3 2))))
(test-error "squarefree" (polynomial-roots (from-roots '(+i +i +i))))
(test-error "squarefree" (isolate-roots '(0 0 1)))
(test-error "is zero" (polynomial-roots '(0 0)))
(test-error 'type (polynomial-roots '(1 x)))
(test-error 'type (isolate-roots 3))
(test-error 'range (polynomial-roots '(1 +inf.0)))

(test-report)
