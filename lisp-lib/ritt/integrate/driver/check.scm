;;; The check that every answer passes before it is returned.

;; Values of the variable, on both sides of the places where branches commonly change.
(define check-abscissas
  '(37/97 -61/103 127/89 -179/101 263/107 -347/109 11/83 -23/113 73/79 -131/127 523/131 -613/137
    91/151 -397/163 1129/139 -1301/149 181/167 311/173 7/179 3121/181))

(define (check-points f result x count)
  "Each has its own positive values of the parameters, so that they come in various orders."
  (let* ((parameters (delete x (variables-of (build 'list (list f result)))))
         (signs (or (signs-of x) '(-1 0 1)))
         (draws (with-positive-parameters
                 parameters
                 (lambda () (sample-points parameters count 'moderate)))))
    (filter (lambda (point) (meets-assumptions? point))
            (map (lambda (abscissa draw)
                   (alist-cons x
                               (if (memv (if (positive? abscissa) 1 -1) signs)
                                   abscissa
                                   (- abscissa))
                               (alist-delete x draw)))
                 (take check-abscissas count)
                 (if (null? draws) '() (apply circular-list draws))))))

(define (value-within-budget e point)
  "Far out, a special function may cost more than the point is worth."
  (with-budget (+ 20000 (* 100 (expression-size e))) (lambda () (approximate e point 48))))

(define (agrees-numerically? slope f points)
  "Whether slope equals f at each point where f is real, or at every point if f is real at none.
Some point must give values."
  (let* ((samples (filter-map (lambda (point)
                                (let ((value (value-within-budget f point)))
                                  (and value (cons point value))))
                              points))
         (real (filter (lambda (sample) (real? (cdr sample))) samples)))
    (let next ((rest (if (null? real) samples real)) (agreed 0))
      (match rest
        (() (> agreed 0))
        (((point . value) . others)
         (let ((found (value-within-budget slope point)))
           (cond ((or (not found) (and (eq? found 0) (< 0 (magnitude value) (expt 2 -90))))
                  (next others agreed))
                 ((<= (magnitude (- found value)) (/ (magnitude value) (expt 2 36)))
                  (next others (+ agreed 1)))
                 (else #f))))))))

(define (without-elliptic-integrals slope f x)
  "Those that f lacks can stay in the slope only times the derivative of a locally constant factor.
So any numbers will do for them, and are much cheaper."
  (let* ((elliptic? (lambda (e) (memq (head-of e) '(ellipticf elliptice ellipticpi))))
         (parts (if (find-part elliptic? f) '() (parts-depending-on x elliptic? slope))))
    (if (null? parts)
        slope
        (substitute slope (map (lambda (e k) (cons e (/ k))) parts (iota (length parts) 101))))))

(define (antiderivative? result f x)
  "Whether the derivative of the result is f: as rational functions of their kernels, or else in
value at points spread over the real line."
  (let ((slope (attempt (lambda () (without-elliptic-integrals (derivative result x) f x)))))
    (define (within budget test) (with-budget budget (lambda () (attempt test))))
    (and slope
         (not (degenerate? result f x))
         (or (within (* 40 (expression-size slope)) (lambda () (rationally-zero? (- slope f))))
             (within (+ total-budget (* 4000 (expression-size slope)))
                     (lambda ()
                       (if (or (find-part without-value? slope)
                               (and (rational-in? f x) (has-function? slope x '(rootsum))))
                           (known-zero? (- slope f))
                           (agrees-numerically?
                            slope f (check-points f result x (length check-abscissas))))))))))

(define (without-value? e)
  (and (call? e)
       (or (indefinite? e)
           (not (any (lambda (key) (function-property e key)) '(numeric definition binds))))))
