;;; A table under eq?, eqv?, equal? or string=? is native. One under any other equivalence finds,
;;; through its buckets, the stored key that stands for a given one, and keeps the values of the
;;; stored keys in a native table.

(define-record-type hash-table
  (make-custom same? hash buckets store)
  custom?
  (same? custom-equivalence)
  (hash custom-hash)
  (buckets custom-buckets) ; From a hash to the list of the stored keys that have it.
  (store custom-store))

(define absent (list 'absent))

(define native-equivalences
  (list (cons 'equal? equal?) (cons 'eq? eq?) (cons 'eqv? eqv?) (cons 'string=? string=?)))

(define (string-ci-hash string . bound)
  "A hash that agrees with string-ci=?."
  (apply string-hash (string-foldcase string) bound))

(define (make-hash-table . options)
  "An empty table. The options are an equivalence, equal? by default, and a hash function for it."
  (let ((same? (if (pair? options) (car options) equal?)))
    (unless (procedure? same?)
      (raise-error 'type "make-hash-table: the equivalence must be a procedure" same?))
    (let search ((natives native-equivalences))
      (cond ((null? natives)
             (make-custom same?
                          (cond ((pair? (cdr options)) (cadr options))
                                ((eq? same? string-ci=?) string-ci-hash)
                                (else hash))
                          (make-table 'eqv?)
                          (make-table 'eq?)))
            ((eq? (cdar natives) same?) (make-table (caar natives)))
            (else (search (cdr natives)))))))

(define (hash-table? object)
  "Whether the object is a hash table."
  (or (table? object) (custom? object)))

(define (hash-table-equivalence-function table)
  "The procedure that compares the keys."
  (if (custom? table)
      (custom-equivalence table)
      (cdr (assq (table-equivalence table) native-equivalences))))

(define (hash-table-hash-function table)
  "A hash function that agrees with the table's equivalence."
  (if (custom? table)
      (custom-hash table)
      (case (table-equivalence table)
        ((eq?) hash-by-identity)
        ((string=?) string-hash)
        (else hash))))

(define (store-of table)
  (if (custom? table) (custom-store table) table))

(define (call-with-bucket table key receiver)
  "Call the receiver on the key's hash, its bucket, and the tail of that at the stored key or #f."
  (let* ((code ((custom-hash table) key))
         (bucket (table-ref (custom-buckets table) code '())))
    (receiver code bucket (member key bucket (custom-equivalence table)))))

(define (custom-ref table key default)
  (call-with-bucket table key
    (lambda (_code _bucket found)
      (if found (table-ref (custom-store table) (car found) default) default))))

(define (custom-set! table key value)
  (call-with-bucket table key
    (lambda (code bucket found)
      (unless found
        (table-set! (custom-buckets table) code (cons key bucket)))
      (table-set! (custom-store table) (if found (car found) key) value))))

(define (custom-delete! table key)
  (call-with-bucket table key
    (lambda (code bucket found)
      (when found
        (table-delete! (custom-store table) (car found))
        ;; The first key of the bucket takes the place of the one that goes.
        (set-car! found (car bucket))
        (if (null? (cdr bucket))
            (table-delete! (custom-buckets table) code)
            (table-set! (custom-buckets table) code (cdr bucket)))))))

(define (hash-table-ref/default table key default)
  "The value of the key, or the default."
  (if (custom? table) (custom-ref table key default) (table-ref table key default)))

(define (hash-table-set! table key value)
  "Associate the value with the key."
  (if (custom? table) (custom-set! table key value) (table-set! table key value)))

(define (hash-table-delete! table key)
  "Remove the key, if it is there."
  (if (custom? table) (custom-delete! table key) (table-delete! table key)))

(define (hash-table-ref table key . fail)
  "The value of the key. If it has none, the result of the thunk `fail`, or else an error."
  (let ((value (hash-table-ref/default table key absent)))
    (cond ((not (eq? value absent)) value)
          ((pair? fail) ((car fail)))
          (else (raise-error 'range "hash-table-ref: no such key" key)))))

(define (hash-table-exists? table key)
  "Whether the key has a value."
  (not (eq? (hash-table-ref/default table key absent) absent)))

(define (hash-table-update! table key update . fail)
  "Set the key's value to the result of `update` on what hash-table-ref returns."
  (hash-table-set! table key (update (apply hash-table-ref table key fail))))

(define (hash-table-update!/default table key update default)
  "Set the key's value to the result of `update` on its value, or on the default."
  (hash-table-set! table key (update (hash-table-ref/default table key default))))

(define (hash-table-size table)
  "The number of keys."
  (table-size (store-of table)))

(define (hash-table->alist table)
  "A new association list of the keys and values."
  (table->alist (store-of table)))

(define (hash-table-keys table)
  "A list of the keys."
  (map car (hash-table->alist table)))

(define (hash-table-values table)
  "A list of the values."
  (map cdr (hash-table->alist table)))

(define (hash-table-walk table procedure)
  "Call the procedure on each key and value that the table has now."
  (for-each (lambda (entry) (procedure (car entry) (cdr entry))) (hash-table->alist table)))

(define (hash-table-fold table combine seed)
  "Pass the seed through (combine key value seed) for each key."
  (do ((entries (hash-table->alist table) (cdr entries))
       (seed seed (combine (caar entries) (cdar entries) seed)))
      ((null? entries) seed)))

(define (alist->hash-table alist . options)
  "A table of the entries, of which the first wins. The options are those of make-hash-table."
  (let ((table (apply make-hash-table options)))
    (for-each (lambda (entry) (hash-table-update!/default table (car entry) values (cdr entry)))
              alist)
    table))

(define (hash-table-merge! table other)
  "Set in the table every key of the other to its value there, and return the table."
  (hash-table-walk other (lambda (key value) (hash-table-set! table key value)))
  table)

(define (hash-table-copy table . _mutable?)
  "A new table with the same equivalence, keys and values."
  (hash-table-merge! (make-hash-table (hash-table-equivalence-function table)
                                      (hash-table-hash-function table))
                     table))
