;;; Filtering, searching and deleting.

(define (filter keep? items)
  "The items that satisfy the predicate, in order."
  (cond ((not (pair? items)) (end-of-list "filter" items))
        ((keep? (car items)) (cons (car items) (filter keep? (cdr items))))
        (else (filter keep? (cdr items)))))

(define (remove drop? items)
  "The items that do not satisfy the predicate, in order."
  (filter (lambda (item) (not (drop? item))) items))

(define (partition accept? items)
  "The items that satisfy the predicate and those that do not, as two values."
  (let loop ((items items) (in '()) (out '()))
    (cond ((not (pair? items)) (end-of-list "partition" items) (values (reverse in) (reverse out)))
          ((accept? (car items)) (loop (cdr items) (cons (car items) in) out))
          (else (loop (cdr items) in (cons (car items) out))))))

(define (find-tail accept? items)
  "The first tail whose car satisfies the predicate, or #f."
  (let loop ((items items))
    (cond ((not (pair? items)) (end-of-list "find" items) #f)
          ((accept? (car items)) items)
          (else (loop (cdr items))))))

(define (find accept? items)
  "The first item that satisfies the predicate, or #f."
  (let ((tail (find-tail accept? items)))
    (and tail (car tail))))

(define (drop-while accept? items)
  "The list from the first item that does not satisfy the predicate."
  (or (find-tail (lambda (item) (not (accept? item))) items) '()))

(define (span accept? items)
  "The longest front whose items satisfy the predicate and the rest, as two values."
  (let loop ((rest items) (front '()))
    (if (and (not (null-list? rest)) (accept? (car rest)))
        (loop (cdr rest) (cons (car rest) front))
        (values (reverse front) rest))))

(define (break stop? items)
  "The items before the first that satisfies the predicate and the rest, as two values."
  (span (lambda (item) (not (stop? item))) items))

(define (take-while accept? items)
  "The longest front whose items satisfy the predicate."
  (let-values (((front _rest) (span accept? items)))
    front))

(define (any accept? items . more)
  "The first true result of the predicate on the items of the lists, or #f."
  (if (null? more)
      (let loop ((items items))
        (cond ((not (pair? items)) (end-of-list "any" items) #f)
              ((null? (cdr items)) (accept? (car items)))
              (else (or (accept? (car items)) (loop (cdr items))))))
      (search-lists "any" accept? (cons items more) #f)))

(define (every accept? items . more)
  "The last result of the predicate on the items of the lists if all are true, and otherwise #f."
  (if (null? more)
      (let loop ((items items))
        (cond ((not (pair? items)) (end-of-list "every" items) #t)
              ((null? (cdr items)) (accept? (car items)))
              (else (and (accept? (car items)) (loop (cdr items))))))
      (search-lists "every" accept? (cons items more) #t)))

(define (search-lists who accept? lists usual)
  "The first result whose truth is not the usual one, else the last, which is a tail call."
  (if (all-pairs? who lists)
      (let loop ((lists lists))
        (let ((rest (cdrs lists)))
          (if (all-pairs? who rest)
              (let ((result (apply accept? (cars lists))))
                (if (eq? (not result) usual) result (loop rest)))
              (apply accept? (cars lists)))))
      usual))

(define (list-index accept? items . more)
  "The first index at which the items of the lists satisfy the predicate, or #f."
  (if (null? more)
      (let loop ((items items) (index 0))
        (cond ((not (pair? items)) (end-of-list "list-index" items) #f)
              ((accept? (car items)) index)
              (else (loop (cdr items) (+ index 1)))))
      (let loop ((lists (cons items more)) (index 0))
        (and (all-pairs? "list-index" lists)
             (if (apply accept? (cars lists)) index (loop (cdrs lists) (+ index 1)))))))

(define (delete object items . same?)
  "The items that are not the same as the object, by equal? or the given procedure."
  (let ((same? (optional same? equal?)))
    (filter (lambda (item) (not (same? object item))) items)))

(define (delete-duplicates items . same?)
  "The first of each group of items that are the same, by equal? or the given procedure."
  (define (seen? item kept)
    (if (null? same?)
        (member item kept)
        (any (lambda (earlier) ((car same?) earlier item)) kept)))
  (reverse (fold (lambda (item kept) (if (seen? item kept) kept (cons item kept))) '() items)))

(define (alist-cons key value alist)
  "The association list with a new entry in front."
  (cons (cons key value) alist))

(define (alist-copy alist)
  "A copy of the association list and of its entries."
  (map (lambda (entry) (cons (car entry) (cdr entry))) alist))

(define (alist-delete key alist . same?)
  "The entries whose keys are not the same as this one, by equal? or the given procedure."
  (let ((same? (optional same? equal?)))
    (remove (lambda (entry) (same? key (car entry))) alist)))
