;;; Folding, unfolding and mapping.

(define (fold-tails who combine seed lists)
  "Fold (combine tails seed) over the lists, their cdrs, and so on until one ends."
  (if (all-pairs? who lists)
      (let ((rest (cdrs lists)))
        (fold-tails who combine (combine lists seed) rest))
      seed))

(define (fold combine seed items . more)
  "Pass the seed through (combine item ... seed) for the items of the lists, from the left."
  (if (null? more)
      (let loop ((seed seed) (items items))
        (cond ((pair? items) (loop (combine (car items) seed) (cdr items)))
              (else (end-of-list "fold" items) seed)))
      (fold-tails "fold"
                  (lambda (tails seed) (apply combine (append (cars tails) (list seed))))
                  seed
                  (cons items more))))

(define (fold-right combine seed items . more)
  "Pass the seed through (combine item ... seed) for the items of the lists, from the right."
  (if (null? more)
      (fold combine seed (reverse items))
      (fold (lambda (row seed) (apply combine (append row (list seed))))
            seed
            (reverse (apply zip items more)))))

(define (pair-fold combine seed items . more)
  "Like fold, on the pairs of the lists in place of their items."
  (fold-tails "pair-fold"
              (lambda (tails seed) (apply combine (append tails (list seed))))
              seed
              (cons items more)))

(define (pair-fold-right combine seed items . more)
  "Like fold-right, on the pairs of the lists in place of their items."
  (fold (lambda (tails seed) (apply combine (append tails (list seed))))
        seed
        (fold-tails "pair-fold-right" cons '() (cons items more))))

(define (pair-for-each procedure items . more)
  "Like for-each, on the pairs of the lists in place of their items."
  (fold-tails "pair-for-each"
              (lambda (tails nothing) (apply procedure tails) nothing)
              (if #f #f)
              (cons items more)))

(define (reduce combine identity items)
  "Fold the rest of the list with its first item as the seed. An empty list gives the identity."
  (if (null-list? items) identity (fold combine (car items) (cdr items))))

(define (reduce-right combine identity items)
  "Like reduce, from the right."
  (reduce combine identity (reverse items)))

(define (count accept? items . more)
  "The number of positions at which the items of the lists satisfy the predicate."
  (if (null? more)
      (fold (lambda (item total) (if (accept? item) (+ total 1) total)) 0 items)
      (count values (apply map accept? items more))))

(define (unfold stop? item-of next seed . tail-of)
  "The list of (item-of seed) for seed, (next seed) and so on until stop?, then (tail-of seed)."
  (let build ((seed seed))
    (cond ((not (stop? seed)) (let ((item (item-of seed))) (cons item (build (next seed)))))
          ((null? tail-of) '())
          (else ((car tail-of) seed)))))

(define (unfold-right stop? item-of next seed . tail)
  "Like unfold, but the list is built from the right, onto the tail."
  (let loop ((seed seed) (result (optional tail '())))
    (if (stop? seed)
        result
        (let ((item (item-of seed)))
          (loop (next seed) (cons item result))))))

(define (append-map procedure items . more)
  "The results of map, appended."
  (concatenate (apply map procedure items more)))

(define (filter-map procedure items . more)
  "The results of map that are true."
  (filter values (apply map procedure items more)))
