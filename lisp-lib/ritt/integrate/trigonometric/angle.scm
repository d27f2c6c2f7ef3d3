;;; An integrand as a function of the sine and the cosine of one angle.

;; With unit 1 for the circular functions and -1 for the hyperbolic: cos^2 + unit*sin^2 = 1.
(define-record-type angle
  (make-angle value unit)
  angle?
  (value angle-value)
  (unit angle-unit))

(define (of-angle name angle)
  "The function of this circular name, or its hyperbolic twin, at the angle."
  (call (if (circular-angle? angle)
            name
            (list-ref hyperbolic (list-index (lambda (other) (eq? other name)) circular)))
        (angle-value angle)))

(define (half-of angle) (make-angle (distribute 1/2 (angle-value angle)) (angle-unit angle)))

(define (circular-angle? angle) (= (angle-unit angle) 1))

(define (trigonometric-parts f x) (parts-depending-on x trigonometric? f))

(define (at-angle g s c angle)
  "g with the sine and the cosine of the angle for the symbols s and c."
  (substitute g `((,s . ,(of-angle 'sin angle)) (,c . ,(of-angle 'cos angle)))))

(define (common-angle f x)
  "The greatest angle of which all those in f are integer multiples, up to constants; #f if there is
none, or if x occurs elsewhere."
  (let* ((parts (trigonometric-parts f x))
         (arguments (delete-duplicates (map argument-of parts)))
         (family (if (has-function? f x circular) circular hyperbolic)))
    (and (pair? parts)
         (every (lambda (part) (memq (head-of part) family)) parts)
         (every (lambda (u) (linear-coefficients u x)) arguments)
         (free-of? (substitute f (map (lambda (part) (cons part (fresh-variable 's f))) parts)) x)
         (let* ((slope (common-measure (map (lambda (u) (derivative u x)) arguments)))
                (value (or (common-measure arguments) (and slope (* slope x)))))
           (and value (make-angle value (if (eq? family circular) 1 -1)))))))

(define (in-sine-and-cosine f x angle s c)
  "f written in the symbols s and c for the sine and the cosine of the angle."
  (let* ((t (fresh-variable 't f s c))
         (plain (make-angle t (angle-unit angle)))
         (slope (derivative (angle-value angle) x)))
    (define (expanded part)
      (let* ((u (argument-of part))
             (n (tidy (/ (derivative u x) slope)))
             (offset (tidy (- u (* n (angle-value angle)))))
             (name (fresh-variable 'a f t)))
        (substitute (trig-expand (call (head-of part) (+ (* n t) (if (eq? offset 0) 0 name))))
                    `((,(of-angle 'sin plain) . ,s) (,(of-angle 'cos plain) . ,c)
                      (,name . ,offset)))))
    (substitute f (map (lambda (part) (cons part (expanded part))) (trigonometric-parts f x)))))

(define (modulo-square e r square)
  "e, rational in the symbol r, with r^2 = square; of degree at most 1 in r above and below."
  (let* ((ring (make-ring (list r) (list e square)))
         (f (to-ring ring e))
         (relation (- (expt (poly-variable 0) 2) (to-ring ring square))))
    (define (reduced p)
      (let-values (((_quotient remainder) (poly-divide p relation 0))) remainder))
    (from-ring-compact ring (ring-reduce ring (/ (reduced (ratfun-numerator f))
                                                 (reduced (ratfun-denominator f)))))))

(define (without-root e r square)
  "e free of the symbol r, given that r^2 = square; #f if e or an inner argument is not even in r."
  (define (inside e)
    (cond ((or (free-of? e r) (eq? e r)) e)
          ((or (sum? e) (product? e) (integer-power? e))
           (map-operands inside e))
          (else (map-operands whole e))))
  (define (whole e)
    (let-values (((fixed varying) (split-factors (inside e) r)))
      (let ((even (if (eq? varying 1) 1 (modulo-square varying r square))))
        (if (free-of? even r) (* fixed even) (give-up "not even in" r)))))
  (attempt (lambda () (whole e))))
