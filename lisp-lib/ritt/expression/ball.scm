;;; Balls: a float with a bound on its error.
;;;
;;; A middle that is real stands for a real value. The radius of a function's value is measured by
;;; moving each argument by its own radius, which is a close estimate and not a proof.

(define-record-type ball
  (make-ball middle radius)
  ball?
  (middle ball-middle)
  (radius ball-radius))

;; The working precision in bits.
(define ball-precision (make-parameter 64))

;; Called when a part of a complex argument is lost in its error, and is taken to be zero.
(define on-doubt (make-parameter (lambda () #f)))

(define (imprecise)
  "Abandon the evaluation, which refine-ball repeats at a higher precision."
  (raise-error 'imprecise "more working precision is needed"))

(define (to-float z) (bigfloat z (ball-precision)))
(define (exact-ball z) (make-ball z 0))
(define (exact-ball? b) (eq? (ball-radius b) 0))

(define (rough-size z)
  "The magnitude, or up to sqrt(2) times as much."
  (if (real? z) (abs z) (+ (abs (real-part z)) (abs (imag-part z)))))

(define (rounded z radius)
  "The ball of a value just computed, with room for the rounding."
  (cond ((and (exact? z) (eq? radius 0)) (exact-ball z))
        ((finite? z)
         (make-ball z (+ radius (/ (rough-size z) (arithmetic-shift 1 (- (ball-precision) 4))))))
        (else (raise-error 'range "a value is beyond the range of floats"))))

(define (ball-holds-zero? b)
  "Whether zero is within the error."
  (<= (rough-size (ball-middle b)) (* 2 (ball-radius b))))

(define (ball-accurate? b bits)
  "Whether the error is below 2^-bits of the value."
  (<= (* (ball-radius b) (arithmetic-shift 1 bits)) (rough-size (ball-middle b))))

(define (ball+ a b)
  (rounded (+ (ball-middle a) (ball-middle b)) (+ (ball-radius a) (ball-radius b))))

(define (ball* a b)
  (define (spread radius size) (if (eq? radius 0) 0 (* radius size)))
  (if (or (eq? (ball-middle a) 0) (eq? (ball-middle b) 0))
      (exact-ball 0)
      (rounded (* (ball-middle a) (ball-middle b))
               (+ (spread (ball-radius a) (+ (rough-size (ball-middle b)) (ball-radius b)))
                  (spread (ball-radius b) (rough-size (ball-middle a)))))))

(define (ball-reciprocal b)
  (let ((z (ball-middle b)))
    (cond ((exact-ball? b) (exact-ball (/ z)))
          ((ball-accurate? b 3) (rounded (/ z) (/ (* 4 (ball-radius b)) (square (rough-size z)))))
          (else (imprecise)))))

(define (ball-power b n)
  "A power with an integer exponent."
  (cond ((negative? n) (ball-reciprocal (ball-power b (- n))))
        ((= n 1) b)
        ((and (exact-ball? b) (> n 256) (not (eq? (ball-middle b) 0)))
         (ball-power (rounded (to-float (ball-middle b)) 0) n))
        (else (let* ((half (ball-power b (quotient n 2)))
                     (even (ball* half half)))
                (if (odd? n) (ball* even b) even)))))

(define (on-axis b)
  "The middle, without a part that is all error, which must not choose the side of a cut."
  (let ((z (ball-middle b)) (radius (ball-radius b)))
    (cond ((or (real? z) (exact-ball? b) (eq? (real-part z) 0)) z)
          ((<= (abs (imag-part z)) radius) ((on-doubt)) (real-part z))
          ((<= (abs (real-part z)) radius) ((on-doubt)) (make-rectangular 0 (imag-part z)))
          (else z))))

(define (settle b)
  "The ball as a function takes it: its middle a float, and on an axis if it is within error of it."
  (let* ((z (on-axis b))
         (float (to-float z)))
    (if (and (exact-ball? b) (= float z)) (make-ball float 0) (rounded float (ball-radius b)))))

(define (ball-apply procedure balls)
  "The ball of a function of floats."
  (let* ((balls (map settle balls))
         (middles (map ball-middle balls))
         (value (apply procedure middles)))
    (define (moved b steps)
      (let ((z (ball-middle b)))
        (+ z (* steps (ball-radius b) (if (or (real? z) (not (zero? (real-part z)))) 1 +i)))))
    ;; All move at once, by unrelated multiples of their radii, so that their effects do not cancel.
    (define (change direction)
      (rough-size (- (apply procedure (map (lambda (b k) (moved b (* direction (expt 13/7 k))))
                                           balls
                                           (iota (length balls))))
                     value)))
    (define (sharp? b) (ball-accurate? b 24))
    (unless (finite? value)
      (if (every exact-ball? balls)
          (raise-error 'range "a value is infinite, or beyond the range of floats")
          (imprecise)))
    (unless (every (lambda (b) (or (sharp? b) (<= (ball-radius b) 1/1024))) balls) (imprecise))
    (rounded (to-float value)
             (cond ((every (lambda (b) (zero? (ball-radius b))) balls) (to-float 0))
                   ((every sharp? balls) (* 4 (change 1)))
                   ;; Near zero the function may have a singular point, so both sides are tried.
                   (else (* 4 (max (change 2) (change -2))))))))
