;;; Names with primes, and the unknown functions that a formula may apply for a while.

(define unknown-functions (make-parameter '()))

(define (with-unknown-functions names thunk)
  "Call the thunk while formulas may apply these names, primed or not, to one argument."
  (parameterize ((unknown-functions (append names (unknown-functions))))
    (thunk)))

(define (primed name count)
  "The symbol with that many more primes."
  (string->symbol (string-append (symbol->string name) (make-string count #\'))))

(define (split-primes name)
  "Two values: the symbol without its primes, and their number."
  (let* ((text (symbol->string name))
         (end (or (string-index text #\') (string-length text))))
    (values (string->symbol (substring text 0 end)) (- (string-length text) end))))
