;;; What can be said of the sign of an expression. A symbol is complex unless assumed otherwise.
;;;
;;; The signs of an expression are the sublist of (-1 0 1) that holds every sign it may take where
;;; it is finite, or #f if it is not known to be real.

(define all-signs '(-1 0 1))

(define (combine-signs combine as bs)
  (and as bs
       (filter (lambda (sign)
                 (any (lambda (a) (any (lambda (b) (memv sign (combine a b))) bs)) as))
               all-signs)))

(define (multiply-signs as bs) (combine-signs (lambda (a b) (list (* a b))) as bs))

(define (add-signs as bs)
  (combine-signs (lambda (a b) (cond ((= a 0) (list b)) ((= (* a b) -1) all-signs) (else (list a))))
                 as bs))

(define (fold-signs combine start expressions facts)
  (cond ((or (null? expressions) (not start)) start)
        (else (fold-signs combine (combine start (signs-given (car expressions) facts))
                          (cdr expressions) facts))))

(define (product-signs factors) (fold-signs multiply-signs '(1) factors (assumptions)))

(define (power-signs base exponent facts)
  (let ((signs (signs-given base facts)))
    (cond ((not signs) #f)
          ((exact-integer? exponent)
           (let ((signs (if (negative? exponent) (delete 0 signs) signs)))
             (if (odd? exponent) signs (delete-duplicates (sort (map abs signs) <)))))
          ((and (not (memv -1 signs)) (signs-given exponent facts)) signs)
          (else #f))))

(define (call-signs e facts)
  (match (function-property e 'signs)
    (#f #f)
    ((? procedure? signs) (parameterize ((assumptions facts)) (apply signs (operands-of e))))
    (kind (let ((signs (map (lambda (argument) (signs-given argument facts)) (operands-of e))))
            (and (every values signs)
                 (case kind ((positive) '(1)) ((like-argument) (last signs)) (else all-signs)))))))

(define (structural-signs e facts)
  (cond ((memq e '(pi e inf)) '(1))
        ((sum? e) (fold-signs add-signs '(0) (operands-of e) facts))
        ((product? e) (fold-signs multiply-signs '(1) (operands-of e) facts))
        ((power? e) (power-signs (base-of e) (exponent-of e) facts))
        (else (call-signs e facts))))

(define (signs-by-fact e fact later-facts)
  "The signs of e as a multiple of an assumed sum, plus a rest whose signs the later facts give."
  (let* ((leading (car (terms-of (car fact))))
         (like (find (lambda (term) (eq? (compare-terms term leading) 0)) (terms-of e))))
    (and like
         (let ((ratio (/ (numeric-factor like) (numeric-factor leading))))
           (add-signs (multiply-signs (signs-given ratio '()) (cdr fact))
                      (signs-given (- e (* ratio (car fact))) later-facts))))))

(define (narrow-signs as bs) (if (and as bs) (lset-intersection = as bs) (or as bs)))

(define (signs-given e facts)
  (cond ((number? e) (list (compare-numbers e 0)))
        ((assoc e facts)
         => (lambda (fact)
              (narrow-signs (cdr fact) (signs-given e (alist-delete e facts)))))
        (else
         (let ((signs (structural-signs e facts)))
           (cond ((and signs (= (length signs) 1)) signs)
                 ((and (compound? e) (constant? e)) (or (numeric-signs e) signs))
                 (else (fold (lambda (fact signs)
                               (if (sum? (car fact))
                                   (narrow-signs signs
                                                 (signs-by-fact e fact (delete fact facts eq?)))
                                   signs))
                             signs
                             facts)))))))

(define (signs-of e)
  "The sublist of (-1 0 1) that holds every sign e may take, or #f if e may not be real."
  (signs-given e (assumptions)))

(define (known-real? e) "Whether e is known to be real." (and (signs-of e) #t))
(define (known-positive? e) "Whether e is known to be positive." (equal? (signs-of e) '(1)))
(define (known-negative? e) "Whether e is known to be negative." (equal? (signs-of e) '(-1)))

(define (known-nonnegative? e)
  "Whether e is known to be real and not negative."
  (let ((signs (signs-of e))) (and signs (not (memv -1 signs)))))
