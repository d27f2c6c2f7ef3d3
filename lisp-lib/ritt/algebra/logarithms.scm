;;; Linear relations among the logarithms of constants. Each is guessed from digits, and proved by
;;; showing that its exponential is 1, and that it is too small to be another multiple of 2*pi*i.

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
  (let ((logarithms (filter constant? (collect-parts logarithm? e))))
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

(define (lambert-logarithm-cancels? e)
  "Whether the constant e is zero, where it is linear in a logarithm that holds lambertw."
  (let* ((logarithm (and (constant? e)
                         (find-part (lambda (part)
                                      (and (logarithm? part) (find-part lambert? part)))
                                    e)))
         (t (fresh-variable 't e)))
    (match (and logarithm (linear-coefficients (replace e logarithm t) t))
      (#f #f)
      ((b a) (and (eq? (approximate (/ e a) '() 16) 0)
                  (known-zero? (- (argument-of logarithm) (exponential (- (/ b a))))))))))
