(define (iterated step start count)
  "The list of start, (step start) and so on, of this length."
  (if (zero? count) '() (cons start (if (= count 1) '() (iterated step (step start) (- count 1))))))

(define (derivatives-of f x count)
  "The list of f, f' and so on, of this length."
  (iterated (lambda (e) (derivative e x)) f count))

(define (all-of procedure items)
  "The lists that the procedure gives for the items, appended; #f unless each item gives one."
  (and (pair? items)
       (let next ((items items) (found '()))
         (cond ((null? items) (delete-duplicates found))
               ((procedure (car items)) => (lambda (more) (next (cdr items) (append found more))))
               (else #f)))))

(define (map-pairs procedure items)
  "The values of the procedure on each item and each later one."
  (if (null? items)
      '()
      (append (map (lambda (other) (procedure (car items) other)) (cdr items))
              (map-pairs procedure (cdr items)))))

(define (orderings items)
  "All the permutations of a list of items that are distinct by eq?."
  (if (null? items)
      '(())
      (append-map (lambda (item)
                    (map (lambda (rest) (cons item rest)) (orderings (delete item items eq?))))
                  items)))

;; True while conditions are to be met: forms that are regular at ordinary points are then best.
(define conditions-given? (make-parameter #f))

;; A table of the keys of the searches that have failed; #f if none is kept.
(define failed-searches (make-parameter #f))

(define (remembering-failures thunk)
  "The value of the thunk, within which once-only repeats no search that has failed."
  (parameterize ((failed-searches (make-hash-table))) (thunk)))

(define (once-only key search)
  "The value of the thunk; but #f at once if that was its value before for an equal key."
  (let ((failed (failed-searches)))
    (cond ((not failed) (search))
          ((hash-table-exists? failed key) #f)
          ((search))
          (else (hash-table-set! failed key #t) #f))))
