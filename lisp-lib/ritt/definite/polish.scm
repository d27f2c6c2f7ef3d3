;;; Making a value small, and free of i if it is real.

(define (real-form e)
  "e with its real and imaginary parts apart, where that gets rid of i."
  (match (and (depends-on? e 'i) (complex-parts e constant-sign))
    ((real . (? known-zero?)) real)
    (_ e)))

(define (bounded transform e)
  "What the transform makes of e, unless that takes long or brings in i."
  (let ((result (attempt-within 400000 (lambda () (transform e)))))
    (if (and result (or (depends-on? e 'i) (free-of? result 'i))) result e)))

(define (polished value)
  "A small form of a value, free of i if it can be."
  (define (holds? head) (find-part (lambda (part) (eq? (head-of part) head)) value))
  (define (small-form e) (bounded simplify (bounded tidy (bounded real-form e))))
  (cond ((not (compound? value)) value)
        ((holds? 'rootof) (bounded tidy value))
        ((holds? 'polylog)
         (smallest (map small-form (list value (bounded with-standard-polylogs value)))))
        (else (small-form value))))

(define (without-new-signs value f)
  "The value with 1 or -1 for each sign(u) that the integrand lacks, if constant-sign knows it. The
rest of the value holds for those signs only."
  (define (decided part)
    (and (eq? (head-of part) 'sign)
         (not (find-part (lambda (own) (equal? own part)) f))
         (constant-sign (argument-of part))))
  (let ((plain (rewrite decided value)))
    (if (equal? plain value) value (polished plain))))
