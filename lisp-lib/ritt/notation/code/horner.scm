;;; The grouping of terms for Horner's rule in several variables, by the greedy choice of a factor.

(define (natural-exponent factor)
  (let ((n (exponent-of factor))) (if (and (exact-integer? n) (positive? n)) n 1)))

(define (natural-base factor) (if (eq? (natural-exponent factor) 1) factor (base-of factor)))

(define (commonest-factor terms)
  "The base that varies and divides the most terms, at least two; or #f."
  (let ((counts (make-hash-table)))
    (for-each (lambda (factor)
                (hash-table-update!/default counts (natural-base factor) (lambda (n) (+ n 1)) 0))
              (remove constant? (append-map factors-of terms)))
    (car (fold (lambda (entry best) (if (> (cdr entry) (cdr best)) entry best))
               '(#f . 1) (hash-table->alist counts)))))

(define (by-falling-degree base terms)
  "A list of (degree term ...) for the terms, each divided by that power of the base."
  (let ((groups (make-hash-table eqv?)))
    (for-each (lambda (term)
                (let-values (((powers others)
                              (partition (lambda (f) (equal? (natural-base f) base))
                                         (factors-of term))))
                  (hash-table-update!/default groups (apply + (map natural-exponent powers))
                                              (lambda (group) (cons (product others) group)) '())))
              (reverse terms))
    (sort (hash-table->alist groups) (lambda (a b) (> (car a) (car b))))))
