;;; A loop that allocates and drops: its memory must stay small.
(import (scheme base) (scheme write))

(define (halve items)
  (do ((rest items (cddr rest)) (half '() (cons (car rest) half))) ((null? rest) half)))

(define items (make-list 1000 'item))

(write (do ((i 0 (+ i 1)) (total 0 (+ total (length (halve items))))) ((= i 50000) total)))
