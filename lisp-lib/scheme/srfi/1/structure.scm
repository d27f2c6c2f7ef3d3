;;; Making lists, classifying them and taking them apart.

(define (optional arguments default)
  (if (pair? arguments) (car arguments) default))

(define (check-count who count)
  (unless (and (exact-integer? count) (>= count 0))
    (raise-error 'type (string-append who ": the count must be a natural number") count)))

(define (finite-length who items)
  (or (count-pairs items)
      (raise-error 'type (string-append who ": the list must not be circular") items)))

(define (xcons rest first)
  "The pair (first . rest)."
  (cons first rest))

(define (cons* first . rest)
  "Like list, but the last argument is the tail."
  (let build ((first first) (rest rest))
    (if (null? rest) first (cons first (build (car rest) (cdr rest))))))

(define (list-tabulate count item-at)
  "The list of (item-at i) for i from 0 to count - 1."
  (check-count "list-tabulate" count)
  (when (> count 4294967295) (raise-error 'limit "the list would be too long" count))
  (do ((i (- count 1) (- i 1)) (result '() (cons (item-at i) result)))
      ((< i 0) result)))

(define (circular-list . items)
  "A list that repeats the items for ever."
  (let ((cycle (list-copy items)))
    (append! cycle cycle)))

(define (iota count . start-and-step)
  "The list of count numbers from start (0 by default) in steps of step (1 by default)."
  (check-count "iota" count)
  (let ((start (optional start-and-step 0))
        (step (if (pair? start-and-step) (optional (cdr start-and-step) 1) 1)))
    (list-tabulate count (lambda (i) (+ start (* i step))))))

(define (circular-list? object)
  "Whether the chain of cdrs never ends."
  (not (count-pairs object)))

(define (dotted-list? object)
  "Whether the chain of cdrs ends in something other than ()."
  (not (or (list? object) (circular-list? object))))

(define (not-pair? object)
  "Whether the object is no pair."
  (not (pair? object)))

(define (null-list? items)
  "Whether the list is empty. It is an error if it is neither () nor a pair."
  (and (not (pair? items)) (null? (end-of-list "null-list?" items))))

(define (neighbours-satisfy? related? items)
  (or (null? items) (every related? items (cdr items))))

(define (list= same? . lists)
  "Whether the lists have the same length and, by same?, the same items."
  (neighbours-satisfy? (lambda (a b) (and (= (length a) (length b)) (every same? a b) #t)) lists))

(define (fifth items) "The item at index 4." (list-ref items 4))
(define (sixth items) "The item at index 5." (list-ref items 5))
(define (seventh items) "The item at index 6." (list-ref items 6))
(define (eighth items) "The item at index 7." (list-ref items 7))
(define (ninth items) "The item at index 8." (list-ref items 8))
(define (tenth items) "The item at index 9." (list-ref items 9))

(define (car+cdr pair)
  "The car and the cdr, as two values."
  (values (car pair) (cdr pair)))

(define (take items count)
  "A new list of the first count items."
  (check-count "take" count)
  (let build ((rest items) (wanted count))
    (cond ((= wanted 0) '())
          ((pair? rest) (cons (car rest) (build (cdr rest) (- wanted 1))))
          (else (raise-error 'range "take: the list is too short" items count)))))

(define (count-before-last who items count)
  (check-count who count)
  (let ((before (- (finite-length who items) count)))
    (when (< before 0)
      (raise-error 'range (string-append who ": the list is too short") items count))
    before))

(define (take-right items count)
  "The tail that holds the last count items."
  (list-tail items (count-before-last "take-right" items count)))

(define (drop-right items count)
  "A new list of all but the last count items."
  (take items (count-before-last "drop-right" items count)))

(define (split-at items count)
  "The first count items and the rest, as two values."
  (values (take items count) (list-tail items count)))

(define (last-pair items)
  "The last pair of a list that is not empty."
  (list-tail items (count-before-last "last-pair" items 1)))

(define (last items)
  "The last item of a list that is not empty."
  (list-ref items (count-before-last "last" items 1)))

(define (length+ items)
  "The length of the list, or #f if it is circular."
  (and (count-pairs items) (length items)))

(define (concatenate lists)
  "The lists appended."
  (reduce-right append '() lists))

(define (concatenate! lists)
  "The lists appended, by changing the last cdr of each."
  (reduce-right (lambda (front back)
                  (cond ((null? front) back)
                        (else (set-cdr! (last-pair front) back) front)))
                '()
                lists))

(define (append! . lists)
  "The arguments appended, by changing the last cdr of each."
  (concatenate! lists))

(define (append-reverse front tail)
  "The front reversed, followed by the tail."
  (fold cons tail front))

(define (zip items . more)
  "A list of the first items of the lists, a list of the second items, and so on."
  (apply map list items more))

(define (unzip rows count)
  (apply values (list-tabulate count (lambda (i) (map (lambda (row) (list-ref row i)) rows)))))

(define (unzip1 rows) "The first column of the rows." (unzip rows 1))
(define (unzip2 rows) "The first two columns of the rows, as values." (unzip rows 2))
(define (unzip3 rows) "The first three columns of the rows, as values." (unzip rows 3))
(define (unzip4 rows) "The first four columns of the rows, as values." (unzip rows 4))
(define (unzip5 rows) "The first five columns of the rows, as values." (unzip rows 5))
