;;; A sieve, permutations in place and a matrix product.
(import (scheme base) (scheme write))

(define (count-primes limit)
  (let ((composite (make-bytevector limit 0)))
    (do ((i 2 (+ i 1))
         (count 0 (if (zero? (bytevector-u8-ref composite i)) (+ count 1) count)))
        ((= i limit) count)
      (when (zero? (bytevector-u8-ref composite i))
        (do ((j (* i i) (+ j i))) ((>= j limit))
          (bytevector-u8-set! composite j 1))))))

(define (swap! items i j)
  (let ((item (vector-ref items i)))
    (vector-set! items i (vector-ref items j))
    (vector-set! items j item)))

(define (count-ascending-starts items size)
  (if (= size 1)
      (if (< (vector-ref items 0) (vector-ref items 1)) 1 0)
      (do ((i 0 (+ i 1))
           (count 0 (let ((more (count-ascending-starts items (- size 1))))
                      (swap! items (if (even? size) i 0) (- size 1))
                      (+ count more))))
          ((= i size) count))))

(define (make-matrix size entry)
  (let ((rows (make-vector size)))
    (do ((i 0 (+ i 1))) ((= i size) rows)
      (vector-set! rows i (make-vector size))
      (do ((j 0 (+ j 1))) ((= j size))
        (vector-set! (vector-ref rows i) j (entry i j))))))

(define (entry matrix i j) (vector-ref (vector-ref matrix i) j))

(define (product a b)
  (make-matrix (vector-length a)
               (lambda (i j)
                 (do ((k 0 (+ k 1)) (sum 0 (+ sum (* (entry a i k) (entry b k j)))))
                     ((= k (vector-length a)) sum)))))

(write (list (count-primes 3000000)
             (count-ascending-starts (vector 0 1 2 3 4 5 6 7 8) 9)
             (entry (product (make-matrix 160 +) (make-matrix 160 -)) 7 9)))
