;;; The Mandelbrot set, and an orbit by the leapfrog method.
(import (scheme base) (scheme inexact) (scheme write))

(define (escape-time a b)
  (let loop ((x 0.) (y 0.) (count 0))
    (if (or (= count 100) (> (+ (* x x) (* y y)) 4.))
        count
        (loop (+ (- (* x x) (* y y)) a) (+ (* 2. x y) b) (+ count 1)))))

(define (mandelbrot size)
  (do ((i 0 (+ i 1))
       (total 0 (do ((j 0 (+ j 1))
                     (total total (+ total (escape-time (- (/ (* 3. i) size) 2.)
                                                        (- (/ (* 2. j) size) 1.)))))
                    ((= j size) total))))
      ((= i size) total)))

(define (orbit position velocity steps)
  (define (add-scaled! target factor source)
    (do ((i 0 (+ i 1))) ((= i 3))
      (vector-set! target i (+ (vector-ref target i) (* factor (vector-ref source i))))))
  (define (norm v)
    (sqrt (+ (square (vector-ref v 0)) (square (vector-ref v 1)) (square (vector-ref v 2)))))
  (do ((step 0 (+ step 1))) ((= step steps) (norm position))
    (add-scaled! position 1e-3 velocity)
    (let ((r (norm position)))
      (add-scaled! velocity (/ -1e-3 (* r r r)) position))))

(write (list (mandelbrot 300)
             (exact (round (* 1e4 (orbit (vector 1. 0. 0.) (vector 0. 1.1 .1) 500000))))))
