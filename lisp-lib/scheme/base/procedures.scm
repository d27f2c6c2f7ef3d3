;;; The standard procedures that call procedures.

(define (call-with-values producer consumer)
  "Call the consumer on the values that the producer returns."
  (apply-values consumer (producer)))

(define (end-of-list who tail)
  "Return (), which the tail at which a walk stopped must be."
  (if (null? tail)
      '()
      (raise-error 'type (string-append who ": expected a list, which cannot end in") tail)))

(define (all-pairs? who lists)
  "Whether none of the lists has ended."
  (cond ((null? lists) #t)
        ((pair? (car lists)) (all-pairs? who (cdr lists)))
        (else (end-of-list who (car lists)) #f)))

(define (cars lists)
  "The first item of each list."
  (if (null? lists) '() (cons (caar lists) (cars (cdr lists)))))

(define (cdrs lists)
  "The rest of each list."
  (if (null? lists) '() (cons (cdar lists) (cdrs (cdr lists)))))

;; These recurse, and mutate nothing, so that a second return leaves the first result as it was.
(define (map-1 procedure items)
  (if (pair? items)
      (let ((first (procedure (car items))))
        (cons first (map-1 procedure (cdr items))))
      (end-of-list "map" items)))

(define (map-2 procedure left right)
  (if (and (pair? left) (pair? right))
      (let ((first (procedure (car left) (car right))))
        (cons first (map-2 procedure (cdr left) (cdr right))))
      (end-of-list "map" (if (pair? left) right left))))

(define (map-n procedure lists)
  (if (all-pairs? "map" lists)
      (let ((first (apply procedure (cars lists))))
        (cons first (map-n procedure (cdrs lists))))
      '()))

(define (map procedure items . more)
  "The results of the procedure on the items of the lists, from the left, until one list ends."
  (cond ((null? more) (map-1 procedure items))
        ((null? (cdr more)) (map-2 procedure items (car more)))
        (else (map-n procedure (cons items more)))))

(define (for-each procedure items . more)
  "Call the procedure on the items of the lists, from the left, until one list ends."
  (if (null? more)
      (let loop ((items items))
        (cond ((pair? items) (procedure (car items)) (loop (cdr items)))
              ((not (null? items)) (end-of-list "for-each" items))))
      (for-each-n procedure (cons items more))))

(define (for-each-n procedure lists)
  (when (all-pairs? "for-each" lists)
    (apply procedure (cars lists))
    (for-each-n procedure (cdrs lists))))

(define (string-map procedure . strings)
  "A string of the results of the procedure on the characters of the strings."
  (list->string (apply map procedure (map-1 string->list strings))))

(define (vector-map procedure . vectors)
  "A vector of the results of the procedure on the items of the vectors."
  (list->vector (apply map procedure (map-1 vector->list vectors))))

(define (for-each-index procedure sequences length ref)
  (let ((lengths (map-1 length sequences)))
    (do ((i 0 (+ i 1))) ((memv i lengths) (if #f #f))
      (apply procedure (map-1 (lambda (sequence) (ref sequence i)) sequences)))))

(define (string-for-each procedure string . more)
  "Call the procedure on the characters of the strings, from the left, until one string ends."
  (if (null? more)
      (let ((end (string-length string)))
        (do ((i 0 (+ i 1))) ((= i end))
          (procedure (string-ref string i))))
      (for-each-index procedure (cons string more) string-length string-ref)))

(define (vector-for-each procedure vector . more)
  "Call the procedure on the items of the vectors, from the left, until one vector ends."
  (if (null? more)
      (do ((i 0 (+ i 1))) ((= i (vector-length vector)))
        (procedure (vector-ref vector i)))
      (for-each-index procedure (cons vector more) vector-length vector-ref)))

(define (search-list who items found?)
  (unless (list? items)
    (raise-error 'type (string-append who ": argument 2 must be a list") items))
  (let loop ((items items))
    (and (pair? items) (if (found? (car items)) items (loop (cdr items))))))

(define (member object items . same?)
  "The first tail whose car is the same as the object, by equal? or the given procedure, or #f."
  (if (null? same?)
      (member-by-equal object items)
      (apply member-by object items same?)))

(define (member-by object items same?)
  (search-list "member" items (lambda (item) (same? object item))))

(define (assoc key alist . same?)
  "The first entry whose car is the same as the key, by equal? or the given procedure, or #f."
  (if (null? same?)
      (assoc-by-equal key alist)
      (apply assoc-by key alist same?)))

(define (assoc-by key alist same?)
  (let ((tail (search-list "assoc" alist (lambda (entry) (same? key (car entry))))))
    (and tail (car tail))))

(define (make-parameter value . converter)
  "A new parameter. The converter, if given, is applied to this value and to each later one."
  (if (null? converter)
      (new-parameter value #f)
      (apply make-converting-parameter value converter)))

(define (make-converting-parameter value converter)
  (new-parameter (converter value) converter))

(define current-input-port (port-parameter 0))
(define current-output-port (port-parameter 1))
(define current-error-port (port-parameter 2))

(define (call-with-port port procedure)
  "Call the procedure on the port, close the port if it returns, and return its values."
  (let ((result (procedure port)))
    (close-port port)
    result))
