;;; A stable merge sort.

(define (merge! less? left right)
  "Merge two sorted lists that are not empty. Of equal items, those of the left come first."
  (let ((head (cons #f '())))
    (let loop ((last head) (left left) (right right))
      (cond ((less? (car right) (car left))
             (set-cdr! last right)
             (if (null? (cdr right)) (set-cdr! right left) (loop right left (cdr right))))
            (else
             (set-cdr! last left)
             (if (null? (cdr left)) (set-cdr! left right) (loop left (cdr left) right)))))
    (cdr head)))

(define (sort-front less? items count)
  (case count
    ((0) '())
    ((1) (cons (car items) '()))
    (else
     (let ((half (quotient count 2)))
       (merge! less?
               (sort-front less? items half)
               (sort-front less? (list-tail items half) (- count half)))))))

(define (sort sequence less?)
  "A new list or vector of the items in increasing order. Equal items keep their order."
  (unless (procedure? less?)
    (raise-error 'type "sort: the order must be a procedure" less?))
  (cond ((list? sequence) (sort-front less? sequence (length sequence)))
        ((vector? sequence) (list->vector (sort (vector->list sequence) less?)))
        (else (raise-error 'type "sort: the sequence must be a list or a vector" sequence))))
