;;; The check that every answer passes before it is returned.

;; Values of the variable, on both sides of the places where branches commonly change.
(define check-abscissas
  '(37/97 -61/103 127/89 -179/101 263/107 -347/109 11/83 -23/113 73/79 -131/127 523/131 -613/137
    91/151 -397/163 1129/139 -1301/149 181/167 311/173 7/179 3121/181))

(define (check-points f result x count)
  "Up to count points for the symbols of f and the result. Each has its own positive values of the
parameters, so that they come in various orders."
  (let* ((parameters (delete x (variables-of (build 'list (list f result)))))
         (signs (or (signs-of x) '(-1 0 1)))
         (draws (with-positive-parameters
                 parameters
                 (lambda () (sample-points parameters count 'moderate)))))
    (define (point abscissa draw)
      (alist-cons x (if (memv (if (positive? abscissa) 1 -1) signs) abscissa (- abscissa))
                  (alist-delete x draw)))
    (if (null? draws)
        '()
        (filter meets-assumptions?
                (map point (take check-abscissas count) (apply circular-list draws))))))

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

(define (elliptic? e) (memq (head-of e) '(ellipticf elliptice ellipticpi)))

(define (incomplete-beta e)
  "The list (a b z) if e is hyp2f1(a, b, b + 1, z), with its upper parameters in either order."
  (match e
    (($ compound 'hyp2f1 (a b c z))
     (cond ((eq? (multiply-out (- c b)) 1) (list a b z))
           (else (and (eq? (multiply-out (- c a)) 1) (list b a z)))))
    (_ #f)))

(define (derivative-by-beta result x)
  "The derivative, with that of each F = hyp2f1(a, b, b + 1, z) from z*F' = b*((1 - z)^-a - F)."
  (let* ((parts (parts-depending-on x incomplete-beta result))
         (names (new-variables (length parts) result x))
         (named (substitute result (map cons parts names))))
    (define (through part name)
      (match-let (((a b z) (incomplete-beta part)))
        (* (derivative named name) (derivative z x) (formula "b*((1 - z)^(-a) - name)/z"))))
    (substitute (sum (cons (derivative named x) (map through parts names)))
                (map cons names parts))))

(define (cheap-slope result f x)
  "The derivative, with numbers for the elliptic integrals and beta functions that f lacks: they are
costly, and as a rule they cancel. If it equals f all the same, the derivative does."
  (define (costly? e) (or (elliptic? e) (incomplete-beta e)))
  (if (or (find-part costly? f) (not (find-part costly? result)))
      (derivative result x)
      (let* ((slope (derivative-by-beta result x))
             (parts (parts-depending-on x costly? slope)))
        (substitute slope (map (lambda (e k) (cons e (/ k))) parts (iota (length parts) 101))))))

(define (has-complex-corner? e x)
  "Whether e has abs, sign or floor of what may not be real. Their derivatives then do not hold."
  (has-part? e x (lambda (part)
                   (and (memq (head-of part) '(abs sign floor))
                        (not (known-real? (argument-of part)))))))

(define (difference-quotient e x)
  (let ((step (expt 2 -40)))
    (/ (- (replace e x (+ x step)) (replace e x (- x step))) 2 step)))

(define (without-value? e) (or (indefinite? e) (valueless? e)))

(define (equals-integrand? slope result f x)
  "Whether the slope of the result is f, in value at points spread over the real line."
  (attempt-within (+ total-budget (* 4000 (expression-size slope)))
                  (lambda ()
                    (if (or (find-part without-value? slope)
                            (and (rational-in? f x) (has-function? slope x '(rootsum))))
                        (known-zero? (- slope f))
                        (agrees-numerically? slope f
                                             (check-points f result x (length check-abscissas)))))))

(define (antiderivative? result f x)
  "Whether the derivative of the result is f, wherever f is real."
  (define (holds? differentiate)
    (let ((slope (attempt differentiate)))
      (and slope (equals-integrand? slope result f x))))
  (and (not (degenerate? result f x))
       (if (has-complex-corner? result x)
           (holds? (lambda () (difference-quotient result x)))
           (or (attempt-within (* 80 (expression-size result))
                               (lambda () (rationally-derivative? f result x)))
               (holds? (lambda () (cheap-slope result f x)))
               (and (> (length (parts-depending-on x incomplete-beta result)) 1)
                    (holds? (lambda () (derivative result x))))))))
