;;; Backtracking over lists, with internal definitions.
(import (scheme base) (scheme write))

(define (count-placements size)
  (define (safe? row distance placed)
    (or (null? placed)
        (and (not (= (car placed) (+ row distance)))
             (not (= (car placed) (- row distance)))
             (safe? row (+ distance 1) (cdr placed)))))
  (define (place untried skipped placed)
    (if (null? untried)
        (if (null? skipped) 1 0)
        (+ (if (safe? (car untried) 1 placed)
               (place (append (cdr untried) skipped) '() (cons (car untried) placed))
               0)
           (place (cdr untried) (cons (car untried) skipped) placed))))
  (place (do ((i size (- i 1)) (rows '() (cons i rows))) ((= i 0) rows)) '() '()))

(write (count-placements 12))
