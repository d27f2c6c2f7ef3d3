;;; Sorting, mapping, searching and destructive updates of lists.
(import (scheme base) (scheme write))

(define (random-list count seed)
  (do ((i 0 (+ i 1))
       (state seed (modulo (* state 48271) 2147483647))
       (items '() (cons (modulo state 1000) items)))
      ((= i count) items)))

(define (merge a b less?)
  (cond ((null? a) b)
        ((null? b) a)
        ((less? (car b) (car a)) (cons (car b) (merge a (cdr b) less?)))
        (else (cons (car a) (merge (cdr a) b less?)))))

(define (alternate items)
  (if (or (null? items) (null? (cdr items))) items (cons (car items) (alternate (cddr items)))))

(define (merge-sort items less?)
  (if (or (null? items) (null? (cdr items)))
      items
      (merge (merge-sort (alternate items) less?)
             (merge-sort (alternate (cdr items)) less?)
             less?)))

(define (histogram items)
  (let ((counts '()))
    (for-each (lambda (item)
                (let ((entry (assv (quotient item 20) counts)))
                  (if entry
                      (set-cdr! entry (+ (cdr entry) 1))
                      (set! counts (cons (cons (quotient item 20) 1) counts)))))
              items)
    counts))

(define (trial seed)
  (let ((items (merge-sort (random-list 2000 seed) <)))
    (+ (apply + (map * items (reverse items))) (length (histogram items)))))

(write (do ((seed 1 (+ seed 1)) (sum 0 (+ sum (trial seed)))) ((> seed 250) sum)))
