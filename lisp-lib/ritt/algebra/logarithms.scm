;;; Linear relations among logarithms and inverse functions. Each is proved by showing that its
;;; exponential is 1, and that it is too small to be another multiple of 2*pi*i.

(define (logarithms-cancel? logarithms multiples turns)
  "Whether integer multiples of the logarithms of constants add up to turns*pi*i."
  (and (eq? (approximate (- (sum (map * multiples logarithms)) (* turns 'i 'pi)) '() 16) 0)
       (let-values (((above below) (partition (lambda (entry) (positive? (cdr entry)))
                                              (map cons (map argument-of logarithms) multiples))))
         (define (side entries)
           (product (map (lambda (entry) (power (car entry) (abs (cdr entry)))) entries)))
         (known-zero? (- (side above) (* (expt -1 turns) (side below)))))))

(define (reduce-lattice rows)
  "A reduced basis, short rows first, for independent rows of integers (Lenstra, Lenstra, Lovasz)."
  (define (dot u v) (apply + (map * u v)))
  (define (less u k v) (map (lambda (a b) (- a (* k b))) u v))
  (define (share row axis) (/ (dot row axis) (dot axis axis)))
  ;; Both done and axes, its orthogonal parts, are in reverse order.
  (let next ((rows rows) (done '()) (axes '()))
    (spend-work! (* 20 (square (length done))))
    (if (null? rows)
        (reverse done)
        (let* ((row (fold (lambda (other axis row) (less row (round (share row axis)) other))
                          (car rows) done axes))
               (axis (fold (lambda (axis rest) (less rest (share row axis) axis)) row axes)))
          (if (and (pair? done)
                   (< (dot axis axis)
                      (* (- 3/4 (square (share row (car axes)))) (dot (car axes) (car axes)))))
              (next (cons* row (car done) (cdr rows)) (cdr done) (cdr axes))
              (next (cdr rows) (cons row done) (cons axis axes)))))))

(define (small-relation constants)
  "Small integers, not all 0, whose multiples of the constants seem to add up to zero; or #f."
  (let* ((count (length constants))
         (bits (+ 20 (* 12 count)))
         (floats (map (lambda (e) (approximate e '() (+ bits 30))) constants)))
    (define (row z k)
      (append (list-tabulate count (lambda (j) (if (= j k) 1 0)))
              (map (lambda (part) (exact (round (* (part z) (expt 2 bits)))))
                   (list real-part imag-part))))
    (and (every values floats)
         (let ((shortest (car (reduce-lattice (map row floats (iota count))))))
           (and (every (lambda (n) (< (abs n) 1000)) shortest) (take shortest count))))))

(define (without-related-logarithm e)
  "e with one logarithm of a constant written in the others, if a relation is found; else #f."
  (let ((logarithms (collect-parts (lambda (part) (and (eq? (head-of part) 'log) (constant? part)))
                                   e)))
    (match (and (<= 1 (length logarithms) 12)
                (any (lambda (part) (not (number? (argument-of part)))) logarithms)
                (small-relation (cons (* -1 'i 'pi) logarithms)))
      (#f #f)
      ((turns . multiples)
       (and (logarithms-cancel? logarithms multiples turns)
            ;; The last is inside none of the others.
            (match-let (((logarithm . n) (last (remove (lambda (entry) (zero? (cdr entry)))
                                                       (map cons logarithms multiples))))
                        (zero (- (sum (map * multiples logarithms)) (* turns 'i 'pi))))
              (replace e logarithm (- logarithm (distribute (/ n) zero)))))))))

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
          ((eq? (head-of angle) 'log) (argument-of angle))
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
