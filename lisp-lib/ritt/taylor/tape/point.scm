;;; Points and rows. A point is a vector of floats: the values of the inputs, and then a step. A row
;;; is the vector of the Taylor coefficients of a quantity there, with that step as the unit.

(define (point-x point) "The value of the variable." (vector-ref point 0))

(define (point-step point)
  "The step to try from the point, which is also the unit of the series there."
  (vector-ref point (- (vector-length point) 1)))

(define (with-step point step)
  "A copy of the point with another step."
  (let ((copy (vector-copy point)))
    (vector-set! copy (- (vector-length copy) 1) step)
    copy))

(define (point-after point rows t)
  "The point that lies the fraction t of its step further, by the series that were found there."
  (let ((new (vector-copy point)))
    (do ((i 0 (+ i 1))) ((= i (- (vector-length new) 1)) new)
      (vector-set! new i (horner (vector-ref rows i) t)))))

(define (horner coefficients t)
  "The value at t of the polynomial with this vector of coefficients, from degree 0."
  (do ((k (- (vector-length coefficients) 1) (- k 1))
       (value 0 (+ (* value t) (vector-ref coefficients k))))
      ((< k 0) value)))

(define (horner-slope coefficients t)
  "The derivative of that polynomial at t."
  (do ((k (- (vector-length coefficients) 1) (- k 1))
       (slope 0 (+ (* slope t) (* k (vector-ref coefficients k)))))
      ((< k 1) slope)))

(define (rescaled row t)
  "The row for a step that is t times as long."
  (let ((scaled (vector-copy row)))
    (do ((k 1 (+ k 1)) (factor t (* factor t))) ((= k (vector-length row)) scaled)
      (vector-set! scaled k (* factor (vector-ref row k))))))
