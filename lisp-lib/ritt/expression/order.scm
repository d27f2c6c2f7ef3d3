;;; The total order that makes sums and products canonical. Comparisons return -1, 0 or 1.

(define (rank e)
  (cond ((compound? e)
         (case (compound-head e) ((*) 4) ((^) 5) ((+) 6) ((log) 8) (else 9)))
        ((number? e) 0)
        (else (case e ((i) 1) ((pi) 2) ((e) 7) (else 3)))))

(define (compare-numbers a b) (cond ((< a b) -1) ((= a b) 0) (else 1)))

;; Where one list starts the other, the longer comes first.
(define (compare-operands as bs)
  (cond ((eq? as bs) 0)
        ((null? as) 1)
        ((null? bs) -1)
        (else (let ((order (compare-expressions (car as) (car bs))))
                (if (eq? order 0) (compare-operands (cdr as) (cdr bs)) order)))))

(define (compare-expressions a b)
  (cond ((eq? a b) 0)
        ((and (number? a) (number? b)) (compare-numbers a b))
        ((and (compound? a) (compound? b) (eq? (compound-head a) (compound-head b)))
         (compare-operands (compound-operands a) (compound-operands b)))
        ((not (eq? (rank a) (rank b))) (compare-numbers (rank a) (rank b)))
        ((symbol? a) (if (symbol<? a b) -1 1))
        (else (if (symbol<? (compound-head a) (compound-head b)) -1 1))))

(define (expression<? a b)
  "A total order on expressions: numbers, then symbols, then compounds."
  (eq? (compare-expressions a b) -1))

(define (compare-factors a b)
  "By base, and then by falling exponent."
  (let ((order (compare-expressions (base-of a) (base-of b))))
    (if (eq? order 0) (compare-expressions (exponent-of b) (exponent-of a)) order)))

(define (compare-monomials as bs)
  "Lists of factors, by falling degree in the first base where they differ: x, then 1, then 1/x."
  (define (against-one factor) (compare-expressions 0 (exponent-of factor)))
  (cond ((eq? as bs) 0)
        ((null? bs) (against-one (car as)))
        ((null? as) (- (against-one (car bs))))
        (else (let ((a (car as)) (b (car bs)))
                (case (compare-expressions (base-of a) (base-of b))
                  ((-1) (against-one a))
                  ((1) (- (against-one b)))
                  (else (let ((order (compare-expressions (exponent-of b) (exponent-of a))))
                          (if (eq? order 0) (compare-monomials (cdr as) (cdr bs)) order))))))))

(define (main-factors factors)
  "The factors after those that read as a coefficient: constants, and the letters before t."
  (if (and (pair? factors)
           (let ((base (base-of (car factors))))
             (if (symbol? base)
                 (and (symbol<? base 't) (not (eq? base 'e)))
                 (numeric-radical? (car factors)))))
      (main-factors (cdr factors))
      factors))

(define (compare-terms a b)
  "Lexicographically, first by their main factors, so that a sum reads as a polynomial in x, y and
z, with real before imaginary. Terms that differ only in their rational factors compare as 0."
  (let* ((as (symbolic-factors a))
         (bs (symbolic-factors b))
         (main-as (main-factors as))
         (main-bs (main-factors bs))
         (order (compare-monomials main-as main-bs)))
    (cond ((or (not (eq? order 0)) (and (eq? as main-as) (eq? bs main-bs))) order)
          ((eq? (not (memq 'i as)) (not (memq 'i bs))) (compare-coefficients as bs))
          ((memq 'i as) 1)
          (else -1))))

(define (compare-coefficients as bs)
  (define (letters factors) (drop-while constant-factor? factors))
  (let ((order (compare-monomials (letters as) (letters bs))))
    (if (eq? order 0) (compare-monomials as bs) order)))

(define (constant-factor? factor)
  (and (or (memq (base-of factor) '(i pi e)) (number? (base-of factor)))
       (number? (exponent-of factor))))

(define (merge-two-runs as bs compare)
  (cond ((null? as) bs)
        ((null? bs) as)
        ((eq? (compare (car as) (car bs)) 1) (cons (car bs) (merge-two-runs as (cdr bs) compare)))
        (else (cons (car as) (merge-two-runs (cdr as) bs compare)))))

(define (merge-pairs runs compare)
  (if (or (null? runs) (null? (cdr runs)))
      runs
      (cons (merge-two-runs (car runs) (cadr runs) compare) (merge-pairs (cddr runs) compare))))

(define (merge-runs runs compare)
  "One sorted list of the items of the sorted lists."
  (cond ((null? runs) '())
        ((null? (cdr runs)) (car runs))
        (else (merge-runs (merge-pairs runs compare) compare))))
