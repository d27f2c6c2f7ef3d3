;;; Digits of pi by Machin's formula, a factorial, and a harmonic sum.
(import (scheme base) (scheme write))

(define (scaled-arccotangent n scale)
  (let loop ((power (quotient scale n)) (k 1) (sign 1) (sum 0))
    (if (zero? power)
        sum
        (loop (quotient power (* n n)) (+ k 2) (- sign) (+ sum (* sign (quotient power k)))))))

(define (pi-digits count)
  (let ((scale (expt 10 count)))
    (- (* 16 (scaled-arccotangent 5 scale)) (* 4 (scaled-arccotangent 239 scale)))))

(define (factorial n)
  (do ((i 1 (+ i 1)) (product 1 (* product i))) ((> i n) product)))

(define (harmonic n)
  (do ((i 1 (+ i 1)) (sum 0 (+ sum (/ 1 i)))) ((> i n) sum)))

(define (power-walk steps modulus)
  (do ((i 0 (+ i 1)) (x 3 (modulo (+ (* x x) i) modulus))) ((= i steps) x)))

(write (map (lambda (n) (modulo n 1000000007))
            (list (pi-digits 20000) (factorial 20000) (numerator (harmonic 4000))
                  (power-walk 500000 (- (expt 2 127) 1)))))
