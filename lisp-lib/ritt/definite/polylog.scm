;;; Values of polylogarithms, as antiderivatives leave them at the ends of a range. They cancel once
;;; each is brought to a standard argument (Lewin, Polylogarithms and Associated Functions).

;; The polylogarithm in hand is rest + sign*polylog(n, argument).
(define-record-type image
  (make-image argument sign rest)
  image?
  (argument image-argument)
  (sign image-sign)
  (rest image-rest))

(define (next-image image argument sign rest)
  (make-image (rectangular argument)
              (* (image-sign image) sign)
              (+ (image-rest image) (* (image-sign image) rest))))

(define (rectangular z)
  "z as u + i*v with tidy real u and v, if those can be told apart."
  (match (complex-parts z constant-sign)
    ((real . imaginary) (+ (tidy real) (* 'i (tidy imaginary))))
    (#f z)))

(define (inversion-term n z)
  "polylog(n, z) + (-1)^n*polylog(n, 1/z), for z outside the range from 0 to 1."
  (define (term k)
    (/ (* 2 (if (= k 0) -1/2 (call 'polylog (* 2 k) -1)) (power (call 'log (- z)) (- n k k)))
       (factorial (- n k k))))
  (sum (map term (iota (+ (quotient n 2) 1)))))

(define (inverted n image)
  (let ((z (image-argument image)) (sign (expt -1 (+ n 1))))
    (next-image image (/ z) sign
                (if (and (known-positive? z) (known-positive? (- 1 z)))
                    (* -1 sign (inversion-term n (/ z)))
                    (inversion-term n z)))))

(define (reflected image)
  "Euler's relation, for the dilogarithm."
  (let ((z (image-argument image)))
    (next-image image (- 1 z) -1 (formula "pi^2/6 - log(z)*log(1 - z)"))))

(define (images-of n z)
  (let* ((own (make-image (rectangular z) 1 0)) (inverse (inverted n own)))
    (if (= n 2)
        (let ((mirror (reflected own)) (inverse-mirror (reflected inverse)))
          (list own inverse mirror inverse-mirror (inverted n mirror) (inverted n inverse-mirror)))
        (list own inverse))))

(define (standard-polylog e)
  "A polylogarithm of a constant, by the image that is nearest to -1 in the unit disc; else #f."
  (define (remoteness image)
    (let ((z (or (approximate (image-argument image) '() 53) (give-up "this has no value" e))))
      ;; The slight tilt decides between conjugates.
      (+ (if (> (magnitude z) 1.000001) 10 0) (magnitude (- z -1 +1e-6i)))))
  (match e
    (($ compound 'polylog ((? exact-integer? n) (? constant? z)))
     (and (<= 2 n 20)
          (let ((best (reduce (lambda (a b) (if (< (remoteness a) (remoteness b)) a b))
                              #f
                              (images-of n z))))
            (+ (image-rest best) (* (image-sign best) (call 'polylog n (image-argument best)))))))
    (_ #f)))

(define (with-standard-polylogs e)
  "e with standard arguments; but if complex ones stay, e itself, whose conjugates show it real."
  (define (complex-polylog? part) (and (eq? (head-of part) 'polylog) (depends-on? part 'i)))
  (define (split-logarithm part)
    (and (logarithm? part) (constant? part) (rectangular part)))
  (let ((standard (multiply-out
                   (normal-form (rewrite split-logarithm (rewrite standard-polylog e))))))
    (if (find-part complex-polylog? standard) e standard)))
