;;; Linear relations among inverse functions and logarithms of variables. Each is proved by showing
;;; that its exponential is 1, and that its range holds no other multiple of 2*pi*i.

;; An end that is not attained is moved inward by less than any sum of the coefficients can show.
(define open-margin 1/1000000000000)

(define (phase-range part)
  "For a logarithm or an inverse function w: (unit low high), where the imaginary part of unit*w
lies between low*pi and high*pi. #f for anything else."
  (define (narrowed unit low high)
    (let ((signs (or (signs-of (argument-of part)) '(-1 1))))
      (list unit (if (memv -1 signs) low 0) (if (memv 1 signs) high 0))))
  (define (hyperbolic low high) (if (known-real? part) '(1 0 0) (list 1 low high)))
  (case (head-of part)
    ((log) (if (dominated-by-root? (argument-of part)) '(1 0 0) (hyperbolic (- open-margin 1) 1)))
    ((asinh atanh) (hyperbolic -1/2 1/2))
    ((acosh) (hyperbolic (- open-margin 1) 1))
    ((asin) (narrowed 'i -1/2 1/2))
    ((acos) (list 'i 0 (if (known-nonnegative? (argument-of part)) 1/2 1)))
    ((atan) (let ((end (if (known-real? part) (- 1/2 open-margin) 1/2))) (narrowed 'i (- end) end)))
    (else (and (eq? part 'pi) '(i 1 1)))))

(define (dominated-by-root? u)
  "Whether u is positive because it is sqrt(a) + b with a real b and a > b^2."
  (any (lambda (term)
         (and (find-part radical? term) (known-nonnegative? term) (known-real? (- u term))
              (known-positive? (multiply-out (- (square term) (square (- u term)))))))
       (terms-of u)))

(define (angles-cancel? e)
  "Whether e is a multiple of a rational combination of logarithms, inverse functions and pi that
is zero: its exponential is 1, and the ranges of its terms rule out other multiples of 2*pi*i."
  (define (angle-in term) (find phase-range (reverse (factors-of term))))
  (define (unit-of angle) (car (phase-range angle)))
  (define (exponential-of angle)
    (cond ((eq? angle 'pi) -1)
          ((eq? (unit-of angle) 'i) (+ (call 'cos angle) (* 'i (call 'sin angle))))
          ((logarithm? angle) (argument-of angle))
          (else (+ (call 'cosh angle) (call 'sinh angle)))))
  (define (bound choose angles multiples)
    (apply + (map (lambda (angle n)
                    (apply choose (map (lambda (end) (* n end)) (cdr (phase-range angle)))))
                  angles multiples)))
  (define (cancel? angles multiples)
    (and (every (lambda (n) (< (abs n) 100)) multiples)
         (< -2 (bound min angles multiples))
         (< (bound max angles multiples) 2)
         (known-zero? (- (product (map power (map exponential-of angles) multiples)) 1))))
  (let* ((terms (terms-of (multiply-out e)))
         (angles (map angle-in terms)))
    (and (every values angles)
         (any call? angles)
         (let* ((factors (map (lambda (term angle) (/ term angle (unit-of angle))) terms angles))
                (ratios (map (lambda (factor) (canonical (/ factor (car factors)))) factors)))
           (and (every number? ratios)
                (let ((unit (reduce rational-gcd 1
                                    (filter-map (lambda (q angle) (and (call? angle) q))
                                                ratios angles))))
                  (any (lambda (scale)
                         (cancel? angles (map (lambda (q) (* scale (/ q unit))) ratios)))
                       '(1 2))))))))
(define (unfold-reciprocal e)
  (and (memq (head-of e) '(acot asec acsc acoth asech acsch)) (unfold-definition e)))
