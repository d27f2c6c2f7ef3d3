;;; Short-lived trees beside one that stays, which each collection must trace.
(import (scheme base) (scheme write))

(define (make-tree depth)
  (if (= depth 0) (vector #f #f 0) (vector (make-tree (- depth 1)) (make-tree (- depth 1)) depth)))

(define (count-nodes tree)
  (if tree (+ 1 (count-nodes (vector-ref tree 0)) (count-nodes (vector-ref tree 1))) 0))

(define lasting (make-tree 19))

(do ((depth 4 (+ depth 4))) ((> depth 16))
  (write (do ((i 0 (+ i 1)) (sum 0 (+ sum (count-nodes (make-tree depth)))))
             ((= i (expt 2 (- 20 depth))) sum))))
(write (count-nodes lasting))
