;;; A leftist heap of records, with multiple values.
(import (scheme base) (scheme write))

(define-record-type heap
  (make-heap rank key left right)
  heap?
  (rank heap-rank)
  (key heap-key)
  (left heap-left)
  (right heap-right))

(define (rank heap) (if (heap? heap) (heap-rank heap) 0))

(define (join key a b)
  (if (< (rank a) (rank b))
      (make-heap (+ (rank a) 1) key b a)
      (make-heap (+ (rank b) 1) key a b)))

(define (meld a b)
  (cond ((not a) b)
        ((not b) a)
        ((< (heap-key b) (heap-key a)) (meld b a))
        (else (join (heap-key a) (heap-left a) (meld (heap-right a) b)))))

(define (pop heap)
  (values (heap-key heap) (meld (heap-left heap) (heap-right heap))))

(define (trial count)
  (let drain ((heap (do ((i 0 (+ i 1))
                         (heap #f (meld (join (modulo (* i 7919) count) #f #f) heap)))
                        ((= i count) heap)))
              (sum 0))
    (if heap
        (let-values (((least rest) (pop heap)))
          (drain rest (modulo (+ (* 3 sum) least) 1000003)))
        sum)))

(write (do ((i 0 (+ i 1)) (sum 0 (+ sum (trial (+ 5000 i))))) ((= i 30) sum)))
