;;; The choice of precision, and rounding to decimal digits.

;; A parameter: a number of bits, or #f to follow the arguments as arithmetic does.
(define current-precision
  (make-parameter #f (lambda (bits) (and bits (float-precision (bigfloat 1 bits))))))

(define (precision-for numbers)
  "The current precision if one is set, else the least among the inexact numbers, else 53."
  (or (current-precision)
      (let ((precisions (filter-map float-precision numbers)))
        (if (null? precisions) 53 (apply min precisions)))))

(define (check-finite name z)
  "Raise an error that starts with the name, a string, unless z is a finite number."
  (cond ((not (number? z)) (raise-error 'type (string-append name ": not a number") z))
        ((not (finite? z)) (raise-error 'range (string-append name ": not a finite number") z))))

(define (round-to-digits z digits bits)
  "The float of that many bits which prints as z correctly rounded to that many digits."
  (cond ((not (real? z))
         (make-rectangular (round-to-digits (real-part z) digits bits)
                           (round-to-digits (imag-part z) digits bits)))
        ((zero? z) (bigfloat z bits))
        (else (let* ((working (+ 100 (if (exact? z) bits (max bits (float-precision z)))))
                     (z (bigfloat z working))
                     (leading (exact (floor (log (abs (bigfloat z 128)) 10))))
                     (scale (expt (bigfloat 10 working) (- digits 1 leading))))
                (bigfloat (/ (round (* z scale)) scale) bits)))))
