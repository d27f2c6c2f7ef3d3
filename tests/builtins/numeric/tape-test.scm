(import (scheme base) (srfi 1) (builtins numeric) (tests harness))

;; y' = y^2, in the rows x, y, 1, 0 and y^2.
(define (tape order recurrence)
  `(,order 2 #(0. 0. 1. 0. 0.) () (,recurrence) ((linear 1 4 3 2 3)) () ()))
(define good (tape 20 '(square 4 1 1 0 0)))
(define (series tape point) (vector-ref (tape-series tape point) 1))

(test #(1. .5 .25 .125) (series (tape 3 '(square 4 1 1 0 0)) #(0. 1. .5)))
(test-close 1 (vector-ref (series (tape 40 '(multiply 4 1 1 0 0)) #(0. 1. 1.)) 40))

(let ((results (tape-advance good '(#(0. .25 1.) #(0. 1. 1.) #(0. +nan.0 1.)) 2 1e-16 1000 2)))
  (test '(finished collapsed undefined) (map first results))
  (test-close .5 (vector-ref (third (first results)) 1)))
(test '(paused 3 .75 .5 .25)
      (map (lambda (item) (if (vector? item) (vector-ref item 0) item))
           (first (tape-advance good '(#(0. .25 .25)) 2 0 3 #f))))

(test-error 'type (series (tape 20 '(square 5 1 1 0 0)) #(0. 1. 1.)))
(test-error 'type (series (tape 20 '(cube 4 1 1 0 0)) #(0. 1. 1.)))
(test-error 'type (series (tape 20 '(square 4)) #(0. 1. 1.)))
(test-error 'type (series (tape 101 '(square 4 1 1 0 0)) #(0. 1. 1.)))
(test-error 'type (series good #(0. 1.)))
(test-error 'type (tape-advance good '(#(0. 1. -1.)) 2 1e-16 10 1))

;; The search for a step ends on any tape of the right shape, whatever its numbers.
(let ((random (make-random 5)))
  (define (pick items) (list-ref items (random (length items))))
  (define (number _) (pick '(0. 1. -1. .1 1e300 1e-300 +inf.0 +nan.0)))
  (define (recurrence _)
    (cons (pick '(linear square divide exp log)) (list-tabulate 5 (lambda (_) (random 3)))))
  (define (section) (list-tabulate (random 3) recurrence))
  (define (outcome _)
    (caar (tape-advance (list (pick '(1 3 20)) 3 (list->vector (list-tabulate 3 number))
                              (section) (section) (section) (section) (section))
                        (list (vector 1e-300 (number 0) (number 0) (pick '(.1 1e-300))))
                        (pick '(3. 1e300 +inf.0)) (pick '(0 1e-10 1e300)) 20 1)))
  (test '() (lset-difference eq? (list-tabulate 1500 outcome)
                             '(paused finished event undefined collapsed))))

(test-report)
