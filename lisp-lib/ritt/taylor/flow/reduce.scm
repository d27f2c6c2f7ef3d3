;;; New states for the functions in a flow, after which its slopes are rational in them: the
;;; reduction of Barton, Willers and Zahar.

(define (name-supply stem taken)
  "A procedure that returns stem1, stem2 and so on, but none of the symbols taken."
  (let ((count 0))
    (define (next)
      (set! count (+ count 1))
      (let ((name (string->symbol (string-append (symbol->string stem) (number->string count)))))
        (if (memq name taken) (next) name)))
    next))

(define (irrational? e)
  "Whether e is a call, or a power whose exponent is no integer."
  (or (call? e) (and (power? e) (not (exact-integer? (exponent-of e))))))

;; The signs of the orders n - 1 and n + 1 in the derivative of each Bessel function (DLMF 10.6.2).
(define bessel-signs '((besselj 1 -1) (bessely 1 -1) (besseli 1 1) (besselk -1 -1)))

(define (closing-derivative e y known?)
  "The derivative of a call by y. That of a Bessel function holds one other order, if it can a known
one, where the table's holds two."
  (match (cons (assq (head-of e) bessel-signs) (operands-of e))
    (((name down up) (? (lambda (n) (free-of? n y)) n) z)
     (* (derivative z y)
        (if (known? (call name (- n 1) z))
            (- (* down (call name (- n 1) z)) (/ (* n e) z))
            (+ (* up (call name (+ n 1) z)) (/ (* n e) z)))))
    (_ (derivative e y))))

;; The derivatives of a function that closes lead to few other functions.
(define greatest-generation 12)

(define (adjoin-kernels who flow others kernel? new-name)
  "Two values: the flow with a new state for each part that satisfies kernel?, and the list of other
expressions in the same terms."
  (define names (make-hash-table))
  (define kernels (make-hash-table eq?))
  (define slopes (make-hash-table eq?))
  (define (reduced e)
    (cond ((not (kernel? e)) (map-operands reduced e))
          ((hash-table-ref/default names e #f))
          (else (let ((name (new-name)))
                  (hash-table-set! names e name)
                  (hash-table-set! kernels name e)
                  name))))
  (define (known? e) (hash-table-exists? names e))
  (define (rate e) (total-derivative (reduced e) slope-of))
  (define (kernel-slope w e)
    (let ((u (base-of e)) (v (exponent-of e)))
      (cond ((not (power? e))
             (sum (map (lambda (y)
                         (match (slope-of y)
                           (0 0)
                           (slope (* (reduced (closing-derivative e y known?)) slope))))
                       (variables-of e))))
            ((flow-varies? flow v) (* w (rate (* v (call 'log u)))))
            (else (/ (* w (reduced v) (rate u)) (reduced u))))))
  (define (slope-of y)
    (unless (hash-table-exists? slopes y)
      (hash-table-set! slopes y (match (hash-table-ref/default kernels y #f)
                                  (#f (reduced (given-slope flow y)))
                                  (e (kernel-slope y e)))))
    (hash-table-ref slopes y))
  (for-each slope-of (flow-states flow))
  (let ((others (map reduced others)))
    (do ((generation 0 (+ generation 1)))
        ((every (lambda (w) (hash-table-exists? slopes w)) (hash-table-keys kernels)))
      (when (> generation greatest-generation)
        (let ((head (head-of (last (hash-table-values kernels)))))
          (taylor-error 'unsolved who "no finite system of equations gives the derivatives of "
                        (or (find (lambda (e) (eq? (head-of e) head)) (hash-table-values kernels))
                            head))))
      (for-each slope-of (hash-table-keys kernels)))
    (let ((states (append (flow-states flow) (hash-table-keys kernels))))
      (values (make-flow (flow-variable flow) states (map slope-of states)
                         (append (flow-definitions flow) (hash-table->alist kernels)))
              others))))

(define (rational-flow who flow new-name)
  "The flow with a new state for each call and fractional power that varies."
  (let-values (((rational _others)
                (adjoin-kernels who flow '()
                                (lambda (e) (and (irrational? e) (flow-varies? flow e)))
                                new-name)))
    rational))
