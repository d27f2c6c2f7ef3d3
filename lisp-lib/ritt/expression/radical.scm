;;; Radicals of rationals. In canonical form each prime has an exponent between 0 and 1, and the
;;; primes that share an exponent share a base: 1/sqrt(12) is sqrt(3)/6.

(define (rational-factors q)
  "Like integer-factors, for a nonzero rational: -1 may be a factor, a multiplicity negative."
  (append (if (negative? q) '((-1 . 1)) '())
          (integer-factors (abs (numerator q)))
          (map (lambda (entry) (cons (car entry) (- (cdr entry))))
               (integer-factors (denominator q)))))

(define (multiply-radicals radicals)
  "The canonical product of the powers in a list of (rational exponent)."
  (define (prime-powers radical)
    (map (lambda (entry) (cons (car entry) (* (cdr entry) (cadr radical))))
         (rational-factors (car radical))))
  (define (fraction entry) (- (cdr entry) (floor (cdr entry))))
  (define (root base exponent)
    (if (and (= base -1) (= exponent 1/2)) 'i (make-power base exponent)))
  (let*-values (((powers) (add-by-key (append-map prime-powers radicals) +))
                ((units primes) (partition (lambda (entry) (= (car entry) -1))
                                           (remove (lambda (entry) (integer? (cdr entry))) powers)))
                ((by-exponent) (lambda (entry) (cons (fraction entry) (car entry)))))
    (make-term (fold (lambda (entry total) (* total (expt (car entry) (floor (cdr entry)))))
                     1 powers)
               (sort (map (lambda (entry) (root (cdr entry) (car entry)))
                          (append (map by-exponent units) (add-by-key (map by-exponent primes) *)))
                     (lambda (a b) (eq? (compare-factors a b) -1))))))
