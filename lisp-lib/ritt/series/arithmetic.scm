;;; A series is a sequence of terms c*t^e by rising exponent, each computed when it is first asked
;;; for. It may end. A coefficient may be 0, so that the next term always takes finite work.
;;;
;;; Term k of a sum or a product needs no later term of an operand, so a series may be defined by
;;; itself: y = (series-cons first (lambda () ... y ...)). A series is called small when all its
;;; exponents are positive.

;; (reduce c) brings a coefficient to form, as by the relations of a ring. (sign d) is -1, 0 or 1
;; for a difference of exponents that is no rational.
(define-record-type domain
  (make-domain reduce sign)
  domain?
  (reduce domain-reduce)
  (sign domain-sign))

(define rational-domain
  (make-domain values (lambda (d) (raise-error 'type "series: an exponent must be rational" d))))

(define (compare-exponents domain a b)
  "-1, 0 or 1, as a is below, at or above b."
  (let ((d (- a b)))
    (cond ((not (number? d)) ((domain-sign domain) d))
          ((negative? d) -1)
          ((zero? d) 0)
          (else 1))))

(define operations 0)

(define (count-operations! count)
  "Charge operations on coefficients to the budget, and add them to operation-count."
  (set! operations (+ operations count))
  (spend-work! count))

(define (operation-count)
  "The operations on coefficients so far. Unlike the work done, it ignores their sizes."
  operations)

(define-record-type term
  (make-term exponent coefficient)
  term?
  (exponent term-exponent)
  (coefficient term-coefficient))

(define-record-type series
  (new-series domain terms count next)
  series?
  (domain series-domain)
  (terms series-terms set-series-terms!)
  (count series-count set-series-count!)
  (next series-next set-series-next!))

(define (make-series domain next)
  "The series whose term k is (next k), which is called once for each k in order, until it is #f."
  (new-series domain (make-vector 4 #f) 0 next))

(define (unfinished _k)
  (raise-error 'unsolved "series: a term depends on itself, or on one that could not be found"))

(define (extend! s)
  (let ((next (series-next s)) (k (series-count s)))
    (set-series-next! s unfinished)
    (count-operations! 1)
    (let ((term (next k)))
      (when (= k (vector-length (series-terms s)))
        (set-series-terms! s (vector-append (series-terms s) (make-vector k #f))))
      (vector-set! (series-terms s) k term)
      (when term (set-series-count! s (+ k 1)))
      (set-series-next! s (and term next)))))

(define (series-term s k)
  "Term number k, from 0, or #f if the series ends before it."
  (cond ((< k (series-count s)) (vector-ref (series-terms s) k))
        ((series-next s) (extend! s) (series-term s k))
        (else #f)))

(define (series-through s degree)
  "The list of the terms whose exponents are at most the degree."
  (let collect ((k 0) (terms '()))
    (let ((term (series-term s k)))
      (case (if term (compare-exponents (series-domain s) (term-exponent term) degree) 1)
        ((-1) (collect (+ k 1) (cons term terms)))
        ((0) (reverse (cons term terms)))
        (else (reverse terms))))))

(define (series-coefficient s exponent)
  "The coefficient of t^exponent."
  (let search ((k 0))
    (let ((term (series-term s k)))
      (case (if term (compare-exponents (series-domain s) (term-exponent term) exponent) 1)
        ((-1) (search (+ k 1)))
        ((0) (term-coefficient term))
        (else 0)))))

(define (terms->series domain terms)
  "The finite series of a list of terms by rising exponent."
  (new-series domain (list->vector terms) (length terms) #f))

(define (series-constant domain c)
  "The series of a constant, which is empty for 0."
  (terms->series domain (if (eq? c 0) '() (list (make-term 0 c)))))

(define (power-series domain coefficient)
  "The sum of (coefficient k)*t^k from k = 0, which ends where that is #f."
  (make-series domain (lambda (k) (let ((c (coefficient k))) (and c (make-term k c))))))

(define (series-cons domain first make-rest)
  "The first term, and then the series that the thunk returns, which is called only at need."
  (let ((rest #f))
    (make-series domain
                 (lambda (k)
                   (when (= k 1) (set! rest (make-rest)))
                   (if (= k 0) first (series-term rest (- k 1)))))))

(define (series-drop s count)
  "s without its first terms."
  (if (= count 0) s (make-series (series-domain s) (lambda (k) (series-term s (+ k count))))))

(define (series-small-part s)
  "s without the terms whose exponents are not positive."
  (series-drop s (length (series-through s 0))))

(define (reduced-term domain exponent coefficient)
  (make-term exponent (if (number? coefficient) coefficient ((domain-reduce domain) coefficient))))

(define (series-map transform shift s)
  "The series with (transform e c)*t^(e + shift) for each term c*t^e."
  (make-series (series-domain s)
               (lambda (k)
                 (let ((term (series-term s k)))
                   (and term
                        (reduced-term (series-domain s) (+ (term-exponent term) shift)
                                      (transform (term-exponent term) (term-coefficient term))))))))

(define (series-scale s factor shift)
  "factor*t^shift*s."
  (if (and (eq? factor 1) (eq? shift 0)) s (series-map (lambda (_e c) (* factor c)) shift s)))

(define (series-euler s) "t times the derivative." (series-map * 0 s))
(define (series-derivative s) "The derivative." (series-map * -1 s))

(define (series-inverse-euler s)
  "The integral of s/t, where s has no constant term but 0."
  (series-map (lambda (e c) (if (eq? c 0) 0 (/ c e))) 0 s))

(define (series-integral domain constant make-slope)
  "The power series with this constant term whose derivative is (make-slope), which may rest on it."
  (series-cons domain (make-term 0 constant)
               (lambda () (series-map (lambda (e c) (/ c (+ e 1))) 1 (make-slope)))))

(define (series-from-euler domain constant make-euler)
  "The series y with this constant term and with t*y' = (make-euler), which is small and may use y."
  (series-cons domain (make-term 0 constant) (lambda () (series-inverse-euler (make-euler)))))

;; A place in a merge: the indices of the terms that meet there, and the exponent that they give.
(define-record-type cursor
  (make-cursor row column exponent)
  cursor?
  (row cursor-row)
  (column cursor-column)
  (exponent cursor-exponent))

(define (merge-cursors domain start successors total)
  "The series whose coefficients are (total cursors), for the cursors of each exponent. (start)
lists the first cursors, and (successors cursor) those that follow one; either list may hold #f."
  (let ((waiting '()) (used '()))
    (define (enter! cursor)
      (when cursor
        (case (if (null? used)
                  -1
                  (compare-exponents domain (cursor-exponent cursor) (cursor-exponent (car used))))
          ((-1) (set! waiting (append used waiting)) (set! used (list cursor)))
          ((0) (set! used (cons cursor used)))
          (else (set! waiting (cons cursor waiting))))))
    (make-series domain
                 (lambda (k)
                   (let ((cursors (if (= k 0)
                                      (start)
                                      (append (append-map successors used) waiting))))
                     (set! waiting '())
                     (set! used '())
                     (count-operations! (length cursors))
                     (for-each enter! cursors)
                     (and (pair? used)
                          (reduced-term domain (cursor-exponent (car used)) (total used))))))))

(define (series-sum addends)
  "The sum of a list of series that is not empty."
  (define (at s k)
    (let ((term (series-term s k))) (and term (make-cursor s k (term-exponent term)))))
  (define (value c) (term-coefficient (series-term (cursor-row c) (cursor-column c))))
  (if (null? (cdr addends))
      (car addends)
      (merge-cursors (series-domain (car addends))
                     (lambda () (map (lambda (s) (at s 0)) addends))
                     (lambda (c) (list (at (cursor-row c) (+ (cursor-column c) 1))))
                     (lambda (cursors) (poly-sum (map value cursors))))))

(define (series-flatten domain addend)
  "The sum of the series (addend k) from k = 0, whose first exponents rise. It ends at a #f."
  (let from ((k 0))
    (let ((s (addend k)))
      (if s
          (series-cons domain (series-term s 0)
                       (lambda () (series-sum (list (series-drop s 1) (from (+ k 1))))))
          (terms->series domain '())))))

(define (convolve a b weight)
  "The product, in which that of the terms with exponents d and e counts (weight d e) times."
  (define (at i j)
    (let* ((p (series-term a i)) (q (and p (series-term b j))))
      (and q (make-cursor i j (+ (term-exponent p) (term-exponent q))))))
  (define (successors cursor)
    (let ((i (cursor-row cursor)) (j (cursor-column cursor)))
      (if (= j 0) (list (at i 1) (at (+ i 1) 0)) (list (at i (+ j 1))))))
  ;; Many rational products are added over one denominator, which seldom grows: a division for each
  ;; takes the place of three gcds.
  (define (total cursors)
    (define many? (> (length cursors) 3))
    (let add ((cursors cursors) (top 0) (bottom 1) (others '()))
      (if (null? cursors)
          (poly-sum (if (eq? top 0) others (cons (/ top bottom) others)))
          (let* ((p (series-term a (cursor-row (car cursors))))
                 (q (series-term b (cursor-column (car cursors))))
                 (c (term-coefficient p))
                 (d (term-coefficient q))
                 (w (if (or (eq? c 0) (eq? d 0)) 0 (weight (term-exponent p) (term-exponent q)))))
            (cond ((eq? w 0) (add (cdr cursors) top bottom others))
                  ((and many? (number? c) (number? d) (number? w))
                   (let* ((below (* (denominator w) (denominator c) (denominator d)))
                          (growth (quotient below (gcd below (remainder bottom below))))
                          (bottom (* bottom growth)))
                     (add (cdr cursors)
                          (+ (* top growth)
                             (* (quotient bottom below) (numerator w) (numerator c) (numerator d)))
                          bottom others)))
                  (else (add (cdr cursors) top bottom (cons (* w c d) others))))))))
  (merge-cursors (series-domain a) (lambda () (list (at 0 0))) successors total))

(define (series* a b) "The product." (convolve a b (lambda (_d _e) 1)))

(define (series-expt s n)
  "The power with a positive integer exponent."
  (cond ((= n 1) s)
        ((odd? n) (series* s (series-expt s (- n 1))))
        (else (series-expt (series* s s) (quotient n 2)))))

(define (first-order-solution v weight)
  "The y that begins with 1 and for which t*y' is the weighted product of v and y."
  (letrec ((y (series-from-euler (series-domain v) 1 (lambda () (convolve v y weight)))))
    y))

(define (series-exp v) "exp(v), for a small v." (first-order-solution v (lambda (d _e) d)))

(define (series-binomial v p)
  "(1 + v)^p, for a small v, by the recurrence of J. C. P. Miller."
  (first-order-solution v (lambda (d e) (- (* p d) e))))

(define (series-log v)
  "log(1 + v), for a small v."
  (series-inverse-euler (series* (series-euler v) (series-binomial v -1))))

(define (series-quotient a b)
  "a/b. b must have a coefficient that is not 0, or else end."
  (let ((first (series-term b 0)))
    (cond ((not first) (raise-error 'division-by-zero "division by zero"))
          ((eq? (term-coefficient first) 0) (series-quotient a (series-drop b 1)))
          (else (let ((factor (/ (term-coefficient first))) (shift (- (term-exponent first))))
                  (geometric-multiple (series-scale a factor shift)
                                      (series-scale (series-drop b 1) (- factor) shift)))))))

(define (geometric-multiple a v)
  "a/(1 - v) for a small v, as the q with q = a + v*q: linear work if v ends."
  (letrec* ((q (make-series (series-domain a)
                            (lambda (k) (if (= k 0) (series-term a 0) (series-term rest (- k 1))))))
            (rest (series-sum (list (series-drop a 1) (series* v q)))))
    q))

(define (series-horner coefficient v)
  "The sum of (coefficient k)*v^k from k = 0, for a small v, by Horner's scheme. It ends where a
coefficient is #f."
  (let from ((k 0))
    (let ((c (coefficient k)))
      (if c
          (series-cons (series-domain v) (make-term 0 c) (lambda () (series* v (from (+ k 1)))))
          (terms->series (series-domain v) '())))))

(define (series-compose coefficient v)
  "Like series-horner, and quick if v is one term. As it looks ahead, v must not use the result."
  (let ((domain (series-domain v)) (first (series-term v 0)))
    (if (and first (not (series-term v 1)))
        (make-series domain
                     (lambda (k)
                       (let ((c (coefficient k)))
                         (and c (reduced-term domain (* k (term-exponent first))
                                              (* c (expt (term-coefficient first) k)))))))
        (series-horner coefficient v))))
