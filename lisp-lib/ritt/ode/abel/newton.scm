;;; Particular solutions of y' = f that are sums of a few powers of x, found term by term from
;;; Newton's polygon. The side is 1 to go down from the highest power, and -1 to go up.

(define greatest-term-count 3)

(define (extreme-term e x side)
  "The pair (exponent . coefficient) of the first term of a sum of numeric powers of x; or #f."
  (let ((terms (remove (lambda (term) (eq? (cdr term) 0)) (or (power-terms e x) '()))))
    (and (pair? terms)
         (every number? (map car terms))
         (car (sort terms (lambda (a b) (> (* side (car a)) (* side (car b)))))))))

(define (balancing-exponents polynomial x w side)
  "The k for which two powers of w = x^k in the polynomial lead with the same power of x."
  (let* ((coefficients (polynomial-coefficients polynomial w))
         (points (filter-map (lambda (c degree)
                               (let ((term (extreme-term c x side)))
                                 (and term (cons degree (car term)))))
                             coefficients
                             (iota (length coefficients)))))
    (delete-duplicates (map-pairs (lambda (a b) (/ (- (cdr a) (cdr b)) (- (car b) (car a))))
                                  points))))

(define (sums-from-side top bottom x y side)
  "The solutions of bottom*y' = top."
  (let ((c (fresh-variable 'c top bottom x y)) (rate (fresh-variable 'k top bottom x y)))
    (define (defect value slope) (- (* (replace bottom y value) slope) (replace top y value)))
    (define (defect-of value) (defect value (derivative value x)))
    (define (extensions value k)
      (match (extreme-term (defect-of (+ value (* c (power x k)))) x side)
        (#f '())
        ((_ . leading) (map (lambda (root) (+ value (* root (power x k))))
                            (delete 0 (simple-roots leading c))))))
    (define (next-exponents value previous)
      (filter (lambda (k) (or (not previous) (> (* side (- previous k)) 0)))
              (balancing-exponents (defect (+ value c) (+ (derivative value x) (/ (* rate c) x)))
                                   x c side)))
    (let grow ((value 0) (previous #f) (room greatest-term-count))
      (let ((solved? (eq? (tidy (defect-of value)) 0)))
        (append (if solved? (list value) '())
                (append-map (lambda (k)
                              (append-map (lambda (longer) (grow longer k (- room 1)))
                                          (extensions value k)))
                            (if (or (zero? room) (and solved? previous))
                                '()
                                (next-exponents value previous))))))))

(define (power-sum-solutions f x y)
  "Some solutions of y' = f, for an f that is rational in y."
  (let-values (((top bottom) (fraction-parts f)))
    (distinct (append-map (lambda (side)
                            (or (attempt-within 40000
                                                (lambda () (sums-from-side top bottom x y side)))
                                '()))
                          '(1 -1)))))

(define (distinct expressions)
  (delete-duplicates expressions (lambda (a b) (eq? (tidy (- a b)) 0))))
